import { axisVector, dot, norm, type Vector } from './vector';

/** Takes from `vector`, in place, its part along the unit vector `axis`. */
function reject(vector: number[], axis: Vector): void {
  const share = dot(vector, axis);
  for (let i = 0; i < vector.length; i++) vector[i] -= share * axis[i];
}

/**
 * Gram and Schmidt's method, which takes the longest that is left of the vectors, `count` times, beside the axes that are
 * `given`. The lengths fall much as the singular values do, so the last shows how nearly the rank is less than `count`.
 */
export function orthonormalised(
  vectors: readonly Vector[],
  count: number,
  given: readonly Vector[] = [],
): { axes: Vector[]; lengths: number[] } {
  const rests = vectors.map((vector) => vector.slice());
  for (const axis of given) for (const rest of rests) reject(rest, axis);
  const axes: Vector[] = [];
  const lengths: number[] = [];
  while (axes.length < count) {
    const squares = rests.map((rest) => dot(rest, rest));
    const [axis] = rests.splice(squares.indexOf(Math.max(...squares)), 1);
    // A second pass takes out what rounding left of the earlier axes.
    for (const earlier of axes) reject(axis, earlier);
    const length = norm(axis);
    for (let i = 0; length && i < axis.length; i++) axis[i] /= length;
    for (const rest of rests) reject(rest, axis);
    axes.push(axis);
    lengths.push(length);
  }
  return { axes, lengths };
}

/** An orthonormal basis of what is at right angles to rows of a known rank. */
export function kernelOf(rows: readonly Vector[], rank: number): Vector[] {
  const width = rows[0].length;
  const all = rows[0].map((_, axis) => axisVector(axis, width));
  return orthonormalised(all, width - rank, orthonormalised(rows, rank).axes).axes;
}

/** Turning pairs of columns converges quadratically. This only stops columns that are not finite. */
const MAX_SWEEPS = 30;

/**
 * The shortest c that brings Σ cᵢ columnsᵢ nearest to `target`. The columns are turned in pairs until they are at right
 * angles (Hestenes' method), which keeps a weak direction sharp where the normal equations would lose it.
 */
export function leastSquares(columns: readonly Vector[], target: Vector): Vector {
  const turned = columns.map((column) => column.slice());
  const axes = columns.map((_, i) => axisVector(i, columns.length).slice());
  for (let sweep = 0, moved = true; moved && sweep < MAX_SWEEPS; sweep++) {
    moved = false;
    for (let p = 0; p < turned.length; p++) {
      for (let q = p + 1; q < turned.length; q++) {
        const first = dot(turned[p], turned[p]);
        const second = dot(turned[q], turned[q]);
        const shared = dot(turned[p], turned[q]);
        if (!(Math.abs(shared) > 4 * Number.EPSILON * Math.sqrt(first * second))) continue;
        const tangent = jacobiTangent(first, second, shared);
        turnPair(turned[p], turned[q], tangent);
        turnPair(axes[p], axes[q], tangent);
        moved = true;
      }
    }
  }
  const floor = (Number.EPSILON / 2) * target.length * Math.max(...turned.map(norm));
  const shares = turned.map((column) => (norm(column) > floor ? dot(column, target) / dot(column, column) : 0));
  return axes.map((_, i) => axes.reduce((sum, axis, j) => sum + shares[j] * axis[i], 0));
}

/** The tangent of the least turn that makes a symmetric 2 × 2 matrix diagonal. */
export function jacobiTangent(first: number, second: number, shared: number): number {
  const cotangent = (second - first) / (2 * shared);
  return (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
}

/** Turns two vectors in their own plane, in place. */
export function turnPair(a: number[], b: number[], tangent: number): void {
  const cosine = 1 / Math.sqrt(tangent * tangent + 1);
  const sine = tangent * cosine;
  for (let i = 0; i < a.length; i++) {
    const own = a[i];
    a[i] = cosine * own - sine * b[i];
    b[i] = sine * own + cosine * b[i];
  }
}
