import { dot, unit, type Vector } from '../../../../engine/numeric/vector';
import { vectorIn } from '../../../../nodes/edits/handles/affine-frame';
import type { View } from '../shared/camera';
import { roundedTo } from '../shared/ticks';
import { dragOf, lengthNear, slidingAxes, stepAlong } from './dragging';
import type { Knob } from './knobs';

/** Right, up, and along the third axis. */
const KEYS = new Map([
  ['ArrowRight', [1, 0, 0]],
  ['ArrowLeft', [-1, 0, 0]],
  ['ArrowUp', [0, 1, 0]],
  ['ArrowDown', [0, -1, 0]],
  ['PageUp', [0, 0, 1]],
  ['PageDown', [0, 0, -1]],
]);
const PIXELS_PER_KEY = 4;
const LONG_STRIDE = 10;

/** The arrows move a place along the axes of a drag, each the way that it points on the screen. */
function nudgedPlace(view: View, knob: Knob, [right, up, third]: Vector): Vector {
  const { handle, frame, sources } = knob.offer;
  const sliding = slidingAxes(view, knob);
  const share = (axis: number, way: Vector): number => dot(unit(frame.axes[axis]), way);
  const byWidth = sliding.toSorted((a, b) => Math.abs(share(b, view.right)) - Math.abs(share(a, view.right)));
  const axis = right ? byWidth[0] : up ? byWidth.at(-1) : [2, 1, 0].find((i) => sources[i] && !sliding.includes(i));
  if (axis === undefined) return handle.values;
  const steps = third || (right + up) * (share(axis, right ? view.right : view.up) < 0 ? -1 : 1);
  const step = stepAlong(view, knob, frame.axes[axis], PIXELS_PER_KEY);
  return handle.values.with(axis, roundedTo(handle.values[axis] + steps * step, step));
}

/** A handle's values after a key, or nothing if the key is not one of its own. */
export function nudged(view: View, knob: Knob, key: string, far: boolean): Vector | undefined {
  const way = KEYS.get(key)?.map((steps) => steps * (far ? LONG_STRIDE : 1));
  if (!way) return undefined;
  const { handle, frame } = knob.offer;
  const [was, steps] = [handle.values[0], way[0] + way[1] + way[2]];
  if (handle.on) return dragOf(view, knob)(way[0] * PIXELS_PER_KEY, -way[1] * PIXELS_PER_KEY);
  switch (handle.kind) {
    case 'length': {
      const step = stepAlong(view, knob, vectorIn(frame, handle.along), PIXELS_PER_KEY);
      return [lengthNear(was + steps * step, was, step, handle.keepsSign)];
    }
    case 'angle':
      return [roundedTo(was + steps, 1)];
    case 'direction':
      return way[2] ? handle.values : dragOf(view, knob)(way[0] * PIXELS_PER_KEY, -way[1] * PIXELS_PER_KEY);
    default:
      return nudgedPlace(view, knob, way);
  }
}
