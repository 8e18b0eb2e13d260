import { CyclideError } from '../../error';
import { linked, type ChainLink, type SyntaxTree } from '../tree';
import { mistake, tokenize, twoReadings, type Token } from './tokens';

export const MAX_EXPRESSION_LENGTH = 10_000;
export const MAX_EXPRESSION_DEPTH = 100;

export function parseExpression(source: string, known: readonly string[] = []): SyntaxTree {
  checkLength(source);
  const parser = new Parser(tokenize(source, known));
  return parser.finish(parser.sum());
}

export function checkLength({ length }: string): void {
  if (length > MAX_EXPRESSION_LENGTH)
    throw new CyclideError(`the text has ${length} characters, and the limit is ${MAX_EXPRESSION_LENGTH}`);
}

/** The two sides of an equation, or the one if there is no equals sign. */
export function parseSides(tokens: Token[]): SyntaxTree[] {
  const parser = new Parser(tokens);
  return parser.finish(parser.sides());
}

const callOf = (name: string, position: number, ...operands: SyntaxTree[]): SyntaxTree => ({
  kind: 'call',
  name,
  operands,
  position,
});

const chainOf = (kind: 'sum' | 'product', links: ChainLink[], position: number): SyntaxTree =>
  links.length > 1 || links[0].inverted ? { kind, links, position } : links[0].operand;

const quotientOf = (top: SyntaxTree, bottom: SyntaxTree, position: number): SyntaxTree =>
  chainOf('product', [linked(top), linked(bottom, true)], position);

const rootOf = (base: SyntaxTree, index: SyntaxTree, position: number): SyntaxTree =>
  index.kind === 'number' && index.value === 3
    ? callOf('cbrt', position, base)
    : callOf('pow', position, base, quotientOf({ kind: 'number', value: 1, position }, index, position));

class Parser {
  readonly #tokens: Token[];
  #index = 0;
  #depth = 0;

  constructor(tokens: Token[]) {
    this.#tokens = tokens;
  }

