import type { Coefficient } from '../../engine/models/shared/coefficient-table';
import { termDegree } from '../../engine/models/shared/terms';
import { AXES } from '../../engine/numeric/vector';
import { monomialKey } from '../../engine/polynomial/monomials';
import type { RadialTerm } from '../../engine/polynomial/radial-terms';
import { formatNumber } from '../../engine/text/number';
import { portableText } from './latex-characters';
import { bladeTex, numberTex } from './tex';

/** All that a double is sure to hold. More would show 0.1 + 0.2 as 0.30000000000000004. */
const DIGITS = 15;

/** How mathematics is spelled for another program. */
export interface Notation {
  /** What stands between the factors of a product. */
  readonly times: string;
  number(value: number): string;
  vector(components: readonly number[]): string;
  /** A user's text, made harmless. */
  words(text: string): string;
  /** What a coefficient multiplies. */
  symbol(coefficient: Pick<Coefficient, 'key' | 'tex'>): string;
}

const TEX_ESCAPES: Readonly<Record<string, string>> = {
  '\\': String.raw`\textbackslash{}`,
  '^': String.raw`\textasciicircum{}`,
  '~': String.raw`\textasciitilde{}`,
  '<': String.raw`\textless{}`,
  '>': String.raw`\textgreater{}`,
  '|': String.raw`\textbar{}`,
};

export const onOneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

export const escapedForLatex = (text: string): string =>
  onOneLine(text).replace(/[\\^~<>|{}$&#_%]/g, (sign) => TEX_ESCAPES[sign] ?? `\\${sign}`);

export const LATEX: Notation = {
  times: ' ',
  number: (value) => numberTex(value, DIGITS),
  vector: (components) => `(${components.map(LATEX.number).join(', ')})`,
  words: (text) => `\\text{${portableText(escapedForLatex(text.normalize()))}}`,
  symbol: ({ tex }) => tex,
};

/** ASCII with every product written out, which the Equation node and computer algebra systems both read. */
export const PLAIN: Notation = {
  times: '*',
  number: (value) => formatNumber(value, DIGITS).replaceAll('−', '-'),
  vector: (components) => components.map(PLAIN.number).join(', '),
  // A spreadsheet would run a cell that starts like a formula, even inside quotes.
  words: (text) => onOneLine(text).replace(/^(?=\s*[-=+@"])/, "'"),
  symbol: ({ key }) => key,
};

/** Σ value × factors. */
function sumOf(parts: readonly { value: number; factors: readonly string[] }[], notation: Notation): string {
  const written = parts
    .filter(({ value }) => value)
    .map(({ value, factors }, i) => {
      const size = notation.number(Math.abs(value));
      const sign = i ? (value < 0 ? ' - ' : ' + ') : value < 0 ? '-' : '';
      return sign + (size === '1' && factors.length ? factors : [size, ...factors]).join(notation.times);
    });
  return written.join('') || '0';
}

/** Highest degree first, with t² written out. */
export function equationIn(notation: Notation, terms: readonly RadialTerm[], dimension: number): string {
  const squares = AXES.slice(0, dimension).map((axis) => `${axis}^2`);
  const parts = terms
    .toSorted((a, b) => termDegree(b) - termDegree(a))
    .map(({ powers, radial, coefficient }) => {
      const letters = monomialKey(powers).split('*');
      const round = radial ? [`(${squares.join(' + ')})${radial > 1 ? `^${radial}` : ''}`] : [];
      return { value: coefficient, factors: [...letters.filter((letter) => letter !== '1'), ...round] };
    });
  return `${sumOf(parts, notation)} = 0`;
}

/** A multivector, as the sum of its blades. Those of a versor that is kept in factors give their product. */
export function bladesIn(notation: Notation, blades: readonly Coefficient[]): string {
  const factors = new Map<string, { value: number; factors: string[] }[]>();
  for (const { key: numbered, value } of blades) {
    const [key, factor = ''] = numbered.split(' ').reverse();
    if (!factors.has(factor)) factors.set(factor, []);
    factors.get(factor)!.push({ value, factors: key === '1' ? [] : [notation.symbol({ key, tex: bladeTex(key) })] });
  }
  const sums = [...factors.values()].map((parts) => sumOf(parts, notation));
  return sums.length > 1 ? sums.map((sum) => `(${sum})`).join(notation.times) : (sums[0] ?? '0');
}
