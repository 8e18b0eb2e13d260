import { rotated } from '../../../../engine/numeric/rotation';
import {
  add,
  addScaled,
  cross,
  norm,
  ORIGIN,
  perpendiculars,
  resized,
  unit,
  type Vector,
} from '../../../../engine/numeric/vector';
import { pointIn, vectorIn } from '../../../../nodes/edits/handles/affine-frame';
import type { DraggableHandle } from '../../../../nodes/edits/handles/draggable-handles';
import { NEAR, pixelSizeAt, project, rayThrough, type ScreenPoint, type View } from '../shared/camera';

/** A handle in one view. */
export interface Knob {
  readonly offer: DraggableHandle;
  /** Where it is in space, and where the line that ties it to its entity starts. */
  readonly at: Vector;
  readonly from: Vector;
  /** Where it is drawn, in CSS pixels: on `at`, or beside it where another knob is in the way. */
  readonly x: number;
  readonly y: number;
}

/** Directions and angles have no size of their own, so their arms have one on the screen, in CSS pixels. */
const DIRECTION_ARM = 88;
const ANGLE_ARM = 58;
/** The sine of the angle with the line of sight, below which a drag along a line would be wild. */
const PLAIN_SIGHT = 0.26;
/** Between the centres of two knobs, in CSS pixels. */
const CLEARANCE = 17;
// prettier-ignore
const SIDESTEPS = [[0, 0], [-0.8, 0.8], [0.8, 0.8], [-1.2, -0.4], [1.2, -0.4], [0, 1.9], [-2, 0.8], [2, 0.8]];

type Spot = Pick<Knob, 'x' | 'y'>;

/** The direction in which a point is seen. */
export function sightLine(view: View, point: Vector): Vector {
  const { x, y } = project(view, point);
  return rayThrough(view, x, y).direction;
}

export function isInPlainSight(view: View, point: Vector, along: Vector): boolean {
  return norm(cross(unit(along), sightLine(view, point))) >= PLAIN_SIGHT;
}

/** The arm of an angle's handle, if the angle were `degrees`. */
export function armAt(view: View, { handle, frame }: DraggableHandle, axis: Vector, degrees: number): Vector {
  const arm = vectorIn(frame, rotated(perpendiculars(axis)[0], axis, (degrees * Math.PI) / 180, ORIGIN));
  return addScaled(ORIGIN, unit(arm), ANGLE_ARM * pixelSizeAt(view, pointIn(frame, handle.origin)));
}

function placeOf(view: View, offer: DraggableHandle, from: Vector): Vector {
  const { handle, frame } = offer;
  const vector = vectorIn(frame, resized(handle.values, 3));
  switch (handle.kind) {
    case 'length':
      return addScaled(from, vectorIn(frame, handle.along), handle.values[0]);
    case 'angle':
      return add(from, armAt(view, offer, handle.axis, handle.values[0]));
    case 'direction':
      return addScaled(from, unit(vector), DIRECTION_ARM * pixelSizeAt(view, from));
    default:
      return add(from, vector);
  }
}

const isInView = ({ width, height }: View, { x, y, depth }: ScreenPoint): boolean =>
  depth > NEAR && x >= 0 && x <= width && y >= 0 && y <= height;

/** Whether the pointer can move it from here, by one of its free numbers at least. */
function isWorkable(view: View, { handle, frame, sources }: DraggableHandle, at: Vector): boolean {
  if (handle.kind === 'length') return isInPlainSight(view, at, vectorIn(frame, handle.along));
  if (handle.kind === 'angle' || handle.kind === 'direction') return true;
  return sources.some((source, axis) => source && isInPlainSight(view, at, frame.axes[axis]));
}

/** One knob for each key that can be worked in this view. `held` keeps its place and stays, wherever it is dragged. */
export function knobsIn(view: View, offers: readonly DraggableHandle[], held?: string): Knob[] {
  const knobs = new Map<string, Knob>();
  for (const offer of offers) {
    if (knobs.has(offer.key)) continue;
    const from = pointIn(offer.frame, offer.handle.origin);
    const at = placeOf(view, offer, from);
    const place = project(view, at);
    if ((offer.key === held || isInView(view, place)) && isWorkable(view, offer, at))
      knobs.set(offer.key, { offer, at, from, x: place.x, y: place.y });
  }

  // A point's knob is the point, so it is the others that make way.
  const isFixed = ({ offer }: Knob): boolean => offer.handle.kind === 'point' || offer.key === held;
  const placed = [...knobs.values()].filter(isFixed);
  return [...knobs.values()].map((knob) => {
    if (isFixed(knob)) return knob;
    const isFree = ({ x, y }: Spot): boolean =>
      placed.every((other) => Math.hypot(other.x - x, other.y - y) >= CLEARANCE);
    const spots = SIDESTEPS.map(([dx, dy]) => ({ x: knob.x + dx * CLEARANCE, y: knob.y + dy * CLEARANCE }));
    placed.push({ ...knob, ...spots.find(isFree) });
    return placed.at(-1)!;
  });
}
