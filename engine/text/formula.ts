import { AXES } from '../numeric/vector';
import type { Polynomial } from '../polynomial/polynomial';
import { withoutFactorsOf } from '../polynomial/ratio';
import { plainValue } from './arithmetic';
import { POLAR_ANGLE, POLAR_RADIUS } from './equation';
import type { Expression } from './expression';
import { DEGREE, expand, radialPower, type ParameterValues } from './multiplying-out';
import { cachedEquation, cachedExpression } from './parse-cache';
import { withoutRadius } from './polar';
import { CONSTANTS } from './vocabulary';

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
  const parts = sides.map((expression, i) => ({ inverted: i > 0, expression }));
  const divisors: Polynomial[] = [];
  const { top } = expand(
    { kind: 'sum', parts, position: 1 },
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
  const visit = (expression: Expression): void => {
    if (expression.kind === 'name' && (known.includes(expression.name) || !isBound(expression.name))) {
      letters.add(expression.name);
    } else if (expression.kind === 'call') {
      visit(expression.argument);
    } else if (expression.kind === 'power') {
      if (!dimension || known.includes('t') || !radialPower(expression))
        [expression.base, expression.exponent].forEach(visit);
    } else if ('parts' in expression) {
      for (const part of expression.parts) visit(part.expression);
    }
  };
  sides.forEach(visit);
  return [...letters];
}
