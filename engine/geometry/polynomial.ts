import { CyclideError } from '../error';
import { degreeOf, monomialCount, monomialIndex, POWERS, powersOf, type Powers } from './monomials';
import type { Vector } from './vector';

export interface Monomial {
  readonly powers: Powers;
  readonly coefficient: number;
  readonly error?: number;
}

const ROUNDING = Number.EPSILON;

/**
 * An immutable polynomial in x, y and z. Each coefficient carries a bound on its error, and one that is within its
 * error is 0. So "is this zero?" has the same answer at every size and distance, with no fixed epsilon.
 */
export class Polynomial {
  static readonly ZERO = new Polynomial([], []);
  static readonly ONE = new Polynomial([1], [0]);

  /** −1 for the zero polynomial. */
  readonly degree: number;

  private constructor(
    private readonly values: number[],
    private readonly errors: number[],
  ) {
    let last = -1;
    for (let i = 0; i < values.length; i++) {
      if (!Number.isFinite(values[i])) throw new CyclideError('The coefficients are too large to compute with.');
      if (Math.abs(values[i]) <= errors[i]) values[i] = 0;
      else last = i;
    }
    this.degree = last < 0 ? -1 : degreeOf(POWERS[last]);
  }

  static of(monomials: readonly Monomial[]): Polynomial {
    const degree = monomials.reduce((most, { powers }) => Math.max(most, degreeOf(powers)), -1);
    const [values, errors] = [zeros(monomialCount(degree)), zeros(monomialCount(degree))];
    for (const { powers, coefficient, error = 0 } of monomials) {
      const index = monomialIndex(...powers);
      values[index] += coefficient;
      errors[index] += error + ROUNDING * Math.abs(coefficient);
    }
    return new Polynomial(values, errors);
  }

  static constant(value: number, error = 0): Polynomial {
    return new Polynomial([value], [error + ROUNDING * Math.abs(value)]);
  }

  static variable(axis: number): Polynomial {
    return Polynomial.of([{ powers: powersOf(axis), coefficient: 1 }]);
  }

  /** constant + gradient · x. */
  static linear(constant: number, gradient: Vector, constantError = 0, gradientError = 0): Polynomial {
    return Polynomial.of([
      { powers: [0, 0, 0], coefficient: constant, error: constantError },
      ...gradient.map((coefficient, axis) => ({ powers: powersOf(axis), coefficient, error: gradientError })),
    ]);
  }

  /** t² = x² + y² + z², or x² + y² in the plane. */
  static radiusSquared(dimension: number): Polynomial {
    return Polynomial.of(
      Array.from({ length: dimension }, (_, axis) => ({ powers: powersOf(axis, axis), coefficient: 1 })),
    );
  }

  get constant(): number {
    return this.values[0] ?? 0;
  }

  /** The coefficient of the product of these axes: `coefficient(0, 1)` is that of xy. */
  coefficient(...axes: number[]): number {
    return this.values[monomialIndex(...powersOf(...axes))] ?? 0;
  }

  /** That coefficient with its error, to compute with. */
  uncertain(...axes: number[]): Polynomial {
    const index = monomialIndex(...powersOf(...axes));
    return new Polynomial([this.values[index] ?? 0], [this.errors[index] ?? 0]);
  }

  /** Every monomial that has a value or an error, lowest degree first. */
  monomials(): Required<Monomial>[] {
    return this.values
      .map((coefficient, i) => ({ powers: POWERS[i], coefficient, error: this.errors[i] }))
      .filter(({ coefficient, error }) => coefficient || error);
  }

  /** The terms from degree `lowest` to `highest`. */
  part(lowest: number, highest = lowest): Polynomial {
    const start = monomialCount(lowest - 1);
    const cut = (numbers: number[]): number[] => numbers.slice(0, monomialCount(highest)).fill(0, 0, start);
    return new Polynomial(cut(this.values), cut(this.errors));
  }

  /** Without the errors of terms above its degree, which would swamp it far from the origin. */
  trimmed(): Polynomial {
    return this.part(0, this.degree);
  }

  /** The largest coefficient of one degree, and the largest error. */
  sizeOf(degree: number): { size: number; error: number } {
    let [size, error] = [0, 0];
    for (let i = monomialCount(degree - 1); i < Math.min(monomialCount(degree), this.values.length); i++) {
      size = Math.max(size, Math.abs(this.values[i]));
      error = Math.max(error, this.errors[i]);
    }
    return { size, error };
  }

