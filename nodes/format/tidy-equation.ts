import { termDegree } from '../../engine/models/shared/terms';
import type { RadialTerm } from '../../engine/polynomial/radial-terms';
import { equationTex } from './tex';

/** More digits than are shown, and fewer than rounding spoils. */
const DIGITS = 10;
/** Past this, a number's being whole to that many digits says little. */
const LARGEST_WHOLE = 1e7;

const commonFactor = (a: number, b: number): number => (b ? commonFactor(b, a % b) : a);

/**
 * The same equation as one would write it by hand. One that has a coefficient of ±1 is left alone, as it was probably
 * typed so. Whole numbers lose their common factor, and others are divided by the size of the leading one.
 */
export function tidyEquation(terms: readonly RadialTerm[]): readonly RadialTerm[] {
  const present = terms.filter(({ coefficient }) => coefficient).sort((a, b) => termDegree(b) - termDegree(a));
  const sizes = present.map(({ coefficient }) => Number(Math.abs(coefficient).toPrecision(DIGITS)));
  if (!sizes.length || sizes.includes(1)) return terms;
  const areWhole = sizes.every((size) => Number.isInteger(size) && size < LARGEST_WHOLE);
  const divisor = areWhole ? sizes.reduce(commonFactor) : Math.abs(present[0].coefficient);
  return terms.map((term) => ({ ...term, coefficient: term.coefficient / divisor }));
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
