import { symmetricEigen } from '../../numeric/eigen';
import { cross, dot, subtract, type Vector } from '../../numeric/vector';

/** Points as x, y and z in turn. A fit works on one that is centred and about 1 in size. */
export type Cloud = Float64Array;

export const countOf = (cloud: Cloud): number => cloud.length / 3;

export const pointOfCloud = (cloud: Cloud, i: number): Vector => [cloud[3 * i], cloud[3 * i + 1], cloud[3 * i + 2]];

export const pointsOfCloud = (cloud: Cloud): Vector[] =>
  Array.from({ length: countOf(cloud) }, (_, i) => pointOfCloud(cloud, i));

export function subsetOf(cloud: Cloud, indices: readonly number[]): Cloud {
  const subset = new Float64Array(3 * indices.length);
  for (let i = 0; i < subset.length; i++) subset[i] = cloud[3 * indices[Math.floor(i / 3)] + (i % 3)];
  return subset;
}

/** The same numbers from 0 to 1 for the same seed, so that a fit is repeatable. Park and Miller's generator. */
export function seededShares(seed: number): () => number {
  let state = 1 + ((seed * 2654435761) % 2147483646);
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** One point from each of `most` equal stretches. They are taken at random, since a scan's order repeats with its rows. */
export function sampleOf(cloud: Cloud, most: number, next = seededShares(1)): Cloud {
  const stretch = countOf(cloud) / most;
  return stretch <= 1
    ? cloud
    : subsetOf(
        cloud,
        Array.from({ length: most }, (_, i) => Math.floor(i * stretch) + Math.floor(next() * Math.floor(stretch))),
      );
}

/** So many different numbers below `count`, at random. */
export function drawnFrom(count: number, size: number, next: () => number): number[] {
  const drawn: number[] = [];
  while (drawn.length < size) {
    const index = Math.floor(next() * count);
    if (!drawn.includes(index)) drawn.push(index);
  }
  return drawn;
}

export const medianOf = (values: ArrayLike<number>): number => Float64Array.from(values).sort()[values.length >> 1];

/** A place and three axes at right angles. */
export interface Pose {
  readonly origin: Vector;
  readonly axes: readonly Vector[];
}

/** The centroid and the principal axes, the longest first, with the root mean square of the points along each. */
export function spreadOf(cloud: Cloud): Pose & { lengths: Vector } {
  const count = countOf(cloud);
  const origin = [0, 1, 2].map((axis) => {
    let sum = 0;
    for (let i = axis; i < cloud.length; i += 3) sum += cloud[i];
    return sum / count;
  });
  const moments = origin.map((a, j) =>
    origin.map((b, k) => {
      let sum = 0;
      for (let i = 0; k <= j && i < cloud.length; i += 3) sum += (cloud[i + j] - a) * (cloud[i + k] - b);
      return sum / count;
    }),
  );
  const { values, vectors } = symmetricEigen(
    moments.map((row, j) => row.map((value, k) => (k <= j ? value : moments[k][j]))),
  );
  return {
    origin,
    axes: [vectors[2], vectors[1], cross(vectors[2], vectors[1])],
    lengths: values.toReversed().map((value) => Math.sqrt(Math.max(0, value))),
  };
}

export const inPose = ({ origin, axes }: Pose, point: Vector): Vector =>
  axes.map((axis) => dot(axis, subtract(point, origin)));
