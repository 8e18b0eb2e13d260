import { CyclideError } from '../../error';
import { FUNCTION_SPELLINGS, FUNCTIONS, GREEK_NAMES, isProductOfLetters, PAIR_CALLS } from '../vocabulary';

export interface Token {
  readonly kind: 'number' | 'name' | 'function' | 'pair' | 'symbol' | 'end';
  /** In its standard spelling. */
  readonly text: string;
  /** Counted from 1, in the text as it was typed. */
  readonly position: number;
  /** A brace or a command of TeX, whose rules then apply. */
  readonly isTex?: boolean;
}

const SPELLINGS: readonly (readonly [RegExp, Token['kind'], string])[] = [
  [/[°º˚]|\^\\circ|\^\{\\circ\}|Degree\b/y, 'symbol', '°'],
  [/\.?(\*\*|[\^ˆ])/y, 'symbol', '^'],
  [/\.?\*|[·⋅×∙∗•]|\\(cdot|times|ast)/y, 'symbol', '*'],
  [/\.?\/|[÷∕⁄]|\\div/y, 'symbol', '/'],
  [/[-−–—‐‑]/y, 'symbol', '-'],
  [/\+/y, 'symbol', '+'],
  [/==?|⩵/y, 'symbol', '='],
  [/[([{]|\\(\{|lbrack|lbrace|lparen)|(S|Integer|Float|sym|float)\((?=[-\d.\s/]+\))/y, 'symbol', '('],
  [/[)\]}]|\\(\}|rbrack|rbrace|rparen|rvert|right\|)/y, 'symbol', ')'],
  [/,/y, 'symbol', ','],
  [/\\[dtc]?frac/y, 'symbol', 'frac'],
  [/\\over(?![a-z])/y, 'symbol', 'over'],
  [/√/y, 'function', 'sqrt'],
  [/∛/y, 'function', 'cbrt'],
  [/(np|numpy|math|Math|sp|sympy)\.log(?=\()|Log(?=\[)/y, 'function', 'ln'],
  [/(np|numpy|math|Math|sp|sympy)\.[eE]\b|%e\b|\\mathrm\s*\{e\}|[ℯⅇ]/y, 'name', 'ℯ'],
  [/((S|sp|sympy)\.)?(GoldenRatio|golden_ratio)|%phi/y, 'name', 'golden'],
  [/%pi/y, 'name', 'pi'],
  [/S\.Half/y, 'number', '0.5'],
];
const IGNORED =
  /(?:[\s$&~\u200b\u2061\u2062]|\\[,;:! ()[\]]|\\(?:left|right)(?![a-z|])|\\(?:[bB]igg?[lr]?|q?quad|(?:display|text|script)style|math(?:bf|it|rm(?!\s*\{e\})))(?![a-z]))+/y;
const NUMBER = /(?:\d+(?:\.\d*|(?:,|\{,\})\d+)?|\.\d+)(?:(?:e|\*\^)[-+−]?\d+)?/iy;
const PLAIN_NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[-+−]?\d+)?/iy;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SUPERSCRIPT = /⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y;
const FRACTION = /[½⅓⅔¼¾]/y;
const SUBSCRIPT = /_\{(\w+)\}|_(\d+|\p{L})|([\d₀-₉]+)/uy;
const WORDS = [...Object.keys({ ...FUNCTIONS, ...FUNCTION_SPELLINGS }), ...GREEK_NAMES, 'pi', 'log']
  .sort((a, b) => b.length - a.length)
  .join('|');
const MODULE = String.raw`(?:np|numpy|math|sp|sympy|sym)\.`;
const WORD = new RegExp(String.raw`\\operatorname\{(${WORDS})\}|(?:\\|${MODULE})?(${WORDS})`, 'iy');
const PAIR_CALL = new RegExp(String.raw`(?:${MODULE})?(${Object.keys(PAIR_CALLS).join('|')})(?=[([].*,)`, 'iy');
const LETTERS = /[a-z]+/iy;

export function mistake(problem: string, position: number): CyclideError {
  return new CyclideError(`${problem} at character ${position}`);
}

export const twoReadings = (text: string, position: number, one: string, other: string): CyclideError =>
  new CyclideError(`"${text}" at character ${position} could be ${one} or ${other}; write one of those`);

/** Splits what people type or paste. `xy` is two names, unless `known` has it as one. */
export function tokenize(typed: string, known: readonly string[] = []): Token[] {
  // East Asian keyboards type full-width digits and signs.
  return new Tokenizer(
    typed.replace(/[\uff01-\uff5e]/g, (character) => character.normalize('NFKC')),
    known,
  ).all();
}

class Tokenizer {
  readonly #tokens: Token[] = [];
  readonly #longNames: string[];
  /** For each open bracket, whether it holds arguments. Within those, a comma is never a decimal point. */
  readonly #brackets: boolean[] = [];
  #at = 0;
  #position = 1;
  /** Up to here, letters have been judged to be a product. */
  #productEnd = 0;

  constructor(
    private readonly source: string,
    private readonly known: readonly string[],
  ) {
    this.#longNames = known
      .filter((name) => /^\p{L}./u.test(name) && source.includes(name))
      .sort((a, b) => b.length - a.length);
  }

  all(): Token[] {
    for (this.#take(IGNORED); this.#at < this.source.length; this.#take(IGNORED)) {
      this.#position = this.#at + 1;
      this.#next();
    }
    return [...this.#tokens, { kind: 'end', text: '', position: this.source.length + 1 }];
  }

  #peek(pattern: RegExp, at = this.#at): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.source);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const match = this.#peek(pattern);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #push(kind: Token['kind'], text: string): void {
    if (text === '(') this.#brackets.push(this.#tokens.at(-1)?.kind === 'pair' || this.#brackets.at(-1) === true);
    if (text === ')') this.#brackets.pop();
    this.#tokens.push({ kind, text, position: this.#position, isTex: /[\\{]/.test(this.source[this.#position - 1]) });
  }

  #next(): void {
    const word = this.#wordAt(this.#at);
    const longName = this.#longNames.find(
      (name) => name.length >= (word?.[0].length ?? 0) && this.source.startsWith(name, this.#at),
    );
    if (longName) {
      this.#at += longName.length;
      return this.#push('name', longName);
    }
    let match: RegExpExecArray | null;
    if ((match = this.#take(this.#brackets.at(-1) ? PLAIN_NUMBER : NUMBER)))
      return this.#push('number', this.#numeral(match[0]));
    if (this.#peek(/\\[dt]?frac\{d\}\{d[xyz]\}/y))
      throw mistake('a derivative cannot be read; use the Derivative node for the one', this.#position);
    if (this.#take(/\\left\||\\lvert/y)) return (this.#push('function', 'abs'), this.#push('symbol', '('));
    if (this.#take(/\\sqrt\s*(?=\[)/y)) return this.#push('symbol', 'root');
    const spelling = SPELLINGS.find(([pattern]) => this.#take(pattern));
    if (spelling) return this.#push(spelling[1], spelling[2]);
    if ((match = this.#take(SUPERSCRIPT))) {
      this.#push('symbol', '^');
      return this.#push(
        'number',
        [...match[0]].map((digit) => (digit === '⁻' ? '-' : SUPERSCRIPTS.indexOf(digit))).join(''),
      );
    }
    if ((match = this.#take(FRACTION))) {
      const [numerator, denominator] = match[0].normalize('NFKD').split('⁄').map(Number);
      return this.#push('number', String(numerator / denominator));
    }
    if ((match = this.#take(PAIR_CALL))) return this.#push('pair', PAIR_CALLS[match[1].toLowerCase()]);
    if (word) return this.#word(word);
    this.#refuseUnknownWord();
    if ((match = this.#take(/\p{L}/uy))) return this.#letter(match[0]);
    throw mistake(`"${this.#take(/\\[a-z]+|./isuy)?.[0]}" cannot be read`, this.#position);
  }

  readonly #isFamiliar = (letter: string): boolean => /[xyz]/i.test(letter) || this.known.includes(letter);

  /** A function, a constant or a Greek name. Letters that all have a meaning of their own, as in `nu`, stay a product. */
  #wordAt(at: number): RegExpExecArray | undefined {
    const match = this.#peek(WORD, at) ?? undefined;
    const isLetters =
      /^(xi|nu|eta|tau|chi|psi|zeta|sec|csc|cot)$/i.test(match?.[0] ?? '') &&
      (match![0] === 'xi' || [...match![0]].every(this.#isFamiliar));
    return isLetters ? undefined : match;
  }

  #word([whole, ...spelt]: RegExpExecArray): void {
    const typed = spelt.find(Boolean)!;
    const lower = typed.toLowerCase();
    const name = Object.hasOwn(FUNCTION_SPELLINGS, lower) ? FUNCTION_SPELLINGS[lower] : lower;
    this.#at += whole.length;
    const rest = this.#peek(LETTERS)?.[0] ?? '';
    // `sinc(`, `expand(` and `pitch` only begin with a word.
    if (
      rest &&
      !whole.startsWith('\\') &&
      !this.#wordAt(this.#at) &&
      (rest.length > 1 || this.#isCall(this.#at + 1)) &&
      ![...rest].every(this.#isFamiliar)
    )
      throw this.#unknownWord(whole + rest, this.#isCall(this.#at + rest.length));
    if (name === 'log') throw mistake('"log" could have any base; write ln or log10', this.#position);
    if (Object.hasOwn(FUNCTIONS, name)) return this.#push('function', name);
    // TeX's \Delta is not its \delta.
    const isCapital = whole.startsWith('\\') && typed !== lower && !this.known.includes(lower);
    this.#push('name', name === 'pi' ? name : (isCapital ? typed : name) + this.#subscript()[0]);
  }

  #isCall(at: number): boolean {
    return Boolean(this.#peek(/[([]|\\left\(/y, at));
  }

  #unknownWord(word: string, isCalled: boolean): CyclideError {
    return new CyclideError(
      `"${word}" at character ${this.#position} is ${isCalled ? 'no function that Cyclide knows' : 'an unknown word'}. ` +
        'A parameter is one letter or a Greek name. For a product, put spaces between the letters',
    );
  }

  #refuseUnknownWord(): void {
    const run = this.#at >= this.#productEnd && this.#peek(LETTERS)?.[0];
    if (!run) return;
    // A word may follow a factor directly, as in `acosh` or `xsin`, and so may a name that has a value.
    let length = 1;
    const startsName = (at: number): boolean =>
      Boolean(this.#wordAt(at)) || this.#longNames.some((name) => this.source.startsWith(name, at));
    while (length < run.length && !startsName(this.#at + length)) length++;
    const isCalled = this.#isCall(this.#at + run.length);
    if (!isProductOfLetters(run.slice(0, length), isCalled && length === run.length, this.#isFamiliar))
      throw this.#unknownWord(run, isCalled);
    this.#productEnd = this.#at + length;
  }

  /** The subscript, and whether it is only digits that follow directly. */
  #subscript(): [string, boolean] {
    const match = this.#take(SUBSCRIPT);
    return [(match?.slice(1).find(Boolean) ?? '').normalize('NFKC'), /^\d/.test(match?.[3] ?? '')];
  }

  #letter(typed: string): void {
    // Word processors paste mathematical italics, which normalise to plain letters.
    const letter = typed.normalize('NFKC');
    if (letter === 'π') return this.#push('name', 'pi');
    const [subscript, isBare] = this.#subscript();
    const isCoordinate = /[xyz]/i.test(letter);
    // Nobody writes the power 0 or 1, so `x0` has a subscript, and beside `x1` so has `x2`.
    if (isCoordinate && isBare && subscript !== '0' && !new RegExp(`${letter}1(?!\\d)`).test(this.source))
      throw twoReadings(letter + subscript, this.#position, `${letter}^${subscript}`, subscript + letter);
    const index = !subscript && isCoordinate && this.#peek(/\[\d\]|\(\d\)(?=[^]*[xyz]\(\d\))/y)?.[0];
    if (index) throw mistake(`"${letter}${index}" could count from 0 or from 1; write x, y and z`, this.#position);
    const call =
      /^[fghFGΓζ]$/.test(letter + subscript) &&
      !this.known.includes(letter) &&
      this.#peek(/(\\left)?\(\s*(\p{L}|[\d.]+)\s*(,|(\\right)?\))/uy);
    if (call) throw mistake(`"${letter}" is no function that Cyclide knows; write out its formula`, this.#position);
    this.#push('name', letter + subscript);
  }

  #numeral(text: string): string {
    if (/^[1-9]\d{0,2}(,|\{,\})\d{3}$/.test(text)) {
      throw twoReadings(text, this.#position, text.replace(/\D+/, '.'), text.replace(/\D+/, ''));
    }
    return text
      .replace(/\{?,\}?/, '.')
      .replace('−', '-')
      .replace('*^', 'e');
  }
}
