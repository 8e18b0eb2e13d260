import { FITTED_ZERO, SETTLED_PROJECTION } from '../../numeric/tolerances';
import { addScaled, distance, dot, norm, subtract, unit, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { PolynomialBatch } from '../../polynomial/polynomial-batch';
import { NearestZero } from '../local/nearest-zero';
import { gradientOf } from '../solve/deflation';
import { LinearFamily } from './linear-family';
import { quadricFeet } from './quadric-feet';
import type { Profile } from './trial';

/** Projection gains a digit or more at each step where the point is well within the surface's radius of curvature. */
const PROJECTIONS = 24;
/** No foot is sought farther away than this, in a cloud of size 1. */
const FARTHEST_FOOT = 100;

/** A member of a linear family, by its coefficients. */
export class PolynomialProfile implements Profile {
  readonly #slopes: PolynomialBatch;
  readonly #footOf: (point: Vector) => Vector | undefined;

  constructor(
    readonly parameters: Vector,
    private readonly family: LinearFamily,
    /** Whether a member is of the kind that is sought. */
    private readonly admits: (member: Polynomial) => boolean = () => true,
    isProved = false,
  ) {
    const polynomial = family.member(parameters);
    this.#slopes = new PolynomialBatch([...gradientOf(polynomial), polynomial]);
    const searched = (point: Vector): Vector | undefined => {
      const zero = new NearestZero(polynomial, point, 1);
      if (isProved) zero.prove(FARTHEST_FOOT);
      return zero.best;
    };
    this.#footOf =
      polynomial.degree <= 2
        ? quadricFeet(polynomial)
        : isProved
          ? searched
          : (point) => this.#projected(point) ?? searched(point);
  }

  get proved(): Profile {
    return new PolynomialProfile(this.parameters, this.family, this.admits, true);
  }

  distance(x: number, y: number, z: number, slopes: Float64Array): number {
    const foot = this.#footOf([x, y, z]);
    if (!foot) return Infinity;
    const at = this.#slopes.at(foot);
    const steepness = Math.sqrt(at[0] ** 2 + at[1] ** 2 + at[2] ** 2);
    const offset = [x - foot[0], y - foot[1], z - foot[2]];
    const length = norm(offset);
    const along = dot(offset, at) / steepness;
    // At a singular foot there is no normal, and only the way to the point.
    const isNormal = Math.abs(along) > length / 2 || (length < SETTLED_PROJECTION && steepness > 0);
    for (let axis = 0; axis < 3; axis++)
      slopes[axis] = isNormal ? at[axis] / steepness : length && offset[axis] / length;
    const terms = this.family.values.at(foot);
    for (let i = 0; i < terms.length; i++) slopes[3 + i] = isNormal ? terms[i] / steepness : 0;
    return isNormal ? along + at[3] / steepness : length;
  }

  with(parameters: Vector): Profile | undefined {
    return this.admits(this.family.member(parameters))
      ? new PolynomialProfile(unit(parameters), this.family, this.admits)
      : undefined;
  }

  figure(): Polynomial {
    return this.family.member(this.parameters.map((value) => (Math.abs(value) > FITTED_ZERO ? value : 0)));
  }

  /** Drops the point on the tangent plane at its last foot, for as long as that closes in. */
  #projected(point: Vector): Vector | undefined {
    let foot = point;
    for (let step = 0, before = Infinity; step < PROJECTIONS; step++) {
      const at = this.#slopes.at(foot);
      const height = (at[3] + dot(subtract(point, foot), at)) / (at[0] ** 2 + at[1] ** 2 + at[2] ** 2);
      const next = addScaled(point, at, -height);
      const moved = distance(next, foot);
      if (moved < SETTLED_PROJECTION) return next;
      if (!(moved < before / 2)) return undefined;
      [foot, before] = [next, moved];
    }
    return undefined;
  }
}
