import { markRaw, ref, shallowReactive, shallowRef } from 'vue';
import { Graph, type Change, type Edit } from '../../engine/document/graph';
import { History } from '../../engine/document/history';
import type { GraphDocument, GraphNode, GraphSettings, Viewing } from '../../engine/document/types';
import { linksOf } from '../../engine/document/wires';
import type { Model } from '../../engine/models/model';
import { findModel, MODELS } from '../../engine/models/registry';
import { isVisible } from '../../nodes/display';
import { Evaluation, type NodeResult } from '../../nodes/evaluation';

const sourcesOf = (node: GraphNode): string => JSON.stringify(linksOf(node).map(({ wire }) => wire.from));

/**
 * A graph with its history and its evaluation, as Vue sees them. Each node is tracked by itself, so that an edit wakes
 * only the components that read what it touched.
 */
export class OpenGraph {
  readonly graph: Graph;
  readonly #history: History;
  readonly #evaluation: Evaluation;
  readonly #nodes = shallowReactive(new Map<string, GraphNode>());
  /** For each node, a count that moves whenever its result may have. */
  readonly #revisions = shallowReactive(new Map<string, number>());
  #revision = 0;
  /** Moves when nodes come or go, are rewired, or are shown or hidden: whatever can change what is visible. */
  readonly #structure = ref(0);
  readonly #settings;
  readonly #viewing;
  readonly #changes = ref(0);
  readonly #steps = shallowReactive({ canUndo: false, canRedo: false });
  readonly #saved;
  /** Undo puts back the very same node objects, so identity tells what differs from the saved file. */
  readonly #unsaved = shallowReactive(new Set<string>());

  constructor({ viewports, pinned, ...document }: GraphDocument) {
    markRaw(this);
    this.#viewing = shallowRef<Viewing>({ viewports, pinned });
    this.graph = new Graph(document);
    this.#history = new History(this.graph);
    this.#evaluation = new Evaluation(this.graph);
    for (const node of this.graph.nodes()) this.#nodes.set(node.id, node);
    this.#settings = shallowRef(this.graph.settings);
    this.#saved = shallowRef(this.#snapshot());
    this.graph.subscribe((change) => this.#follow(change));
  }

  get settings(): GraphSettings {
    return this.#settings.value;
  }

  get viewing(): Viewing {
    return this.#viewing.value;
  }

  /** Moves whenever `toDocument` would give something else. */
  get changes(): number {
    return this.#changes.value;
  }

  get fileModel(): Model {
    return findModel(this.settings.model) ?? MODELS[0];
  }

  get size(): number {
    return this.#nodes.size;
  }

  get ids(): string[] {
    return [...this.#nodes.keys()];
  }

  get edited(): boolean {
    return this.#unsaved.size > 0 || this.settings !== this.#saved.value.settings;
  }

  get canUndo(): boolean {
    return this.#steps.canUndo;
  }

  get canRedo(): boolean {
    return this.#steps.canRedo;
  }

  node(id: string): GraphNode | undefined {
    return this.#nodes.get(id);
  }

  result(id: string): NodeResult {
    this.#revisions.get(id);
    return this.#evaluation.result(id);
  }

  modelOf(id: string): Model {
    this.#revisions.get(id);
    return this.#evaluation.modelOf(id);
  }

  isVisible(id: string): boolean {
    void this.#structure.value;
    return this.graph.node(id) !== undefined && isVisible(this.graph, id);
  }

  /** Calls with the same `gesture` token make one undo step. */
  perform(edits: readonly Edit[], gesture?: unknown): void {
    this.#history.perform(edits, gesture);
    this.#countSteps();
  }

  /** Replaces one node by a changed copy. */
  update(id: string, change: (node: GraphNode) => GraphNode, gesture?: unknown): void {
    const node = this.graph.node(id);
    if (node) this.perform([{ kind: 'put', node: change(node) }], gesture);
  }

  configure(settings: Partial<GraphSettings>): void {
    this.perform([{ kind: 'settings', settings: { ...this.graph.settings, ...settings } }]);
  }

  look(viewing: Viewing): void {
    this.#viewing.value = { ...this.#viewing.value, ...viewing };
    this.#changes.value++;
  }

  toDocument(): GraphDocument {
    return { ...this.graph.toDocument(), ...this.#viewing.value };
  }

  undo(): void {
    this.#history.undo();
    this.#countSteps();
  }

  redo(): void {
    this.#history.redo();
    this.#countSteps();
  }

  markSaved(): void {
    this.#saved.value = this.#snapshot();
    this.#unsaved.clear();
  }

  #snapshot(): { settings: GraphSettings; nodes: ReadonlyMap<string, GraphNode> } {
    return { settings: this.graph.settings, nodes: new Map(this.#nodes) };
  }

  #countSteps(): void {
    this.#steps.canUndo = this.#history.canUndo;
    this.#steps.canRedo = this.#history.canRedo;
  }

  #follow({ ids, settings }: Change): void {
    const recomputed: string[] = [];
    for (const id of ids) {
      const before = this.#nodes.get(id);
      const after = this.graph.node(id);
      if (after) this.#nodes.set(id, after);
      else this.#nodes.delete(id);
      if (after === this.#saved.value.nodes.get(id)) this.#unsaved.delete(id);
      else this.#unsaved.add(id);

      const replaced = !before || !after || before.type !== after.type;
      if (replaced || before.inputs !== after.inputs) recomputed.push(id);
      if (replaced || before.view?.visible !== after.view?.visible || sourcesOf(before) !== sourcesOf(after)) {
        this.#structure.value++;
      }
    }
    const remodelled = settings && this.graph.settings.model !== this.settings.model;
    this.#settings.value = this.graph.settings;
    this.#revision++;
    this.#changes.value++;
    for (const id of remodelled ? this.ids : this.graph.downstream(recomputed)) this.#revisions.set(id, this.#revision);
  }
}
