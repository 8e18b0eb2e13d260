import { Exact, NotExact } from './exact';
import { factoredTerms } from './factoring';
import { sizeOfWhole } from './whole-terms';

const LARGEST_TRIED_PRIME = 2000n;

function wholeSquareRoot(square: bigint): bigint {
  let root = 1n << BigInt((square.toString(2).length >> 1) + 1);
  for (let next; (next = (root + square / root) >> 1n) < root;) root = next;
  return root;
}

/** Its small primes, and what is left. Each gets a root of its own, so that √2 √3 and √6 are one value. */
function primePowersOf(whole: bigint): [bigint, number][] {
  const found: [bigint, number][] = [];
  for (let prime = 2n; prime <= LARGEST_TRIED_PRIME && whole > 1n; prime++) {
    let power = 0;
    for (; whole % prime === 0n; power++) whole /= prime;
    if (power) found.push([prime, power]);
  }
  const root = wholeSquareRoot(whole);
  return whole > 1n ? [...found, root * root === whole ? [root, 2] : [whole, 1]] : found;
}

/** The variable whose `degree`-th power is the radicand. */
function rootVariable(radicand: Exact, degree: number): Exact {
  const { symbols } = radicand;
  const { value } = radicand.present;
  const root = degree % 2 ? Math.sign(value) * Math.abs(value) ** (1 / degree) : Math.max(0, value) ** (1 / degree);
  return symbols.call(
    degree === 2 ? 'sqrt' : 'root',
    degree === 2 ? [radicand] : [radicand, symbols.number(degree)],
    { value: root, isPositive: degree % 2 === 0, root: { degree, radicand } },
    (made) => symbols.relate(new Array(degree).fill(made), radicand),
  );
}

/** A value as `outside` to this power, times `inside`. The roots of whole numbers are taken already, and are in `outside`. */
export function powerParts(value: Exact, degree: number): { outside: Exact; inside: Exact } {
  const { symbols } = value;
  const { content, factors } = factoredTerms(value.top);
  let [outside, inside] = [symbols.ratio(1n, value.scale), symbols.number(content < 0n ? -1 : 1)];
  for (const [prime, power] of primePowersOf(sizeOfWhole(content) * value.scale ** BigInt(degree - 1))) {
    const base = symbols.ratio(prime, 1n);
    outside = outside.times(base.power(Math.floor(power / degree)));
    if (power % degree) outside = outside.times(rootVariable(base, degree).power(power % degree));
  }
  for (const [terms, power] of [...factors, ...[...value.divisors].map(([terms, power]) => [terms, -power] as const)]) {
    const [base, times] = [symbols.polynomial(terms), Math.floor(power / degree)];
    outside = outside.times(base.power(times));
    inside = inside.times(base.power(power - times * degree));
  }
  return { outside, inside };
}

/** The real root, and of two the positive one. */
export function exactRoot(value: Exact, degree = 2): Exact {
  if (value.isZero) return value;
  const { outside, inside } = powerParts(value, degree);
  if (degree % 2 === 0 && (inside.fraction?.[0] ?? 0n) < 0n) throw new NotExact('It has no real root.');
  // Its factors may multiply to any number, as (√3 + 1)(√3 − 1) does.
  const isUnit = Math.abs(inside.whole ?? 0) === 1;
  const rest = isUnit ? inside : inside.fraction ? exactRoot(inside, degree) : rootVariable(inside, degree);
  return (degree % 2 ? outside : value.symbols.absolute(outside)).times(rest);
}

export const exactDot = (a: readonly Exact[], b: readonly Exact[]): Exact =>
  a.reduce((sum, part, i) => (b[i] ? sum.plus(part.times(b[i])) : sum), a[0].symbols.zero);

export function exactUnit(vector: readonly Exact[]): Exact[] {
  const inverse = exactRoot(exactDot(vector, vector)).inverse();
  return vector.map((part) => part.times(inverse));
}
