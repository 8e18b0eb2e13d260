import type { Edit, Graph } from '../../../../engine/document/graph';
import type { GraphNode, Wire } from '../../../../engine/document/types';
import { stemOf } from '../../../../nodes/edits/names';
import { positioned, wiring, withView, type Port } from '../../../../nodes/edits/node-edits';
import {
  boundsOf,
  estimatedBox,
  HEADER,
  outputAnchor,
  positionOf,
  type Box,
} from '../../../../nodes/edits/node-layout';
import { CLEARANCE, freePlace, grown } from '../../../../nodes/edits/placement';
import { definitionOf } from '../../../../nodes/runtime/groups';
import type { ReactiveGraph } from '../../../state/graph/reactive-graph';

const EMBED = 'point.embed';
const SPAN = 'span.points';

/** Positions dropped on Through points can only mean points, so the editor supplies the Point node between. */
export function embedsPoints(consumerType: string | undefined, carried: string | undefined): boolean {
  return consumerType === SPAN && carried === 'vector';
}

export function needsEmbedding(graph: Graph, wire: Wire, target: Port): boolean {
  const source = graph.node(wire.from);
  if (!source || target.slot.input !== 'points') return false;
  const { type } = outputAnchor(source, definitionOf(graph, source), wire.output);
  return embedsPoints(graph.node(target.id)?.type, type) && !graph.downstream([target.id]).has(wire.from);
}

/** The edits that plug `wire` into `target` through a new Point node, in the model of the points already there. */
export function embedding(
  open: ReactiveGraph,
  wire: Wire,
  target: Port,
  taken: readonly Box[],
  pickedFrom?: Port,
): Edit[] {
  const { graph } = open;
  const model = open.modelOf(target.id);
  const point: GraphNode = {
    id: graph.freshId(stemOf(EMBED)),
    type: EMBED,
    group: open.scope,
    inputs: { position: wire, ...(model === open.fileModel ? {} : { model: model.id }) },
    // The source already shows the same dots.
    view: { visible: !open.isVisible(wire.from) },
  };
  const size = estimatedBox(graph, point);
  const [from, to] = [
    outputAnchor(graph.node(wire.from)!, open.definitionOf(wire.from), wire.output),
    positionOf(graph.node(target.id)!),
  ];
  const room = grown(boundsOf(taken), 2);
  const others = taken.filter((box) => box.x !== to.x || box.y !== to.y);
  const place = { ...size, ...freePlace(size, { x: from.x + CLEARANCE, y: from.y - HEADER / 2 }, room, others) };
  // The target steps aside if it must, so that the new wire runs forwards.
  const span = taken.find((box) => !others.includes(box)) ?? size;
  const wanted = { x: Math.max(to.x, place.x + place.width + CLEARANCE), y: to.y };
  const moved = wanted.x === to.x ? to : freePlace(span, wanted, room, [...others, place]);
  const keepShown: Edit[] = open.isVisible(wire.from)
    ? [{ kind: 'put', node: withView(graph.node(wire.from)!, { visible: true }) }]
    : [];
  return [
    { kind: 'put', node: positioned(point, place) },
    ...keepShown,
    ...wiring(graph, { from: point.id }, target, pickedFrom).map((edit) =>
      edit.kind === 'put' && edit.node.id === target.id ? { ...edit, node: positioned(edit.node, moved) } : edit,
    ),
  ];
}
