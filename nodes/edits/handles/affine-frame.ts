import { combine } from '../../../engine/geometry/figures/round';
import { axisVector, cross, dot, ORIGIN, subtract, type Vector } from '../../../engine/numeric/vector';

/** An affine map of space: where it takes the origin, and the three unit vectors. */
export interface AffineFrame {
  readonly origin: Vector;
  readonly axes: readonly Vector[];
}

export const WORLD: AffineFrame = { origin: ORIGIN, axes: [0, 1, 2].map((axis) => axisVector(axis)) };

export const pointIn = ({ origin, axes }: AffineFrame, point: Vector): Vector => combine(axes, point, origin);
export const vectorIn = ({ axes }: AffineFrame, vector: Vector): Vector => combine(axes, vector, ORIGIN);

/** The map that does `move` and then `frame`. Nothing, if `move` has no answer. */
export function after(frame: AffineFrame, move: (point: Vector) => Vector | undefined): AffineFrame | undefined {
  const images = [ORIGIN, ...WORLD.axes].map(move);
  if (!images.every((image) => image !== undefined)) return undefined;
  const [origin, ...tips] = images;
  return { origin: pointIn(frame, origin), axes: tips.map((tip) => vectorIn(frame, subtract(tip, origin))) };
}

/** The shares of a, b and c that add up to `sum`, by Cramer's rule. */
export function sharesOf(sum: Vector, [a, b, c]: readonly Vector[]): Vector {
  const volume = dot(a, cross(b, c));
  return [cross(b, c), cross(c, a), cross(a, b)].map((normal) => dot(sum, normal) / volume);
}
