import type { Vector } from '../numeric/vector';
import {
  addProduct,
  addTerm,
  listOfZeros,
  multipliersOf,
  productLength,
  ROUNDING,
  settle,
  type CoefficientList,
} from './coefficient-list';
import {
  degreeOf,
  indexOfAxes,
  MAX_DEGREE,
  monomialCount,
  monomialIndex,
  POWERS,
  powersOf,
  type Powers,
} from './monomials';
import { substitute } from './substitution';

export interface Monomial {
  readonly powers: Powers;
  readonly coefficient: number;
  readonly error?: number;
}

const VARIABLES: Polynomial[] = [];
const RADII_SQUARED: Polynomial[] = [];

/**
 * An immutable polynomial in x, y and z. Each coefficient carries a bound on its error, and one that is within its
 * error is 0. So "is this zero?" has the same answer at every size and distance, with no fixed epsilon.
 */
export class Polynomial {
  static readonly ZERO = new Polynomial(listOfZeros(0));
  static readonly ONE = Polynomial.term(1, 0);

  /** −1 for the zero polynomial. */
  readonly degree: number;

  private constructor(private readonly list: CoefficientList) {
    this.degree = settle(list);
  }

  private static term(value: number, error: number): Polynomial {
    const list = listOfZeros(1);
    addTerm(list, 0, value, error);
    return new Polynomial(list);
  }

  static of(monomials: readonly Monomial[]): Polynomial {
    let degree = -1;
    for (const { powers } of monomials) degree = Math.max(degree, degreeOf(powers));
    const list = listOfZeros(monomialCount(degree));
    for (const { powers, coefficient, error = 0 } of monomials) {
      const index = monomialIndex(powers[0], powers[1], powers[2]);
      list.values[index] += coefficient;
      list.errors[index] += error + ROUNDING * Math.abs(coefficient);
    }
    return new Polynomial(list);
  }

  static constant(value: number, error = 0): Polynomial {
    return Polynomial.term(value, error + ROUNDING * Math.abs(value));
  }

  static variable(axis: number): Polynomial {
    return (VARIABLES[axis] ??= Polynomial.of([{ powers: powersOf(axis), coefficient: 1 }]));
  }

  /** constant + gradient · x. */
  static linear(constant: number, gradient: Vector, constantError = 0, gradientError = 0): Polynomial {
    const list = listOfZeros(gradient.length ? 4 : 1);
    addTerm(list, 0, constant, constantError + ROUNDING * Math.abs(constant));
    for (let axis = 0; axis < gradient.length; axis++)
      addTerm(list, 1 + axis, gradient[axis], gradientError + ROUNDING * Math.abs(gradient[axis]));
    return new Polynomial(list);
  }

  /** t² = x² + y² + z², or x² + y² in the plane. */
  static radiusSquared(dimension: number): Polynomial {
    return (RADII_SQUARED[dimension] ??= Polynomial.of(
      Array.from({ length: dimension }, (_, axis) => ({ powers: powersOf(axis, axis), coefficient: 1 })),
    ));
  }

  get constant(): number {
    return this.list.length ? this.list.values[0] : 0;
  }

  /** The coefficient of the product of these axes: `coefficient(0, 1)` is that of xy. */
  coefficient(...axes: number[]): number {
    const index = indexOfAxes(axes);
    return index < this.list.length ? this.list.values[index] : 0;
  }

  /** That coefficient with its error, to compute with. */
  uncertain(...axes: number[]): Polynomial {
    const { values, errors, length } = this.list;
    const index = indexOfAxes(axes);
    return index < length ? Polynomial.term(values[index], errors[index]) : Polynomial.term(0, 0);
  }

  /** Every monomial that has a value or an error, lowest degree first. */
  monomials(): Required<Monomial>[] {
    const { values, errors, length } = this.list;
    const monomials = [];
    for (let i = 0; i < length; i++)
      if (values[i] || errors[i]) monomials.push({ powers: POWERS[i], coefficient: values[i], error: errors[i] });
    return monomials;
  }

  /** The terms from degree `lowest` to `highest`. */
  part(lowest: number, highest = lowest): Polynomial {
    const { values, errors, length } = this.list;
    if (!lowest && length <= monomialCount(highest)) return this;
    const part = listOfZeros(Math.min(length, monomialCount(highest)));
    for (let i = monomialCount(lowest - 1); i < part.length; i++) addTerm(part, i, values[i], errors[i]);
    return new Polynomial(part);
  }

  /** Without the errors of terms above its degree, which would swamp it far from the origin. */
  trimmed(): Polynomial {
    return this.part(0, this.degree);
  }

  /** The largest coefficient of one degree, and the largest error. */
  sizeOf(degree: number): { size: number; error: number } {
    const { values, errors, length } = this.list;
    let size = 0;
    let error = 0;
    for (let i = monomialCount(degree - 1), end = Math.min(monomialCount(degree), length); i < end; i++) {
      size = Math.max(size, Math.abs(values[i]));
      error = Math.max(error, errors[i]);
    }
    return { size, error };
  }

  plus({ list: other }: Polynomial, factor = 1): Polynomial {
    const { values, errors, length } = this.list;
    const sum = listOfZeros(Math.max(length, other.length));
    for (let i = 0; i < length; i++) addTerm(sum, i, values[i], errors[i]);
    for (let i = 0; i < other.length; i++)
      addTerm(sum, i, factor * other.values[i], Math.abs(factor) * other.errors[i]);
    return new Polynomial(sum);
  }

