import { degreeOf } from './monomials';
import type { Polynomial } from './polynomial';
import { differentiate, horner, rootBetween, rootBound, signChanges } from './roots';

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
  /** Filled in when the columns are joined, and used up as the curve is walked. */
  readonly neighbours: Crossing[];
}

/** A peak or trough of f along a column, with the value there and how fast that changes with u. */
export interface Ridge {
  readonly value: number;
  readonly slope: number;
  readonly touches: boolean;
}

/** What the line u = constant meets, from the bottom up. A double root is listed twice, so roots come and go in pairs. */
export interface Column {
  readonly u: number;
  readonly crossings: readonly Crossing[];
  readonly ridges: readonly Ridge[];
  /** A ridge is so near zero that rounding alone decides what the line meets. */
  readonly blurred: boolean;
}

/**
 * Returns the function that examines one column of f(u, v), whose highest power of v must have a constant factor.
 * No column comes nearer than `resolution` to a lone point, so the origin, where f may be exact, gets that much error.
 */
export function columnsOf(polynomial: Polynomial, resolution: number): (u: number) => Column {
  const { degree } = polynomial;
  const table = (): number[][] =>
    Array.from({ length: degree + 1 }, (_, j) => new Array<number>(degree + 1 - j).fill(0));
  const [values, errors] = [table(), table()];
  for (const { powers, coefficient, error } of polynomial.trimmed().monomials()) {
    values[powers[1]][powers[0]] = coefficient;
    errors[powers[1]][powers[0]] += error;
    if (degreeOf(powers) > 1) errors[0][0] += Math.abs(coefficient) * resolution ** degreeOf(powers);
  }
  const slopes = values.map(differentiate);
  const sizes = values.map((row) => row.map(Math.abs));

  return (u) => {
    const f = values.map((row) => horner(row, u));
    const noise = errors.map((row) => horner(row, Math.abs(u)));
    const [fu, fv] = [slopes.map((row) => horner(row, u)), differentiate(f)];
    const bound = rootBound(f);
    const stops = [-bound, ...signChanges(fv, bound), bound];
    const heights = stops.map((v) => horner(f, v));
    const touches = stops.map(
      (v, i) => i > 0 && i < stops.length - 1 && Math.abs(heights[i]) <= horner(noise, Math.abs(v)),
    );
    // A trough that touches zero counts as below it, and a peak as above.
    const below = heights.map((height, i) => (touches[i] ? height < heights[i - 1] : height < 0));

    const crossings: Crossing[] = [];
    for (let i = 1; i < stops.length; i++) {
      if (below[i] === below[i - 1]) continue;
      const nearer = Math.abs(heights[i]) < Math.abs(heights[i - 1]) ? i : i - 1;
      const crosses = heights[i] * heights[i - 1] < 0;
      const v = crosses ? rootBetween(f, stops[i - 1], stops[i]) : stops[nearer];
      const error = horner(noise, Math.abs(v));
      crossings.push({
        u,
        v,
        du: horner(fu, v),
        dv: horner(fv, v),
        error,
        crosses,
        neighbours: [],
        double: touches[i] || touches[i - 1],
      });
    }
    const ridges = stops
      .slice(1, -1)
      .map((v, i) => ({ value: heights[i + 1], slope: horner(fu, v), touches: touches[i + 1] }));
    const roundingAt = (v: number): number =>
      Number.EPSILON *
      horner(
        sizes.map((row) => horner(row, Math.abs(u))),
        Math.abs(v),
      );
    return {
      u,
      crossings,
      ridges,
      blurred: stops.some((v, i) => touches[i] && Math.abs(heights[i]) <= 4 * roundingAt(v)),
    };
  };
}
