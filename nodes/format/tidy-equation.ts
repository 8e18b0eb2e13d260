import { termDegree } from '../../engine/models/shared/terms';
import type { RadialTerm } from '../../engine/polynomial/radial-terms';
import { equationTex } from './tex';

/** More digits than are shown, and fewer than rounding spoils. */
const DIGITS = 10;
/** Past this, a number's being whole to that many digits says little. */
const LARGEST_WHOLE = 1e7;

/** Clearing fractions may make coefficients this large. */
const LARGEST_CLEARED = 1000;
/** A fraction whose denominator divides this is exact as a short decimal. */
const DECIMAL = 10_000;

const commonFactor = (a: number, b: number): number => (b ? commonFactor(b, a % b) : a);

/** The least whole number that makes all the sizes whole and small, if there is one. */
function commonDenominator(sizes: readonly number[]): number | undefined {
  const largest = Math.max(...sizes);
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < value * 10 ** (1 - DIGITS);
  for (let factor = 1; factor * largest <= LARGEST_CLEARED; factor++)
    if (sizes.every((size) => isWhole(factor * size))) return factor;
  return undefined;
}

/**
 * The same equation as one would write it by hand. One that has a coefficient of ±1 keeps it, as it was probably typed
 * so. Whole numbers lose their common factor, and others are divided by the size of the leading one. Fractions that
 * decimals would only round, such as thirds, are then cleared.
 */
export function tidyEquation(terms: readonly RadialTerm[]): readonly RadialTerm[] {
  const present = terms.filter(({ coefficient }) => coefficient).sort((a, b) => termDegree(b) - termDegree(a));
  const sizes = present.map(({ coefficient }) => Number(Math.abs(coefficient).toPrecision(DIGITS)));
  if (!sizes.length) return terms;
  const areWhole = sizes.every((size) => Number.isInteger(size) && size < LARGEST_WHOLE);
  const divisor = sizes.includes(1) ? 1 : areWhole ? sizes.reduce(commonFactor) : Math.abs(present[0].coefficient);
  const denominator = commonDenominator(present.map(({ coefficient }) => Math.abs(coefficient) / divisor)) ?? 1;
  const factor = DECIMAL % denominator ? denominator : 1;
  return terms.map((term) => ({ ...term, coefficient: (factor * term.coefficient) / divisor }));
}

/** It does not start with a minus sign. */
export function tidyEquationTex(terms: readonly RadialTerm[], dimension: number): string {
  const tidy = tidyEquation(terms);
  const tex = equationTex(tidy, dimension);
  return tex.startsWith('-')
    ? equationTex(
        tidy.map((term) => ({ ...term, coefficient: -term.coefficient })),
        dimension,
      )
    : tex;
}
