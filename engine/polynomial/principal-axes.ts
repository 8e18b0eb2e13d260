import { symmetricEigen } from '../numeric/eigen';
import type { Vector } from '../numeric/vector';
import type { Polynomial } from './polynomial';

/** The axes in which the quadratic terms have no xy, yz or zx, by ascending coefficient. */
export function principalAxes(polynomial: Polynomial, dimension: number): Vector[] {
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  return symmetricEigen(axes.map((i) => axes.map((j) => polynomial.coefficient(i, j) / (i === j ? 1 : 2)))).vectors;
}
