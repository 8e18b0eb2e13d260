import type { Locus } from '../../../../engine/geometry/figures/locus';
import { jetAt } from '../../../../engine/geometry/local/jets';
import { nearestOn } from '../../../../engine/geometry/local/nearest';
import {
  addScaled,
  cross,
  distance,
  dot,
  norm,
  perpendiculars,
  resized,
  subtract,
  unit,
  type Vector,
} from '../../../../engine/numeric/vector';
import { sharesOf, vectorIn } from '../../../../nodes/edits/handles/affine-frame';
import { pixelSizeAt, project, rayThrough, type View } from '../shared/camera';
import { roundedTo, roundStep } from '../shared/ticks';
import { armAt, isInPlainSight, sightLine, type Knob } from './knobs';

/** A handle's values once the pointer has gone so many pixels from the press. Nothing, beyond the horizon. */
export type Drag = (dx: number, dy: number) => Vector | undefined;

/** Values are rounded to a step of at least this many pixels. */
const PIXELS_PER_STEP = 1.5;
const DIRECTION_STEP = 0.01;
/** The sine of the angle with the line of sight, below which a plane is too nearly edge on to drag in. */
const OPEN_PLANE = 0.2;

const isOpen = (drawnView: Vector, a: Vector, b: Vector): boolean =>
  Math.abs(dot(unit(cross(a, b)), drawnView)) >= OPEN_PLANE;

/** The round step in a number that moves a knob by `along`, for this many pixels at least. */
export function stepAlong(view: View, { at }: Knob, along: Vector, pixels = PIXELS_PER_STEP): number {
  return roundStep((pixels * pixelSizeAt(view, at)) / norm(along));
}

/** Follows the pointer over the plane through `at` that a and b span, in shares of those two. */
function overPlane(view: View, at: Vector, a: Vector, b: Vector): Drag {
  const { x, y } = project(view, at);
  return (dx, dy) => {
    const { origin, direction } = rayThrough(view, x + dx, y + dy);
    const [first, second, back] = sharesOf(subtract(origin, at), [a, b, direction]);
    return (back < 0 || view.camera.orthographic) && Number.isFinite(first + second) ? [first, second] : undefined;
  };
}

function overLine(view: View, at: Vector, along: Vector): Drag {
  return overPlane(view, at, along, cross(along, sightLine(view, at)));
}

/** The axes that a plain drag moves a place along: the level ones, or else the two that face the eye best. */
export function slidingAxes(view: View, { at, offer: { frame, sources } }: Knob): number[] {
  const free = [0, 1, 2].filter((axis) => sources[axis]);
  const drawnView = sightLine(view, at);
  const endOn = (axis: number): number => Math.abs(dot(unit(frame.axes[axis]), drawnView));
  const clearest = free.toSorted((a, b) => endOn(a) - endOn(b));
  const pair = [free.slice(0, 2), clearest.slice(0, 2)].find(
    (axes) => axes.length === 2 && isOpen(drawnView, frame.axes[axes[0]], frame.axes[axes[1]]),
  );
  return pair ?? clearest.slice(0, 1);
}

/** The axis that a place's arrow moves it along: the free one that a plain drag leaves alone, unless it is end on. */
export function liftingAxis(view: View, knob: Knob): number | undefined {
  const { handle, frame, sources } = knob.offer;
  if (handle.on || (handle.kind !== 'point' && handle.kind !== 'place')) return undefined;
  const sliding = slidingAxes(view, knob);
  return [2, 1, 0].find(
    (axis) => sources[axis] && !sliding.includes(axis) && isInPlainSight(view, knob.at, frame.axes[axis]),
  );
}

function placeDrag(view: View, knob: Knob, axes: readonly number[]): Drag {
  const { handle, frame } = knob.offer;
  const [a, b] = axes.map((axis) => frame.axes[axis]);
  const follow = b ? overPlane(view, knob.at, a, b) : overLine(view, knob.at, a);
  return (dx, dy) => {
    const shares = follow(dx, dy);
    const moved = (value: number, axis: number): number =>
      axes.includes(axis)
        ? roundedTo(value + shares![axes.indexOf(axis)], stepAlong(view, knob, frame.axes[axis]))
        : value;
    return shares && handle.values.map(moved);
  };
}

/** Enough for the point to keep up with a quick drag over a sharp bend. */
const SLIDES = 5;

