import { leastSquares } from '../../numeric/orthogonal';
import {
  FARTHEST_ROOT,
  PROMISING_RESIDUAL,
  QUADRIC_RESIDUAL,
  SAME_MULTIPLE_ROOT,
  SETTLED_STEP,
  SETTLING_DAMPING,
} from '../../numeric/tolerances';
import { addScaled, axisVector, distance, norm, ORIGIN, scale, subtract, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { gradientOf, tangencies } from './deflation';

/** Gauss and Newton's steps only halve the distance to a double root. */
const STEPS = 60;
const SETTLING_STEPS = 3;
/** Each lowers a root's multiplicity, and three quadrics have none above 8. */
const DEFLATIONS = 7;

export function satisfies(equations: readonly Polynomial[], point: Vector, allowance = QUADRIC_RESIDUAL): boolean {
  return equations.every(
    (equation) => Math.abs(equation.at(point)) <= equation.errorAt(point) + allowance * (1 + norm(point) ** 2),
  );
}

/** The common zeros that lie near the seeds, each once. */
export function commonPoints(equations: readonly Polynomial[], seeds: readonly Vector[]): Vector[] {
  const polished = seeds.map(polisher(equations));
  const found = polished.filter(
    (point) => norm(point) < FARTHEST_ROOT && satisfies(equations, point, PROMISING_RESIDUAL),
  );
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

const isNear = (a: Vector, b: Vector): boolean => distance(a, b) < SAME_MULTIPLE_ROOT * (1 + norm(a));

/** Rounding of size ε moves a root of multiplicity m by the mth root of ε, until deflation has made it simple. */
function sharpened(equations: readonly Polynomial[], rough: Vector): Vector {
  let [best, point, system, settled] = [rough, rough, equations, 0];
  for (let round = 0; round < DEFLATIONS; round++) {
    const deflated = [...system, ...tangencies(system, point, settled)];
    if (deflated.length === system.length) break;
    [point, system, settled] = [polisher(deflated)(point), deflated, system.length];
    if (!isNear(rough, point) || !satisfies(system, point, PROMISING_RESIDUAL)) break;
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
    for (let step = 0; step < STEPS && norm(point) < FARTHEST_ROOT && shortest > SETTLED_STEP * norm(point); step++) {
      const change = stepAt(point);
      if (norm(change) < shortest) [best, shortest] = [point, norm(change)];
      point = subtract(point, change);
    }
    // Each step along a shared tangent also leaves the surfaces, which damped steps mend.
    for (let step = 0; step < SETTLING_STEPS; step++) best = subtract(best, stepAt(best, SETTLING_DAMPING));
    return best;
  };
}

function mean(points: readonly Vector[]): Vector {
  return points.reduce((sum, point) => addScaled(sum, point, 1 / points.length), [0, 0, 0]);
}
