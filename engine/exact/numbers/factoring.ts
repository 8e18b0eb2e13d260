import { PowerProduct } from './power-products';
import {
  addTerms,
  byPowersOf,
  contentOf,
  degreesOf,
  sizeOfWhole,
  sortedTerms,
  termsOver,
  termsQuotient,
  wholeGcd,
  type TermSum,
  type WholeTerms,
} from './whole-terms';

// Every factor is checked by division. Giving up only leaves a formula longer.

/** Euclid's algorithm on longer numbers would take more time than the factor is worth. */
const MOST_BITS = 6000;
const MOST_FACTORED_TERMS = 2000;

export interface Factored {
  readonly content: bigint;
  /** Each has no whole factor, and its first term is positive. */
  readonly factors: readonly (readonly [WholeTerms, number])[];
}

const primitive = (terms: WholeTerms): WholeTerms => termsOver(terms, contentOf(terms));
const isConstant = (terms: WholeTerms): boolean => !degreesOf(terms).length;
const firstOf = (terms: WholeTerms): PowerProduct => sortedTerms(terms)[0][0];
const largestOf = (terms: WholeTerms): bigint => [...terms.values()].map(sizeOfWhole).reduce((a, b) => (a > b ? a : b));

/**
 * Char, Geddes and Gonnet's method: put a large number for the last variable, take the divisor of what is left, and read
 * the powers back from its digits.
 */
function divisorByDigits(a: WholeTerms, b: WholeTerms): WholeTerms | undefined {
  const [[{ table }]] = a;
  const content = wholeGcd(contentOf(a), contentOf(b));
  if (isConstant(a) || isConstant(b)) return new Map([[table.one, content]]);
  const variable = Math.max(degreesOf(a).length, degreesOf(b).length) - 1;
  const base = 37n * (largestOf(a) + largestOf(b)) + 29n;
  const parts = [a, b].map((terms) => byPowersOf(terms, variable));
  if (base.toString(2).length * Math.max(parts[0].length, parts[1].length) > MOST_BITS) return undefined;
  const [first, second] = parts.map((all) =>
    all.reduce((sum, part, power) => addTerms(sum, part, base ** BigInt(power)), new Map()),
  );
  const found = divisorByDigits(first, second);
  if (!found) return undefined;
  const digits: TermSum = new Map();
  for (const [product, number] of found) {
    for (let rest = number, power = 0; rest; power++) {
      const digit = ((((rest + base / 2n) % base) + base) % base) - base / 2n;
      if (digit) digits.set(product.withPower(variable, power), digit);
      rest = (rest - digit) / base;
    }
  }
  const divisor = primitive(digits);
  return termsQuotient(a, divisor) && termsQuotient(b, divisor) && addTerms(new Map(), divisor, content);
}

/** A divisor of them all that has variables, and is mostly the greatest. */
export function commonDivisor(all: readonly WholeTerms[]): WholeTerms | undefined {
  const [least, ...others] = all.filter(({ size }) => size).sort((a, b) => a.size - b.size);
  let divisor: WholeTerms | undefined = primitive(least);
  for (const other of others) {
    if (!divisor || isConstant(divisor)) return undefined;
    const degrees = degreesOf(divisor);
    // A divisor cannot have a variable that one of them lacks.
    const extra = degreesOf(other).findIndex((degree, i) => degree && !degrees[i]);
    if (extra >= 0) divisor = commonDivisor([divisor, ...byPowersOf(other, extra)]);
    else if (!termsQuotient(other, divisor)) divisor = divisorByDigits(divisor, other);
  }
  return divisor && !isConstant(divisor) ? primitive(divisor) : undefined;
}

/** A factor that lacks one of its variables, or else a repeated one. */
function properFactor(terms: WholeTerms): WholeTerms | undefined {
  const degrees = degreesOf(terms);
  for (const [variable, degree] of degrees.entries()) {
    const divisor = degree ? commonDivisor(byPowersOf(terms, variable)) : undefined;
    if (divisor) return divisor;
  }
  const estimatedBits = degrees.reduce((bits, degree) => bits * (degree + 1), 8);
  if (degrees.includes(1) || estimatedBits > 4 * MOST_BITS) return undefined;
  const last = degrees.length - 1;
  const slope = [...terms].filter(([product]) => product.powerOf(last));
  return commonDivisor([
    terms,
    new Map(
      slope.map(([product, coefficient]) => [
        product.withPower(last, product.powerOf(last) - 1),
        coefficient * BigInt(product.powerOf(last)),
      ]),
    ),
  ]);
}

/** It finds variables, repeated factors, and factors that differ in their variables. R² − r² stays whole, being shorter so. */
export function factoredTerms(terms: WholeTerms): Factored {
  const content = contentOf(terms);
  const factors: [WholeTerms, number][] = [];
  let rest = termsOver(terms, content);
  const [[{ table, powers }]] = rest;
  powers.forEach((highest, variable) => {
    const power =
      highest && [...rest.keys()].reduce((least, product) => Math.min(least, product.powerOf(variable)), highest);
    if (!power) return;
    factors.push([new Map([[table.one.withPower(variable, 1), 1n]]), power]);
    rest = addTerms(new Map(), rest, 1n, table.one.withPower(variable, -power));
  });
  for (let part; rest.size > 1 && rest.size <= MOST_FACTORED_TERMS && (part = properFactor(rest));) {
    for (const [factor] of factoredTerms(part).factors) {
      let power = 0;
      for (let next; (next = termsQuotient(rest, factor)); power++) rest = next;
      if (power) factors.push([factor, power]);
    }
  }
  if (rest.size > 1) factors.push([rest, 1]);
  // Single variables come first, and then the sums by their first terms.
  const [single, sums] = [true, false].map((wanted) => factors.filter(([{ size }]) => (size === 1) === wanted));
  return { content, factors: [...single, ...sums.sort(([a], [b]) => firstOf(a).compare(firstOf(b)))] };
}
