import { leastSquares } from '../../numeric/orthogonal';
import { addScaled, axisVector, distance, norm, ORIGIN, scale, subtract, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { gradientOf, tangencies } from './deflation';

/** Gauss and Newton's steps only halve the distance to a double root. */
const STEPS = 60;
/** Of a point's distance from the origin. A shorter step is rounding, and the settling steps still follow it. */
const SETTLED = 16 * Number.EPSILON;
const SETTLING_STEPS = 3;
/** A damped step hardly moves where the equations' slope is less than this. */
const DAMPING = 1e-4;
/** In a frame where the figure is about 1 in size, a point beyond this is at infinity. */
const FAR = 1e6;
/** What evaluating a quadric in such a frame may lose, beside its own errors. */
const RESIDUAL = 1e-14;
/** A find that misses by no more than this may be near a multiple root, which deflation will reach. */
const PROMISING = 1e-8;
/** Finds of one multiple root lie within this of each other. */
const NEAR = 0.05;
/** Each lowers a root's multiplicity, and three quadrics have none above 8. */
const DEFLATIONS = 7;

export function satisfies(equations: readonly Polynomial[], point: Vector, allowance = RESIDUAL): boolean {
  return equations.every(
    (equation) => Math.abs(equation.at(point)) <= equation.errorAt(point) + allowance * (1 + norm(point) ** 2),
  );
}

/** The common zeros that lie near the seeds, each once. */
export function commonPoints(equations: readonly Polynomial[], seeds: readonly Vector[]): Vector[] {
  const polished = seeds.map(polisher(equations));
  const found = polished.filter((point) => norm(point) < FAR && satisfies(equations, point, PROMISING));
  const sharp = distinctZeros(equations, found).map((point) => sharpened(equations, point));
  return distinctZeros(
    equations,
    sharp.filter((point) => satisfies(equations, point)),
  );
}

/** A multiple root is reached from several sides. Two finds are one root if the equations hold between them too. */
export function distinctZeros(equations: readonly Polynomial[], points: readonly Vector[]): Vector[] {
  const clusters: Vector[][] = [];
  for (const point of points) {
    const cluster = clusters.find(([other]) => isNear(point, other) && satisfies(equations, mean([point, other])));
    if (cluster) cluster.push(point);
    else clusters.push([point]);
  }
  return clusters.map(mean);
}

const isNear = (a: Vector, b: Vector): boolean => distance(a, b) < NEAR * (1 + norm(a));

/** Rounding of size ε moves a root of multiplicity m by the mth root of ε, until deflation has made it simple. */
function sharpened(equations: readonly Polynomial[], rough: Vector): Vector {
  let [best, point, system, settled] = [rough, rough, equations, 0];
  for (let round = 0; round < DEFLATIONS; round++) {
    const deflated = [...system, ...tangencies(system, point, settled)];
    if (deflated.length === system.length) break;
    [point, system, settled] = [polisher(deflated)(point), deflated, system.length];
    if (!isNear(rough, point) || !satisfies(system, point, PROMISING)) break;
    if (satisfies(system, point)) best = point;
  }
  return best;
}

/** Gauss and Newton's method for the equations. */
function polisher(equations: readonly Polynomial[]): (seed: Vector) => Vector {
  const gradients = equations.map(gradientOf);
  const stepAt = (point: Vector, damping = 0): Vector => {
    const columns = point.map((_, axis) => gradients.map((gradient) => gradient[axis].at(point)));
    const residual = equations.map((equation) => equation.at(point));
    if (!damping) return leastSquares(columns, residual);
    const braked = columns.map((column, axis) => column.concat(scale(axisVector(axis), damping)));
    return leastSquares(braked, residual.concat(ORIGIN));
  };
  return (seed) => {
    // Rounding may leave a multiple root complex. The steps then shrink only so far, and are thrown off again.
    let [point, best, shortest] = [seed, seed, Infinity];
    for (let step = 0; step < STEPS && norm(point) < FAR && shortest > SETTLED * norm(point); step++) {
      const change = stepAt(point);
      if (norm(change) < shortest) [best, shortest] = [point, norm(change)];
      point = subtract(point, change);
    }
    // Each step along a shared tangent also leaves the surfaces, which damped steps mend.
    for (let step = 0; step < SETTLING_STEPS; step++) best = subtract(best, stepAt(best, DAMPING));
    return best;
  };
}

function mean(points: readonly Vector[]): Vector {
  return points.reduce((sum, point) => addScaled(sum, point, 1 / points.length), [0, 0, 0]);
}
