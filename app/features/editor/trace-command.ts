import { DEFAULT_OUTPUT } from '../../../engine/document/types';
import { shapeOf } from '../../../engine/geometry/classify/shape';
import { hasOnlyRounds, hasPoints } from '../../../engine/geometry/classify/shape-parts';
import { soFar } from '../../../engine/geometry/draw/preview';
import { dimensionOf } from '../../../engine/geometry/figures/round';
import { Entity } from '../../../engine/models/shared/entity';
import { leavesOf } from '../../../nodes/define/values';
import { isSlider } from '../../../nodes/edits/sliders';
import { TRACE } from '../../../nodes/families/lists';
import { ReactiveGraph } from '../../state/graph/reactive-graph';
import { addNode } from './canvas/adding';
import { GraphView } from './canvas/graph-view';

/** The nearest first. */
const slidersBefore = (open: ReactiveGraph, id: string): string[] =>
  [...open.upstream([id])].filter((other) => open.node(other) && isSlider(open.node(other)!));

/** Whether the node gives points that a slider moves. */
export function isTraceable(open: ReactiveGraph, id: string): boolean {
  const [first] = leavesOf(open.result(id).outputs?.[DEFAULT_OUTPUT] ?? 0);
  const shape = first instanceof Entity && shapeOf(soFar(first.locus));
  const isPoint = shape
    ? hasOnlyRounds(shape) && hasPoints(shape) && !shape.rounds.some(dimensionOf)
    : Array.isArray(first);
  return isPoint && slidersBefore(open, id).length > 0;
}

/** Adds a Trace for the node's nearest slider. Another is a wire away. */
export function tracePoint(view: GraphView, id: string): void {
  addNode(
    view,
    { type: TRACE, inputs: { point: { from: id }, slider: { from: slidersBefore(view.open, id)[0] } } },
    {},
  );
}
