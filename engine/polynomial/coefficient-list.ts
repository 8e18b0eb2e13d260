import { CyclideError } from '../error';
import { degreeOf, monomialCount, monomialIndex, POWERS } from './monomials';

/** The first `length` entries are a polynomial's coefficients, in the order of `POWERS`, with a bound on each one's error. */
export interface CoefficientList {
  readonly values: number[];
  readonly errors: number[];
  length: number;
}

/** One coefficient that has a value or an error. `products[i]` is the index of its monomial times the ith. */
export interface Multiplier {
  readonly value: number;
  readonly error: number;
  readonly products: Uint16Array;
}

export const ROUNDING = Number.EPSILON;

/** It once held fractions, so its slices are stored as floats from the start, and are never converted. */
const ZEROS = POWERS.map(() => 0.5).fill(0);
const DEGREES = POWERS.map(degreeOf);
const PRODUCTS: Uint16Array[] = [];

export const zeros = (length: number): number[] => ZEROS.slice(0, length);
export const listOfZeros = (length: number): CoefficientList => ({
  values: zeros(length),
  errors: zeros(length),
  length: Math.min(length, POWERS.length),
});

/** Makes 0 of every coefficient that is within its error. Returns the degree, which is −1 if none is left. */
export function settle({ values, errors, length }: CoefficientList): number {
  let last = -1;
  for (let i = 0; i < length; i++) {
    const size = Math.abs(values[i]);
    if (!(size < Infinity)) throw new CyclideError('The coefficients are too large to compute with.');
    if (size <= errors[i]) values[i] = 0;
    else last = i;
  }
  return last < 0 ? -1 : DEGREES[last];
}

export function multipliersOf({ values, errors, length }: CoefficientList): Multiplier[] {
  const multipliers = [];
  for (let j = 0; j < length; j++) {
    if (values[j] || errors[j])
      multipliers.push({ value: values[j], error: errors[j], products: (PRODUCTS[j] ??= productsOf(j)) });
  }
  return multipliers;
}

function productsOf(index: number): Uint16Array {
  const [a, b, c] = POWERS[index];
  return Uint16Array.from(POWERS, ([i, j, k]) => monomialIndex(a + i, b + j, c + k));
}

export function productLength(a: number, b: number): number {
  return a && b ? Math.min(monomialCount(DEGREES[a - 1] + DEGREES[b - 1]), POWERS.length) : 0;
}

/** Adds a product to `target`, and drops the terms that it has no room for. */
export function addProduct(target: CoefficientList, list: CoefficientList, multipliers: readonly Multiplier[]): void {
  const { values, errors, length } = target;
  for (let j = multipliers.length - 1; j >= 0; j--) {
    const { value, error, products } = multipliers[j];
    const size = Math.abs(value);
    for (let i = 0; i < list.length; i++) {
      const own = list.values[i];
      if (own === 0 && list.errors[i] === 0) continue;
      const index = products[i];
      if (index >= length) break;
      values[index] += own * value;
      errors[index] += Math.abs(own) * error + list.errors[i] * size + ROUNDING * Math.abs(own * value);
    }
  }
}

export function addTerm({ values, errors }: CoefficientList, index: number, value: number, error: number): void {
  const own = values[index];
  values[index] = own + value;
  errors[index] = errors[index] + error + (own !== 0 && value !== 0 ? ROUNDING * Math.abs(own + value) : 0);
}
