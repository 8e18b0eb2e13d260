export type Vector = readonly number[];

export const AXES = ['x', 'y', 'z'] as const;
export const ORIGIN: Vector = [0, 0, 0];

/** Written out for the plane and for space, where curves call it for every vertex and `map` is several times slower. */
export function addScaled(a: Vector, b: Vector, factor: number): Vector {
  if (a.length === 3) return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
  if (a.length === 2) return [a[0] + factor * b[0], a[1] + factor * b[1]];
  return a.map((value, i) => value + factor * b[i]);
}

export const add = (a: Vector, b: Vector): Vector => addScaled(a, b, 1);
export const subtract = (a: Vector, b: Vector): Vector => addScaled(a, b, -1);

export function scale(a: Vector, factor: number): Vector {
  return a.length === 3 ? [a[0] * factor, a[1] * factor, a[2] * factor] : a.map((value) => value * factor);
}

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Math.hypot is many times slower, so it is kept for squares that overflow or underflow. */
export function norm(a: Vector): number {
  const squared = dot(a, a);
  return squared > 1e-280 && squared < 1e280 ? Math.sqrt(squared) : Math.hypot(...a);
}

export function distance(a: Vector, b: Vector): number {
  let squared = 0;
  for (let i = 0; i < a.length; i++) squared += (a[i] - b[i]) ** 2;
  return Math.sqrt(squared);
}

export function unit(a: Vector): Vector {
  const length = norm(a);
  return a.map((value) => value / length);
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The vector cut short, or padded with zeros. */
export function resized(a: Vector, dimension: number): Vector {
  if (a.length === dimension) return a;
  const result = [];
  for (let i = 0; i < dimension; i++) result.push(i < a.length ? a[i] : 0);
  return result;
}

export function axisVector(axis: number, dimension = 3): Vector {
  const result = [];
  for (let i = 0; i < dimension; i++) result.push(i === axis ? 1 : 0);
  return result;
}

/** Two unit vectors that make a right-handed frame with the unit vector `normal`. */
export function perpendiculars(normal: Vector): [Vector, Vector] {
  const sizes = normal.map(Math.abs);
  const least = axisVector(sizes.indexOf(Math.min(...sizes)));
  const first = unit(addScaled(least, normal, -dot(least, normal)));
  return [first, cross(normal, first)];
}
