import { add, addScaled, cross, dot, resized, scale, subtract, type Vector } from './vector';

/** The point after a right-handed turn about the line through `center` along the unit `axis`. Rodrigues' formula. */
export function rotated(point: Vector, axis: Vector, angle: number, center: Vector): Vector {
  const arm = resized(subtract(point, center), 3);
  const turned = addScaled(scale(arm, Math.cos(angle)), cross(axis, arm), Math.sin(angle));
  return add(center, addScaled(turned, axis, dot(axis, arm) * (1 - Math.cos(angle))));
}
