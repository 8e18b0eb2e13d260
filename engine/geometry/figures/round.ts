import { HORIZON, SAME_ROUND } from '../../numeric/tolerances';
import {
  add,
  addScaled,
  axisVector,
  cross,
  distance,
  dot,
  norm,
  perpendiculars,
  resized,
  scale,
  subtract,
  type Vector,
} from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import type { RoundKind } from './shape-kind';

/**
 * A flat, or a sphere within a flat. With 0 to 3 directions a flat is a point, a line, a plane or space, and with
 * 1 to 3 a sphere is a point pair, a circle or a sphere.
 */
export interface Round {
  readonly center: Vector;
  /** Orthonormal. */
  readonly directions: readonly Vector[];
  /** Positive. Absent for a flat. */
  readonly radius?: number;
}

/** A round that was computed, with how far it may be out of place near the origin, and out of direction. */
export interface Carrier extends Round {
  readonly error: number;
  readonly tilt: number;
}

export const pointAt = (center: Vector): Round => ({ center, directions: [] });

export function wholeSpace(dimension: number, ambient = 3): Carrier {
  const directions = Array.from({ length: dimension }, (_, axis) => axisVector(axis, ambient));
  return { center: resized([], ambient), directions, error: 0, tilt: 0 };
}

/** 0 for points, 1 for a curve, 2 for a surface. */
export function dimensionOf({ directions, radius }: Round): number {
  return directions.length - (radius === undefined ? 0 : 1);
}

const FLATS = ['point', 'line', 'plane', 'space'] as const;
const SPHERES = ['point-pair', 'circle', 'sphere'] as const;

export function roundKind({ directions, radius }: Round): RoundKind {
  return radius === undefined ? FLATS[directions.length] : SPHERES[directions.length - 1];
}

export function combine(axes: readonly Vector[], coordinates: Vector, start: Vector): Vector {
  if (start.length !== 3) return axes.reduce((sum, axis, i) => addScaled(sum, axis, coordinates[i]), start);
  // Every vertex of a curve comes through here, so in space it makes no partial sums.
  let x = start[0];
  let y = start[1];
  let z = start[2];
  for (let i = 0; i < axes.length; i++) {
    x += coordinates[i] * axes[i][0];
    y += coordinates[i] * axes[i][1];
    z += coordinates[i] * axes[i][2];
  }
  return [x, y, z];
}

/** The point of the round's flat that is nearest to `point`. */
export function projectOnto({ center, directions }: Round, point: Vector): Vector {
  const offset = subtract(point, center);
  return combine(
    directions,
    directions.map((direction) => dot(direction, offset)),
    center,
  );
}

export function distanceTo(round: Round, point: Vector): number {
  const foot = projectOnto(round, point);
  return Math.hypot(
    distance(foot, point),
    round.radius === undefined ? 0 : distance(foot, round.center) - round.radius,
  );
}

export function pointsOf({ center, directions, radius }: Round): Vector[] {
  return radius === undefined ? [center] : [-radius, radius].map((step) => addScaled(center, directions[0], step));
}

/** Enough of a round's points that any round which holds them holds it all. */
function witnessesOf({ center, directions, radius }: Round, size: number): Vector[] {
  const around = directions.flatMap((direction) =>
    [-1, 1].map((side) => addScaled(center, direction, side * (radius ?? size))),
  );
  return radius ? around : [center, ...around];
}

/** Without those that repeat an earlier one, or lie in another. */
export function distinctRounds(rounds: readonly Round[]): Round[] {
  const reachOf = ({ center, radius = 0 }: Round): number => norm(center) + radius;
  const farthest = Math.max(0, ...rounds.map(reachOf));
  // One very distant round must not blur those near the origin.
  const sizeAt = (a: Round, b: Round): number => Math.min(farthest, HORIZON * Math.max(1, reachOf(a), reachOf(b)));
  const isSame = (a: Round, b: Round, size = sizeAt(a, b)): boolean =>
    a.directions.length === b.directions.length &&
    Math.abs((a.radius ?? -size) - (b.radius ?? -size)) <= SAME_ROUND * size &&
    (a.radius ? distance(a.center, b.center) : distanceTo(a, b.center)) <= SAME_ROUND * size &&
    b.directions.every(
      (direction) => distanceTo({ center: scale(a.center, 0), directions: a.directions }, direction) <= SAME_ROUND,
    );
  const holds = (whole: Round, part: Round, size = sizeAt(whole, part) || 1): boolean =>
    dimensionOf(whole) > dimensionOf(part) &&
    witnessesOf(part, size).every((point) => distanceTo(whole, point) <= SAME_ROUND * size);
  return rounds.filter(
    (round, i) => !rounds.some((other, j) => (j < i && isSame(other, round)) || holds(other, round)),
  );
}

export function moved<R extends Round>(round: R, offset: Vector): R {
  return { ...round, center: add(round.center, offset) };
}

/** Orthonormal vectors that complete `directions` to a basis. */
export function normalsOf(directions: readonly Vector[], dimension: number): Vector[] {
  if (directions.length === dimension) return [];
  if (!directions.length) return [...wholeSpace(dimension, dimension).directions];
  if (dimension === 2) return [[-directions[0][1], directions[0][0]]];
  return directions.length === 1 ? perpendiculars(directions[0]) : [cross(directions[0], directions[1])];
}

/** The round with its vectors cut to the plane's two coordinates, or padded to three. */
export function inDimension(round: Round, dimension: number): Round {
  const directions = round.directions.map((direction) => resized(direction, dimension));
  return { ...round, center: resized(round.center, dimension), directions };
}

export function sphereEquation(center: Vector, radius: number): Polynomial {
  return Polynomial.radiusSquared(center.length)
    .around(center.map((value) => -value))
    .minus(Polynomial.constant(radius * radius));
}

/** Polynomials whose common zeros are the round: its sphere, if it has one, then its planes. */
export function equationsOf(round: Round, dimension: number): Polynomial[] {
  const { center, directions, radius } = inDimension(round, dimension);
  const noise = 64 * Number.EPSILON;
  const planes = normalsOf(directions, dimension).map((normal) =>
    Polynomial.linear(-dot(normal, center), normal, noise * norm(center), noise),
  );
  return radius === undefined ? planes : [sphereEquation(center, radius), ...planes];
}
