import { CyclideError } from '../error';
import { degreeOf, monomialKey, POWERS, type Powers } from '../geometry/monomials';
import { lengthOf, type RadialTerm } from '../geometry/radial';
import { AXES } from '../geometry/vector';
import { parseExpression, type Expression } from '../text/expression';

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
    .filter((term) => lengthOf(term) <= letters)
    .sort((a, b) => termDegree(b) - termDegree(a));
}

/** Reads `1`, `x*y`, `zx`, `y t²` or `t^4`. */
export function parseTerm(text: string): Term {
  const exponents = [0, 0, 0, 0];
  const refusal = (): CyclideError =>
    new CyclideError(`"${text}" is no term. Write a product of x, y, z and t^2, such as x*y or y*t^2, or 1.`);
  const collect = (expression: Expression, times: number): void => {
    if (expression.kind === 'name') {
      const letter = [...AXES, 't'].indexOf(expression.name.toLowerCase());
      if (letter < 0) throw refusal();
      exponents[letter] += times;
    } else if (expression.kind === 'power' && expression.exponent.kind === 'number') {
      collect(expression.base, times * expression.exponent.value);
    } else if (expression.kind === 'product' && !expression.parts.some(({ inverted }) => inverted)) {
      for (const part of expression.parts) collect(part.expression, times);
    } else if (expression.kind !== 'number' || expression.value !== 1) {
      throw refusal();
    }
  };
  collect(parseExpression(text), 1);
  const [x, y, z, t] = exponents;
  if (![x, y, z, t / 2].every((exponent) => Number.isInteger(exponent) && exponent >= 0)) throw refusal();
  return { powers: [x, y, z], radial: t / 2 };
}

const NAMED_TERMS = new Map<string, Term>();

/** Σ α_s s, from the α_s by their terms' names. Those are the few in our own formulas, so each is parsed once. */
export function termsFrom(coefficients: Readonly<Record<string, number>>): RadialTerm[] {
  return Object.entries(coefficients).map(([key, coefficient]) => {
    if (!NAMED_TERMS.has(key)) NAMED_TERMS.set(key, parseTerm(key));
    const { powers, radial } = NAMED_TERMS.get(key)!;
    return { powers, radial, coefficient };
  });
}
