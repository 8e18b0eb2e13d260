import { leastSquaresStep } from '../numeric/eigen';
import type { Vector } from '../numeric/vector';
import { degreeOf, POWERS } from './monomials';
import type { Polynomial } from './polynomial';

/** The length beyond which the leading terms outweigh all the others. */
export function naturalScale(polynomial: Polynomial): number {
  const { degree } = polynomial;
  const lead = polynomial.sizeOf(degree).size;
  const scales = Array.from({ length: degree }, (_, i) => (polynomial.sizeOf(i).size / lead) ** (1 / (degree - i)));
  return Math.max(0, ...scales);
}

/** The ball in which a polynomial has its character: about the point where the terms next below the leading ones are least. */
export function naturalBall(polynomial: Polynomial, dimension: number): { center: Vector; radius: number } {
  const { degree } = polynomial;
  const monomials = POWERS.filter((powers) => degreeOf(powers) === degree - 1);
  const listed = (part: Polynomial): Vector => {
    const values = new Map(part.monomials().map(({ powers, coefficient }) => [powers, coefficient]));
    return monomials.map((powers) => values.get(powers) ?? 0);
  };
  const columns = Array.from({ length: dimension }, (_, axis) => listed(polynomial.derivative(axis)));
  const center = leastSquaresStep(columns, listed(polynomial));
  return { center, radius: naturalScale(polynomial.around(center)) };
}
