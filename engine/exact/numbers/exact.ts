import { CyclideError } from '../../error';
import { factoredTerms } from './factoring';
import { MOST_TERMS, tooManyTerms } from './power-products';
import type { Symbols } from './symbols';
import {
  addTermsProduct,
  contentOf,
  degreesOf,
  keyOfTerms,
  termsOver,
  termsQuotient,
  termsTimes,
  wholeGcd,
  type TermSum,
  type WholeTerms,
} from './whole-terms';

/** The exact evaluator has no way to this value. The graph's number for it is used instead. */
export class NotExact extends CyclideError {}

type Divisors = ReadonlyMap<WholeTerms, number>;
/** A whole number times one or two values. */
export type Summand = readonly [factor: bigint, first: Exact, second?: Exact];

const NO_DIVISORS: Divisors = new Map();

/** `top / (scale × divisors)`, in the normal form of its symbols' relations. So it is 0 just where `top` is empty. */
export class Exact {
  constructor(
    readonly symbols: Symbols,
    readonly top: WholeTerms,
    readonly scale = 1n,
    readonly divisors = NO_DIVISORS,
    /** The sum that gave it, which is often the shorter way to its number. */
    readonly summands?: readonly Summand[],
  ) {}

  get isZero(): boolean {
    return !this.top.size;
  }

  /** Its numerator and denominator, if it is a plain fraction. */
  get fraction(): [bigint, bigint] | undefined {
    const top = this.isZero ? 0n : this.top.get(this.symbols.products.one);
    return top === undefined || this.top.size > 1 || this.divisors.size ? undefined : [top, this.scale];
  }

  get whole(): number | undefined {
    const { fraction } = this;
    return fraction?.[1] === 1n ? Number(fraction[0]) : undefined;
  }

  get key(): string {
    return [
      keyOfTerms(this.top),
      this.scale,
      ...[...this.divisors].map(([terms, power]) => `${keyOfTerms(terms)}^${power}`).sort(),
    ].join('/');
  }

  /** The numbers of the variables that it has. */
  get variables(): number[] {
    const all = [this.top, ...this.divisors.keys()].flatMap((terms) =>
      degreesOf(terms).flatMap((degree, i) => (degree ? i : [])),
    );
    return [...new Set(all)];
  }

  /** At the variables' present values. `size` is what it would be if nothing cancelled. */
  get present(): { value: number; size: number } {
    const { value, size } = this.symbols.valueOf(this.top, this.scale);
    let divisor = 1;
    for (const [terms, power] of this.divisors) divisor *= this.symbols.valueOf(terms, 1n).value ** power;
    return { value: value / divisor, size: size / Math.abs(divisor) };
  }

  plus(other: Exact, factor = 1n): Exact {
    return exactSum(this.symbols, [
      [1n, this],
      [factor, other],
    ]);
  }

  minus(other: Exact): Exact {
    return this.plus(other, -1n);
  }

  negated(): Exact {
    return new Exact(this.symbols, termsOver(this.top, -1n), this.scale, this.divisors, [[-1n, this]]);
  }

  times(other: Exact): Exact {
    return exactSum(this.symbols, [[1n, this, other]]);
  }

  over(other: Exact | number): Exact {
    return this.times((typeof other === 'number' ? this.symbols.number(other) : other).inverse());
  }

  power(exponent: number): Exact {
    if (Math.abs(exponent) > MOST_TERMS / 20) throw tooManyTerms();
    if (exponent < 0) return this.inverse().power(-exponent);
    if (exponent < 2) return exponent ? this : this.symbols.one;
    const half = this.power(exponent >> 1);
    return exponent & 1 ? half.times(half).times(this) : half.times(half);
  }

  inverse(): Exact {
    const { symbols } = this;
    if (this.isZero) throw new NotExact('It divides by zero.');
    const { content, factors } = factoredTerms(this.top);
    let result = symbols.ratio(this.scale, content);
    for (const [terms, power] of this.divisors) result = result.times(symbols.polynomial(terms).power(power));
    for (const [terms, power] of factors) {
      // A root goes to the numerator, where its relation can act on it.
      const root = terms.size === 1 ? symbols.variables[degreesOf(terms).length - 1].root : undefined;
      result = result.times(
        root
          ? symbols
              .polynomial(terms)
              .power(root.degree - 1)
              .over(root.radicand)
              .power(power)
          : new Exact(symbols, symbols.one.top, 1n, new Map([[symbols.divisor(terms), power]])),
      );
    }
    return result;
  }
}

function divisorsOf([, first, second]: Summand): Divisors {
  if (!second?.divisors.size) return first.divisors;
  const both = new Map(first.divisors);
  for (const [terms, power] of second.divisors) both.set(terms, (both.get(terms) ?? 0) + power);
  return both;
}

/** Puts the summands over their common denominator, and multiplies out. */
function multipliedOut(symbols: Symbols, summands: readonly Summand[]): Exact {
  const scales = summands.map(([, first, second]) => first.scale * (second?.scale ?? 1n));
  const scale = scales.reduce((a, b) => (a % b ? (a / wholeGcd(a, b)) * b : a), 1n);
  const own = summands.map(divisorsOf);
  const divisors = new Map<WholeTerms, number>();
  for (const some of own)
    for (const [terms, power] of some) divisors.set(terms, Math.max(power, divisors.get(terms) ?? 0));
  const top: TermSum = new Map();
  summands.forEach(([factor, first, second = symbols.one], i) => {
    let [few, many] = [first.top, second.top];
    if (few.size > many.size) [few, many] = [many, few];
    for (const [terms, power] of divisors)
      for (let has = own[i].get(terms) ?? 0; has < power; has++) few = termsTimes(few, terms);
    addTermsProduct(top, few, many, (factor * scale) / scales[i]);
  });
  return new Exact(symbols, top, scale, divisors);
}

/** Applies the relations, such as sin² = 1 − cos², until none applies. */
function reduced(value: Exact): Exact {
  const { symbols, top, scale, divisors } = value;
  const summands: Summand[] = [];
  for (const [product, coefficient] of top) {
    const replacement = symbols.replacementOf(product);
    if (!replacement) continue;
    summands.push([coefficient, replacement]);
    (top as TermSum).delete(product);
  }
  if (!summands.length) return value;
  const sum = multipliedOut(symbols, [...summands, [1n, new Exact(symbols, top)]]);
  return reduced(
    new Exact(symbols, sum.top, scale * sum.scale, divisorsOf([1n, sum, new Exact(symbols, top, 1n, divisors)])),
  );
}

export function exactSum(symbols: Symbols, summands: readonly Summand[]): Exact {
  const sum = reduced(multipliedOut(symbols, summands));
  let { top } = sum;
  if (!top.size) return symbols.zero;
  if (top.size > MOST_TERMS) throw tooManyTerms();
  const divisors = new Map<WholeTerms, number>();
  for (const [terms, power] of sum.divisors) {
    let left = power;
    for (let quotient; left && (quotient = termsQuotient(top, terms)); left--) top = quotient;
    if (left) divisors.set(terms, left);
  }
  const common = sum.scale === 1n ? 1n : wholeGcd(sum.scale, contentOf(top));
  return new Exact(symbols, termsOver(top, common), sum.scale / common, divisors, summands);
}
