import { Algebra, type BasisPart } from '../../algebra/algebra';
import type { BladeSet } from '../../algebra/blade-set';
import { Multivector } from '../../algebra/multivector';
import { geometric, inner, wedge } from '../../algebra/products';
import { dot, type Vector } from '../../numeric/vector';

/** The basis of copy `copy` (from 0): its Euclidean vectors, then eo and einf, which stand for the next two numbers. */
export function copyBasis(dimension: number, copy: number): BasisPart[] {
  const euclidean = Array.from({ length: dimension }, (_, axis): BasisPart => ({
    name: `e${copy * (dimension + 2) + axis + 1}`,
    square: 1,
  }));
  return [...euclidean, { nullPair: [`eo${copy + 1}`, `einf${copy + 1}`] }];
}

/** One copy of conformal geometric algebra. Numbers in brackets are equations of Easter and Hitzer 2017. */
export class Cga {
  readonly algebra: Algebra;
  readonly origin: number;
  readonly infinity: number;
  /** I_E ∧ einf ∧ eo, which is minus the blade in basis order. Its square is −1. */
  readonly pseudoscalar: Multivector;
  readonly #vectors: BladeSet;

  constructor(readonly dimension: number) {
    this.algebra = new Algebra(copyBasis(dimension, 0));
    this.origin = 1 << dimension;
    this.infinity = 2 << dimension;
    this.pseudoscalar = Multivector.of(this.algebra, [[(4 << dimension) - 1, -1]]);
    this.#vectors = this.algebra.bladeSets.of(this.algebra.names.map((_, i) => 1 << i));
  }

  vector(euclidean: Vector, origin = 0, infinity = 0): Multivector {
    const values = new Array<number>(this.dimension + 2);
    for (let axis = 0; axis < this.dimension; axis++) values[axis] = axis < euclidean.length ? euclidean[axis] : 0;
    values[this.dimension] = origin;
    values[this.dimension + 1] = infinity;
    return Multivector.on(this.algebra, this.#vectors, values);
  }

  /** (8). With radius 0 it is the point (4). */
  sphere(center: Vector, radius: number): Multivector {
    const centre = this.vector(center, 1, dot(center, center) / 2);
    return radius ? centre.plus(this.vector([], 0, 1), (-radius * radius) / 2) : centre;
  }

  /** (9). */
  plane(normal: Vector, distance: number): Multivector {
    return this.vector(normal, 0, distance);
  }

  /** (10). */
  line(point: Vector, direction: Vector): Multivector {
    const pseudoscalar = Multivector.of(this.algebra, [[this.origin - 1, 1]]);
    return this.#through(point, geometric(this.vector(direction), pseudoscalar.reversed()));
  }

  /** d∧einf, whose commutator differentiates along d. (62) and (63). */
  differential(direction: Vector): Multivector {
    return wedge(this.vector(direction), this.vector([], 0, 1));
  }

  /** (16). */
  translator(offset: Vector): Multivector {
    return this.#exponential(1, 0.5, wedge(this.vector([], 0, 1), this.vector(offset)));
  }

  /** (20). In the plane the axis is ±z, and the "line" is the point where it comes through. */
  rotor([x, y, z]: Vector, angle: number, center: Vector): Multivector {
    const across = Multivector.of(this.algebra, [
      [0b011, -z],
      [0b101, y],
      [0b110, -x],
    ]);
    // Rounding leaves 1e-16 of the sine or cosine at a multiple of a half turn.
    const [cosine, sine] = [Math.cos(angle / 2), Math.sin(angle / 2)].map((value) =>
      Math.abs(value) < Number.EPSILON * Math.abs(angle) ? 0 : value,
    );
    return this.#exponential(cosine, sine, this.#through(center, across));
  }

  /** (22), about the origin. */
  dilator(factor: number): Multivector {
    const half = Math.log(factor) / 2;
    return this.#exponential(Math.cosh(half), Math.sinh(half), wedge(this.vector([], 1), this.vector([], 0, 1)));
  }

  /** The IPNS flat through `point` that is normal to a Euclidean blade. */
  #through(point: Vector, normal: Multivector): Multivector {
    const moment = geometric(inner(this.vector(point), normal), this.vector([], 0, 1));
    return normal.plus(moment, this.dimension === 2 && normal.grades()[0] === 1 ? 1 : -1);
  }

  #exponential(even: number, odd: number, bivector: Multivector): Multivector {
    return Multivector.scalar(this.algebra, even).plus(bivector, odd).pruned();
  }
}
