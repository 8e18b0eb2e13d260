import { CyclideError } from '../../error';

export interface FormulaToken {
  readonly kind: 'number' | 'name' | 'symbol' | 'stray' | 'end';
  /** In its plainest spelling. */
  readonly text: string;
  /** Where it is in the source, from 0. */
  readonly start: number;
  readonly end: number;
}

/** A refusal that knows where in the formula it belongs. */
export class FormulaMistake extends CyclideError {
  constructor(
    problem: string,
    readonly place: Pick<FormulaToken, 'start' | 'end'>,
    advice = '',
  ) {
    super(`${problem} at character ${place.start + 1}${advice && `. ${advice}`}`);
  }
}

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SYMBOLS: Readonly<Record<string, string>> = {
  '∧': '^',
  '·': '|',
  '⋅': '|',
  '−': '-',
  '–': '-',
  '∗': '*',
  '[': '(',
  ']': ')',
};
const TOKEN = new RegExp(
  [
    String.raw`(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]\d+)?)`,
    String.raw`(?<name>T_\{[^{}]*\}|\p{L}[\p{L}\d_∞₀-₉′]*)`,
    `(?<raised>⁻?[${RAISED}]+)`,
    String.raw`(?<symbol>\*\*|[-+*/^|~(),°∧·⋅−–∗[\]])`,
    String.raw`\S`,
  ].join('|'),
  'gu',
);

const plainName = (name: string): string =>
  name
    .replace(/[{}^\s*]/g, '')
    .replace('∞', 'inf')
    .replace(/[₀-₉]/g, (digit) => String(digit.charCodeAt(0) - 0x2080))
    .replace(/^π$/, 'pi');

/** Never refuses, so that half a formula can be coloured. `2e1` is twice the vector e1, and `2e+1` is 20. */
export function formulaTokens(source: string): FormulaToken[] {
  const tokens = [...source.matchAll(TOKEN)].flatMap(({ 0: text, index: start, groups }): FormulaToken[] => {
    const token = (kind: FormulaToken['kind'], plain: string): FormulaToken => ({
      kind,
      text: plain,
      start,
      end: start + text.length,
    });
    if (groups!.raised)
      return [
        token('symbol', '**'),
        token('number', [...text].map((digit) => (digit === '⁻' ? '-' : RAISED.indexOf(digit))).join('')),
      ];
    if (groups!.name) return [token('name', plainName(text))];
    return [groups!.symbol ? token('symbol', SYMBOLS[text] ?? text) : token(groups!.number ? 'number' : 'stray', text)];
  });
  return [...tokens, { kind: 'end', text: '', start: source.trimEnd().length, end: source.length }];
}
