import type { Exact } from '../numbers/exact';
import { factoredTerms } from '../numbers/factoring';
import type { Symbols } from '../numbers/symbols';
import {
  addTermsProduct,
  byPowersOf,
  contentOf,
  keyOfTerms,
  sortedTerms,
  termsOver,
  termsTimes,
  wholeGcd,
  type TermSum,
  type WholeTerms,
} from '../numbers/whole-terms';

/** A formula as it is to be written: a sum of products. */
export type Written = readonly WrittenProduct[];

export interface WrittenProduct {
  readonly top: bigint;
  readonly bottom: bigint;
  /** One with a negative power divides. */
  readonly factors: readonly (readonly [WrittenFactor, number])[];
}

export type WrittenFactor =
  { readonly name: string; readonly operands?: readonly Written[] } | { readonly sum: Written };

function product(top: bigint, bottom: bigint, factors: WrittenProduct['factors']): WrittenProduct {
  const common = wholeGcd(top, bottom);
  return { top: top / common, bottom: bottom / common, factors };
}

/** About how many signs it takes on the page. */
export function lengthOfWritten(sum: Written): number {
  const ofFactor = (factor: WrittenFactor): number =>
    'sum' in factor
      ? lengthOfWritten(factor.sum)
      : (factor.operands ?? []).reduce((length, operand) => length + lengthOfWritten(operand), 1);
  return sum.reduce((length, { top, bottom, factors }) => {
    const digits = `${top}${bottom}`.replace(/^-|1$/g, '').replace(/^1$/, '').length;
    return (
      length +
      1 +
      digits +
      factors.reduce((all, [factor, power]) => all + ofFactor(factor) + Number(Math.abs(power) > 1), 0)
    );
  }, 0);
}

/** Writes the values of one derivation, each in the shorter of its expanded and its factored form. */
export class Writer {
  readonly #variables: WrittenFactor[] = [];
  /** Many blades are multiples of one polynomial. */
  readonly #factored = new Map<string, ReturnType<typeof factoredTerms>['factors']>();

  constructor(private readonly symbols: Symbols) {}

  write({ top: given, scale, divisors }: Exact): Written {
    if (!given.size) return [];
    const top = this.#withSines(given);
    const below = [...divisors].flatMap(([terms, power]) => this.#asFactors(this.#withSines(terms), -power));
    const content = contentOf(top);
    const plain = termsOver(top, content);
    const key = keyOfTerms(plain);
    if (!this.#factored.has(key)) this.#factored.set(key, factoredTerms(plain).factors);

    let bottom = scale;
    const factors = this.#factored.get(key)!.flatMap(([terms, power]) => {
      // (25 R² − 36)² / 625 is (R² − 1.44)².
      const lead = sortedTerms(terms)[0][1];
      const divisor = bottom % lead ** BigInt(power) ? 1n : lead;
      bottom /= divisor ** BigInt(power);
      return this.#asFactors(terms, power, divisor);
    });
    const factored = product(content, bottom, [...withRootsJoined(factors), ...below]);
    const expanded = this.#expanded(top, scale);
    const isBare =
      !below.length &&
      factors.length === 1 &&
      factors[0][1] === 1 &&
      factored.bottom === 1n &&
      factored.top ** 2n === 1n;
    const whole = below.length ? [product(1n, 1n, [[{ sum: expanded }, 1], ...below])] : expanded;
    return isBare || lengthOfWritten(whole) < lengthOfWritten([factored]) - 1 ? whole : [factored];
  }

  /** Values are kept with no sin², and are often shorter with no cos². */
  #withSines(terms: WholeTerms): WholeTerms {
    const { one } = this.symbols.products;
    for (const [cos, sin] of this.symbols.circlePairs) {
      const parts = byPowersOf(terms, cos);
      if (parts.length < 3) continue;
      const square = new Map([
        [one, 1n],
        [one.withPower(sin, 2), -1n],
      ]);
      const powers: WholeTerms[] = [0, 1].map((power) => new Map([[one.withPower(cos, power), 1n]]));
      const other = parts.reduce<TermSum>(
        (sum, part, power) => addTermsProduct(sum, part, (powers[power] ??= termsTimes(powers[power - 2], square))),
        new Map(),
      );
      if (other.size < terms.size) terms = other;
    }
    return terms;
  }

  #asFactors(terms: WholeTerms, power: number, divisor = 1n): WrittenProduct['factors'] {
    const sum = this.#expanded(terms, divisor);
    const isProduct = sum.length === 1 && sum[0].top === sum[0].bottom;
    return isProduct ? sum[0].factors.map(([factor, own]) => [factor, own * power]) : [[{ sum }, power]];
  }

  #expanded(terms: WholeTerms, scale: bigint): Written {
    return sortedTerms(terms).map(([{ powers }, coefficient]) =>
      product(
        coefficient,
        scale,
        withRootsJoined(powers.flatMap((power, i) => (power ? [[this.#variable(i), power] as const] : []))),
      ),
    );
  }

  #variable(index: number): WrittenFactor {
    const { name, operands } = this.symbols.variables[index];
    return (this.#variables[index] ??= { name, operands: operands?.map((operand) => this.write(operand)) });
  }
}

/** √2 √3 as √6, and first. */
function withRootsJoined(factors: WrittenProduct['factors']): WrittenProduct['factors'] {
  const radicands = factors.map(([factor, power]) => {
    const [sum] = ('name' in factor && factor.name === 'sqrt' && power === 1 && factor.operands) || [];
    return sum?.length === 1 && !sum[0].factors.length && sum[0].bottom === 1n ? sum[0].top : 1n;
  });
  const whole = radicands.reduce((a, b) => a * b, 1n);
  return whole === 1n
    ? factors
    : [[{ name: 'sqrt', operands: [[product(whole, 1n, [])]] }, 1], ...factors.filter((_, i) => radicands[i] === 1n)];
}

/** The factors that it has, at any depth. Many parts may share one, which is then visited once. */
export function factorsInWritten(sum: Written, found: Set<WrittenFactor>): void {
  for (const [factor] of sum.flatMap(({ factors }) => factors)) {
    if (found.has(factor)) continue;
    found.add(factor);
    for (const part of 'sum' in factor ? [factor.sum] : (factor.operands ?? [])) factorsInWritten(part, found);
  }
}