  plus(other: Polynomial, factor = 1): Polynomial {
    const length = Math.max(this.values.length, other.values.length);
    const [values, errors] = [zeros(length), zeros(length)];
    for (let i = 0; i < length; i++) {
      const a = this.values[i] ?? 0;
      const b = factor * (other.values[i] ?? 0);
      values[i] = a + b;
      errors[i] =
        (this.errors[i] ?? 0) + Math.abs(factor) * (other.errors[i] ?? 0) + (a && b ? ROUNDING * Math.abs(a + b) : 0);
    }
    return new Polynomial(values, errors);
  }

  minus(other: Polynomial): Polynomial {
    return this.plus(other, -1);
  }

  scaled(factor: number): Polynomial {
    return this.times(Polynomial.constant(factor));
  }

  over(divisor: number): Polynomial {
    const values = this.values.map((value) => value / divisor);
    return new Polynomial(
      values,
      this.errors.map((error, i) => error / Math.abs(divisor) + ROUNDING * Math.abs(values[i])),
    );
  }

  times(other: Polynomial): Polynomial {
    if (!this.values.length || !other.values.length) return Polynomial.ZERO;
    const room = degreeOf(POWERS[this.values.length - 1]) + degreeOf(POWERS[other.values.length - 1]);
    const length = Math.min(monomialCount(room), POWERS.length);
    const [values, errors] = [zeros(length), zeros(length)];
    for (let i = 0; i < this.values.length; i++) {
      const a = this.values[i];
      if (!a && !this.errors[i]) continue;
      const p = POWERS[i];
      for (let j = 0; j < other.values.length; j++) {
        const b = other.values[j];
        if (!b && !other.errors[j]) continue;
        const q = POWERS[j];
        const index = monomialIndex(p[0] + q[0], p[1] + q[1], p[2] + q[2]);
        if (index >= length) break;
        values[index] += a * b;
        errors[index] += Math.abs(a) * other.errors[j] + this.errors[i] * Math.abs(b) + ROUNDING * Math.abs(a * b);
      }
    }
    return new Polynomial(values, errors);
  }

  power(exponent: number): Polynomial {
    return Array.from({ length: exponent }).reduce<Polynomial>((result) => result.times(this), Polynomial.ONE);
  }

  derivative(axis: number): Polynomial {
    const lowered = ({ powers, coefficient, error }: Required<Monomial>): Monomial => ({
      powers: powers.with(axis, powers[axis] - 1) as unknown as Powers,
      coefficient: coefficient * powers[axis],
      error: error * powers[axis],
    });
    return Polynomial.of(
      this.monomials()
        .filter(({ powers }) => powers[axis])
        .map(lowered),
    );
  }

  derivativeAlong(direction: Vector): Polynomial {
    return direction.reduce(
      (sum, share, axis) => (share ? sum.plus(this.derivative(axis), share) : sum),
      Polynomial.ZERO,
    );
  }

  /** With every error that many times as large. */
  vaguer(factor: number): Polynomial {
    return new Polynomial(
      [...this.values],
      this.errors.map((error) => factor * error),
    );
  }

  /** Zero, to within this polynomial's coefficients. */
  asError(): Polynomial {
    return new Polynomial(zeros(this.values.length), this.values.map(Math.abs));
  }

  /** With polynomials in place of x, y and z, by Horner's rule in each. A missing one is 0. */
  substituted(coordinates: readonly Polynomial[]): Polynomial {
    const horner = (axis: number, powers: number[], room: number): Polynomial => {
      if (axis === 3) {
        const index = monomialIndex(powers[0], powers[1], powers[2]);
        return this.values[index] || this.errors[index]
          ? new Polynomial([this.values[index]], [this.errors[index]])
          : Polynomial.ZERO;
      }
      let sum = Polynomial.ZERO;
      for (let power = coordinates[axis] ? room : 0; power >= 0; power--) {
        sum = sum.times(coordinates[axis] ?? Polynomial.ZERO).plus(horner(axis + 1, [...powers, power], room - power));
      }
      return sum;
    };
    return this.degree < 0 ? this : horner(0, [], this.degree);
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
    return sumAt(this.values, point);
  }

  errorAt(point: Vector): number {
    return sumAt(this.errors, point.map(Math.abs));
  }

  gradientAt(point: Vector): Vector {
    return point.map((_, axis) => this.derivative(axis).at(point));
  }
}

const zeros = (length: number): number[] => new Array<number>(length).fill(0);

function sumAt(coefficients: readonly number[], [x = 0, y = 0, z = 0]: Vector): number {
  let sum = 0;
  for (let i = 0; i < coefficients.length; i++) {
    let term = coefficients[i];
    if (!term) continue;
    const powers = POWERS[i];
    for (let n = powers[0]; n > 0; n--) term *= x;
    for (let n = powers[1]; n > 0; n--) term *= y;
    for (let n = powers[2]; n > 0; n--) term *= z;
    sum += term;
  }
  return sum;
}
