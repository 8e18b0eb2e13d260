import { differentiate, horner, rootBetween, rootBound, signChanges } from '../../numeric/roots';
import { zeros } from '../../polynomial/coefficient-list';
import { degreeOf } from '../../polynomial/monomials';
import type { Polynomial } from '../../polynomial/polynomial';

export interface Crossing {
  readonly u: number;
  readonly v: number;
  readonly du: number;
  readonly dv: number;
  /** The error of the polynomial's value here. */
  readonly error: number;
  /** It cannot be told from its neighbour: the curve turns back, crosses itself or is a lone point here. */
  readonly double: boolean;
  /** The sign changes here. Otherwise f only comes within its error of zero. */
  readonly crosses: boolean;
  /** Its two neighbours on the curve. They are filled in when the columns are joined, and used up as it is walked. */
  first: Crossing | undefined;
  second: Crossing | undefined;
}

/** What the line u = constant meets, from the bottom up. A double root is listed twice, so roots come and go in pairs. */
export interface SweepColumn {
  readonly u: number;
  readonly crossings: readonly Crossing[];
  /** The peaks and troughs of f along it. */
  readonly ridges: readonly { readonly v: number }[];
  /** A ridge is so near zero that rounding alone decides what the line meets. */
  readonly blurred: boolean;
}

/** Examines the column at u. The columns on either side of it, if given, tell it where to look for its roots. */
export type ColumnFinder = (u: number, left?: SweepColumn, right?: SweepColumn) => SweepColumn;

/**
 * Returns the function that examines one column of f(u, v), whose highest power of v must have a constant factor.
 * No column comes nearer than `resolution` to a lone point, so the origin, where f may be exact, gets that much error.
 */
export function columnsOf(polynomial: Polynomial, resolution: number): ColumnFinder {
  const { degree } = polynomial;
  const table = (): number[][] => Array.from({ length: degree + 1 }, (_, j) => zeros(degree + 1 - j));
  const [values, errors] = [table(), table()];
  for (const { powers, coefficient, error } of polynomial.trimmed().monomials()) {
    values[powers[1]][powers[0]] = coefficient;
    errors[powers[1]][powers[0]] += error;
    if (degreeOf(powers) > 1) errors[0][0] += Math.abs(coefficient) * resolution ** degreeOf(powers);
  }
  const slopes = values.map(differentiate);
  const roundingAt = (u: number, v: number): number => {
    const sizes = values.map((row) => horner(row.map(Math.abs), Math.abs(u)));
    return Number.EPSILON * horner(sizes, Math.abs(v));
  };
  // Polynomials in v, which each column fills anew.
  const [f, noise, fu, fv] = [degree + 1, degree + 1, degree + 1, degree].map(zeros);

  return (u, left, right) => {
    for (let j = 0; j <= degree; j++) {
      f[j] = horner(values[j], u);
      noise[j] = horner(errors[j], Math.abs(u));
      fu[j] = horner(slopes[j], u);
      if (j) fv[j - 1] = j * f[j];
    }
    const bound = rootBound(f);
    const turns = signChanges(fv, bound, left && right && between(left.ridges, right.ridges));
    const guesses = left && right && between(left.crossings, right.crossings);

    const crossings: Crossing[] = [];
    const ridges: { v: number }[] = [];
    let blurred = false;
    let low = -bound;
    let lowHeight = horner(f, low);
    let lowTouches = false;
    let wasBelow = lowHeight < 0;
    for (let i = 0; i <= turns.length; i++) {
      const high = i < turns.length ? turns[i] : bound;
      const height = horner(f, high);
      const touches = i < turns.length && Math.abs(height) <= horner(noise, Math.abs(high));
      if (i < turns.length) ridges.push({ v: high });
      blurred ||= touches && Math.abs(height) <= 4 * roundingAt(u, high);
      // A trough that touches zero counts as below it, and a peak as above.
      const isBelow = touches ? height < lowHeight : height < 0;
      if (isBelow !== wasBelow) {
        const crosses = height * lowHeight < 0;
        const guess = guesses && crossings.length < guesses.length ? guesses[crossings.length] : NaN;
        const nearer = Math.abs(height) < Math.abs(lowHeight) ? high : low;
        const v = crosses ? rootBetween(f, low, high, lowHeight < 0, guess) : nearer;
        crossings.push({
          u,
          v,
          du: horner(fu, v),
          dv: horner(fv, v),
          error: horner(noise, Math.abs(v)),
          double: touches || lowTouches,
          crosses,
          first: undefined,
          second: undefined,
        });
      }
      low = high;
      lowHeight = height;
      lowTouches = touches;
      wasBelow = isBelow;
    }
    return { u, crossings, ridges, blurred };
  };
}

/** Halfway between the heights in two columns. Where one has more, those. */
function between(left: readonly { v: number }[], right: readonly { v: number }[]): number[] {
  const more = left.length < right.length ? right : left;
  const heights = [];
  for (let i = 0; i < more.length; i++)
    heights.push(left.length === right.length ? (left[i].v + right[i].v) / 2 : more[i].v);
  return heights;
}
