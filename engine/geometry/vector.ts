export type Vector = readonly number[];

export const AXES = ['x', 'y', 'z'] as const;
export const ORIGIN: Vector = [0, 0, 0];

export const add = (a: Vector, b: Vector): Vector => a.map((value, i) => value + b[i]);
export const subtract = (a: Vector, b: Vector): Vector => a.map((value, i) => value - b[i]);
export const scale = (a: Vector, factor: number): Vector => a.map((value) => value * factor);
export const addScaled = (a: Vector, b: Vector, factor: number): Vector => a.map((value, i) => value + factor * b[i]);
export const dot = (a: Vector, b: Vector): number => a.reduce((sum, value, i) => sum + value * b[i], 0);
export const norm = (a: Vector): number => Math.hypot(...a);
export const distance = (a: Vector, b: Vector): number => norm(subtract(a, b));

export function unit(a: Vector): Vector {
  const length = norm(a);
  return a.map((value) => value / length);
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The vector cut short, or padded with zeros. */
export function resized(a: Vector, dimension: number): Vector {
  return Array.from({ length: dimension }, (_, i) => a[i] ?? 0);
}

export function axisVector(axis: number, dimension = 3): Vector {
  return Array.from({ length: dimension }, (_, i) => (i === axis ? 1 : 0));
}

/** Two unit vectors that make a right-handed frame with the unit vector `normal`. */
export function perpendiculars(normal: Vector): [Vector, Vector] {
  const sizes = normal.map(Math.abs);
  const least = axisVector(sizes.indexOf(Math.min(...sizes)));
  const first = unit(addScaled(least, normal, -dot(least, normal)));
  return [first, cross(normal, first)];
}
