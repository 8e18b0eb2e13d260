import { degreeOf, monomialKey, POWERS, type Powers } from '../../polynomial/monomials';
import { letterCount } from '../../polynomial/radial-terms';

/** The s of an extraction operator T_s: a monomial times `radial` factors of t². */
export interface Term {
  readonly powers: Powers;
  readonly radial: number;
}

export const termKey = ({ powers, radial }: Term): string => monomialKey(powers, radial);
export const termDegree = ({ powers, radial }: Term): number => degreeOf(powers) + 2 * radial;
export const termTex = (term: Term): string => termKey(term).replaceAll('*', '');

/** All words of at most `letters` letters, highest degree first. */
export function termsUpTo(letters: number, dimension: number): Term[] {
  const monomials = POWERS.filter((powers) => dimension === 3 || !powers[2]);
  return Array.from({ length: letters + 1 }, (_, i) => monomials.map((powers) => ({ powers, radial: letters - i })))
    .flat()
    .filter((term) => letterCount(term) <= letters)
    .sort((a, b) => termDegree(b) - termDegree(a));
}
