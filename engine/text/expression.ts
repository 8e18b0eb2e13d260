import { CyclideError } from '../error';
import { mistake, tokenize, twoReadings, type Token } from './tokens';

export type Expression = { readonly position: number } & (
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'call'; readonly name: string; readonly argument: Expression }
  | { readonly kind: 'power'; readonly base: Expression; readonly exponent: Expression }
  // Sums and products are flat, so that only brackets make the tree deep. `inverted` subtracts or divides.
  | { readonly kind: 'sum' | 'product'; readonly parts: readonly Part[] }
);

export interface Part {
  readonly inverted: boolean;
  readonly expression: Expression;
}

export const MAX_EXPRESSION_LENGTH = 10_000;
export const MAX_EXPRESSION_DEPTH = 100;

export function parseExpression(source: string, known: readonly string[] = []): Expression {
  checkLength(source);
  const parser = new Parser(tokenize(source, known));
  return parser.finish(parser.sum());
}

export function checkLength({ length }: string): void {
  if (length > MAX_EXPRESSION_LENGTH)
    throw new CyclideError(`the text has ${length} characters, and the limit is ${MAX_EXPRESSION_LENGTH}`);
}

/** The two sides of an equation, or the one if there is no equals sign. */
export function parseSides(tokens: Token[]): Expression[] {
  const parser = new Parser(tokens);
  return parser.finish(parser.sides());
}

const quotientOf = (top: Expression, bottom: Expression, position: number): Expression => ({
  kind: 'product',
  parts: [
    { inverted: false, expression: top },
    { inverted: true, expression: bottom },
  ],
  position,
});

const rootOf = (base: Expression, index: Expression, position: number): Expression =>
  index.kind === 'number' && index.value === 3
    ? { kind: 'call', name: 'cbrt', argument: base, position }
    : { kind: 'power', base, exponent: quotientOf({ kind: 'number', value: 1, position }, index, position), position };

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

  sides(): Expression[] {
    if (this.#next.kind === 'pair' && this.#next.text === 'equation') return (this.#index++, this.#arguments());
    const left = this.sum();
    return this.accept('=') ? [left, this.sum()] : [left];
  }

  sum(): Expression {
    const { position } = this.#next;
    const parts = [{ inverted: false, expression: this.#product() }];
    for (let inverted; (inverted = this.accept('-')) || this.accept('+');) {
      parts.push({ inverted, expression: this.#product() });
    }
    return parts.length > 1 ? { kind: 'sum', parts, position } : parts[0].expression;
  }

  #product(): Expression {
    const { position } = this.#next;
    const parts = [{ inverted: false, expression: this.#signed() }];
    for (let inverted; (inverted = this.accept('/')) || this.accept('*') || this.#factorFollows();) {
      parts.push({ inverted, expression: this.#signed() });
    }
    return parts.length > 1 ? { kind: 'product', parts, position } : parts[0].expression;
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

  #signed(): Expression {
    const { position } = this.#next;
    let inverted = false;
    for (let minus; (minus = this.accept('-')) || this.accept('+');) inverted = inverted !== minus;
    let expression = this.#atom();
    if (this.accept('°')) expression = { kind: 'call', name: '°', argument: expression, position };
    if (this.accept('^')) {
      expression = { kind: 'power', base: expression, exponent: this.#nested(() => this.#signed()), position };
    }
    return inverted ? { kind: 'sum', parts: [{ inverted, expression }], position } : expression;
  }

  #atom(): Expression {
    const token = this.#tokens[this.#index++];
    const { kind, text, position } = token;
    if (kind === 'number') return { kind, value: Number(text), position };
    if (kind === 'name') return { kind, name: text, position };
    if (kind === 'function') return this.#call(token);
    if (kind === 'pair') {
      const [a, b] = this.#arguments();
      if (text === 'equation') throw mistake('an equation is out of place', position);
      return text === 'power'
        ? { kind: text, base: a, exponent: b, position }
        : (text === 'root' ? rootOf : quotientOf)(a, b, position);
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
    const inner = (): Expression => this.#nested(() => this.sum());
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

  #arguments(): Expression[] {
    const { position } = this.#tokens[this.#index++];
    const first = this.#nested(() => this.sum());
    if (!this.accept(',')) throw mistake('a second argument is missing', this.#next.position);
    const second = this.#nested(() => this.sum());
    this.#close(position);
    return [first, second];
  }

  /** A group, or else one character: `\frac14` is a quarter. */
  #texArgument(): Expression {
    const { kind, text, position } = this.#next;
    if (kind !== 'number' || !/^\d./.test(text)) return this.#operand(() => this.#atom());
    this.#tokens[this.#index] = { kind, text: text.slice(1), position: position + 1 };
    return { kind, value: Number(text[0]), position };
  }

  #call({ text: name, position, isTex }: Token): Expression {
    const exponent = name !== 'sqrt' && this.accept('^') ? this.#nested(() => this.#signedAtom()) : undefined;
    const isRoot = name === 'sqrt' || name === 'cbrt';
    // `√2x` is √2 times x, as in print.
    const argument =
      isRoot && isTex
        ? this.#texArgument()
        : this.#operand(() => (isRoot || this.#next.text === '(' ? this.#atom() : this.#bareArgument(name)));
    if (!exponent) return { kind: 'call', name, argument, position };
    if (exponent.kind !== 'number' || exponent.value < 0)
      throw twoReadings(`${name}^`, position, `a${name}(a)`, `${name}(a)^n`);
    return { kind: 'power', base: { kind: 'call', name, argument, position }, exponent, position };
  }

  #signedAtom(): Expression {
    const { position } = this.#next;
    return this.accept('-')
      ? { kind: 'sum', parts: [{ inverted: true, expression: this.#atom() }], position }
      : this.#atom();
  }

  /** As in print, `sin 2a cos b` is sin(2a) cos(b): the argument is all the factors that follow, up to the next function. */
  #bareArgument(name: string): Expression {
    const { position } = this.#next;
    const parts = [{ inverted: false, expression: this.#signed() }];
    while (this.#next.kind !== 'function' && this.#factorFollows())
      parts.push({ inverted: false, expression: this.#signed() });
    if (this.#next.text === '/') throw twoReadings(`${name} a/b`, position, `${name}(a/b)`, `${name}(a)/b`);
    return parts.length > 1 ? { kind: 'product', parts, position } : parts[0].expression;
  }

  /** A bracket counts its own level, so `sqrt(…)` is one level and not two. */
  #operand(parse: () => Expression): Expression {
    return this.#next.text === '(' ? parse() : this.#nested(parse);
  }

  #nested(parse: () => Expression): Expression {
    if (++this.#depth > MAX_EXPRESSION_DEPTH) {
      throw mistake(`the nesting passes the limit of ${MAX_EXPRESSION_DEPTH} levels`, this.#next.position);
    }
    const expression = parse();
    this.#depth--;
    return expression;
  }
}
