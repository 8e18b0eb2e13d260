import { SAME_ROUND } from '../../numeric/tolerances';
import { add, addScaled, distance, norm, scale, subtract, unit, type Vector } from '../../numeric/vector';
import type { Polyline } from '../figures/figure';
import type { Quantity } from '../figures/measure';
import { lengthOf } from '../figures/polyline';
import { dimensionOf, normalsOf, type Round } from '../figures/round';
import { hasOnlyRounds, type Shape } from './shape-parts';

// The measures of a figure that is one part. Each is undefined where it has no such measure.

const valuesOf = ({ measures }: Shape, ...quantities: Quantity[]): Vector[] =>
  measures.filter(({ quantity, parts }) => !parts && quantities.includes(quantity)).map(({ value }) => value);

/** The one round that is all of it. Two points are a point pair, however they were found. */
function soleRound(shape: Shape): Round | undefined {
  const [round, second] = shape.rounds;
  if (!hasOnlyRounds(shape) || !second) return hasOnlyRounds(shape) ? round : undefined;
  if (shape.kind !== 'point-pair') return undefined;
  const half = scale(subtract(second.center, round.center), 0.5);
  return { center: add(round.center, half), directions: [unit(half)], radius: norm(half) };
}

const ofOneFigure = (shape: Shape, ...quantities: Quantity[]): Vector[] =>
  hasOnlyRounds(shape) ? [] : valuesOf(shape, ...quantities);

export function centerOfShape(shape: Shape): Vector | undefined {
  const round = soleRound(shape);
  return round && (round.radius || !round.directions.length) ? round.center : ofOneFigure(shape, 'center', 'apex')[0];
}

export const radiusOfShape = (shape: Shape): number | undefined =>
  soleRound(shape)?.radius ?? ofOneFigure(shape, 'radius')[0]?.[0];

export function radiiOfShape(shape: Shape): Vector | undefined {
  const radius = radiusOfShape(shape);
  if (radius) return (soleRound(shape)?.directions ?? [0, 1]).map(() => radius);
  const radii = ofOneFigure(shape, 'major-radius', 'minor-radius', 'radii').flat();
  return !radii.length ? undefined : shape.kind === 'torus' ? radii : radii.toSorted((a, b) => b - a);
}

const areEqual = (a: number, b: number): boolean => Math.abs(a - b) <= SAME_ROUND * a;

/** Of a quadric with three axes: the one about which it is round, or the odd one of a hyperboloid, or else the longest. */
export function axisOfShape(shape: Shape): Vector | undefined {
  const directions = soleRound(shape)?.directions ?? [];
  if (directions.length === 1 || directions.length === 2)
    return directions.length === 1 ? directions[0] : normalsOf(directions, 3)[0];
  const [axes, [radii]] = [ofOneFigure(shape, 'axis'), ofOneFigure(shape, 'radii')];
  const isLast = shape.kind === 'one-sheet-hyperboloid' || (shape.kind === 'ellipsoid' && areEqual(radii[0], radii[1]));
  return axes[isLast ? 2 : 0];
}

/** Of a conic, or of the quadric that it makes when it turns about the line of its foci. A circle's two are one. */
export function fociOfShape(shape: Shape): Vector[] | undefined {
  const round = soleRound(shape);
  if (round) return round.radius && dimensionOf(round) ? [round.center] : undefined;
  const [foci, [center], [axis], [sizes]] = [['focus'], ['center', 'vertex'], ['axis'], ['radii', 'focal-length']].map(
    (names) => ofOneFigure(shape, ...(names as Quantity[])),
  );
  if (foci.length) return foci;
  if (shape.kind === 'elliptic-paraboloid' && areEqual(sizes[0], sizes[1])) return [addScaled(center, axis, sizes[0])];
  const sign = shape.kind === 'ellipsoid' ? -1 : Number(shape.kind === 'two-sheet-hyperboloid');
  if (!sign || !areEqual(sizes[1], sizes[2])) return undefined;
  return [-1, 1].map((side) => addScaled(center, axis, side * Math.sqrt(sizes[0] ** 2 + sign * sizes[1] ** 2)));
}

/** Of all its curves, if it has no surface and they are bounded. */
export function lengthOfShape(shape: Shape): number | undefined {
  const { rounds, surfaces, curves, polylines, kind } = shape;
  const arcs = rounds.filter(dimensionOf);
  if (
    surfaces.length ||
    arcs.some((round) => !round.radius || dimensionOf(round) > 1) ||
    curves.some(({ extent }) => !extent?.bounded)
  )
    return undefined;
  if (!arcs.length && !curves.length && !polylines.length) return undefined;
  const [radii] = kind === 'ellipse' ? valuesOf(shape, 'radii') : [];
  if (radii) return perimeter(radii[0], radii[1]);
  const traced = curves.flatMap((curve) => curve.shown(curve.extent!)).map(lengthOfArc);
  return [...arcs.map(({ radius }) => 2 * Math.PI * radius!), ...traced].reduce(
    (sum, length) => sum + length,
    lengthOf(polylines),
  );
}

/** Of an ellipse, by Gauss's arithmetic-geometric mean. */
function perimeter(a: number, b: number): number {
  let sum = (a * a + b * b) / 2;
  for (let weight = 1; a - b > 4 * Number.EPSILON * a; weight *= 2) {
    sum -= weight * ((a - b) / 2) ** 2;
    [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  }
  return (2 * Math.PI * sum) / a;
}

/** A tracer turns by far less than this at each vertex, but for a corner. */
const CORNER = 0.2;

/** A chord of length c falls short of its arc by κ²c³/24, and the turn at its ends gives κ. */
function lengthOfArc(line: Polyline): number {
  const chords = line.slice(1).map((point, i) => subtract(point, line[i]));
  return chords.reduce((sum, chord, i) => {
    const next = chords[(i + 1) % chords.length];
    const [own, other] = [chord, next].map(norm);
    const turn = distance(unit(chord), unit(next));
    return sum + own + (turn < CORNER ? (((2 * turn) / (own + other)) ** 2 * (own ** 3 + other ** 3)) / 48 : 0);
  }, 0);
}
