import { naturalBall } from './bounds';
import { spreadDirections } from './directions';
import { degreeOf } from './monomials';
import type { Polynomial } from './polynomial';
import { differentiate, distinctRoots, horner } from './roots';
import { pointAt, wholeSpace } from './round';
import { add, addScaled, distance, scale, unit, type Vector } from './vector';
import { ofRounds, type ZeroSet } from './zero-set';

const DEGREE_NAMES = ['cubic', 'quartic', 'quintic', 'sextic', 'septic', 'octic'];
const RAYS = 120;
/** Room for what lies between the rays. */
const MARGIN = 1.12;
/** Leading terms whose least value on the unit sphere is below this share of their greatest let the zeros escape. */
const DEFINITE = 1e-6;
const DESCENTS = 8;
/** Of the natural scale: flat minima are found no more sharply, so nearer ones are one. */
const SAME_MINIMUM = 1e-2;

/** A curve or surface with no special name: how large it is, whether it is bounded, and for a surface whether it is there at all. */
export function generalZeros(polynomial: Polynomial, dimension: number): ZeroSet {
  const { degree } = polynomial;
  const name = `${DEGREE_NAMES[degree - 3] ?? `degree ${degree}`} ${dimension === 2 ? 'curve' : 'surface'}`;
  const { center, radius } = naturalBall(polynomial, dimension);
  const open = { name, rounds: [], extent: { center, radius: 2 * radius, bounded: false } };

  const directions = spreadDirections(RAYS, dimension);
  const centred = polynomial.around(center, radius || 1);
  const local = centred.over(centred.part(degree).at(directions[1]) || 1);
  const leading = local.part(degree);
  const leads = directions.map((direction) => leading.at(direction));
  if (degree % 2 || leads.some((lead) => lead <= 0)) return open;
  const lowestLead = Math.min(
    ...leastOf(directions, leads).map((start) => leading.at(descend((point) => leading.at(unit(point)), start, unit))),
  );
  if (lowestLead < -DEFINITE * Math.max(...leads)) return open;

  // A ray that just misses a thin part still has a trough there, so the troughs count as well as the roots.
  const monomials = local.monomials().filter(({ coefficient }) => coefficient);
  const rays = directions.map(([x, y, z = 0]) => {
    const along = new Array<number>(degree + 1).fill(0);
    for (const { powers, coefficient } of monomials)
      along[degreeOf(powers)] += coefficient * x ** powers[0] * y ** powers[1] * z ** powers[2];
    const turns = [0, ...distinctRoots(differentiate(along))];
    const depths = turns.map((turn) => horner(along, turn));
    const depth = Math.min(...depths);
    return {
      reach: Math.max(...[...turns, ...distinctRoots(along)].map(Math.abs)),
      depth,
      deepest: turns[depths.indexOf(depth)],
    };
  });
  const bounded = lowestLead > DEFINITE * Math.max(...leads);
  // Where thin arms escape, the few rays that follow them are left out.
  const reaches = rays.map((ray) => ray.reach).sort((a, b) => b - a);
  const reach = MARGIN * radius * reaches[bounded ? 0 : RAYS / 5];
  const found = {
    name,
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
