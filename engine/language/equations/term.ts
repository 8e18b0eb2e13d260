import { CyclideError } from '../../error';
import type { Term } from '../../models/shared/terms';
import { AXES } from '../../numeric/vector';
import type { RadialTerm } from '../../polynomial/radial-terms';
import { powerIn, type SyntaxTree } from '../tree';
import { parseExpression } from './expression';

/** Reads `1`, `x*y`, `zx`, `y t²` or `t^4`. */
export function parseTerm(text: string): Term {
  const exponents = [0, 0, 0, 0];
  const refusal = (): CyclideError =>
    new CyclideError(`"${text}" is no term. Write a product of x, y, z and t^2, such as x*y or y*t^2, or 1.`);
  const collect = (expression: SyntaxTree, times: number): void => {
    const [base, exponent] = powerIn(expression);
    if (expression.kind === 'name') {
      const letter = [...AXES, 't'].indexOf(expression.name.toLowerCase());
      if (letter < 0) throw refusal();
      exponents[letter] += times;
    } else if (exponent?.kind === 'number') {
      collect(base, times * exponent.value);
    } else if (expression.kind === 'product' && !expression.links.some(({ inverted }) => inverted)) {
      for (const part of expression.links) collect(part.operand, times);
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
