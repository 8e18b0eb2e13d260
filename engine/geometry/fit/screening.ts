import type { Task } from '../../numeric/task';
import { PolynomialBatch } from '../../polynomial/polynomial-batch';
import { countOf, drawnFrom, pointsOfCloud, seededShares, type Cloud } from './cloud';
import type { LinearFamily } from './linear-family';

// One draw of 13 points in 150 is free of strays, if those are 30%. A member of a linear family through such a draw
// costs microseconds, so thousands can be tried, where a torus through it would cost milliseconds.

/** The share of strays that the number of draws is chosen for. */
const STRAYS = 0.3;
/** A figure through just enough noisy points is often a poor one, so one clean draw is not enough. */
const CLEAN_DRAWS = 30;
/** In multiplications, about a second's worth. It limits the draws of the families beyond the cubics. */
const MOST_WORK = 4e8;
const DRAWS_IN_A_PAUSE = 32;

/** The chance that a draw from `count` points has only `good` ones. */
export function chanceOfCleanDraw(count: number, good: number, size: number): number {
  let chance = 1;
  for (let i = 0; i < size; i++) chance *= Math.max(0, good - i) / (count - i);
  return chance;
}

/** Tries members through points drawn at random. For each of the `sizes`, gives the nearest so many points of the `most` best. */
export function* screened(
  family: LinearFamily,
  cloud: Cloud,
  sizes: readonly number[],
  most: number,
): Task<number[][][]> {
  const [count, terms] = [countOf(cloud), family.basis.length];
  const slopes = [0, 1, 2].flatMap((axis) => family.basis.map((term) => term.derivative(axis)));
  const batch = new PolynomialBatch([...family.basis, ...slopes]);
  const rows = pointsOfCloud(cloud).map((point) => Float64Array.from(batch.at(point)));
  const draws = Math.min(
    CLEAN_DRAWS / chanceOfCleanDraw(count, Math.floor((1 - STRAYS) * count), terms - 1),
    MOST_WORK / (terms ** 3 + 4 * terms * count),
  );

  const next = seededShares(3);
  const frame = family.basis.map(() => new Float64Array(terms));
  const gaps = new Float64Array(count);
  const leaders = sizes.map(() => [] as { limit: number; gaps: Float64Array }[]);
  for (let draw = 0; draw < draws; draw++) {
    if (draw % DRAWS_IN_A_PAUSE === 0) yield draw / draws;
    drawnFrom(count, terms - 1, next).forEach((index, i) => frame[i].set(rows[index].subarray(0, terms)));
    for (let k = 0; k < terms; k++) frame[terms - 1][k] = next() - 0.5;
    const member = lastOrthogonalised(frame);
    for (let i = 0; i < count; i++) gaps[i] = squaredGap(member, rows[i]);
    leaders.forEach((best, which) => {
      if (best.length === most && countBelow(gaps, best[most - 1].limit) < sizes[which]) return;
      best.push({ limit: gaps.toSorted()[sizes[which] - 1], gaps: gaps.slice() });
      best.sort((a, b) => a.limit - b.limit).splice(most);
    });
  }
  return leaders.map((best, which) => best.map(({ gaps }) => nearest(gaps, sizes[which])));
}

/** The places of the least so many. */
export const nearest = (gaps: Float64Array, size: number): number[] =>
  [...gaps.keys()].sort((a, b) => gaps[a] - gaps[b]).slice(0, size);

function countBelow(values: Float64Array, limit: number): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (values[i] < limit) count++;
  return count;
}

/** Gram and Schmidt's method, in place. The last row ends at right angles to all the others. */
function lastOrthogonalised(frame: readonly Float64Array[]): Float64Array {
  const size = frame.length;
  for (let i = 0; i < size - 1; i++) {
    const row = frame[i];
    let square = 0;
    for (let k = 0; k < size; k++) square += row[k] * row[k];
    for (let j = i + 1; square && j < size; j++) {
      const later = frame[j];
      let share = 0;
      for (let k = 0; k < size; k++) share += row[k] * later[k];
      share /= square;
      for (let k = 0; k < size; k++) later[k] -= share * row[k];
    }
  }
  return frame[size - 1];
}

/** F² / |∇F|², from a point's terms and then their slopes along each axis. */
function squaredGap(member: Float64Array, row: Float64Array): number {
  const size = member.length;
  let value = 0;
  let x = 0;
  let y = 0;
  let z = 0;
  for (let k = 0; k < size; k++) {
    value += member[k] * row[k];
    x += member[k] * row[size + k];
    y += member[k] * row[2 * size + k];
    z += member[k] * row[3 * size + k];
  }
  const square = (value * value) / (x * x + y * y + z * z);
  return square >= 0 ? square : Infinity;
}
