import {
  add,
  addScaled,
  axisVector,
  cross,
  dot,
  norm,
  ORIGIN,
  scale,
  subtract,
  type Vector,
} from '../../numeric/vector';
import { combine, normalsOf, type Round } from './round';

/** Where a map takes a point, and the gradients of that image's three coordinates. */
export interface Image {
  readonly point: Vector;
  readonly gradients: readonly Vector[];
}

/** A one-to-one map of space. */
export interface PointMap {
  readonly isAffine: boolean;
  /** It turns a right hand into a left. */
  readonly mirrors: boolean;
  /** Undefined at the centre of an inversion. */
  at(point: Vector): Image | undefined;
}

/** Of an inversion's radius. Nearer to its centre than this, rounding decides on which side a point is. */
const AT_CENTRE = 1e-7;

export const AXIS_VECTORS: readonly Vector[] = [0, 1, 2].map((axis) => axisVector(axis));

export const isLeftHanded = ([x, y, z]: readonly Vector[]): boolean => dot(cross(x, y), z) < 0;

/** The affine map that does this at the origin. */
export function affineMap({ point: offset, gradients }: Image): PointMap {
  return {
    isAffine: true,
    mirrors: isLeftHanded(gradients),
    at: (point) => ({ point: offset.map((shift, axis) => shift + dot(gradients[axis], point)), gradients }),
  };
}

export function inTurn(first: PointMap, second: PointMap): PointMap {
  const at = (point: Vector): Image | undefined => {
    const middle = first.at(point);
    const end = middle && second.at(middle.point);
    return end && { ...end, gradients: end.gradients.map((gradient) => combine(middle.gradients, gradient, ORIGIN)) };
  };
  return first.isAffine && second.isAffine
    ? affineMap(at(ORIGIN)!)
    : { isAffine: false, mirrors: first.mirrors !== second.mirrors, at };
}

const reflectedAxes = (normal: Vector): Vector[] =>
  AXIS_VECTORS.map((axis, i) => addScaled(axis, normal, (-2 * normal[i]) / dot(normal, normal)));

/** In a round's sphere and in each of its planes. It is its own inverse. */
export function reflectionIn({ center, directions, radius }: Round, dimension: number): PointMap {
  const inSpace = dimension === 3 ? directions : [...directions, axisVector(2)];
  const maps = normalsOf(inSpace, 3).map((normal) =>
    affineMap({ point: scale(normal, 2 * dot(normal, center)), gradients: reflectedAxes(normal) }),
  );
  return (radius ? [...maps, inversion(center, radius)] : maps).reduce(inTurn);
}

function inversion(center: Vector, radius: number): PointMap {
  return {
    isAffine: false,
    mirrors: true,
    at(point) {
      const offset = subtract(point, center);
      if (norm(offset) <= AT_CENTRE * radius) return undefined;
      const factor = radius ** 2 / dot(offset, offset);
      const gradients = reflectedAxes(offset).map((axis) => scale(axis, factor));
      return { point: add(center, scale(offset, factor)), gradients };
    },
  };
}
