import { jacobiTangent, turnPair } from './orthogonal';
import { NEGLIGIBLE_ENTRY, WEAK_DIRECTION } from './tolerances';
import { addScaled, axisVector, dot, type Vector } from './vector';

/** Jacobi's rotations converge quadratically, so a few sweeps do. This only stops a matrix that is not finite. */
const MAX_SWEEPS = 30;

/** The eigenvalues of a small symmetric matrix in ascending order, with their unit eigenvectors, by Jacobi's method. */
export function symmetricEigen(matrix: readonly Vector[]): { values: number[]; vectors: Vector[] } {
  const rows = matrix.map((row) => row.slice());
  const vectors = matrix.map((_, i) => axisVector(i, matrix.length).slice());
  for (let sweep = 0, turned = true; turned && sweep < MAX_SWEEPS; sweep++) {
    turned = false;
    for (let p = 0; p < rows.length; p++) {
      for (let q = p + 1; q < rows.length; q++) {
        if (!(Math.abs(rows[p][q]) > NEGLIGIBLE_ENTRY * (Math.abs(rows[p][p]) + Math.abs(rows[q][q])))) continue;
        clearEntry(rows, vectors, p, q);
        turned = true;
      }
    }
  }
  const order = rows.map((_, i) => i).sort((i, j) => rows[i][i] - rows[j][j]);
  return { values: order.map((i) => rows[i][i]), vectors: order.map((i) => vectors[i]) };
}

/** Turns the axes p and q by the least angle that leaves no entry between them. */
function clearEntry(rows: number[][], vectors: number[][], p: number, q: number): void {
  const tangent = jacobiTangent(rows[p][p], rows[q][q], rows[p][q]);
  const first = rows[p][p] - tangent * rows[p][q];
  const second = rows[q][q] + tangent * rows[p][q];
  turnPair(vectors[p], vectors[q], tangent);
  turnPair(rows[p], rows[q], tangent);
  rows[p][p] = first;
  rows[q][q] = second;
  rows[p][q] = rows[q][p] = 0;
  for (let i = 0; i < rows.length; i++) {
    rows[i][p] = rows[p][i];
    rows[i][q] = rows[q][i];
  }
}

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
