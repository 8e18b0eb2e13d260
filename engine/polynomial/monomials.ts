import { AXES } from '../numeric/vector';

export type Powers = readonly [number, number, number];

/** Every polynomial up to this degree has a model, and every such surface can be drawn. */
export const HIGHEST_DEGREE = 8;
/** What inversion makes of the highest. */
export const MAX_DEGREE = 2 * HIGHEST_DEGREE;

export function monomialCount(degree: number): number {
  // Truncated, so that it is an integer to the compiler too, and never −0.
  return (((degree + 1) * (degree + 2) * (degree + 3)) / 6) | 0;
}

/** Monomials are ordered by degree, then with x before y before z. */
export function monomialIndex(i: number, j: number, k: number): number {
  return monomialCount(i + j + k - 1) + ((j + k) * (j + k + 1)) / 2 + k;
}

export const POWERS: Powers[] = [];
for (let degree = 0; degree <= MAX_DEGREE; degree++) {
  for (let i = degree; i >= 0; i--) for (let k = 0; k <= degree - i; k++) POWERS.push([i, degree - i - k, k]);
}

export const degreeOf = (powers: Powers): number => powers[0] + powers[1] + powers[2];

/** The index of the product of the given axes: [0, 0] is x², and [0, 1] is xy. */
export function indexOfAxes(axes: readonly number[]): number {
  let x = 0;
  let y = 0;
  let z = 0;
  for (const axis of axes) {
    if (axis === 0) x++;
    else if (axis === 1) y++;
    else if (axis === 2) z++;
  }
  return monomialIndex(x, y, z);
}

export const powersOf = (...axes: number[]): Powers => POWERS[indexOfAxes(axes)];

/** `x^2*y`, or `1`. `radial` is the number of factors t². */
export function monomialKey(powers: Powers, radial = 0): string {
  const factors = [...powers, 2 * radial].map((power, i) =>
    power ? `${AXES[i] ?? 't'}${power > 1 ? `^${power}` : ''}` : '',
  );
  return factors.filter(Boolean).join('*') || '1';
}
