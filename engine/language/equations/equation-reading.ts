import { unlessRefused } from '../../error';
import { powerIn, subtreesOf, type ChainLink, type SyntaxTree } from '../tree';
import { GREEK_NAMES } from '../vocabulary';
import { cachedEquation } from './parse-cache';

/** What was made of a typed equation, for its author to check. */
export interface EquationReading {
  readonly tex: string;
  readonly remark?: string;
}

/** Undefined if the text cannot be read. `known` are the letters that have values. */
export function readingOf(source: string, known: readonly string[], dimension: number): EquationReading | undefined {
  return unlessRefused(() => {
    const { sides, isPolar, remark } = cachedEquation(source, known, dimension);
    const isCoordinate = (name: string): boolean =>
      (isPolar ? /^[rθ]$/ : /^[xyzt]$/i).test(name) && (/[xyz]/.test(name) || !known.includes(name));
    const divisors = sides.flatMap(subtreesOf).flatMap(divisorsOf);
    const isCleared = divisors.flatMap(subtreesOf).some((leaf) => leaf.kind === 'name' && isCoordinate(leaf.name));
    const remarks = [remark, isCleared && 'Its denominators are cleared.'].filter(Boolean);
    return { tex: `${texOf(sides[0])} = ${sides[1] ? texOf(sides[1]) : 0}`, remark: remarks.join(' ') || undefined };
  }, undefined);
}

function divisorsOf(expression: SyntaxTree): SyntaxTree[] {
  if (expression.kind === 'product') return expression.links.flatMap((link) => (link.inverted ? link.operand : []));
  const [base, exponent] = powerIn(expression);
  const isNegative =
    exponent?.kind === 'number' ? exponent.value < 0 : exponent?.kind === 'sum' && exponent.links[0].inverted;
  return isNegative ? [base] : [];
}

const SPECIAL_NAMES = new Map([
  ['pi', String.raw`\pi`],
  ['ℯ', String.raw`\mathrm{e}`],
  ['golden', String.raw`\tfrac{1+\sqrt5}{2}`],
]);
const CAPITAL_GREEK = /^(Gamma|Delta|Theta|Lambda|Xi|Sigma|Phi|Psi|Omega)$/;

/** A name is the user's text, so only its letters and digits reach the typesetter. */
export function nameTex(name: string): string {
  const [, stem, digits] = /^(.*?)(\d*)$/su.exec(name.replace(/[^\p{L}\d]/gu, ''))!;
  const letters =
    GREEK_NAMES.includes(stem) || CAPITAL_GREEK.test(stem)
      ? `\\${stem}`
      : [...stem].length > 1
        ? String.raw`\mathit{${stem}}`
        : stem;
  return SPECIAL_NAMES.get(name) ?? `{${letters}${digits && `_{${digits}}`}}`;
}

const bracketed = (expression: SyntaxTree): string => `(${texOf(expression)})`;

function texOf(expression: SyntaxTree): string {
  switch (expression.kind) {
    case 'number':
      return String(expression.value).replace(/e\+?(.*)/, String.raw`{\times}10^{$1}`);
    case 'name':
      return nameTex(expression.name);
    case 'call': {
      const [{ name }, [argument, exponent]] = [expression, expression.operands];
      if (exponent) {
        const isBare =
          argument.kind === 'name'
            ? argument.name !== 'golden'
            : argument.kind === 'number' && !texOf(argument).includes('{');
        return `${isBare ? texOf(argument) : bracketed(argument)}^{${texOf(exponent)}}`;
      }
      if (name === '°')
        return String.raw`${argument.kind === 'number' || argument.kind === 'name' ? texOf(argument) : bracketed(argument)}^\circ`;
      if (name === 'sqrt' || name === 'cbrt')
        return String.raw`\sqrt${name === 'cbrt' ? '[3]' : ''}{${texOf(argument)}}`;
      return String.raw`\operatorname{${name}}${bracketed(argument)}`;
    }
    case 'sum':
      return expression.links
        .map(
          ({ inverted, operand: term }, i) =>
            (inverted ? '-' : i ? '+' : '') + (term.kind === 'sum' && (i || inverted) ? bracketed(term) : texOf(term)),
        )
        .join(' ');
    default:
      return productTex(expression.links);
  }
}

/** Factors go from left to right, so each divisor takes all that is before it. */
function productTex(parts: readonly ChainLink[]): string {
  return parts.reduce((before, { inverted, operand: expression }, i) => {
    if (inverted) return String.raw`\frac{${i === 1 ? texOf(parts[0].operand) : before}}{${texOf(expression)}}`;
    const factor = expression.kind === 'sum' ? bracketed(expression) : texOf(expression);
    return before + (i && /^(\d|\\t?frac)/.test(factor) ? String.raw` \cdot ` : ' ') + factor;
  }, '');
}
