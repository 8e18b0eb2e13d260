import { unlessRefused } from '../error';
import type { Expression, Part } from './expression';
import { cachedEquation } from './parse-cache';
import { GREEK_NAMES } from './vocabulary';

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
    const isCleared = sides.some((side) =>
      has(side, (part) =>
        divisorsOf(part).some((divisor) => has(divisor, (leaf) => leaf.kind === 'name' && isCoordinate(leaf.name))),
      ),
    );
    const remarks = [remark, isCleared && 'Its denominators are cleared.'].filter(Boolean);
    return { tex: `${texOf(sides[0])} = ${sides[1] ? texOf(sides[1]) : 0}`, remark: remarks.join(' ') || undefined };
  }, undefined);
}

function has(expression: Expression, isSought: (part: Expression) => boolean): boolean {
  if (isSought(expression)) return true;
  if (expression.kind === 'call') return has(expression.argument, isSought);
  if (expression.kind === 'power') return has(expression.base, isSought) || has(expression.exponent, isSought);
  return 'parts' in expression && expression.parts.some((part) => has(part.expression, isSought));
}

function divisorsOf(expression: Expression): Expression[] {
  if (expression.kind === 'product') return expression.parts.flatMap((part) => (part.inverted ? part.expression : []));
  if (expression.kind !== 'power') return [];
  const { base, exponent } = expression;
  return (exponent.kind === 'number' ? exponent.value < 0 : exponent.kind === 'sum' && exponent.parts[0].inverted)
    ? [base]
    : [];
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

const bracketed = (expression: Expression): string => `(${texOf(expression)})`;

function texOf(expression: Expression): string {
  switch (expression.kind) {
    case 'number':
      return String(expression.value).replace(/e\+?(.*)/, String.raw`{\times}10^{$1}`);
    case 'name':
      return nameTex(expression.name);
    case 'call': {
      const { name, argument } = expression;
      if (name === '°')
        return String.raw`${argument.kind === 'number' || argument.kind === 'name' ? texOf(argument) : bracketed(argument)}^\circ`;
      if (name === 'sqrt' || name === 'cbrt')
        return String.raw`\sqrt${name === 'cbrt' ? '[3]' : ''}{${texOf(argument)}}`;
      return String.raw`\operatorname{${name}}${bracketed(argument)}`;
    }
    case 'power': {
      const { base, exponent } = expression;
      const isBare =
        (base.kind === 'name' && base.name !== 'golden') || (base.kind === 'number' && !texOf(base).includes('{'));
      return `${isBare ? texOf(base) : bracketed(base)}^{${texOf(exponent)}}`;
    }
    case 'sum':
      return expression.parts
        .map(
          ({ inverted, expression: term }, i) =>
            (inverted ? '-' : i ? '+' : '') + (term.kind === 'sum' && (i || inverted) ? bracketed(term) : texOf(term)),
        )
        .join(' ');
    case 'product':
      return productTex(expression.parts);
  }
}

/** Factors go from left to right, so each divisor takes all that is before it. */
function productTex(parts: readonly Part[]): string {
  return parts.reduce((before, { inverted, expression }, i) => {
    if (inverted) return String.raw`\frac{${i === 1 ? texOf(parts[0].expression) : before}}{${texOf(expression)}}`;
    const factor = expression.kind === 'sum' ? bracketed(expression) : texOf(expression);
    return before + (i && /^(\d|\\t?frac)/.test(factor) ? String.raw` \cdot ` : ' ') + factor;
  }, '');
}
