import type { GraphNode } from '../../../../engine/document/types';
import type { Model } from '../../../../engine/models/shared/model';
import type { NodeDefinition } from '../../../../nodes/define/definition';
import { layoutOf, positionOf, type Box, type NodeLayout } from '../../../../nodes/edits/node-layout';
import { rowsOf } from '../../../../nodes/edits/rows';
import type { ReactiveGraph } from '../../../state/graph/reactive-graph';

export interface Sketch {
  readonly node: GraphNode;
  readonly layout: NodeLayout;
  readonly box: Box;
}

interface Kept extends Sketch {
  readonly definition: NodeDefinition | undefined;
  readonly model: Model;
  readonly isUnfolded: boolean;
}

/** Lays out nodes with no page, in the file's model: a node's own is found by a walk up its wires. */
export class Sketches {
  readonly #kept = new WeakMap<GraphNode, Kept>();

  constructor(
    private readonly open: ReactiveGraph,
    private readonly unfolded: ReadonlySet<string>,
  ) {}

  /** Undefined if the node is not in the group that is open. */
  of(id: string): Sketch | undefined {
    const { open } = this;
    const node = open.node(id);
    if (!node || node.group !== open.scope) return undefined;
    const [definition, model, isUnfolded] = [open.definitionOf(id), open.fileModel, this.unfolded.has(id)];
    const kept = this.#kept.get(node);
    if (kept && kept.definition === definition && kept.model === model && kept.isUnfolded === isUnfolded) return kept;
    const layout = layoutOf(node, definition, rowsOf(node, model, definition), isUnfolded);
    const box = { ...positionOf(node), width: layout.width, height: layout.height };
    const sketch = { node, layout, box, definition, model, isUnfolded };
    this.#kept.set(node, sketch);
    return sketch;
  }
}
