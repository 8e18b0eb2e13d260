import { CyclideError } from '../error';
import { AXES } from '../numeric/vector';
import { MAX_DEGREE } from '../polynomial/monomials';
import { Polynomial } from '../polynomial/polynomial';
import { plainValue } from './arithmetic';
import type { Expression } from './expression';
import { cachedEquation, cachedExpression } from './parse-cache';
import { FUNCTIONS, mistake } from './tokens';

export type Parameters = ReadonlyMap<string, number>;

/** The value of a free letter that has been given none. */
export const DEFAULT_PARAMETER = 1;

export const DEGREE = Math.PI / 180;

interface Scope {
  readonly parameters: Parameters;
  /** How many of x, y and z are coordinates: none in a plain expression. */
  readonly dimension: number;
  /** The value of 1° outside sin, cos and tan, which always take radians. */
  readonly degree: number;
}

export function evaluateExpression(source: string, parameters: Parameters, degree = DEGREE): number {
  const expression = cachedExpression(source, [...parameters.keys()]);
  const plain = plainValue(expression, parameters);
  return Number.isNaN(plain) ? expand(expression, { parameters, dimension: 0, degree }).constant : plain;
}

/** The left side minus the right, multiplied out. */
export function expandEquation(source: string, parameters: Parameters, dimension: number): Polynomial {
  return expand(cachedEquation(source, [...parameters.keys()]), { parameters, dimension, degree: DEGREE });
}

/** The letters that become inputs, in order of first use. `dimension` is 0 for a plain expression. */
export function freeLetters(source: string, known: readonly string[], dimension: number): string[] {
  const letters = new Set<string>();
  const isBound = (name: string): boolean => name === 'pi' || (dimension > 0 && axisOf(name) >= 0);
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
  visit((dimension ? cachedEquation : cachedExpression)(source, known));
  return [...letters];
}

const axisOf = (name: string): number => AXES.findIndex((axis) => axis === name.toLowerCase());

/** The n of t^(2n), which the papers write for (x² + y² + z²)^n; else 0. */
function radialPower({ base, exponent }: Expression & { kind: 'power' }): number {
  const even = exponent.kind === 'number' && exponent.value > 0 && exponent.value % 2 === 0;
  return even && base.kind === 'name' && base.name === 't' ? exponent.value / 2 : 0;
}

function number(value: number, position: number): Polynomial {
  if (!Number.isFinite(value)) throw mistake('there is no finite real value', position);
  return Polynomial.constant(value);
}

function constant(part: Expression, role: string, scope: Scope): number {
  const value = expand(part, scope);
  if (value.degree > 0) throw mistake(`a polynomial cannot have x, y or z ${role}, as there is`, part.position);
  return value.constant;
}

function checkDegree(degree: number, position: number): void {
  if (degree > MAX_DEGREE) throw mistake(`degree ${degree} is far more than any model holds,`, position);
}

function expand(expression: Expression, scope: Scope): Polynomial {
  const { position } = expression;
  switch (expression.kind) {
    case 'number':
      return number(expression.value, position);
    case 'name':
      return lookUp(expression.name, scope);
    case 'call': {
      const within = /^(sin|cos|tan)$/.test(expression.name) ? { ...scope, degree: DEGREE } : scope;
      const argument = constant(expression.argument, `inside ${expression.name}`, within);
      return number(expression.name === '°' ? argument * scope.degree : FUNCTIONS[expression.name](argument), position);
    }
    case 'power': {
      const radial = scope.dimension && !scope.parameters.has('t') ? radialPower(expression) : 0;
      const base = radial ? Polynomial.radiusSquared(scope.dimension) : expand(expression.base, scope);
      const exponent = radial || constant(expression.exponent, 'in an exponent', scope);
      if (base.degree <= 0) return number(base.constant ** exponent, position);
      if (!Number.isInteger(exponent) || exponent < 0) {
        throw mistake(`a power of x, y or z must be a whole number, not ${exponent} as`, expression.exponent.position);
      }
      checkDegree(base.degree * exponent, position);
      return base.power(exponent);
    }
    case 'sum':
      return expression.parts.reduce((sum, part) => {
        const term = expand(part.expression, scope);
        return sum === Polynomial.ZERO && !part.inverted ? term : sum.plus(term, part.inverted ? -1 : 1);
      }, Polynomial.ZERO);
    case 'product':
      return expression.parts.reduce((product, part) => {
        if (part.inverted) {
          const divisor = constant(part.expression, 'in a divisor', scope);
          if (!divisor) throw mistake('there is a division by zero', part.expression.position);
          return product.over(divisor);
        }
        const factor = expand(part.expression, scope);
        checkDegree(product.degree + factor.degree, position);
        return product.times(factor);
      }, Polynomial.ONE);
  }
}

function lookUp(name: string, { parameters, dimension }: Scope): Polynomial {
  const axis = dimension ? axisOf(name) : -1;
  // A capital X is a coordinate too, unless it has been given a value.
  if (axis >= 0 && (name === AXES[axis] || !parameters.has(name))) {
    if (axis >= dimension) throw new CyclideError(`a model of the plane has no ${name}`);
    return Polynomial.variable(axis);
  }
  return Polynomial.constant(parameters.get(name) ?? (name === 'pi' ? Math.PI : DEFAULT_PARAMETER));
}
