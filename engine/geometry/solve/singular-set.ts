import { symmetricEigen } from '../../numeric/eigen';
import { RESIDUAL_MARGIN } from '../../numeric/tolerances';
import { addScaled, distance, dot, norm, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { coefficientsOf } from '../../polynomial/univariate';

/** Newton's steps shorten the way to a root of multiplicity m only by 1/m each. */
const MAX_STEPS = 150;
const CENTRINGS = 3;

/** How far a value may be off. A place is known only to the rounding of the figure's size, which matters where the polynomial is exact. */
export function noiseAt(polynomial: Polynomial, point: Vector, size: number): number {
  return (
    polynomial.errorAt(point) + Number.EPSILON * polynomial.sizeAt(point.map((value) => Math.abs(value) + size / 64))
  );
}

/** Points and curves at which some equations have multiple roots, so that the solver can only close in on them. */
export interface MultipleRoots {
  /** The length at which the equations have their character. */
  readonly size: number;
  /** Small near the set. */
  misfit(point: Vector): number;
  /** Where iteration from `start` ends. It is in the set only if `holds` says so. */
  nearest(start: Vector): Vector;
  holds(point: Vector): boolean;
  /** The middle of the patch that rounding makes of one point. */
  centred(start: Vector, blur: number): Vector;
}

/** Where a polynomial and its gradient are both zero: its multiple points, lone points and double curves. */
export class SingularSet implements MultipleRoots {
  readonly gradient: readonly Polynomial[];
  readonly #hessian: readonly (readonly Polynomial[])[];

  constructor(
    readonly polynomial: Polynomial,
    dimension: number,
    /** The length at which the polynomial has its character. */
    readonly size: number,
  ) {
    const axes = Array.from({ length: dimension }, (_, axis) => axis);
    this.gradient = axes.map((axis) => polynomial.derivative(axis));
    this.#hessian = this.gradient.map((slope) => axes.map((axis) => slope.derivative(axis)));
  }

  misfit(point: Vector): number {
    return norm(this.gradient.map((slope) => slope.at(point)));
  }

  holds(point: Vector): boolean {
    const { polynomial, gradient } = this;
    if (!(Math.abs(polynomial.at(point)) <= RESIDUAL_MARGIN * noiseAt(polynomial, point, this.size))) return false;
    const noise = gradient.reduce((sum, slope) => sum + noiseAt(slope, point, this.size), 0);
    return this.misfit(point) <= RESIDUAL_MARGIN * noise;
  }

  /** The critical point that Levenberg and Marquardt's steps reach. Their damping keeps them from sliding along a curve of them. */
  nearest(start: Vector): Vector {
    let point = start;
    for (let step = 0; step < MAX_STEPS; step++) {
      const residual = this.gradient.map((slope) => slope.at(point));
      const noise = this.gradient.reduce((sum, slope) => sum + slope.errorAt(point), 0);
      const reach = this.size + norm(point);
      const damping = (norm(residual) + noise) / reach;
      const { values, vectors } = this.#curvaturesAt(point);
      const next = vectors.reduce((sum, axis, i) => {
        const share = dot(axis, residual);
        return Math.abs(share) > noise / 4
          ? addScaled(sum, axis, (-share * values[i]) / (values[i] ** 2 + damping ** 2))
          : sum;
      }, point);
      if (!(distance(next, point) > Number.EPSILON * reach)) break;
      point = next;
    }
    return point;
  }

  /**
   * Rounding scatters a root of multiplicity m into m roots, far more widely than it moves their mean. This goes to that
   * mean along each axis of curvature. `blur` is a length beyond the scatter.
   */
  centred(start: Vector, blur: number): Vector {
    let point = start;
    for (let round = 0; round < CENTRINGS; round++) {
      for (const axis of this.#curvaturesAt(point).vectors) {
        const { values } = coefficientsOf(this.polynomial.inFrame(point, [axis]));
        const weights = values.map((value, power) => (power < 2 ? 0 : Math.abs(value) * blur ** power));
        const order = weights.indexOf(Math.max(...weights));
        const shift = order > 1 ? -values[order - 1] / (order * values[order]) : 0;
        if (Math.abs(shift) < blur) point = addScaled(point, axis, shift);
      }
    }
    return Math.abs(this.polynomial.at(point)) <=
      Math.abs(this.polynomial.at(start)) + noiseAt(this.polynomial, point, this.size)
      ? point
      : start;
  }

  #curvaturesAt(point: Vector): { values: number[]; vectors: Vector[] } {
    return symmetricEigen(this.#hessian.map((row) => row.map((entry) => entry.at(point))));
  }
}
