import { axisVector, scale, type Vector } from './vector';

export interface LinearFit {
  /** The c that brings Σ cᵢ columnsᵢ nearest to the target. */
  readonly solution: Vector;
  /** For each cᵢ, the most that it moves when the target moves by 1. */
  readonly sensitivities: Vector;
}

/**
 * Least squares for many independent columns, by Gram and Schmidt's method. The identity rides below the columns, and
 * records how they were combined.
 */
export function linearFit(columns: readonly Vector[], target: Vector): LinearFit {
  const height = target.length;
  const rests = columns.map((column, i) => [...column, ...axisVector(i, columns.length)]);
  const rest = [...target, ...columns.map(() => 0)];
  const shareOf = (a: Vector, b: Vector): number => {
    let sum = 0;
    for (let row = 0; row < height; row++) sum += a[row] * b[row];
    return sum;
  };
  const variances = columns.map(() => 0);
  rests.forEach((axis, i) => {
    const squared = shareOf(axis, axis);
    for (let j = 0; j <= i; j++) variances[j] += axis[height + j] ** 2 / squared;
    for (const other of [...rests.slice(i + 1), rest]) {
      const share = shareOf(other, axis) / squared;
      for (let row = 0; row <= height + i; row++) other[row] -= share * axis[row];
    }
  });
  return { solution: scale(rest.slice(height), -1), sensitivities: variances.map(Math.sqrt) };
}
