import { MOST_TERMS, tooManyTerms, type PowerProduct } from './power-products';

/** A polynomial in any number of variables, with whole coefficients. None of them is 0. */
export type WholeTerms = ReadonlyMap<PowerProduct, bigint>;
export type TermSum = Map<PowerProduct, bigint>;

export const sizeOfWhole = (value: bigint): bigint => (value < 0n ? -value : value);

export function wholeGcd(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return sizeOfWhole(a);
}

/** Adds `factor` times `terms`, and times `by`, to `sum`. */
export function addTerms(sum: TermSum, terms: WholeTerms, factor: bigint, by?: PowerProduct): TermSum {
  by?.table.spend(terms.size);
  for (const [own, coefficient] of terms) {
    const product = by?.degree ? by.times(own) : own;
    const total = (sum.get(product) ?? 0n) + factor * coefficient;
    if (total) sum.set(product, total);
    else sum.delete(product);
  }
  // Part of a sum may be longer than the whole.
  if (sum.size > 4 * MOST_TERMS) throw tooManyTerms();
  return sum;
}

export function addTermsProduct(sum: TermSum, a: WholeTerms, b: WholeTerms, factor = 1n): TermSum {
  const [few, many] = a.size < b.size ? [a, b] : [b, a];
  for (const [by, coefficient] of few) addTerms(sum, many, factor * coefficient, by);
  return sum;
}

export const termsTimes = (a: WholeTerms, b: WholeTerms): WholeTerms => addTermsProduct(new Map(), a, b);

export const termsOver = (terms: WholeTerms, divisor: bigint): WholeTerms =>
  divisor === 1n ? terms : new Map([...terms].map(([product, coefficient]) => [product, coefficient / divisor]));

export const sortedTerms = (terms: WholeTerms): [PowerProduct, bigint][] => [...terms].sort(([a], [b]) => a.compare(b));

export const keyOfTerms = (terms: WholeTerms): string =>
  sortedTerms(terms)
    .map(([{ powers }, coefficient]) => `${coefficient}:${powers}`)
    .join(' ');

/** The whole number that divides them all, with the sign of the first. */
export function contentOf(terms: WholeTerms): bigint {
  let [content, first]: [bigint, PowerProduct?] = [0n];
  for (const [product, coefficient] of terms) {
    if (content !== 1n) content = wholeGcd(coefficient, content);
    if (!first || product.compare(first) < 0) first = product;
  }
  return first && terms.get(first)! < 0n ? -content : content;
}

/** The highest power of each variable. */
export function degreesOf(terms: WholeTerms): number[] {
  const degrees: number[] = [];
  for (const { powers } of terms.keys()) powers.forEach((power, i) => (degrees[i] = Math.max(degrees[i] ?? 0, power)));
  return degrees;
}

/** The coefficients of one variable's powers, from the 0th. */
export function byPowersOf(terms: WholeTerms, variable: number): TermSum[] {
  const parts: TermSum[] = [];
  const divisors: PowerProduct[] = [];
  for (const [product, coefficient] of terms) {
    const power = product.powerOf(variable);
    while (parts.length <= power) parts.push(new Map());
    divisors[power] ??= product.table.one.withPower(variable, -power);
    parts[power].set(power ? divisors[power].times(product) : product, coefficient);
  }
  return parts;
}

/** Undefined unless it leaves no remainder. */
export function termsQuotient(dividend: WholeTerms, divisor: WholeTerms): WholeTerms | undefined {
  const [[{ table }, constant]] = divisor;
  const variable = degreesOf(divisor).length - 1;
  if (variable < 0)
    return [...dividend.values()].some((value) => value % constant) ? undefined : termsOver(dividend, constant);
  const [rest, parts] = [dividend, divisor].map((terms) => byPowersOf(terms, variable));
  const quotient: TermSum = new Map();
  for (let power = rest.length - parts.length; power >= 0; power--) {
    const leading = rest.pop()!;
    const step = leading.size ? termsQuotient(leading, parts.at(-1)!) : leading;
    if (!step) return undefined;
    parts.slice(0, -1).forEach((part, i) => addTermsProduct(rest[power + i], part, step, -1n));
    addTerms(quotient, step, 1n, table.one.withPower(variable, power));
  }
  return rest.some(({ size }) => size) ? undefined : quotient;
}
