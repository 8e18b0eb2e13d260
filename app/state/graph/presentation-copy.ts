import type { Edit } from '../../../engine/document/graph';
import type { GraphDocument, GraphNode } from '../../../engine/document/types';
import { isRecord, isWire } from '../../../engine/document/wires';
import { ownEntry } from '../../../nodes/edits/rows';
import { ReactiveGraph } from './reactive-graph';

/**
 * The copy of a graph that a presentation plays on. Steps and sliders change it alone. Any other edit is the user's work,
 * and goes on to the original, all as one undo step.
 */
export class PresentationCopy {
  readonly open: ReactiveGraph;
  /** The graph as it was when the presentation began. */
  readonly start: GraphDocument;
  readonly #known: Map<string, GraphNode>;
  #isStaging = false;

  constructor(readonly original: ReactiveGraph) {
    const document = (this.start = original.toDocument());
    this.open = new ReactiveGraph(document, true);
    this.#known = new Map(document.nodes.map((node) => [node.id, node]));
    this.open.graph.subscribe(({ ids }) => {
      const edits = [...ids].map((id) => this.#follow(id));
      if (!this.#isStaging) original.perform(edits, this);
    });
  }

  /** Changes what is on show, and nothing that is saved. */
  stage(edits: readonly Edit[]): void {
    if (!edits.length) return;
    this.#isStaging = true;
    try {
      this.open.graph.apply(edits);
    } finally {
      this.#isStaging = false;
    }
  }

  /** The edit for the original. What a step had set, and this edit left alone, stays as the original has it. */
  #follow(id: string): Edit {
    const [before, own] = [this.#known.get(id), this.original.graph.node(id)];
    const node = this.open.graph.node(id);
    if (!node) return { kind: 'remove', id };
    this.#known.set(id, node);
    if (!before || !own) return { kind: 'put', node };
    return { kind: 'put', node: withEdited(own, before, node) as GraphNode };
  }
}

/** `own`, with whatever the edit from `before` to `after` changed. */
function withEdited(own: unknown, before: unknown, after: unknown): unknown {
  if (before === after) return own;
  if (![own ?? {}, before, after].every((value) => isRecord(value) && !isWire(value))) return after;
  const keys = new Set([...Object.keys(own ?? {}), ...Object.keys(after as object)]);
  const entries = [...keys].map((key) => [
    key,
    withEdited(ownEntry(own, key), ownEntry(before, key), ownEntry(after, key)),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
