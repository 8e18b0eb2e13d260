import { norm, scale, type Vector } from '../../numeric/vector';
import { degreeOf, type Powers } from '../../polynomial/monomials';
import { Polynomial } from '../../polynomial/polynomial';
import type { Ball } from '../figures/figure';
import type { SearchBox } from './expansion';

/** A part of the plane or of space, as a box in coordinates of its own. */
export interface SearchRegion {
  readonly box: SearchBox;
  /** The polynomial in those coordinates, with the same zeros. An even degree keeps its signs too. */
  rewritten(polynomial: Polynomial): Polynomial;
  toSpace(point: Vector): Vector;
  /** About the image of a box. It is infinite for one that reaches infinity. */
  ballOf(box: SearchBox): Ball;
  /** The least and the greatest distance of a box's image from the origin. */
  distancesOf(box: SearchBox): readonly [number, number];
}

/** Off centre, so that no box is ever split along a plane of symmetry, where roots like to lie. */
const LOPSIDED = [0.0173, -0.0291, 0.0113];

function lopsided(center: Vector, radius: number): SearchBox {
  return {
    center: center.map((value, axis) => value + radius * LOPSIDED[axis]),
    half: center.map((_, axis) => radius * (1.001 + Math.abs(LOPSIDED[axis]))),
  };
}

/** The least and the greatest squared length in a box, without one axis. */
function squaredRange({ center, half }: SearchBox, without = -1): [number, number] {
  let least = 0;
  let most = 0;
  for (let axis = 0; axis < center.length; axis++) {
    if (axis === without) continue;
    least += Math.max(0, Math.abs(center[axis]) - half[axis]) ** 2;
    most += (Math.abs(center[axis]) + half[axis]) ** 2;
  }
  return [least, most];
}

/** The box about a ball, as it is. */
export function regionAbout({ center, radius }: Ball): SearchRegion {
  return {
    box: lopsided(center, radius),
    rewritten: (polynomial) => polynomial,
    toSpace: (point) => point,
    ballOf: ({ center, half }) => ({ center, radius: norm(half) }),
    distancesOf: (box) => {
      const [least, most] = squaredRange(box);
      return [Math.sqrt(least), Math.sqrt(most)];
    },
  };
}

/** Where one coordinate is the largest, and is over `size`. Its place is taken by w = size / x, and the others are divided by it. */
function regionBeyond(axis: number, size: number, origin: Vector): SearchRegion {
  const toSpace = (point: Vector): Vector => scale(point.with(axis, 1), size / point[axis]);
  const distancesOf = (box: SearchBox): [number, number] => {
    const [least, most] = squaredRange(box, axis);
    const w = Math.abs(box.center[axis]);
    return [
      (size * Math.sqrt(1 + least)) / (w + box.half[axis]),
      (size * Math.sqrt(1 + most)) / Math.max(0, w - box.half[axis]),
    ];
  };
  return {
    box: lopsided(origin, 1),
    rewritten: (polynomial) =>
      Polynomial.of(
        polynomial
          .trimmed()
          .monomials()
          .map(({ powers, coefficient, error }) => ({
            powers: powers.with(axis, polynomial.degree - degreeOf(powers)) as unknown as Powers,
            coefficient: coefficient * size ** degreeOf(powers),
            error: error * size ** degreeOf(powers),
          })),
      ),
    toSpace,
    ballOf: (box) => {
      const center = toSpace(box.center);
      const slack = size * norm(box.half.with(axis, 0)) + norm(center) * box.half[axis];
      return { center, radius: slack / Math.max(0, Math.abs(box.center[axis]) - box.half[axis]) };
    },
    distancesOf,
  };
}

/** All of the plane or of space, infinity too: a box of this size about the origin, and one more for each axis. */
export function atlasOf(dimension: number, size: number): SearchRegion[] {
  const origin = new Array<number>(dimension).fill(0);
  // A power of two scales the coefficients with no rounding.
  const radius = 2 ** Math.round(Math.log2(size));
  return [regionAbout({ center: origin, radius }), ...origin.map((_, axis) => regionBeyond(axis, radius, origin))];
}
