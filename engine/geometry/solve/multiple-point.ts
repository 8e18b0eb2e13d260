import { leastSquares } from '../../numeric/orthogonal';
import { LARGEST_POINT, RESIDUAL_MARGIN } from '../../numeric/tolerances';
import { axisVector, distance, norm, perpendiculars, subtract, unit, type Vector } from '../../numeric/vector';
import { HIGHEST_DEGREE, MAX_DEGREE } from '../../polynomial/monomials';
import { Polynomial } from '../../polynomial/polynomial';
import { PolynomialBatch } from '../../polynomial/polynomial-batch';
import { constantField, crossed, gradientOf, type Field } from './deflation';
import { noiseAt } from './singular-set';

/** Toward a root of multiplicity m, each step shortens the way by only 1/m. */
const MAX_STEPS = 150;
/** Along a curved valley the misfit may rise for a few steps before it falls. */
const PATIENCE = 6;

/** A polynomial's derivative, and the last of the fields along which it was taken. */
interface Derivative {
  readonly polynomial: Polynomial;
  readonly field: number;
}

/**
 * The common zero within `reach` of `start` at which one surface touches a smooth one, or is singular. Rounding blurs
 * such a point widely. But where an equation vanishes to order m, its derivatives of order m − 1 cross there plainly.
 */
export function singularZeroNear(
  equations: readonly Polynomial[],
  start: Vector,
  reach: number,
  size: number,
): Vector | undefined {
  const [base] = equations.filter((equation) => isSmoothAt(equation, start, size)).sort((a, b) => a.degree - b.degree);
  const fields = base ? fieldsAlong(base, start) : [0, 1, 2].map((axis) => constantField(axisVector(axis)));
  const growth = (base?.degree ?? 1) - 2;
  const next = ({ polynomial, field: first }: Derivative): Derivative[] =>
    fields.slice(first).map((field, i) => ({ polynomial: along(field, polynomial), field: first + i }));

  let conditions = equations;
  let found: Vector | undefined;
  let orders = equations.filter((equation) => equation !== base).map((polynomial) => [{ polynomial, field: 0 }]);
  for (let order = 1; order < HIGHEST_DEGREE; order++) {
    orders = orders
      .filter((derivatives) => derivatives.every(({ polynomial }) => polynomial.degree + growth <= MAX_DEGREE))
      .map((derivatives) => derivatives.flatMap(next).filter(({ polynomial }) => polynomial.degree >= 0))
      .filter((derivatives) => {
        const all = [...conditions, ...derivatives.map(({ polynomial }) => polynomial)];
        const isOpen = derivatives.length && all.every(({ degree }) => degree);
        const point = isOpen ? zeroNear(all, found ?? start, reach, size) : undefined;
        if (!point || distance(point, start) > reach) return false;
        [conditions, found] = [all, point];
        return true;
      });
  }
  return found;
}

/** Its slope is more than its curvature would give it within the blur about a singular point. */
export function isSmoothAt(surface: Polynomial, point: Vector, size: number): boolean {
  const near = surface.around(point, LARGEST_POINT * size);
  const sizes = Array.from({ length: near.degree }, (_, i) => near.sizeOf(i + 1).size);
  return sizes[0] > 0 && sizes[0] === Math.max(...sizes);
}

/** Two fields that are tangent to a surface, and independent near a point. */
const fieldsAlong = (surface: Polynomial, point: Vector): Field[] =>
  perpendiculars(unit(surface.gradientAt(point))).map((axis) => crossed(gradientOf(surface), constantField(axis)));

const along = (field: Field, polynomial: Polynomial): Polynomial =>
  field.reduce((sum, part, axis) => sum.plus(part.times(polynomial.derivative(axis))), Polynomial.ZERO).trimmed();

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
