import { SHIFT_ROUNDING } from '../../numeric/tolerances';
import type { Vector } from '../../numeric/vector';
import { zeros } from '../../polynomial/coefficient-list';
import { degreeOf, monomialCount, monomialIndex, POWERS, type Powers } from '../../polynomial/monomials';
import type { Polynomial } from '../../polynomial/polynomial';

/** The points center + half · u, for u from −1 to 1 along each axis. */
export interface SearchBox {
  readonly center: Vector;
  readonly half: Vector;
}

/** The monomials to some degree in some variables, lowest first, and the steps that move a polynomial's origin. */
interface Layout {
  readonly slots: Map<number, number>;
  readonly count: number;
  /** For each axis, its power in each monomial. */
  readonly powers: readonly Uint8Array[];
  /** Each monomial is an earlier one times an axis. */
  readonly earlier: Uint16Array;
  readonly lastAxis: Uint8Array;
  /** 1 where the monomial is a square, and so is never negative. */
  readonly isSquare: Uint8Array;
  /** For each axis, Horner's scheme as pairs: the first coefficient gains the shift times the second. */
  readonly shifts: readonly Uint16Array[];
}

const LAYOUTS: Layout[][] = [];

function layoutOf(dimension: number, degree: number): Layout {
  const terms = POWERS.slice(0, monomialCount(degree)).filter((term) => !term.slice(dimension).some(Boolean));
  const slots = new Map(terms.map((term, slot) => [monomialIndex(...term), slot]));
  const slotOf = (term: Powers, axis: number, power: number): number =>
    slots.get(monomialIndex(...(term.with(axis, power) as [number, number, number])))!;
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  const lastAxis = Uint8Array.from(terms, (term) => Math.max(0, term.findIndex(Boolean)));
  const shiftAlong = (axis: number): number[] =>
    terms.flatMap((term) => {
      const pairs = [];
      const top = term[axis] ? 0 : degree - degreeOf(term);
      for (let done = 0; done < top; done++)
        for (let power = top; power > done; power--)
          pairs.push(slotOf(term, axis, power - 1), slotOf(term, axis, power));
      return pairs;
    });
  return {
    slots,
    count: terms.length,
    powers: axes.map((axis) => Uint8Array.from(terms, (term) => term[axis])),
    earlier: Uint16Array.from(terms, (term, i) => i && slotOf(term, lastAxis[i], term[lastAxis[i]] - 1)),
    lastAxis,
    isSquare: Uint8Array.from(terms, (term) => Number(term.every((power) => power % 2 === 0))),
    shifts: axes.map((axis) => Uint16Array.from(shiftAlong(axis))),
  };
}

/**
 * Polynomials as Taylor series in a box's own coordinates u. No monomial exceeds 1 there, so the sizes of the
 * coefficients bound all that a polynomial does in the box. Every bound includes the coefficients' errors.
 */
export class Expansion {
  readonly #layout: Layout;
  /** Each is moved by the steps of its own degree, whose monomials are the first of any higher. */
  readonly #ownLayouts: Layout[];
  readonly #given: number[][];
  readonly #givenErrors: number[][];
  readonly #local: number[][];
  readonly #errors: number[];
  /** The polynomials are expanded when they are first asked for. This has a bit for each that has been. */
  #ready = 0;
  #box!: SearchBox;
  readonly #scales: number[];
  readonly #reaches: number[];

