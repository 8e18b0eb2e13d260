import { checkLength, MAX_EXPRESSION_DEPTH } from '../equations/expression';
import { cached } from '../equations/parse-cache';
import { linked, type ChainKind, type SyntaxTree } from '../tree';
import { FUNCTION_SPELLINGS, FUNCTIONS } from '../vocabulary';
import { CALL_ADVICE, isGivenName, isPlainLetter, lookalikeOf } from './formula-spellings';
import { FormulaMistake, formulaTokens, numberOrBlade, type FormulaToken } from './formula-tokens';

/** From the loosest to the tightest, each with its plain operator and its inverted one. */
export const CHAINS: readonly (readonly [ChainKind, string, string?])[] = [
  ['sum', '+', '-'],
  ['product', '*', '/'],
  ['wedge', '^'],
  ['inner', '|'],
];

const SPELLINGS: Readonly<Record<string, string>> = { ...FUNCTION_SPELLINGS, up: 'point' };

/** How many arguments each function takes. */
export const FORMULA_FUNCTIONS: ReadonlyMap<string, number> = new Map([
  ...['dual', 'undual', 'inverse', 'reverse', 'point', ...Object.keys({ ...FUNCTIONS, ...SPELLINGS })].map(
    (name) => [name, 1] as const,
  ),
  ...['grade', 'commutator', 'pow', 'root'].map((name) => [name, 2] as const),
]);

const STRAY_ADVICE: Readonly<Record<string, string>> = {
  '×': 'Write * for the geometric product, or commutator(A, B)',
  '!': 'For the dual, write dual(X)',
  '&': 'For the meet of outer forms, write undual(dual(A) ^ dual(B))',
  '>': 'For a sandwich, write V * X * ~V',
  '=': 'A formula has no equals sign. For an implicit equation, use the Equation node',
  '\\': 'Write it without TeX, as in V * X * ~V',
};

/**
 * `known` are the names that have values. They are inputs, whatever else they might mean. In a statement, a name is a
 * function just where a bracket touches it.
 */
export function parseFormula(source: string, known: readonly string[], isStatement = false): SyntaxTree {
  checkLength(source);
  return new FormulaParser(formulaTokens(source, known), known, isStatement).whole();
}

export const cachedFormula = cached((source, known) => parseFormula(source, known));

const at = ({ start, end }: FormulaToken): Pick<SyntaxTree, 'position' | 'length'> => ({
  position: start + 1,
  length: end - start,
});

const nameOf = (token: FormulaToken): SyntaxTree => ({
  kind: 'name',
  name: token.text,
  after: token.after,
  ...at(token),
});

class FormulaParser {
  #index = 0;
  #depth = 0;

  constructor(
    private readonly tokens: readonly FormulaToken[],
    private readonly known: readonly string[],
    private readonly isStatement: boolean,
  ) {}

  get #next(): FormulaToken {
    return this.tokens[this.#index];
  }

  whole(): SyntaxTree {
    const stray = this.tokens.find(({ kind }) => kind === 'stray');
    if (stray) throw new FormulaMistake(`"${stray.text}" cannot be read`, stray, STRAY_ADVICE[stray.text]);
    const tree = this.#chain(0);
    if (this.#next.kind !== 'end') throw new FormulaMistake(`"${this.#next.text}" is out of place`, this.#next);
    return tree;
  }

  #accept(symbol?: string): boolean {
    const found = this.#next.kind === 'symbol' && this.#next.text === symbol;
    if (found) this.#index++;
    return found;
  }

