import { EigenvalueDecomposition } from 'ml-matrix';
import type { Polynomial } from './polynomial';
import { addScaled, dot, type Vector } from './vector';

/** The eigenvalues of a symmetric matrix in ascending order, with their unit eigenvectors. */
export function symmetricEigen(matrix: number[][]): { values: number[]; vectors: Vector[] } {
  const size = Math.max(...matrix.flat().map(Math.abs)) || 1;
  const scaled = matrix.map((row) => row.map((entry) => entry / size));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(scaled, { assumeSymmetric: true });
  return {
    values: realEigenvalues.map((value) => value * size),
    vectors: matrix.map((_, i) => eigenvectorMatrix.getColumn(i)),
  };
}

/** The axes in which the quadratic terms have no xy, yz or zx, by ascending coefficient. */
export function principalAxes(polynomial: Polynomial, dimension: number): Vector[] {
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  return symmetricEigen(axes.map((i) => axes.map((j) => polynomial.coefficient(i, j) / (i === j ? 1 : 2)))).vectors;
}

/** A direction whose column is this much shorter than the longest (squared) would give a wild step, so it gets none. */
const WEAK_DIRECTION = 1e-6;

/** The shortest c that makes `offset + Σ cᵢ columnsᵢ` least. */
export function leastSquaresStep(columns: readonly Vector[], offset: Vector): Vector {
  const size =
    columns.reduce((most, column) => column.reduce((m, value) => Math.max(m, Math.abs(value)), most), 0) || 1;
  const [target, ...scaled] = [offset, ...columns].map((column) => column.map((value) => value / size));
  const { values, vectors } = symmetricEigen(scaled.map((a) => scaled.map((b) => dot(a, b))));
  const gradient = scaled.map((column) => dot(column, target));
  return vectors.reduce<Vector>(
    (step, vector, i) =>
      values[i] > WEAK_DIRECTION * values.at(-1)! ? addScaled(step, vector, -dot(vector, gradient) / values[i]) : step,
    columns.map(() => 0),
  );
}
