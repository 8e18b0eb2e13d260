import { CyclideError } from '../../error';

export interface FormulaToken {
  readonly kind: 'number' | 'name' | 'symbol' | 'stray' | 'end';
  /** In its plainest spelling. */
  readonly text: string;
  /** Where it is in the source, from 0. */
  readonly start: number;
  readonly end: number;
  /** For a name such as `e5`, the number that touches it, as 2 does in `2e5`. */
  readonly after?: string;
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

/** For a name that touches a number. */
export const numberOrBlade = ({ after = '', text, start, end }: Omit<FormulaToken, 'kind'>): FormulaMistake =>
  new FormulaMistake(
    `"${after}${text}" has two readings`,
    { start: start - after.length, end },
    `Write ${after} ${text} for the blade, or ${after}e+${text.slice(1)} for the number`,
  );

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
    String.raw`(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+−]\d+)?)`,
    String.raw`(?<name>T_\{[^{}]*\}|[e𝐞]_\{[\w∞]+\}|\p{L}[\p{L}\d_∞₀-₉′]*)`,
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

/** `2.5E3` is one number, unless E3 has a value. */
function withExponents(tokens: readonly FormulaToken[], source: string, known: readonly string[]): FormulaToken[] {
  const joined: FormulaToken[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    const touchesNumber =
      token.kind === 'name' && last?.end === token.start && /^[\d.]+$/.test(source.slice(last.start, last.end));
    const exponent =
      touchesNumber && !known.includes(token.text) && /^E\d+/.exec(source.slice(token.start, token.end))?.[0];
    if (!exponent) {
      joined.push(
        touchesNumber && /^e\d/.test(source.slice(token.start, token.end)) ? { ...token, after: last.text } : token,
      );
      continue;
    }
    const end = token.start + exponent.length;
    joined[joined.length - 1] = { ...last, text: last.text + exponent, end };
    if (end < token.end) joined.push({ ...token, text: plainName(source.slice(end, token.end)), start: end });
  }
  return joined;
}

/** Never refuses, so that half a formula can be coloured. `2e1` is twice the vector e1, and `2e+1` and `2E1` are 20. */
export function formulaTokens(source: string, known: readonly string[] = []): FormulaToken[] {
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
    if (groups!.number) return [token('number', text.replace('−', '-'))];
    return [groups!.symbol ? token('symbol', SYMBOLS[text] ?? text) : token('stray', text)];
  });
  return [
    ...withExponents(tokens, source, known),
    { kind: 'end', text: '', start: source.trimEnd().length, end: source.length },
  ];
}
