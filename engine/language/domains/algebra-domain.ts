import { statedOperationsOf } from '../../models/shared/statements';
import { parsedStatement } from '../formulas/statement';
import { interpret, type ValueDomain } from '../interpret';
import { linked, type ChainKind, type ChainLink, type SyntaxTree } from '../tree';
import { FUNCTIONS } from '../vocabulary';
import type { Primitives, ProductKind } from './primitives';

/** A higher power of a multivector would overflow, unless it is of a rotor, which Versor power takes. */
const HIGHEST_POWER = 64;

/**
 * The formula language in one model, over floats or exact numbers. Numbers stay numbers, vectors stay Euclidean, and
 * versors stay in factors, for as long as they can. `scalars` works out the parts that have numbers alone.
 */
export class AlgebraDomain<Value, Scalar extends Value> implements ValueDomain<Value> {
  constructor(
    private readonly primitives: Primitives<Value, Scalar>,
    readonly name: (name: string, at: SyntaxTree) => Value = (name) => primitives.given(name),
    private readonly scalars = primitives.scalars,
    readonly step = primitives.step,
  ) {}

  number(value: number): Value {
    return this.primitives.number(value);
  }

  chain(kind: ChainKind, links: readonly ChainLink<Value>[]): Value {
    if (kind === 'wedge' || kind === 'inner')
      return links.map(({ operand }) => operand).reduce((a, b) => this.multiplied(kind, a, b));
    if (links.every(({ operand }) => this.primitives.isScalar(operand)))
      return this.scalars[kind](links as ChainLink<Scalar>[]);
    return kind === 'sum'
      ? links.reduce((sum, link) => this.#sum(sum, link), this.number(0))
      : this.#product(links.map(({ inverted, operand }) => (inverted ? this.#inverse(operand) : operand)));
  }

  call(name: string, operands: readonly Value[]): Value {
    const { primitives, scalars } = this;
    const [x, y] = operands;
    if (name === 'inverse') return this.#inverse(x);
    if (name === 'pow') return this.#power(x, y);
    if (name === 'commutator') return this.multiplied(name, x, y);
    if (name === 'grade') this.#whole(y, 0, 'A grade');
    if (name === 'reverse' && (primitives.isScalar(x) || Array.isArray(x))) return x;
    if (name === 'root' || name === '°' || Object.hasOwn(FUNCTIONS, name)) {
      if (operands.every(primitives.isScalar))
        return name === 'root' ? scalars.root(operands[0], operands[1]) : scalars.call(name, operands[0]);
      if (name !== 'exp') throw primitives.refusal(`${name} takes a number, and was given a multivector`);
    }
    const stated = primitives.hasFastPath?.(name) ? undefined : statedOperationsOf(primitives.model).get(name);
    if (!stated) return primitives.primitive(name, operands);
    return statementValue(primitives, stated.statement, (own) => operands[stated.parameters.indexOf(own)]);
  }

  multiplied(kind: ProductKind, a: Value, b: Value): Value {
    const { primitives } = this;
    if (primitives.isScalar(a)) return kind === 'commutator' ? this.number(0) : this.#scaled(b, a);
    if (primitives.isScalar(b)) return this.multiplied(kind, b, a);
    if (kind !== 'inner' || !Array.isArray(a) || !Array.isArray(b)) return primitives.multiplied(kind, a, b);
    const products = a.slice(0, b.length).map((part, axis) => linked(this.#scaled(b[axis], part) as Scalar));
    return primitives.scalars.sum(products);
  }

  #sum(a: Value, { inverted, operand: b }: ChainLink<Value>): Value {
    const { primitives } = this;
    const isZero = (x: Value): boolean => primitives.isScalar(x) && primitives.wholeOf(x) === 0;
    if (isZero(a)) return inverted ? this.#scaled(b, primitives.number(-1)) : b;
    if (isZero(b)) return a;
    if (primitives.isScalar(a) && primitives.isScalar(b))
      return primitives.scalars.sum([linked(a), linked(b, inverted)]);
    if (!Array.isArray(a) || !Array.isArray(b)) return primitives.plus(a, b, inverted ? -1 : 1);
    const zero = this.number(0);
    const longer: readonly Scalar[] = a.length > b.length ? a : b;
    return longer.map((_, axis) => this.#sum(a[axis] ?? zero, linked(b[axis] ?? zero, inverted))) as Value;
  }

  #scaled(x: Value, factor: Scalar): Value {
    const { primitives } = this;
    if (primitives.wholeOf(factor) === 1) return x;
    if (primitives.isScalar(x)) return primitives.scalars.product([linked(x), linked(factor)]);
    return Array.isArray(x) ? (x.map((part) => this.#scaled(part, factor)) as Value) : primitives.scaled(x, factor);
  }

  #product(factors: readonly Value[]): Value {
    const stack: Value[] = [];
    for (const right of factors) {
      const moved = stack.length > 1 && this.primitives.sandwich(stack.at(-2)!, stack.at(-1)!, right);
      if (moved) stack.splice(-2, 2, moved);
      else stack.push(right);
    }
    return stack.reduce((a, b) => this.multiplied('geometric', a, b));
  }

  #inverse(x: Value): Value {
    const { primitives } = this;
    return primitives.isScalar(x) ? this.scalars.product([linked(x, true)]) : primitives.primitive('inverse', [x]);
  }

  #power(x: Value, exponent: Value): Value {
    const { primitives } = this;
    if (!primitives.isScalar(exponent))
      throw primitives.refusal('an exponent must be a number. For e to a multivector, write exp(X)');
    if (primitives.isScalar(x)) return this.scalars.power(x, exponent);
    if (primitives.isVersor(x)) return primitives.primitive('pow', [x, exponent]);
    const count = this.#whole(exponent, -HIGHEST_POWER, "A multivector's power");
    return count ? this.#product(Array(Math.abs(count)).fill(count < 0 ? this.#inverse(x) : x)) : this.number(1);
  }

  #whole(x: Value, least: number, subject: string): number {
    const whole = this.primitives.isScalar(x) ? this.primitives.wholeOf(x) : undefined;
    if (whole !== undefined && whole >= least && whole <= HIGHEST_POWER) return whole;
    throw this.primitives.refusal(`${subject} must be a whole number of at most ${HIGHEST_POWER}`);
  }
}

/** A statement's first line, or else its definition of `wanted`. A definition is worked out when it is first needed. */
export function statementValue<Value, Scalar extends Value>(
  primitives: Primitives<Value, Scalar>,
  source: string,
  input: (name: string) => Value | undefined,
  wanted = '',
): Value {
  const { result, definitions } = parsedStatement(source);
  const find = (name: string): Value => {
    const definition = definitions.get(name);
    const own = definition ? interpret(definition, domain) : input(name);
    if (own !== undefined) return own;
    const axis = name.startsWith('T_') ? -1 : 'xyz'.indexOf(name[name.length - 1]);
    if (axis < 0) return primitives.given(name);
    if (name.length === 1) return primitives.coordinate(axis);
    return primitives.vectorOf(named(name.slice(0, -2)))[axis] ?? primitives.number(0);
  };
  const known = new Map<string, Value>();
  const named = (name: string): Value => known.get(name) ?? known.set(name, find(name)).get(name)!;
  const domain = new AlgebraDomain(primitives, named);
  return interpret(definitions.get(wanted) ?? result, domain);
}
