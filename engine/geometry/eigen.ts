import type { Polynomial } from './polynomial';
import { addScaled, axisVector, dot, type Vector } from './vector';

/** Jacobi's rotations converge quadratically, so a few sweeps do. This only stops a matrix that is not finite. */
const MAX_SWEEPS = 30;
/** Beside the diagonal, an entry this small would turn the axes by less than rounding. */
const NEGLIGIBLE = Number.EPSILON / 64;

/** The eigenvalues of a small symmetric matrix in ascending order, with their unit eigenvectors, by Jacobi's method. */
export function symmetricEigen(matrix: readonly Vector[]): { values: number[]; vectors: Vector[] } {
  const rows = matrix.map((row) => row.slice());
  const vectors = matrix.map((_, i) => axisVector(i, matrix.length).slice());
  for (let sweep = 0, turned = true; turned && sweep < MAX_SWEEPS; sweep++) {
    turned = false;
    for (let p = 0; p < rows.length; p++) {
      for (let q = p + 1; q < rows.length; q++) {
        if (!(Math.abs(rows[p][q]) > NEGLIGIBLE * (Math.abs(rows[p][p]) + Math.abs(rows[q][q])))) continue;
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
  const entry = rows[p][q];
  const cotangent = (rows[q][q] - rows[p][p]) / (2 * entry);
  const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
  const cosine = 1 / Math.sqrt(tangent * tangent + 1);
  const sine = tangent * cosine;
  for (let i = 0; i < rows.length; i++) {
    const along = vectors[p][i];
    vectors[p][i] = cosine * along - sine * vectors[q][i];
    vectors[q][i] = sine * along + cosine * vectors[q][i];
    if (i === p || i === q) continue;
    const own = rows[i][p];
    rows[i][p] = rows[p][i] = cosine * own - sine * rows[i][q];
    rows[i][q] = rows[q][i] = sine * own + cosine * rows[i][q];
  }
  rows[p][p] -= tangent * entry;
  rows[q][q] += tangent * entry;
  rows[p][q] = rows[q][p] = 0;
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
