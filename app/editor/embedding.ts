import type { Edit, Graph } from '../../engine/document/graph';
import type { GraphNode, Wire } from '../../engine/document/types';
import type { OpenGraph } from '../stores/open-graph';
import { wiring, withView, type Port } from './edits';
import { stemOf } from './names';
import { boundsOf, layoutOf, outputAnchor, positionOf, type Box } from './node-layout';
import { freePlace, grown } from './placement';
import { rowsOf } from './rows';

const EMBED = 'point.embed';
const SPAN = 'span.points';

/** Positions dropped on Through points can only mean points, so the editor supplies the Point node between. */
export function needsEmbedding(graph: Graph, wire: Wire, target: Port): boolean {
  const source = graph.node(wire.from);
  if (!source || graph.node(target.id)?.type !== SPAN || target.slot.input !== 'points') return false;
  return outputAnchor(source, wire.output).type === 'vector' && !graph.downstream([target.id]).has(wire.from);
}

/** The edits that plug `wire` into `target` through a new Point node, in the model of the points already there. */
export function embedding(open: OpenGraph, wire: Wire, target: Port, taken: readonly Box[], pickedFrom?: Port): Edit[] {
  const { graph } = open;
  const model = open.modelOf(target.id);
  const point: GraphNode = {
    id: graph.freshId(stemOf(EMBED)),
    type: EMBED,
    inputs: { position: wire, ...(model === open.fileModel ? {} : { model: model.id }) },
    // The source already shows the same dots.
    view: { visible: !open.isVisible(wire.from) },
  };
  const size = layoutOf(EMBED, rowsOf(point, model), false);
  const [from, to] = [outputAnchor(graph.node(wire.from)!, wire.output), positionOf(graph.node(target.id)!)];
  const between = { x: (from.x + to.x - size.width) / 2, y: Math.min(from.y, to.y) };
  const { x, y } = freePlace(size, between, grown(boundsOf(taken), 1), taken);
  const keepShown: Edit[] = open.isVisible(wire.from)
    ? [{ kind: 'put', node: withView(graph.node(wire.from)!, { visible: true }) }]
    : [];
  return [
    { kind: 'put', node: { ...point, position: [Math.round(x), Math.round(y)] } },
    ...keepShown,
    ...wiring(graph, { from: point.id }, target, pickedFrom),
  ];
}
