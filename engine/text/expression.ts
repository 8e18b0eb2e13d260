import { CyclideError } from '../error';
import { mistake, tokenize, type Token } from './tokens';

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
const MAX_EXPRESSION_DEPTH = 100;

export function parseExpression(source: string, known: readonly string[] = []): Expression {
  const parser = new Parser(source, known);
  return parser.finish(parser.sum());
}

/** The left side minus the right. Without an equals sign, the right side is 0. */
export function parseEquation(source: string, known: readonly string[] = []): Expression {
  const parser = new Parser(source, known);
  const parts = [{ inverted: false, expression: parser.sum() }];
  if (parser.accept('=')) parts.push({ inverted: true, expression: parser.sum() });
  return parser.finish({ kind: 'sum', parts, position: 1 });
}

class Parser {
  readonly #tokens: Token[];
  #index = 0;
  #depth = 0;

  constructor(source: string, known: readonly string[]) {
    if (source.length > MAX_EXPRESSION_LENGTH) {
      throw new CyclideError(`the text has ${source.length} characters, and the limit is ${MAX_EXPRESSION_LENGTH}`);
    }
    this.#tokens = tokenize(source, known);
  }

  get #next(): Token {
    return this.#tokens[this.#index];
  }

  accept(symbol: string): boolean {
    const found = this.#next.kind === 'symbol' && this.#next.text === symbol;
    if (found) this.#index++;
    return found;
  }

  finish(expression: Expression): Expression {
    if (this.#next.kind !== 'end') throw mistake(`"${this.#next.text}" is out of place`, this.#next.position);
    return expression;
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
    return kind === 'name' || kind === 'function' || text === '(' || text === 'frac';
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
    const { kind, text, position } = this.#tokens[this.#index++];
    if (kind === 'number') return { kind, value: Number(text), position };
    if (kind === 'name') return { kind, name: text, position };
    if (kind === 'function') {
      const argument = this.#operand(() => (this.#next.text === '(' ? this.#atom() : this.#bareArgument(text)));
      return { kind: 'call', name: text, argument, position };
    }
    if (text === 'frac') {
      const parts = [false, true].map((inverted) => ({ inverted, expression: this.#operand(() => this.#atom()) }));
      return { kind: 'product', parts, position };
    }
    if (text !== '(') {
      throw mistake(
        `a number, a letter or a bracket is missing ${kind === 'end' ? 'at the end,' : `before "${text}"`}`,
        position,
      );
    }
    const expression = this.#nested(() => this.sum());
    if (!this.accept(')')) throw mistake('nothing closes the bracket that opens', position);
    return expression;
  }

  /** `√2x` is √2 times x, as in print. `sin 2a` is not sin 2 times a, so it needs its brackets. */
  #bareArgument(name: string): Expression {
    if (name !== 'sqrt') throw mistake(`${name} needs brackets, as in ${name}(a),`, this.#next.position);
    return this.#atom();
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