/** A point goes where the pointer's ray meets its figure, or else where it passes nearest. It keeps to its own side. */
function slideDrag(view: View, knob: Knob, figure: Locus): Drag {
  const { handle, frame } = knob.offer;
  const { x, y } = project(view, knob.at);
  let foot = nearestOn(figure, resized(handle.values, 3));
  return (dx, dy) => {
    const ray = rayThrough(view, x + dx, y + dy);
    const [origin, direction] = [
      sharesOf(subtract(ray.origin, frame.origin), frame.axes),
      unit(sharesOf(ray.direction, frame.axes)),
    ];
    const step = stepAlong(view, knob, frame.axes[0], 1);
    for (let slide = 0, moved = Infinity; slide < SLIDES && moved > step / 4; slide++) {
      const { point, equations } = foot;
      const normal = equations?.length === 1 ? unit(jetAt(equations[0], point).gradient) : direction;
      const across = Math.abs(dot(normal, direction)) < 2 * OPEN_PLANE ? direction : normal;
      foot = nearestOn(
        figure,
        addScaled(origin, direction, dot(subtract(point, origin), across) / dot(direction, across)),
      );
      moved = distance(foot.point, point);
    }
    return handle.values.map((_, axis) => roundedTo(foot.point[axis], step));
  };
}

/** A radius stops one step short of 0, where its entity would vanish or be refused. */
export function lengthNear(wanted: number, was: number, step: number, keepsSign: boolean): number {
  const sign = was < 0 ? -1 : 1;
  return keepsSign ? sign * Math.max(step, sign * roundedTo(wanted, step)) : roundedTo(wanted, step);
}

function lengthDrag(view: View, knob: Knob, along: Vector, keepsSign: boolean): Drag {
  const [was] = knob.offer.handle.values;
  const follow = overLine(view, knob.at, along);
  return (dx, dy) => {
    const shares = follow(dx, dy);
    return shares && [lengthNear(was + shares[0], was, stepAlong(view, knob, along), keepsSign)];
  };
}

/** In whole degrees. It counts turns, so that going round twice is 720°. */
function angleDrag(view: View, knob: Knob, axis: Vector): Drag {
  const [was] = knob.offer.handle.values;
  const [arm, tangent] = [0, 90].map((turn) => armAt(view, knob.offer, axis, was + turn));
  const drawnView = sightLine(view, knob.at);
  if (!isOpen(drawnView, arm, tangent)) {
    // Edge on, the circle is a wheel that the pointer rolls.
    const rolling = unit(cross(cross(arm, tangent), drawnView));
    const sign = dot(rolling, tangent) < 0 ? -1 : 1;
    const follow = overLine(view, knob.at, rolling);
    return (dx, dy) =>
      follow(dx, dy)
        ?.slice(0, 1)
        .map((length) => Math.round(was + (sign * length * 180) / Math.PI / norm(arm)) + 0);
  }
  const follow = overPlane(view, knob.at, arm, tangent);
  let turn = 0;
  return (dx, dy) => {
    const shares = follow(dx, dy);
    if (!shares) return undefined;
    const bearing = (Math.atan2(shares[1], 1 + shares[0]) * 180) / Math.PI;
    turn = bearing + 360 * Math.round((turn - bearing) / 360);
    return [Math.round(was + turn) + 0];
  };
}

/** The arrow points at the pointer, as that moves square to the line of sight. */
function directionDrag(view: View, { at, from, offer: { handle, frame } }: Knob): Drag {
  const [a, b] = perpendiculars(sightLine(view, at));
  const follow = overPlane(view, at, a, b);
  return (dx, dy) => {
    const shares = follow(dx, dy);
    const arrow = shares && addScaled(addScaled(subtract(at, from), a, shares[0]), b, shares[1]);
    const direction = arrow && unit(sharesOf(arrow, frame.axes).slice(0, handle.values.length));
    return direction?.every(Number.isFinite) ? direction.map((value) => roundedTo(value, DIRECTION_STEP)) : undefined;
  };
}

/** With `lifts`, a place moves along its arrow instead. */
export function dragOf(view: View, knob: Knob, lifts = false): Drag {
  const { handle, frame } = knob.offer;
  if (handle.on) return slideDrag(view, knob, handle.on);
  switch (handle.kind) {
    case 'length':
      return lengthDrag(view, knob, vectorIn(frame, handle.along), handle.keepsSign);
    case 'angle':
      return angleDrag(view, knob, handle.axis);
    case 'direction':
      return directionDrag(view, knob);
    default: {
      const lifted = lifts ? liftingAxis(view, knob) : undefined;
      return placeDrag(view, knob, lifted === undefined ? slidingAxes(view, knob) : [lifted]);
    }
  }
}
