import { AXES } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { withoutFactorsOf } from '../../polynomial/ratio';
import { POLAR_ANGLE, POLAR_RADIUS, radialPower } from '../equations/equation';
import { cachedEquation, cachedExpression } from '../equations/parse-cache';
import { branchesOf, linked, type SyntaxTree } from '../tree';
import { CONSTANTS } from '../vocabulary';
import { plainValue } from './plain-value';
import { withoutRadius } from './polar';
import { DEGREE, expand, type ParameterValues } from './polynomials';

export function evaluateExpression(source: string, parameters: ParameterValues, degree = DEGREE): number {
  const expression = cachedExpression(source, [...parameters.keys()]);
  const plain = plainValue(expression, parameters);
  return Number.isNaN(plain)
    ? expand(expression, { parameters, dimension: 0, degree, divisors: [] }).top.constant
    : plain;
}

/** The left side minus the right, multiplied out, and with its denominators cleared. */
export function expandEquation(source: string, parameters: ParameterValues, dimension: number): Polynomial {
  const { sides, isPolar } = cachedEquation(source, [...parameters.keys()], dimension);
  const links = sides.map((side, i) => linked(side, i > 0));
  const divisors: Polynomial[] = [];
  const { top } = expand(
    { kind: 'sum', links, position: 1 },
    { parameters, dimension, degree: DEGREE, isPolar, divisors },
  );
  // Where a denominator is zero the equation says nothing, so no part of the figure lies there.
  const cleared = withoutFactorsOf(top, divisors);
  return isPolar ? withoutRadius(cleared) : cleared;
}

/** The letters that become inputs, in order of first use. `dimension` is 0 for a plain expression. */
export function freeLetters(source: string, known: readonly string[], dimension: number): string[] {
  const { sides, isPolar } = dimension
    ? cachedEquation(source, known, dimension)
    : { sides: [cachedExpression(source, known)], isPolar: false };
  const letters = new Set<string>();
  const isBound = (name: string): boolean =>
    Object.hasOwn(CONSTANTS, name) ||
    (isPolar
      ? name === POLAR_RADIUS || name === POLAR_ANGLE
      : dimension > 0 && AXES.some((axis) => axis === name.toLowerCase()));
  const visit = (expression: SyntaxTree): void => {
    if (expression.kind === 'name' && (known.includes(expression.name) || !isBound(expression.name)))
      letters.add(expression.name);
    else if (!dimension || known.includes('t') || !radialPower(expression)) branchesOf(expression).forEach(visit);
  };
  sides.forEach(visit);
  return [...letters];
}
