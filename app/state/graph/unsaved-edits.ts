import { shallowReactive, shallowRef } from 'vue';
import type { Graph } from '../../../engine/document/graph';
import type { GraphNode } from '../../../engine/document/types';

/** Whether a graph differs from its saved file. Undo puts back the very same objects, so identity tells. */
export class UnsavedEdits {
  #saved = new Map<string, GraphNode>();
  #savedSettings: unknown;
  readonly #nodes = shallowReactive(new Set<string>());
  readonly #hasNewSettings = shallowRef(false);

  constructor(private readonly graph: Graph) {
    this.markSaved();
  }

  get exist(): boolean {
    return this.#nodes.size > 0 || this.#hasNewSettings.value;
  }

  markSaved(): void {
    this.#saved = new Map(this.graph.nodes().map((node) => [node.id, node]));
    this.#savedSettings = this.graph.settings;
    this.#nodes.clear();
    this.#hasNewSettings.value = false;
  }

  /** After an edit that touched these nodes. */
  follow(ids: Iterable<string>): void {
    for (const id of ids) {
      if (this.graph.node(id) === this.#saved.get(id)) this.#nodes.delete(id);
      else this.#nodes.add(id);
    }
    this.#hasNewSettings.value = this.graph.settings !== this.#savedSettings;
  }
}
