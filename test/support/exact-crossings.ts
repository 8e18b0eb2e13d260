// Where two plane curves with whole coefficients meet, by resultants and Sturm's theorem in exact arithmetic.
import { equation, printed } from './build';

const BITS = 160n;
const abs = (n) => (n < 0n ? -n : n);
const sign = (n) => Number(n > 0n) - Number(n < 0n);
const gcd = (a, b) => (b ? gcd(b, a % b) : abs(a));
const trimmed = (p) => p.slice(0, p.findLastIndex(Boolean) + 1);
const primitive = (p, content = p.reduce(gcd, 0n)) => trimmed(p).map((c) => c / content);

/** Each term is [power of x, power of y, coefficient]. */
export function termsOf(text) {
  return Object.entries(printed(equation(text), '8cga-2d').polynomial).map(([key, value]) => {
    if (Math.abs(value - Math.round(value)) > 1e-9) throw new Error(`${text} has a coefficient ${value}`);
    const powerOf = (letter) => (key.includes(letter) ? Number(key.match(`${letter}\\^(\\d)`)?.[1] ?? 1) : 0);
    return [powerOf('x'), powerOf('y'), BigInt(Math.round(value))];
  });
}

/** Bareiss's elimination. */
function determinant(rows) {
  let [last, parity] = [1n, 1n];
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.findIndex((row, i) => i >= k && row[k]);
    if (pivot < 0) return 0n;
    if (pivot > k) [rows[k], rows[pivot], parity] = [rows[pivot], rows[k], -parity];
    for (let i = k + 1; i < rows.length; i++)
      rows[i] = rows[i].map((value, j) => (value * rows[k][k] - rows[i][k] * rows[k][j]) / last);
    last = rows[k][k];
  }
  return parity * last;
}

/** The resultant in one variable, as a polynomial in the other. Its value at a huge number has the coefficients for digits. */
function resultant(f, g, kept) {
  const width = 200n;
  const [a, b] = [f, g].map((terms) => {
    const row = Array(Math.max(...terms.map((term) => term[1 - kept])) + 1).fill(0n);
    for (const term of terms) row[term[1 - kept]] += term[2] << (width * BigInt(term[kept]));
    return row;
  });
  const shifts = (row, count) =>
    Array.from({ length: count }, (_, i) => [...Array(i).fill(0n), ...row, ...Array(count - 1 - i).fill(0n)]);
  const digits = [];
  for (let rest = determinant([...shifts(a, b.length - 1), ...shifts(b, a.length - 1)]); rest;) {
    digits.push(BigInt.asIntN(Number(width), rest));
    rest = (rest - digits.at(-1)) >> width;
  }
  return digits;
}

/** Of a positive multiple of a. */
function divided(a, b) {
  let quotient = [];
  const [lead, side] = [abs(b.at(-1)), BigInt(sign(b.at(-1)))];
  for (let shift = a.length - b.length; shift >= 0; shift--) {
    const share = side * a[shift + b.length - 1];
    quotient = [share, ...quotient.map((c) => c * lead)];
    a = a.map((c, i) => c * lead - share * (b[i - shift] ?? 0n));
  }
  return { quotient, remainder: trimmed(a) };
}

/** Numbers are whole multiples of 2^−BITS. */
const signAt = (p, x) => sign(p.reduceRight((sum, c, i) => sum * x + (c << (BITS * BigInt(p.length - 1 - i))), 0n));

function realRoots(p) {
  if (p.length < 2) return [];
  const chain = [primitive(p), primitive(p.slice(1).map((c, i) => c * BigInt(i + 1)))];
  for (let rest; (rest = divided(chain.at(-2), chain.at(-1)).remainder).length;)
    chain.push(primitive(rest).map((c) => -c));
  const simple = primitive(divided(chain[0], chain.at(-1)).quotient);
  const changesAt = (x) =>
    chain
      .map((q) => signAt(q, x))
      .filter(Boolean)
      .filter((own, i, signs) => i && own !== signs[i - 1]).length;
  const between = (low, high, atLow, atHigh) => {
    if (atLow - atHigh > 1) {
      const middle = (low + high) / 2n;
      const atMiddle = changesAt(middle);
      return [...between(low, middle, atLow, atMiddle), ...between(middle, high, atMiddle, atHigh)];
    }
    if (atLow === atHigh) return [];
    for (const start = signAt(simple, low); high - low > 1n;) {
      const middle = (low + high) / 2n;
      [low, high] = signAt(simple, middle) === start ? [middle, high] : [low, middle];
    }
    return [low];
  };
  // Odd ends, so that no halving falls on a root.
  const [low, high] = [-(3n ** 127n), 5n ** 87n];
  return between(low, high, changesAt(low), changesAt(high));
}

/** Undefined if they share a factor. */
export function exactCrossings(f, g) {
  const resultants = [0, 1].map((kept) => resultant(f, g, kept));
  if (resultants.some(({ length }) => !length)) return undefined;
  const [xs, ys] = resultants.map(realRoots);
  const holds = (terms, x, y) =>
    !(
      abs(
        terms.reduce(
          (sum, [i, j, c]) => sum + ((c * x ** BigInt(i) * y ** BigInt(j)) << (BITS * BigInt(8 - i - j))),
          0n,
        ),
      ) >>
      (8n * BITS - 80n)
    );
  return xs.flatMap((x) =>
    ys.filter((y) => holds(f, x, y) && holds(g, x, y)).map((y) => [x, y].map((n) => Number(n >> 60n) / 2 ** 100)),
  );
}