  #chain(level: number): SyntaxTree {
    if (level === CHAINS.length) return this.#prefixed();
    const [kind, plain, inverse] = CHAINS[level];
    const links = [linked(this.#chain(level + 1))];
    const token = this.#next;
    for (
      let inverted;
      (inverted = this.#accept(inverse)) || this.#accept(plain) || (kind === 'product' && this.#factorFollows());
    ) {
      if (kind === 'wedge') this.#refuseExponent();
      links.push(linked(this.#chain(level + 1), inverted));
    }
    return links.length > 1 ? { kind, links, ...at(token) } : links[0].operand;
  }

  #factorFollows(): boolean {
    const { kind, text } = this.#next;
    if (kind === 'number') throw new FormulaMistake(`an operator is missing before ${text}`, this.#next);
    return kind === 'name' || text === '(' || text === '~';
  }

  #refuseExponent(): void {
    const following = this.tokens
      .slice(this.#index, this.#index + 6)
      .map(({ kind, text }) => (kind === 'number' ? '#' : kind === 'name' ? '?' : text));
    if (/^(-?#|\(-?#(\/#)?\))/.test(following.join('')))
      throw new FormulaMistake(
        '"^" is the wedge, and has a plain number after it,',
        this.tokens[this.#index - 1],
        'For a power, write **, as in r**2',
      );
  }

  #prefixed(): SyntaxTree {
    const token = this.#next;
    if (this.#accept('+')) return this.#nested(() => this.#prefixed());
    if (this.#accept('-'))
      return { kind: 'sum', links: [{ inverted: true, operand: this.#nested(() => this.#prefixed()) }], ...at(token) };
    if (this.#accept('~'))
      return { kind: 'call', name: 'reverse', operands: [this.#nested(() => this.#prefixed())], ...at(token) };
    const atom = this.#atom();
    const base: SyntaxTree = this.#accept('°') ? { kind: 'call', name: '°', operands: [atom], ...at(token) } : atom;
    const raising = this.#next;
    return this.#accept('**')
      ? { kind: 'call', name: 'pow', operands: [base, this.#nested(() => this.#prefixed())], ...at(raising) }
      : base;
  }

  #atom(): SyntaxTree {
    const token = this.tokens[this.#index++];
    const { kind, text } = token;
    if (kind === 'number') {
      // With no space between, `1e3` could as well be a thousand.
      if (this.#next.after === '1' && /^e\d+$/.test(this.#next.text)) throw numberOrBlade(this.#next);
      return { kind, value: Number(text), text, ...at(token) };
    }
    if (kind === 'name' && this.isStatement)
      return this.#next.start === token.end && this.#accept('(')
        ? { kind: 'call', name: text, operands: this.#bracketed(token), ...at(token) }
        : nameOf(token);
    if (kind === 'name') return this.known.includes(text) ? nameOf(token) : this.#named(token);
    if (text !== '(')
      throw new FormulaMistake(
        `a number, a name or a bracket is missing ${kind === 'end' ? 'at the end,' : `before "${text}"`}`,
        token,
      );
    const [inner, extra] = this.#bracketed(token);
    if (extra)
      throw new FormulaMistake(
        'a list of numbers cannot be read',
        token,
        'Give a vector a name and wire it in, or write it as e1 + 2 e2',
      );
    return inner;
  }

  #named(token: FormulaToken): SyntaxTree {
    const { text } = token;
    const count = FORMULA_FUNCTIONS.get(text);
    const opening = this.#next;
    if (count === undefined) {
      if (!isGivenName(text)) this.#checkUnset(token);
      return nameOf(token);
    }
    const operands = this.#accept('(') ? this.#bracketed(opening) : [];
    if (operands.length !== count)
      throw new FormulaMistake(`${text} takes ${count} argument${count > 1 ? 's' : ''} in brackets`, token);
    return { kind: 'call', name: SPELLINGS[text] ?? text, operands, ...at(token) };
  }

  /** A name with no value counts as 1, so one that is surely meant otherwise is refused. */
  #checkUnset(token: FormulaToken): void {
    const { text, end } = token;
    const [opening, , closing] = this.tokens.slice(this.#index, this.#index + 3);
    // Nobody brackets one factor alone, so `f(a)` is a call, where `f(a + b)` may be a product.
    const isCall = opening.text === '(' && (!isPlainLetter(text) || (opening.start === end && closing?.text === ')'));
    if (isCall)
      throw new FormulaMistake(
        `there is no function "${text}"`,
        token,
        CALL_ADVICE.get(text) ?? 'To multiply, put * before the bracket',
      );
    const lookalike = lookalikeOf(text);
    if (lookalike)
      throw new FormulaMistake(`"${text}" has no value, and looks like ${lookalike.meaning},`, token, lookalike.advice);
  }

  #bracketed(opening: FormulaToken): SyntaxTree[] {
    const parts: SyntaxTree[] = [];
    do parts.push(this.#nested(() => this.#chain(0)));
    while (this.#accept(','));
    if (!this.#accept(')')) throw new FormulaMistake('nothing closes the bracket that opens', opening);
    return parts;
  }

  #nested(parse: () => SyntaxTree): SyntaxTree {
    if (++this.#depth > MAX_EXPRESSION_DEPTH)
      throw new FormulaMistake(`the nesting passes the limit of ${MAX_EXPRESSION_DEPTH} levels`, this.#next);
    const tree = parse();
    this.#depth--;
    return tree;
  }
}
