import type { Edit } from '../../../engine/document/graph';
import type { GraphNode } from '../../../engine/document/types';
import { withInput } from '../../../engine/document/wires';
import { withView } from '../../../nodes/edits/node-edits';
import { isSlider } from '../../../nodes/edits/sliders';
import { ReactiveGraph } from './reactive-graph';

/**
 * The copy of a graph that a presentation plays on. Steps and sliders change it alone. Any other edit is the user's work,
 * and goes on to the original, all as one undo step.
 */
export class PresentationCopy {
  readonly open: ReactiveGraph;
  readonly #known: Map<string, GraphNode>;
  #isStaging = false;

  constructor(readonly original: ReactiveGraph) {
    const document = original.toDocument();
    this.open = new ReactiveGraph(document);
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
    let node = this.open.graph.node(id);
    if (!node) return { kind: 'remove', id };
    this.#known.set(id, node);
    if (!before || !own) return { kind: 'put', node };
    const visible = own.view?.visible;
    if (node.view?.visible === before.view?.visible && node.view?.visible !== visible)
      node = withView(node, { visible });
    if (isSlider(node) && node.inputs?.value === before.inputs?.value)
      node = withInput(node, { input: 'value' }, own.inputs?.value);
    return { kind: 'put', node };
  }
}
