import { differentiate, horner, rootBetween, rootBound, signChanges, type Coefficients } from '../../numeric/roots';
import { spreadDirections } from '../../numeric/spread-directions';
import { add, addScaled, distance, scale, unit, type Vector } from '../../numeric/vector';
import { naturalBall } from '../../polynomial/natural-scale';
import type { Polynomial } from '../../polynomial/polynomial';
import { pointAt, wholeSpace } from '../figures/round';
import type { ShapeKind } from '../figures/shape-kind';
import { ofRounds, type ZeroSet } from './zero-set';

const RAYS = 120;
/** Room for what lies between the rays. */
const MARGIN = 1.12;
/** Leading terms whose least value on the unit sphere is below this share of their greatest let the zeros escape. */
const DEFINITE = 1e-6;
const DESCENTS = 8;
/** Of the natural scale: flat minima are found no more sharply, so nearer ones are one. */
const SAME_MINIMUM = 1e-2;

/** A curve or surface with no special name: how large it is, whether it is bounded, and for a surface whether it is there at all. */
export function highDegreeZeros(polynomial: Polynomial, dimension: number): ZeroSet {
  const { degree } = polynomial;
  const kind: ShapeKind = { degree, of: dimension === 2 ? 'curve' : 'surface' };
  const { center, radius } = naturalBall(polynomial, dimension);
  const open = { kind, rounds: [], extent: { center, radius: 2 * radius, bounded: false } };

  const directions = spreadDirections(RAYS, dimension);
  const centred = polynomial.around(center, radius || 1);
  const local = centred.over(centred.part(degree).at(directions[1]) || 1);
  const leading = local.part(degree);
  const leads = directions.map((direction) => leading.at(direction));
  if (degree % 2 || leads.some((lead) => lead <= 0)) return open;
  // After an inversion, the leading terms are a power of t², and the same in every direction.
  const isLevel = leads.every((lead) => Math.abs(lead - 1) < DEFINITE);
  const lowest = isLevel
    ? [directions[0]]
    : leastOf(directions, leads).map((start) => descend((point) => leading.at(unit(point)), start, unit));
  const lowestLead = Math.min(...lowest.map((direction) => leading.at(direction)));
  if (lowestLead < -DEFINITE * Math.max(...leads)) return open;

  const rays = directions.map((direction) => surveyOf(local.along(direction)));
  const bounded = lowestLead > DEFINITE * Math.max(...leads);
  // Where thin arms escape, the few rays that follow them are left out.
  const reaches = rays.map((ray) => ray.reach).sort((a, b) => b - a);
  const reach = MARGIN * radius * reaches[bounded ? 0 : RAYS / 5];
  const found = {
    kind,
    rounds: [],
    extent: { center, radius: bounded ? reach : Math.min(reach, 2 * radius), bounded },
  };
  const starts = leastOf(
    rays.map(({ deepest }, i) => scale(directions[i], deepest)),
    rays.map(({ depth }) => depth),
  );
  const isInside = (point: Vector): boolean => local.at(point) < -local.errorAt(point);
  if (dimension === 2 || starts.some(isInside)) return found;

  const minima = starts.map((start) => descend((point) => local.at(point), start));
  if (minima.some(isInside)) return found;
  const zeros = minima.filter((point) => local.at(point) <= local.errorAt(point));
  const distinct = zeros.filter((point, i) => zeros.findIndex((other) => distance(point, other) < SAME_MINIMUM) === i);
  // Zeros that are not isolated make a curve, which only the surface's own rays can show.
  if (zeros.length && (!bounded || distinct.length === DESCENTS)) return found;
  return ofRounds(distinct.map((point) => pointAt(add(center, scale(point, radius)))));
}

/** Of a line on which a polynomial rises at both ends: how far out its zeros and turns reach, and its lowest value and place. */
function surveyOf(along: Coefficients): { reach: number; depth: number; deepest: number } {
  const bound = rootBound(along);
  const turns = signChanges(differentiate(along), bound);
  const ray = { reach: 0, depth: along[0], deepest: 0 };
  for (const turn of turns) {
    const depth = horner(along, turn);
    // A ray that just misses a thin part still has a trough there, so the turns count as well as the roots.
    ray.reach = Math.max(ray.reach, Math.abs(turn));
    if (depth < ray.depth) [ray.depth, ray.deepest] = [depth, turn];
  }
  const [first = 0, last = first] = [turns.at(0), turns.at(-1)];
  if (horner(along, first) < 0) ray.reach = Math.max(ray.reach, -rootBetween(along, -bound, first, false));
  if (horner(along, last) < 0) ray.reach = Math.max(ray.reach, rootBetween(along, last, bound, true));
  return ray;
}

function leastOf(points: readonly Vector[], values: readonly number[]): Vector[] {
  return [...points.keys()]
    .sort((a, b) => values[a] - values[b])
    .slice(0, DESCENTS)
    .map((i) => points[i]);
}

/** A compass search: step along any axis that lowers the value, and halve the step when none does. */
function descend(
  valueAt: (point: Vector) => number,
  start: Vector,
  project = (point: Vector): Vector => point,
): Vector {
  const axes = wholeSpace(start.length, start.length).directions;
  let [point, value] = [start, valueAt(start)];
  for (let [step, moves] = [0.1, 0]; step > 1e-9 && moves < 200; moves++) {
    const before = point;
    for (const trial of axes.flatMap((axis) => [addScaled(before, axis, step), addScaled(before, axis, -step)])) {
      const trialValue = valueAt(trial);
      if (trialValue < value - 1e-12 * Math.abs(value)) [point, value] = [project(trial), trialValue];
    }
    if (point === before) step /= 4;
  }
  return point;
}