  constructor(
    polynomials: readonly Polynomial[],
    readonly dimension: number,
  ) {
    const degree = Math.max(1, ...polynomials.map((polynomial) => polynomial.degree));
    const layoutFor = (top: number): Layout => ((LAYOUTS[dimension] ??= [])[top] ??= layoutOf(dimension, top));
    const { slots, count } = (this.#layout = layoutFor(degree));
    this.#ownLayouts = polynomials.map((polynomial) => layoutFor(Math.max(1, polynomial.degree)));
    const table = (): number[][] => polynomials.map(() => zeros(count));
    [this.#given, this.#givenErrors, this.#local] = [table(), table(), table()];
    [this.#errors, this.#scales, this.#reaches] = [polynomials.length, count, count].map(zeros);
    polynomials.forEach((polynomial, i) => {
      for (const { powers, coefficient, error } of polynomial.monomials()) {
        const slot = slots.get(monomialIndex(powers[0], powers[1], powers[2]));
        if (slot === undefined) continue;
        this.#given[i][slot] = coefficient;
        this.#givenErrors[i][slot] = error + SHIFT_ROUNDING * Math.abs(coefficient);
      }
    });
  }

  blankSeries(): number[] {
    return zeros(this.#layout.count);
  }

  moveTo(box: SearchBox): void {
    const { count, earlier, lastAxis } = this.#layout;
    const { center, half } = box;
    const scales = this.#scales;
    const reaches = this.#reaches;
    this.#box = box;
    this.#ready = 0;
    scales[0] = reaches[0] = 1;
    for (let i = 1; i < count; i++) {
      const axis = lastAxis[i];
      scales[i] = scales[earlier[i]] * half[axis];
      reaches[i] = reaches[earlier[i]] * (Math.abs(center[axis]) + half[axis]);
    }
  }

  /** The coefficients of one polynomial in u: the constant, then the linear terms, then the rest. */
  series(index: number): readonly number[] {
    const local = this.#local[index];
    if (this.#ready & (1 << index)) return local;
    this.#ready |= 1 << index;
    const { count } = this.#layout;
    const { shifts } = this.#ownLayouts[index];
    const given = this.#given[index];
    const errors = this.#givenErrors[index];
    const reaches = this.#reaches;
    const scales = this.#scales;
    let error = 0;
    for (let i = 0; i < count; i++) {
      local[i] = given[i];
      error += errors[i] * reaches[i];
    }
    this.#errors[index] = error;
    for (let axis = 0; axis < shifts.length; axis++) {
      const pairs = shifts[axis];
      const shift = this.#box.center[axis];
      for (let i = 0; i < pairs.length; i += 2) local[pairs[i]] += shift * local[pairs[i + 1]];
    }
    for (let i = 1; i < count; i++) local[i] *= scales[i];
    return local;
  }

  /** The most that the polynomial may be off anywhere in the box. */
  error(index: number): number {
    this.series(index);
    return this.#errors[index];
  }

  /** The polynomial's sign, if it is proved to have one in all of the box. Otherwise 0. */
  sign(index: number): number {
    return this.signOf(this.series(index), this.#errors[index]);
  }

  signOf(series: readonly number[], error: number): number {
    const { count, isSquare } = this.#layout;
    const sign = series[0] < 0 ? -1 : 1;
    let least = sign * series[0] - error;
    for (let i = 1; i < count && least > 0; i++) {
      const term = sign * series[i];
      least -= 0.5 * (Math.abs(term) * (2 - isSquare[i]) - term * isSquare[i]);
    }
    return least > 0 ? sign : 0;
  }

  /** The sign at the box's centre, or 0 if the value there is within its error. */
  centralSign(index: number): number {
    const value = this.series(index)[0];
    return Math.abs(value) > this.#errors[index] ? Math.sign(value) : 0;
  }

  /** Whether the polynomial changes by less than its error in the box, so that no smaller box can tell more. */
  isBlurred(index: number): boolean {
    const series = this.series(index);
    let change = 0;
    for (let i = 1; i < series.length && change <= this.#errors[index]; i++) change += Math.abs(series[i]);
    return change <= this.#errors[index];
  }

  /** A bound on how far the slopes of a series stray from those at the centre, summed over the axes. */
  curvatureOf(series: readonly number[]): number {
    const { count, powers } = this.#layout;
    let sum = 0;
    for (let axis = 0; axis < powers.length; axis++) {
      const power = powers[axis];
      for (let i = 1 + powers.length; i < count; i++) sum += power[i] * Math.abs(series[i]);
    }
    return sum;
  }

  /** The axis that accounts for the greatest share of the change in these polynomials. */
  steepestAxis(indices: readonly number[]): number {
    const { count, powers } = this.#layout;
    const shares = [0, 0, 0];
    const changes = [0, 0, 0];
    for (const index of indices) {
      const series = this.series(index);
      for (let axis = 0; axis < powers.length; axis++) {
        const power = powers[axis];
        let change = 0;
        for (let i = 1; i < count; i++) change += power[i] * Math.abs(series[i]);
        changes[axis] = change;
      }
      const total = changes[0] + changes[1] + changes[2] + this.#errors[index];
      for (let axis = 0; total && axis < 3; axis++) shares[axis] += changes[axis] / total;
    }
    // An equation in one unknown alone would claim its axis for ever, so a thin side counts for less.
    let best = 0;
    for (let axis = 0; axis < powers.length; axis++) {
      shares[axis] *= Math.sqrt(Math.sqrt(this.#box.half[axis]));
      if (shares[axis] > shares[best]) best = axis;
    }
    return best;
  }

  /** Fills `values` with the monomials at u. */
  monomialsAt(u: Vector, values: number[]): void {
    const { count, earlier, lastAxis } = this.#layout;
    values[0] = 1;
    for (let i = 1; i < count; i++) values[i] = values[earlier[i]] * u[lastAxis[i]];
  }
}
