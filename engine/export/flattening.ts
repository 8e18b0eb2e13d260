import { addScaled, cross, dot, norm, subtract, unit, type Vector } from '../numeric/vector';

/** Of the figure's size. Traced vertices are on their plane far more closely than this. */
const FLATNESS = 1e-6;
/** Of the distance from the origin, which is all that the coordinates can hold. */
const ROUNDING = 1e-13;
const [X, Y, Z]: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/**
 * Unit vectors to the right and up in the plane of these points, or undefined if they lie in no plane. A level plane
 * keeps x and y. Any other is seen from above or from the front, with its level lines running across.
 */
export function planeAxesOf(points: readonly Vector[]): [Vector, Vector] | undefined {
  const [start] = points;
  const offsets = points.map((point) => subtract(point, start));
  const longest = (vectors: readonly Vector[]): Vector => vectors.reduce((a, b) => (norm(b) > norm(a) ? b : a));
  const slack = FLATNESS * norm(longest(offsets)) + ROUNDING * norm(start);
  const isNormal = (normal: Vector): boolean => offsets.every((offset) => Math.abs(dot(offset, normal)) <= slack);
  if (isNormal(Z)) return [X, Y];

  const along = unit(longest(offsets));
  const aside = longest(offsets.map((offset) => addScaled(offset, along, -dot(offset, along))));
  // One line lies in many planes. Take the upright one.
  const normal = unit(cross(along, norm(aside) > slack ? aside : norm(cross(along, Z)) > FLATNESS ? Z : X));
  if (!isNormal(normal)) return undefined;
  const facing = [normal[2], -normal[1], normal[0]].find((share) => Math.abs(share) > FLATNESS)!;
  const toViewer = normal.map((share) => share * Math.sign(facing));
  const right = unit(cross(Z, toViewer));
  return [right, cross(toViewer, right)];
}
