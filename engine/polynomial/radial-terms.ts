import { divide } from './division';
import { degreeOf, type Powers } from './monomials';
import { Polynomial, type Monomial } from './polynomial';

/** A monomial times `radial` factors of t² = x² + y² + z². */
export interface RadialTerm extends Monomial {
  readonly radial: number;
}

/** How many letters from x, y, z and t² the term has. */
export const letterCount = ({ powers, radial }: Pick<RadialTerm, 'powers' | 'radial'>): number =>
  degreeOf(powers) + radial;

const RADIAL_POWERS: Polynomial[][] = [];
const radialPower = (dimension: number, exponent: number): Polynomial =>
  ((RADIAL_POWERS[dimension] ??= [])[exponent] ??= Polynomial.radiusSquared(dimension).power(exponent));

/**
 * The polynomial as words of at most `letters` letters, with the fewest factors of t².
 * Where there is no such form, `misfits` are the monomials that stand in the way, the surest first.
 */
export function radialTerms(
  polynomial: Polynomial,
  letters: number,
  dimension: number,
): { terms: RadialTerm[]; misfits?: undefined } | { misfits: Powers[]; terms?: undefined } {
  const terms: RadialTerm[] = [];
  for (let degree = polynomial.degree; degree >= 0; degree--) {
    const part = polynomial.part(degree);
    const radial = Math.max(0, degree - letters);
    if (part.degree < 0 && radial) continue;
    const { quotient, remainder } =
      radial && radial <= letters
        ? divide(part, radialPower(dimension, radial), 0)
        : { quotient: part, remainder: Polynomial.ZERO };
    if (radial > letters || remainder.degree >= 0) {
      const present = part.monomials().filter(({ coefficient }) => coefficient);
      const left = new Set(remainder.monomials().flatMap(({ powers, coefficient }) => (coefficient ? [powers] : [])));
      return { misfits: present.map(({ powers }) => powers).sort((a, b) => Number(left.has(b)) - Number(left.has(a))) };
    }
    terms.push(...quotient.monomials().map((monomial) => ({ ...monomial, radial })));
  }
  return { terms };
}

/** The same with as few letters as will do. */
export function shortestRadialTerms(
  polynomial: Polynomial,
  dimension: number,
): { terms: RadialTerm[]; letters: number } {
  for (let letters = Math.ceil(polynomial.degree / 2); ; letters++) {
    const { terms } = radialTerms(polynomial, letters, dimension);
    if (terms) return { terms, letters };
  }
}

export function expandRadialTerms(terms: readonly RadialTerm[], dimension: number): Polynomial {
  const radiusSquared = Polynomial.radiusSquared(dimension);
  let sum = Polynomial.ZERO;
  for (let radial = Math.max(0, ...terms.map((term) => term.radial)); radial >= 0; radial--) {
    sum = sum.times(radiusSquared).plus(Polynomial.of(terms.filter((term) => term.radial === radial)));
  }
  return sum;
}