  minus(other: Polynomial): Polynomial {
    return this.plus(other, -1);
  }

  scaled(factor: number): Polynomial {
    return this.times(Polynomial.constant(factor));
  }

  over(divisor: number): Polynomial {
    const { values, errors, length } = this.list;
    const quotient = listOfZeros(length);
    for (let i = 0; i < length; i++) {
      const value = values[i] / divisor;
      addTerm(quotient, i, value, errors[i] / Math.abs(divisor) + ROUNDING * Math.abs(value));
    }
    return new Polynomial(quotient);
  }

  times(other: Polynomial): Polynomial {
    const product = listOfZeros(productLength(this.list.length, other.list.length));
    addProduct(product, this.list, multipliersOf(other.list));
    return new Polynomial(product);
  }

  power(exponent: number): Polynomial {
    let result = Polynomial.ONE;
    for (let i = 0; i < exponent; i++) result = result.times(this);
    return result;
  }

  derivative(axis: number): Polynomial {
    const { values, errors, length } = this.list;
    const lowered = listOfZeros(length ? monomialCount(degreeOf(POWERS[length - 1]) - 1) : 0);
    const [{ products }] = multipliersOf(Polynomial.variable(axis).list);
    for (let i = 0; i < lowered.length; i++) {
      const power = POWERS[i][axis] + 1;
      const value = power * values[products[i]];
      addTerm(lowered, i, value, power * errors[products[i]] + ROUNDING * Math.abs(value));
    }
    return new Polynomial(lowered);
  }

  derivativeAlong(direction: Vector): Polynomial {
    return direction.reduce(
      (sum, share, axis) => (share ? sum.plus(this.derivative(axis), share) : sum),
      Polynomial.ZERO,
    );
  }

  /** With every error that many times as large. */
  vaguer(factor: number): Polynomial {
    const { values, errors, length } = this.list;
    const vague = listOfZeros(length);
    for (let i = 0; i < length; i++) addTerm(vague, i, values[i], factor * errors[i]);
    return new Polynomial(vague);
  }

  /** Zero, to within this polynomial's coefficients. */
  asError(): Polynomial {
    const { values, length } = this.list;
    const zero = listOfZeros(length);
    for (let i = 0; i < length; i++) zero.errors[i] = Math.abs(values[i]);
    return new Polynomial(zero);
  }

  /** With polynomials in place of x, y and z. A missing one is 0. */
  substituted(coordinates: readonly Polynomial[]): Polynomial {
    const lists = coordinates.map(({ list }) => list);
    return this.degree < 0 ? this : new Polynomial(substitute(this.list, this.degree, lists));
  }

  /** F(origin + Σ uᵢ axesᵢ), as a polynomial in u. */
  inFrame(origin: Vector, axes: readonly Vector[], originError = 0, axisError = 0): Polynomial {
    return this.substituted(
      origin.map((start, i) =>
        Polynomial.linear(
          start,
          axes.map((axis) => axis[i]),
          originError,
          axisError,
        ),
      ),
    );
  }

  /** F(origin + scale · u). */
  around(origin: Vector, scale = 1): Polynomial {
    return this.substituted(
      origin.map((start, axis) => Polynomial.constant(start).plus(Polynomial.variable(axis), scale)),
    );
  }

  at(point: Vector): number {
    return sumAt(this.list.values, this.degree, point, false);
  }

  /** The coefficients of s ↦ F(s · direction), the constant first. */
  along(direction: Vector): number[] {
    tabulate(direction, this.degree, false);
    const coefficients = [];
    for (let degree = 0; degree <= this.degree; degree++) coefficients.push(sumOfDegree(this.list.values, degree));
    return coefficients;
  }

  /** The sum of the terms' sizes, beside which a value is small or not. */
  sizeAt(point: Vector): number {
    return sumAt(this.list.values.map(Math.abs), this.degree, point, true);
  }

  errorAt(point: Vector): number {
    const { errors, length } = this.list;
    return length ? sumAt(errors, degreeOf(POWERS[length - 1]), point, true) : 0;
  }

  gradientAt(point: Vector): Vector {
    return point.map((_, axis) => this.derivative(axis).at(point));
  }
}

/** The powers of the coordinates of the point that is being evaluated. */
const [X, Y, Z] = [0, 1, 2].map(() => new Float64Array(MAX_DEGREE + 1).fill(1));

function tabulate(point: Vector, degree: number, unsigned: boolean): void {
  for (let axis = 0; axis < 3; axis++) {
    const powers = axis === 0 ? X : axis === 1 ? Y : Z;
    const coordinate = axis >= point.length ? 0 : unsigned ? Math.abs(point[axis]) : point[axis];
    for (let power = 1; power <= degree; power++) powers[power] = powers[power - 1] * coordinate;
  }
}

/** The terms of one degree, at the point that was tabulated last. */
function sumOfDegree(coefficients: readonly number[], degree: number): number {
  let sum = 0;
  for (let rest = 0, index = monomialCount(degree - 1); rest <= degree; rest++) {
    for (let k = 0; k <= rest; k++, index++)
      if (coefficients[index] !== 0) sum += coefficients[index] * X[degree - rest] * Y[rest - k] * Z[k];
  }
  return sum;
}

function sumAt(coefficients: readonly number[], degree: number, point: Vector, unsigned: boolean): number {
  tabulate(point, degree, unsigned);
  let sum = 0;
  for (let part = 0; part <= degree; part++) sum += sumOfDegree(coefficients, part);
  return sum;
}
