import type { Vector } from '../numeric/vector';
import { zeros } from './coefficient-list';
import { monomialCount, monomialIndex, POWERS } from './monomials';
import { Polynomial, type Monomial } from './polynomial';

/** Each monomial is an earlier one times an axis. */
const LAST_AXIS = Uint8Array.from(POWERS, (powers) => Math.max(0, powers.findIndex(Boolean)));
const EARLIER = Uint16Array.from(POWERS, ([i, j, k]) =>
  i ? monomialIndex(i - 1, j, k) : j ? monomialIndex(0, j - 1, k) : k && monomialIndex(0, 0, k - 1),
);

/** Several polynomials that are evaluated at the same points, many times. They share the monomials, and skip their zeros. */
export class PolynomialBatch {
  readonly #monomials: Float64Array;
  readonly #slots: Uint16Array;
  readonly #coefficients: Float64Array;
  readonly #ends: number[] = [];

  constructor(polynomials: readonly Polynomial[]) {
    const terms: Required<Monomial>[] = [];
    for (const polynomial of polynomials)
      this.#ends.push(terms.push(...polynomial.monomials().filter(({ coefficient }) => coefficient)));
    this.#monomials = new Float64Array(monomialCount(Math.max(0, ...polynomials.map(({ degree }) => degree)))).fill(1);
    this.#slots = Uint16Array.from(terms.map(({ powers }) => monomialIndex(...powers)));
    this.#coefficients = Float64Array.from(terms.map(({ coefficient }) => coefficient));
  }

  /** The point has three coordinates. */
  at(point: Vector): number[] {
    const monomials = this.#monomials;
    const slots = this.#slots;
    const coefficients = this.#coefficients;
    for (let i = 1; i < monomials.length; i++) monomials[i] = monomials[EARLIER[i]] * point[LAST_AXIS[i]];
    const values = zeros(this.#ends.length);
    for (let index = 0, i = 0; index < values.length; index++) {
      let sum = 0;
      for (const end = this.#ends[index]; i < end; i++) sum += coefficients[i] * monomials[slots[i]];
      values[index] = sum;
    }
    return values;
  }
}
