import { CyclideError } from '../error';

export interface Token {
  readonly kind: 'number' | 'name' | 'function' | 'symbol' | 'end';
  /** In its standard spelling. */
  readonly text: string;
  /** Counted from 1, in the text as it was typed. */
  readonly position: number;
}

export const FUNCTIONS: Readonly<Record<string, (value: number) => number>> = {
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  exp: Math.exp,
  ln: Math.log,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
};

const GREEK = ['alpha', 'beta', 'gamma', 'delta', 'theta', 'lambda', 'mu', 'rho', 'sigma', 'phi', 'omega'];
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/[°º˚]|\^\\circ|\^\{\\circ\}/y, '°'],
  [/\*\*|[\^ˆ]/y, '^'],
  [/[*·⋅×∙∗•]|\\cdot|\\times/y, '*'],
  [/[/÷∕⁄]/y, '/'],
  [/[-−–—‐‑]/y, '-'],
  [/\+/y, '+'],
  [/==?/y, '='],
  [/[([{]/y, '('],
  [/[)\]}]/y, ')'],
  [/\\[dt]?frac/y, 'frac'],
];
const IGNORED = /(?:[\s$\u200b\u2062]|\\[,;:! ()[\]]|\\left|\\right|\\mathbf|\\mathrm)+/y;
const NUMBER = /(?:\d+(?:\.\d*|,\d+)?|\.\d+)(?:e[-+−]?\d+)?/iy;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SUPERSCRIPT = /⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y;
const FRACTION = /[½⅓⅔¼¾]/y;
const WORD = new RegExp(String.raw`\\?(${[...Object.keys(FUNCTIONS), ...GREEK, 'pi', 'log'].join('|')})`, 'iy');
const LETTER = /(\p{L})(?:_\{(\w+)\}|_(\d+|\p{L})|([\d₀-₉]+))?/uy;

export function mistake(problem: string, position: number): CyclideError {
  return new CyclideError(`${problem} at character ${position}`);
}

const twoReadings = (text: string, position: number, one: string, other: string): CyclideError =>
  new CyclideError(`"${text}" at character ${position} could be ${one} or ${other}; write one of those`);

/** Splits what people type or paste. `xy` is two names, unless `known` has it as one. */
export function tokenize(typed: string, known: readonly string[] = []): Token[] {
  // East Asian keyboards type full-width digits and signs.
  const source = typed.replace(/[\uff01-\uff5e]/g, (character) => character.normalize('NFKC'));
  const longNames = known
    .filter((name) => /^\p{L}./u.test(name) && source.includes(name))
    .sort((a, b) => b.length - a.length);
  const tokens: Token[] = [];
  let at = 0;
  let position = 1;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const push = (kind: Token['kind'], text: string): number => tokens.push({ kind, text, position });

  for (take(IGNORED); at < source.length; take(IGNORED)) {
    position = at + 1;
    let match: RegExpExecArray | null;
    const word = ((WORD.lastIndex = at), WORD.exec(source))?.[0] ?? '';
    const longName = longNames.find((name) => name.length >= word.length && source.startsWith(name, at));
    const symbol = longName ? undefined : SPELLINGS.find(([pattern]) => take(pattern));
    if (longName) {
      at += longName.length;
      push('name', longName);
    } else if (symbol) {
      push('symbol', symbol[1]);
    } else if ((match = take(NUMBER))) {
      push('number', numeral(match[0], position));
    } else if ((match = take(SUPERSCRIPT))) {
      push('symbol', '^');
      push('number', [...match[0]].map((digit) => (digit === '⁻' ? '-' : SUPERSCRIPTS.indexOf(digit))).join(''));
    } else if ((match = take(FRACTION))) {
      const [numerator, denominator] = match[0].normalize('NFKD').split('⁄').map(Number);
      push('number', String(numerator / denominator));
    } else if (take(/√/y)) {
      push('function', 'sqrt');
    } else if ((match = take(WORD))) {
      const name = match[1].toLowerCase();
      if (name === 'log') throw mistake('"log" could have any base; write ln', position);
      push(Object.hasOwn(FUNCTIONS, name) ? 'function' : 'name', name);
    } else if ((match = take(LETTER))) {
      push('name', letterName(match, position));
    } else {
      throw mistake(`"${take(/\\[a-z]+|./isuy)?.[0]}" cannot be read`, position);
    }
  }
  position = source.length + 1;
  push('end', '');
  return tokens;
}

function numeral(text: string, position: number): string {
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw twoReadings(text, position, text.replace(',', '.'), text.replace(',', ''));
  }
  return text.replace(',', '.').replace('−', '-');
}

function letterName([, typed, ...subscripts]: RegExpExecArray, position: number): string {
  // Word processors paste mathematical italics, which normalise to plain letters.
  const letter = typed.normalize('NFKC');
  const subscript = (subscripts.find(Boolean) ?? '').normalize('NFKC');
  if (/[xyz]/i.test(letter) && /^\d/.test(subscripts[2] ?? '')) {
    throw twoReadings(letter + subscript, position, `${letter}^${subscript}`, subscript + letter);
  }
  return letter === 'π' ? 'pi' : letter + subscript;
}
