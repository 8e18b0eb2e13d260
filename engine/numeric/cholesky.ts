import type { Vector } from './vector';

/** Solves (A + damping I) x = b, for a symmetric A given as its lower triangle by rows. Undefined unless that is positive definite. */
export function solvePositive(lower: Float64Array, b: Vector, damping: number): Vector | undefined {
  const factor = lower.slice();
  const at = (row: number, column: number): number => (row * (row + 1)) / 2 + column;
  const x = b.slice();
  for (let i = 0; i < x.length; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = factor[at(i, j)] + (i === j ? damping : 0);
      for (let k = 0; k < j; k++) sum -= factor[at(i, k)] * factor[at(j, k)];
      if (i === j && !(sum > 0)) return undefined;
      factor[at(i, j)] = i === j ? Math.sqrt(sum) : sum / factor[at(j, j)];
      x[i] = i === j ? x[i] / factor[at(i, i)] : x[i] - factor[at(i, j)] * x[j];
    }
  }
  for (let i = x.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < x.length; k++) x[i] -= factor[at(k, i)] * x[k];
    x[i] /= factor[at(i, i)];
  }
  return x;
}
