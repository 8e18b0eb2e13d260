import { leastSquares } from '../../numeric/orthogonal';
import { RESIDUAL_MARGIN } from '../../numeric/tolerances';
import { distance, norm, subtract, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { PolynomialBatch } from '../../polynomial/polynomial-batch';
import { gradientOf } from './deflation';
import { noiseAt } from './singular-set';

/** Toward a root of multiplicity m, each step shortens the way by only 1/m. */
const MAX_STEPS = 150;
/** Along a curved valley the misfit may rise for a few steps before it falls. */
const PATIENCE = 6;

/**
 * The common zero near `start` at which one of the surfaces is singular, if there is one within `reach`. Rounding blurs
 * such a point widely. But where a surface has multiplicity m, its derivatives of order m − 1 cross there plainly.
 */
export function singularZeroNear(
  equations: readonly Polynomial[],
  start: Vector,
  reach: number,
  size: number,
): Vector | undefined {
  let conditions = equations;
  let found: Vector | undefined;
  for (let orders = equations.map((equation) => [equation]); orders.length;) {
    orders = orders.map(derivativesOf).filter((derivatives) => {
      const all = [...conditions, ...derivatives.filter(({ degree }) => degree >= 0)];
      const point = all.every(({ degree }) => degree) ? zeroNear(all, found ?? start, reach, size) : undefined;
      if (!point || distance(point, start) > reach) return false;
      [conditions, found] = [all, point];
      return true;
    });
  }
  return found;
}

/** From all the derivatives of one order to those of the next. Each list ends with those that have no x, and then no y. */
function derivativesOf(order: readonly Polynomial[]): Polynomial[] {
  const withoutX = Math.floor(Math.sqrt(2 * order.length));
  return [order, order.slice(-withoutX), order.slice(-1)].flatMap((part, axis) =>
    part.map((polynomial) => polynomial.derivative(axis)),
  );
}

/** By Gauss and Newton's method, with each equation weighed by how well it is known. */
function zeroNear(equations: readonly Polynomial[], start: Vector, reach: number, size: number): Vector | undefined {
  const batch = new PolynomialBatch(equations.flatMap((equation) => [equation, ...gradientOf(equation)]));
  const noises = equations.map((equation) => noiseAt(equation, start, size));
  let [point, best, least] = [start, start, Infinity];
  for (let step = 0, idle = 0; step < MAX_STEPS && idle < PATIENCE && distance(point, start) < 4 * reach; step++) {
    const all = batch.at(point);
    const [residual, ...columns] = [0, 1, 2, 3].map((part) => noises.map((noise, i) => all[4 * i + part] / noise));
    if (norm(residual) < least) [best, least, idle] = [point, norm(residual), 0];
    else idle++;
    point = subtract(point, leastSquares(columns, residual));
  }
  const holds = (equation: Polynomial): boolean =>
    Math.abs(equation.at(best)) <= RESIDUAL_MARGIN * noiseAt(equation, best, size);
  return equations.every(holds) ? best : undefined;
}
