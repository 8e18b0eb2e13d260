import { CyclideError } from '../../error';
import { Polynomial } from '../../polynomial/polynomial';
import { FUNCTIONS } from '../vocabulary';
import type { Scalars } from './primitives';

/** In a statement it may have x, y and z in it, and then only numbers divide it, and its powers are whole. */
export type FloatScalar = number | Polynomial;

export const asPolynomial = (x: FloatScalar): Polynomial => (typeof x === 'number' ? Polynomial.constant(x) : x);

function added(a: FloatScalar, b: FloatScalar, sign: number): FloatScalar {
  if (typeof a === 'number' && typeof b === 'number') return a + sign * b;
  return b === 0 ? a : a === 0 && sign > 0 ? b : asPolynomial(a).plus(asPolynomial(b), sign);
}

function multiplied(a: FloatScalar, b: FloatScalar): FloatScalar {
  if (typeof a === 'number' && typeof b === 'number') return a * b;
  return a === 1 || b === 0 ? b : b === 1 || a === 0 ? a : asPolynomial(a).times(asPolynomial(b));
}

function divided(a: FloatScalar, b: number): FloatScalar {
  if (!b) throw new CyclideError('it divides by zero');
  return typeof a === 'number' ? a / b : a.over(b);
}

export const FLOAT_SCALARS: Scalars<FloatScalar> = {
  sum: (links) => links.reduce<FloatScalar>((sum, { inverted, operand }) => added(sum, operand, inverted ? -1 : 1), 0),
  product: (links) =>
    links.reduce<FloatScalar>(
      (all, { inverted, operand }) => (inverted ? divided(all, operand as number) : multiplied(all, operand)),
      1,
    ),
  power: (base, exponent: number) =>
    typeof base === 'number' ? base ** exponent : exponent === 2 ? base.times(base) : base.power(exponent),
  root: (x: number, degree: number) => (x < 0 && degree % 2 === 1 ? -((-x) ** (1 / degree)) : x ** (1 / degree)),
  call(name, x: number) {
    if (name === '°') return (x * Math.PI) / 180;
    const value = FUNCTIONS[name](x);
    // The sine of a half turn is 0, and not what rounding leaves of it.
    return (name === 'sin' || name === 'cos') && Math.abs(value) < Number.EPSILON * Math.abs(x) ? 0 : value;
  },
};
