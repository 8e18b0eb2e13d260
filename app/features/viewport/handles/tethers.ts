import { add, addScaled, type Vector } from '../../../../engine/numeric/vector';
import { NEAR, pixelSizeAt, project, type View } from '../shared/camera';
import { armAt, type Knob } from './knobs';

const CIRCLE_SIDES = 48;

/** An SVG path, or none for a line that passes behind the eye. */
function pathThrough(view: View, points: readonly Vector[]): string {
  const places = points.map((point) => project(view, point));
  return places.every(({ depth }) => depth > NEAR)
    ? `M${places.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`
    : '';
}

/** The lines that say what a knob measures, as an SVG path. A place in space has one down to the level z = 0. */
export function tetherOf(view: View, { offer, at, from }: Knob): string {
  const { handle } = offer;
  if (handle.kind === 'point' || handle.kind === 'place') return pathThrough(view, [at.with(2, 0), at]);
  const spoke = pathThrough(view, [from, at]);
  if (handle.kind !== 'angle') return spoke;
  const circle = Array.from({ length: CIRCLE_SIDES + 1 }, (_, i) =>
    add(from, armAt(view, offer, handle.axis, (360 * i) / CIRCLE_SIDES)),
  );
  return spoke + pathThrough(view, circle);
}

/** Where a direction at a point heads on the screen, in degrees clockwise from straight up. */
export function headingOf(view: View, at: Vector, direction: Vector): number {
  const [start, end] = [at, addScaled(at, direction, pixelSizeAt(view, at))].map((point) => project(view, point));
  return (Math.atan2(end.x - start.x, start.y - end.y) * 180) / Math.PI;
}