  get #next(): Token {
    return this.#tokens[this.#index];
  }

  accept(symbol: string): boolean {
    const found = this.#next.kind === 'symbol' && this.#next.text === symbol;
    if (found) this.#index++;
    return found;
  }

  finish<Result>(result: Result): Result {
    if (this.#next.kind !== 'end') throw mistake(`"${this.#next.text}" is out of place`, this.#next.position);
    return result;
  }

  sides(): SyntaxTree[] {
    if (this.#next.kind === 'pair' && this.#next.text === 'equation') return (this.#index++, this.#arguments());
    const left = this.sum();
    return this.accept('=') ? [left, this.sum()] : [left];
  }

  sum(): SyntaxTree {
    const { position } = this.#next;
    const links = [linked(this.#product())];
    for (let inverted; (inverted = this.accept('-')) || this.accept('+');)
      links.push(linked(this.#product(), inverted));
    return chainOf('sum', links, position);
  }

  #product(): SyntaxTree {
    const { position } = this.#next;
    const links = [linked(this.#signed())];
    for (let inverted; (inverted = this.accept('/')) || this.accept('*') || this.#factorFollows();)
      links.push(linked(this.#signed(), inverted));
    return chainOf('product', links, position);
  }

  /** Factors side by side multiply, as in `2xy`. A number never does: `x 2` and `1 000` are slips. */
  #factorFollows(): boolean {
    const { kind, text, position } = this.#next;
    if (kind === 'number') throw mistake(`an operator is missing before ${text}`, position);
    if (text === 'frac') this.#refuseMixedNumber();
    return kind === 'symbol' ? text === '(' || text === 'frac' || text === 'root' : kind !== 'end';
  }

  #refuseMixedNumber(): void {
    const [before, whole] = [this.#tokens[this.#index - 2], this.#tokens[this.#index - 1]];
    const fraction = this.#tokens
      .slice(this.#index + 1, this.#index + 7)
      .map(({ kind, text }) => (kind === 'name' ? '?' : text));
    const [, top, bottom] = /^\((\d+)\)\((\d+)\)/.exec(fraction.join('')) ?? /^(\d)(\d)/.exec(fraction.join('')) ?? [];
    if (whole.kind === 'number' && before?.text !== '^' && before?.text !== 'frac' && Number(top) < Number(bottom))
      throw twoReadings(
        `${whole.text} ${top}/${bottom}`,
        whole.position,
        `(${whole.text} + ${top}/${bottom})`,
        `${whole.text}*${top}/${bottom}`,
      );
  }

  #signed(): SyntaxTree {
    const { position } = this.#next;
    let inverted = false;
    for (let minus; (minus = this.accept('-')) || this.accept('+');) inverted = inverted !== minus;
    let expression = this.#atom();
    if (this.accept('°')) expression = callOf('°', position, expression);
    if (this.accept('^')) {
      const exponent = this.#nested(() => this.#signed());
      expression = callOf('pow', position, expression, exponent);
    }
    return chainOf('sum', [linked(expression, inverted)], position);
  }

  #atom(): SyntaxTree {
    const token = this.#tokens[this.#index++];
    const { kind, text, position } = token;
    if (kind === 'number') return { kind, value: Number(text), position };
    if (kind === 'name') return { kind, name: text, position };
    if (kind === 'function') return this.#call(token);
    if (kind === 'pair') {
      const [a, b] = this.#arguments();
      if (text === 'equation') throw mistake('an equation is out of place', position);
      return text === 'power' ? callOf('pow', position, a, b) : (text === 'root' ? rootOf : quotientOf)(a, b, position);
    }
    if (text === 'frac') return quotientOf(this.#texArgument(), this.#texArgument(), position);
    if (text === 'root') {
      const index = this.#atom();
      return rootOf(this.#texArgument(), index, position);
    }
    if (text !== '(') {
      throw mistake(
        `a number, a letter or a bracket is missing ${kind === 'end' ? 'at the end,' : `before "${text}"`}`,
        position,
      );
    }
    const inner = (): SyntaxTree => this.#nested(() => this.sum());
    const first = inner();
    const expression = token.isTex && this.accept('over') ? quotientOf(first, inner(), position) : first;
    this.#close(position);
    return expression;
  }

  #close(opening: number): void {
    if (this.accept(')')) return;
    const { text, position } = this.#next;
    throw text === ',' || text === 'over'
      ? mistake(`"${text}" is out of place`, position)
      : mistake('nothing closes the bracket that opens', opening);
  }

  #arguments(): SyntaxTree[] {
    const { position } = this.#tokens[this.#index++];
    const first = this.#nested(() => this.sum());
    if (!this.accept(',')) throw mistake('a second argument is missing', this.#next.position);
    const second = this.#nested(() => this.sum());
    this.#close(position);
    return [first, second];
  }

  /** A group, or else one character: `\frac14` is a quarter. */
  #texArgument(): SyntaxTree {
    const { kind, text, position } = this.#next;
    if (kind !== 'number' || !/^\d./.test(text)) return this.#operand(() => this.#atom());
    this.#tokens[this.#index] = { kind, text: text.slice(1), position: position + 1 };
    return { kind, value: Number(text[0]), position };
  }

  #call({ text: name, position, isTex }: Token): SyntaxTree {
    const exponent = name !== 'sqrt' && this.accept('^') ? this.#nested(() => this.#signedAtom()) : undefined;
    const isRoot = name === 'sqrt' || name === 'cbrt';
    // `√2x` is √2 times x, as in print.
    const argument =
      isRoot && isTex
        ? this.#texArgument()
        : this.#operand(() => (isRoot || this.#next.text === '(' ? this.#atom() : this.#bareArgument(name)));
    if (!exponent) return callOf(name, position, argument);
    if (exponent.kind !== 'number' || exponent.value < 0)
      throw twoReadings(`${name}^`, position, `a${name}(a)`, `${name}(a)^n`);
    return callOf('pow', position, callOf(name, position, argument), exponent);
  }

  #signedAtom(): SyntaxTree {
    const { position } = this.#next;
    const inverted = this.accept('-');
    return chainOf('sum', [linked(this.#atom(), inverted)], position);
  }

  /** As in print, `sin 2a cos b` is sin(2a) cos(b): the argument is all the factors that follow, up to the next function. */
  #bareArgument(name: string): SyntaxTree {
    const { position } = this.#next;
    const links = [linked(this.#signed())];
    while (this.#next.kind !== 'function' && this.#factorFollows()) links.push(linked(this.#signed()));
    if (this.#next.text === '/') throw twoReadings(`${name} a/b`, position, `${name}(a/b)`, `${name}(a)/b`);
    return chainOf('product', links, position);
  }

  /** A bracket counts its own level, so `sqrt(…)` is one level and not two. */
  #operand(parse: () => SyntaxTree): SyntaxTree {
    return this.#next.text === '(' ? parse() : this.#nested(parse);
  }

  #nested(parse: () => SyntaxTree): SyntaxTree {
    if (++this.#depth > MAX_EXPRESSION_DEPTH) {
      throw mistake(`the nesting passes the limit of ${MAX_EXPRESSION_DEPTH} levels`, this.#next.position);
    }
    const expression = parse();
    this.#depth--;
    return expression;
  }
}
