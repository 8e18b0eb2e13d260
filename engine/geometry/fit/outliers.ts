import { during, type Task } from '../../numeric/task';
import { LEAST_OUTLIER } from '../../numeric/tolerances';
import { countOf, sampleOf, subsetOf, type Cloud } from './cloud';
import { withoutClumps } from './clumps';
import { consensusOf } from './consensus';
import type { FitShape } from './fit-shapes';
import { bestTrial } from './search';
import { offsetsFrom, refined, type Trial } from './trial';

const SAMPLE = 400;
/** In standard deviations. Of normal errors, one in two thousand is beyond it. */
const OUTLYING = 3.5;
/** On the sample, and then on all the points. */
const [MOST_ROUNDS, LAST_ROUNDS] = [8, 4];

function* indicesWithin(trial: Trial, cloud: Cloud, limit: number): Task<number[]> {
  const { distances } = yield* offsetsFrom(trial, cloud);
  return [...distances.keys()].filter((i) => distances[i] <= limit);
}

const areSame = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((index, i) => index === b[i]);

/**
 * Finds the figure that most of a sample agree on, and fits it to all the points that are within their noise of it.
 * `rounding` is how well the coordinates are known. Undefined if no points give a start.
 */
export function* bestWithoutOutliers(
  shape: FitShape,
  cloud: Cloud,
  dimension: number,
  rounding: number,
): Task<{ trial: Trial; kept: number[] } | undefined> {
  const whole = sampleOf(cloud, Math.max(SAMPLE, 4 * shape.freedom));
  const thinned = withoutClumps(whole);
  const sample = countOf(thinned) > 2 * shape.freedom ? thinned : whole;
  const floor = Math.max(LEAST_OUTLIER, rounding);
  const consensus = yield* during(0, 0.3, consensusOf(shape, sample, dimension, floor));
  if (!consensus) return undefined;

  // The noise is judged on the sample, where a clump beside the figure cannot widen it step by step.
  let { trial, agreeing: kept } = consensus;
  let limit = floor;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const closer = yield* during(0.3, 0.3, refined(trial, subsetOf(sample, kept), 25, 1e-7));
    const spare = Math.max(1, kept.length - shape.freedom);
    // Few points say little of their noise, and those that were fitted are nearer than the rest. It is about Student's correction.
    limit = Math.max(floor, OUTLYING * Math.sqrt(closer.cost / spare) * (1 + 5 / spare));
    trial = closer.trial;
    const within = yield* during(0.3, 0.3, indicesWithin(trial, sample, limit));
    if (within.length < shape.freedom || areSame(within, kept)) break;
    kept = within;
  }

  kept = [];
  for (let round = 0; round < LAST_ROUNDS; round++) {
    const [from, to] = [round, round + 1].map((done) => 1 - 0.7 * 0.5 ** done);
    const within = yield* during(from, from, indicesWithin(trial, cloud, limit));
    if (within.length < shape.freedom || areSame(within, kept)) break;
    kept = within;
    const inliers = subsetOf(cloud, kept);
    const start = round ? trial : yield* during(from, to, bestTrial(shape, inliers, dimension, [trial]));
    ({ trial } = yield* during(from, to, refined(start, inliers, 25, 1e-15)));
  }
  return kept.length ? { trial, kept } : undefined;
}
