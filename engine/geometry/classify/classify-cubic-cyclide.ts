import { dot, norm, unit } from '../../numeric/vector';
import { divide } from '../../polynomial/division';
import { naturalBall } from '../../polynomial/natural-scale';
import { Polynomial } from '../../polynomial/polynomial';
import { quadricZeros } from './classify-quadric';
import type { ZeroSet } from './zero-set';

/** Names t² (n·x) + a quadric: a parabolic cyclide, or in the plane a circular cubic. */
export function cubicCyclideZeros(polynomial: Polynomial, dimension: number): ZeroSet[] {
  const factors = planeAndSphere(polynomial, dimension);
  if (factors) return factors.map((factor, i) => ({ ...quadricZeros(factor, dimension), isSphere: i > 0 }));
  const { center, radius } = naturalBall(polynomial, dimension);
  const kind = dimension === 3 ? 'parabolic-cyclide' : 'circular-cubic';
  return [{ kind, polynomial, rounds: [], extent: { center, radius: 1.5 * radius, bounded: false } }];
}

/** In (n·x + d)(t² + b·x + e) the quadratic terms across n are d t², which gives the only plane worth trying. */
function planeAndSphere(polynomial: Polynomial, dimension: number): Polynomial[] | undefined {
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  const normal = axes.map((axis) => polynomial.coefficient(axis, axis, axis));
  const quadratic = polynomial.part(2);
  const trace = axes.reduce((sum, axis) => sum + quadratic.coefficient(axis, axis), 0);
  const offset = (trace - quadratic.at(unit(normal))) / (dimension - 1);
  const normalError = polynomial.sizeOf(3).error;
  const { size, error } = polynomial.sizeOf(2);
  const plane = Polynomial.linear(offset, normal, 6 * (error + (size * normalError) / norm(normal)), normalError);
  if (plane.degree < 1) return undefined;
  const steepest = axes.find((axis) => normal[axis] ** 2 >= dot(normal, normal) / 4)!;
  const { quotient, remainder } = divide(polynomial, plane, steepest);
  return remainder.degree < 0 ? [plane, quotient] : undefined;
}
