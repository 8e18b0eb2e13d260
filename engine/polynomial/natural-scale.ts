import { leastSquaresStep } from '../numeric/eigen';
import { CONE_BLUR } from '../numeric/tolerances';
import type { Vector } from '../numeric/vector';
import { degreeOf, POWERS } from './monomials';
import type { Polynomial } from './polynomial';

function lengthToOutweigh(polynomial: Polynomial, part: 'size' | 'error'): number {
  const { degree } = polynomial;
  const lead = polynomial.sizeOf(degree).size;
  const scales = Array.from({ length: degree }, (_, i) => (polynomial.sizeOf(i)[part] / lead) ** (1 / (degree - i)));
  return Math.max(0, ...scales);
}

/** The length beyond which the leading terms outweigh all the others. */
export const naturalScale = (polynomial: Polynomial): number => lengthToOutweigh(polynomial, 'size');

/** The length beyond which they outweigh the others' errors. */
export const roundingScale = (polynomial: Polynomial): number => lengthToOutweigh(polynomial, 'error');

/** The length within which the lowest curved terms outweigh all the higher ones. */
export function detailScale(polynomial: Polynomial): number {
  const sizes = Array.from({ length: polynomial.degree - 1 }, (_, i) => polynomial.sizeOf(i + 2).size);
  const [lowest, ...higher] = sizes.slice(sizes.findIndex(Boolean));
  return Math.min(...higher.map((size, i) => (lowest / size) ** (1 / (i + 1))));
}

/** The ball in which a polynomial has its character: about the point where the terms next below the leading ones are least. */
export function naturalBall(
  polynomial: Polynomial,
  dimension: number,
): { center: Vector; radius: number; size: number } {
  const { degree } = polynomial;
  const monomials = POWERS.filter((powers) => degreeOf(powers) === degree - 1);
  const listed = (part: Polynomial): Vector => {
    const values = new Map(part.monomials().map(({ powers, coefficient }) => [powers, coefficient]));
    return monomials.map((powers) => values.get(powers) ?? 0);
  };
  const columns = Array.from({ length: dimension }, (_, axis) => listed(polynomial.derivative(axis)));
  const center = leastSquaresStep(columns, listed(polynomial));
  const centred = polynomial.around(center);
  const radius = naturalScale(centred);
  // A cone has no radius. Its `size`, the length to work at, is one beside which the blur at its apex is small.
  return { center, radius, size: radius || Math.max(1, roundingScale(centred) / CONE_BLUR) };
}
