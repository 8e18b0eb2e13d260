import { AXES } from '../../numeric/vector';
import { Exact, exactSum, NotExact } from './exact';
import { PowerProducts, type PowerProduct } from './power-products';
import { contentOf, keyOfTerms, sizeOfWhole, termsOver, termsTimes, type WholeTerms } from './whole-terms';

/** A name, or a function of earlier variables that no relation can remove. */
export interface Variable {
  readonly name: string;
  readonly operands?: readonly Exact[];
  /** Its value now, which decides branches. */
  readonly value: number;
  /** It depends on no slider. */
  readonly isFixed: boolean;
  /** It is a coordinate, or a function of one. */
  readonly isOfPlace?: boolean;
  readonly isPositive?: boolean;
  /** It stands for an operation as it was typed, and has no relation. */
  readonly isTyped?: boolean;
  readonly root?: { readonly degree: number; readonly radicand: Exact };
}

/** Any place will do that is on no axis or diagonal. */
const SOMEWHERE = [0.7548, 0.5698, 0.4301];

/** A constant that keeps less than this share of its terms has no sure sign in floats. */
const SURE_SIGN = 1e-13;

/** The nearest float, even where its two parts are beyond the range of floats. */
export function floatOfRatio(top: bigint, bottom: bigint): number {
  const [a, b] = [Number(top), Number(bottom)];
  if (Number.isFinite(a) && Number.isFinite(b)) return a / b;
  const [up, down] = [top, bottom].map((part) => Math.max(0, sizeOfWhole(part).toString(2).length - 900));
  return (Number(top >> BigInt(up)) / Number(bottom >> BigInt(down))) * 2 ** (up - down);
}

/** The variables of one derivation, and the relations between them. The first three are x, y and z. */
export class Symbols {
  readonly products = new PowerProducts();
  readonly variables: Variable[] = [];
  readonly zero: Exact = new Exact(this, new Map());
  readonly one: Exact = new Exact(this, new Map([[this.products.one, 1n]]));
  /** What was taken not to be negative, because it is not now. */
  readonly conditions = new Map<string, Exact>();
  /** The numbers of each angle's cosine and sine. */
  readonly circlePairs: [number, number][] = [];
  readonly #calls = new Map<string, Exact>();
  readonly #divisors = new Map<string, WholeTerms>();
  readonly #relations: [pattern: PowerProduct, replacement: Exact][] = [];
  readonly #replacements = new Map<PowerProduct, Exact | undefined>();
  readonly coordinates = AXES.map((name, axis) =>
    this.add({ name, value: SOMEWHERE[axis], isFixed: false, isOfPlace: true }),
  );
  readonly pi = this.add({ name: 'pi', value: Math.PI, isFixed: true, isPositive: true });

  add(variable: Variable): Exact {
    return new Exact(this, new Map([[this.products.one.withPower(this.variables.push(variable) - 1, 1), 1n]]));
  }

  /** The one variable for this function of these operands. `made` is called if it is new. */
  call(
    name: string,
    operands: readonly Exact[],
    facts: Pick<Variable, 'value' | 'isPositive' | 'isTyped' | 'root'>,
    made?: (call: Exact) => void,
  ): Exact {
    const key = [name, facts.isTyped, ...operands.map((operand) => operand.key)].join(';');
    if (!this.#calls.has(key)) {
      const inner = operands.flatMap(({ variables }) => variables.map((i) => this.variables[i]));
      const [isFixed, isOfPlace] = [inner.every((own) => own.isFixed), inner.some((own) => own.isOfPlace)];
      this.#calls.set(key, this.add({ name, operands, isFixed, isOfPlace, ...facts }));
      made?.(this.#calls.get(key)!);
    }
    return this.#calls.get(key)!;
  }

  /** From now on the product of these variables is replaced. One of them must be in no value yet. */
  relate(factors: readonly Exact[], replacement: Exact): void {
    this.#relations.push([factors.flatMap(({ top }) => [...top.keys()]).reduce((a, b) => a.times(b)), replacement]);
  }

  replacementOf(product: PowerProduct): Exact | undefined {
    if (!this.#relations.length) return undefined;
    if (!this.#replacements.has(product)) {
      const relation = this.#relations.find(([{ powers }]) => powers.every((power, i) => power <= product.powerOf(i)));
      const rest = relation && product.times(this.products.of(relation[0].powers.map((power) => 0 - power)));
      this.#replacements.set(product, rest && new Exact(this, new Map([[rest, 1n]])).times(relation[1]));
    }
    return this.#replacements.get(product);
  }

  /** Equal divisors are one object. */
  divisor(terms: WholeTerms): WholeTerms {
    const key = keyOfTerms(terms);
    return this.#divisors.get(key) ?? this.#divisors.set(key, terms).get(key)!;
  }

  polynomial(terms: WholeTerms): Exact {
    return exactSum(this, [[1n, new Exact(this, terms)]]);
  }

  ratio(top: bigint, bottom: bigint): Exact {
    return exactSum(this, [[bottom < 0n ? -top : top, new Exact(this, this.one.top, sizeOfWhole(bottom))]]);
  }

  /** The decimal that was typed: 0.1 is a tenth. */
  number(value: number): Exact {
    if (!Number.isFinite(value)) throw new NotExact('It is no finite number.');
    const [digits, exponent] = value.toExponential().split('e');
    const places = (digits.split('.')[1]?.length ?? 0) - Number(exponent);
    const [top, power] = [BigInt(digits.replace('.', '')), 10n ** BigInt(Math.abs(places))];
    return places < 0 ? this.ratio(top * power, 1n) : this.ratio(top, power);
  }

  isFixed({ variables }: Exact): boolean {
    return variables.every((variable) => this.variables[variable].isFixed);
  }

  /** The value or its negative, whichever is not negative now. If a slider could change that, it is noted as a condition. */
  absolute(value: Exact): Exact {
    const { value: now, size } = value.present;
    const isLost = this.isFixed(value) && !value.fraction && !(Math.abs(now) > SURE_SIGN * size);
    if (isLost || Number.isNaN(now)) throw new NotExact('Its sign is lost in rounding.');
    const chosen = now < 0 || (value.fraction?.[0] ?? 0n) < 0n ? value.negated() : value;
    const isSure = (terms: WholeTerms): boolean =>
      [...terms].every(
        ([{ powers }, coefficient]) =>
          coefficient > 0n && powers.every((power, i) => power % 2 === 0 || this.variables[i].isPositive),
      );
    const oddDivisors = [...chosen.divisors].flatMap(([terms, power]) => (power % 2 && !isSure(terms) ? [terms] : []));
    const sign = oddDivisors.reduce(termsTimes, termsOver(chosen.top, sizeOfWhole(contentOf(chosen.top)) || 1n));
    const condition = this.polynomial(sign);
    if (!this.isFixed(condition) && !isSure(sign)) this.conditions.set(condition.key, condition);
    return chosen;
  }

  valueOf(terms: WholeTerms, scale: bigint): { value: number; size: number } {
    let [value, size] = [0, 0];
    for (const [{ powers }, coefficient] of terms) {
      let term = floatOfRatio(coefficient, scale);
      for (let i = 0; i < powers.length; i++) if (powers[i]) term *= this.variables[i].value ** powers[i];
      value += term;
      size += Math.abs(term);
    }
    return { value, size };
  }
}
