import { during, type Task } from '../../numeric/task';
import { LEAST_OUTLIER } from '../../numeric/tolerances';
import { countOf, pointsOfCloud, sampleOf, seededShares, subsetOf, type Cloud } from './cloud';
import type { FitShape } from './fit-shapes';
import { bestTrial, startsFor } from './search';
import { offsetsFrom, refined, type Refined, type Trial } from './trial';

/** With a fifth of the points astray, all but one search in a hundred has a clean draw of 12. */
const DRAWS = 64;
const SAMPLE = 400;
const FINALISTS = 8;
const CONCENTRATIONS = 6;
/** In standard deviations. Of normal errors, one in two thousand is beyond it. */
const OUTLYING = 3.5;
/** The standard deviation of normal errors, in their median sizes. */
const DEVIATION_IN_MEDIANS = 1.4826;
const MOST_ROUNDS = 8;

const indicesWithin = (distances: Float64Array, limit: number): number[] =>
  [...distances.keys()].filter((i) => distances[i] <= limit);

/**
 * Fits the points that agree, if they are more than half. Rousseeuw's least trimmed squares finds them: figures through a
 * few points at random are each fitted to their nearer half, again and again. The best then keeps all within its noise.
 */
export function* bestWithoutOutliers(
  shape: FitShape,
  cloud: Cloud,
  dimension: number,
): Task<{ trial: Trial; kept: number[] }> {
  const sample = sampleOf(cloud, Math.max(SAMPLE, 4 * shape.freedom));
  const half = Math.floor((countOf(sample) + shape.freedom + 1) / 2);
  function* scored(trial: Trial): Task<Refined & { limit: number; distances: Float64Array }> {
    const { distances } = yield* during(0, 0, offsetsFrom(trial, sample));
    const nearer = distances.toSorted().subarray(0, half);
    return { trial, distances, limit: nearer.at(-1)!, cost: nearer.reduce((sum, gap) => sum + gap * gap, 0) };
  }

  const next = seededShares(2);
  const drawn = Math.min(half, shape.isAxial ? 2 * shape.freedom : shape.freedom + 1);
  const contenders = [];
  for (let draw = 0; draw <= DRAWS; draw++) {
    const order = pointsOfCloud(sample)
      .map((_, i) => [next(), i])
      .sort(([a], [b]) => a - b);
    const few = draw
      ? subsetOf(
          sample,
          order.slice(0, drawn).map(([, i]) => i),
        )
      : sample;
    const trials = [];
    for (const start of startsFor(shape, few, dimension)) trials.push(yield* scored(start));
    contenders.push(
      ...trials
        .filter(({ cost }) => cost < Infinity)
        .sort((a, b) => a.cost - b.cost)
        .slice(0, 1),
    );
  }
  const finalists = contenders.sort((a, b) => a.cost - b.cost).slice(0, FINALISTS);
  for (let round = 0; round < CONCENTRATIONS; round++) {
    for (const [i, { trial, distances, limit }] of finalists.entries()) {
      const closer = yield* during(
        0.1,
        0.1,
        refined(trial, subsetOf(sample, indicesWithin(distances, limit)), 6, 1e-4),
      );
      finalists[i] = yield* scored(closer.trial);
    }
  }
  const [winner] = finalists.sort((a, b) => a.cost - b.cost);
  if (!winner) return { trial: yield* bestTrial(shape, cloud, dimension), kept: pointsOfCloud(cloud).map((_, i) => i) };

  // Few points say little of their noise, and those that were fitted are nearer than the rest. It is about Student's correction.
  const allowance = (count: number): number => 1 + 5 / Math.max(1, count - shape.freedom);
  let deviation = DEVIATION_IN_MEDIANS * winner.limit * allowance(countOf(sample));
  let [trial, kept] = [winner.trial, [] as number[]];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const [from, to] = [round, round + 1].map((done) => 1 - 0.9 * 0.6 ** done);
    const { distances } = yield* during(from, from, offsetsFrom(trial, cloud));
    const within = indicesWithin(distances, Math.max(LEAST_OUTLIER, OUTLYING * deviation));
    if (
      within.length < shape.freedom ||
      (within.length === kept.length && within.every((index, i) => index === kept[i]))
    )
      break;
    kept = within;
    const inliers = subsetOf(cloud, kept);
    const start = round ? trial : yield* during(from, to, bestTrial(shape, inliers, dimension, [trial]));
    const closer = yield* during(from, to, refined(start, inliers, 25, 1e-15));
    trial = closer.trial;
    deviation = Math.sqrt(closer.cost / Math.max(1, kept.length - shape.freedom)) * allowance(kept.length);
  }
  return { trial, kept };
}
