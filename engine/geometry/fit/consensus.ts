import { memoised } from '../../numeric/memoised';
import { during, finished, type Task } from '../../numeric/task';
import { countOf, drawnFrom, sampleOf, seededShares, subsetOf, type Cloud } from './cloud';
import type { FitShape } from './fit-shapes';
import { chanceOfCleanDraw, nearest, screened } from './screening';
import { startsFor } from './search';
import { offsetsFrom, refined, type Trial } from './trial';

/** A figure, with the distances of all the points from it. */
interface Candidate {
  readonly trial: Trial;
  readonly distances: Float64Array;
  /** The sum of the squares of the least so many. */
  readonly cost: number;
}

/** A figure to begin with, and the distances of a few of the points from it, from the least. */
interface Start {
  readonly trial: Trial;
  readonly sorted: Float64Array;
}

const [SCREENED_POINTS, JUDGING_POINTS] = [200, 100];
/** With half of the points astray, all but one search in 3,000 then has a clean draw. */
const CLEAN_DRAWS = 8;
const [FEWEST_DRAWS, MOST_DRAWS] = [48, 300];
const FINALISTS = 6;
const MOST_CONCENTRATIONS = 12;
/** A concentration that leaves more than this share of the cost is the last. */
const STALLED = 0.98;
/** Of the cloud's size. If most points are this near to a figure, a few that are nearer to another do not count against it. */
const CLOSE_FIT = 0.05;
const SPARE_POINTS = 8;

const squaresOf = (gaps: Float64Array): number => gaps.reduce((sum, gap) => sum + gap * gap, 0);
const byCost = (a: { cost: number }, b: { cost: number }): number => a.cost - b.cost;

/**
 * The figure that the points agree on, and those points. Rousseeuw's least trimmed squares gives candidates, for two thirds
 * of the points and for half. Where those fit loosely, it does so for a third too. The one that chance explains least is
 * taken. No distance counts as less than `floor`.
 */
export function* consensusOf(
  shape: FitShape,
  cloud: Cloud,
  dimension: number,
  floor: number,
): Task<{ trial: Trial; agreeing: number[] } | undefined> {
  const sizes = trimmedSizes(countOf(cloud), shape);
  const subsets = yield* during(0, 0.4, promisingSubsets(shape, cloud, dimension));
  const codimension = dimension - shape.dimension + 1;
  const judges = sampleOf(cloud, Math.max(JUDGING_POINTS, 4 * shape.freedom));
  const startsOn = memoised((subset: Cloud): Start[] =>
    startsFor(shape, subset, dimension).map((trial) => ({
      trial,
      sorted: finished(offsetsFrom(trial, judges)).distances.sort(),
    })),
  );
  const finalists: Candidate[] = [];
  let best: (Candidate & { size: number }) | undefined;
  for (const [which, size] of sizes.entries()) {
    const isMinority = size < halfOf(countOf(cloud), shape);
    if (isMinority && best && best.distances.toSorted()[best.size - 1] < CLOSE_FIT) break;
    const done = 0.4 + 0.2 * which;
    const search = new TrimmedSearch(startsOn, cloud, size);
    finalists.push(
      ...(yield* during(done, done, search.from([cloud, ...(subsets[which] ?? subsets[0])], best?.trial))),
    );
    [best] = finalists
      .map((finalist) => ({ ...finalist, ...leastLikely(finalist.distances, size, shape, codimension, floor) }))
      .sort((a, b) => a.chance - b.chance);
  }
  return best && { trial: best.trial, agreeing: nearest(best.distances, best.size) };
}

const halfOf = (count: number, { freedom }: FitShape): number => Math.floor((count + freedom + 1) / 2);

/** The greatest is first. The least is a third, or else enough points that they say more than they fix. */
function trimmedSizes(count: number, shape: FitShape): number[] {
  const [most, half] = [Math.floor((2 * count) / 3), halfOf(count, shape)];
  const least = Math.max(Math.floor(count / 3), shape.freedom + SPARE_POINTS);
  return [...(most > half ? [most] : []), half, ...(least < half ? [least] : [])];
}

/** Sets of points of which some are likely to be free of strays: for each trimmed size, or one list for all. */
function* promisingSubsets(shape: FitShape, cloud: Cloud, dimension: number): Task<Cloud[][]> {
  const { hull, freedom, isAxial } = shape;
  const terms = hull?.basis.length ?? 0;
  // Among very few points, the hull of a torus passes through any half.
  if (hull && shape.dimension === dimension && (!isAxial || countOf(cloud) > 2 * terms)) {
    const few = sampleOf(cloud, Math.max(SCREENED_POINTS, 4 * terms));
    const lists = yield* screened(hull, few, trimmedSizes(countOf(few), shape), FINALISTS);
    return lists.map((list) => list.map((indices) => subsetOf(few, indices)));
  }
  const count = countOf(cloud);
  const half = halfOf(count, shape);
  const size = Math.min(half, freedom + (isAxial ? 2 : 0));
  const draws = Math.min(MOST_DRAWS, Math.max(FEWEST_DRAWS, CLEAN_DRAWS / chanceOfCleanDraw(count, half, size)));
  const next = seededShares(2);
  return [Array.from({ length: draws }, () => subsetOf(cloud, drawnFrom(count, size, next)))];
}

/** Seeks the figures that have the least sum of squares over their nearest `size` points. */
class TrimmedSearch {
  constructor(
    private readonly startsOn: (subset: Cloud) => Start[],
    private readonly cloud: Cloud,
    private readonly size: number,
  ) {}

  *from(subsets: readonly Cloud[], earlier?: Trial): Task<Candidate[]> {
    const starts = [];
    for (const subset of subsets) {
      yield 0;
      starts.push(...this.#bestStartOn(subset));
    }
    const trials = starts.sort(byCost).map(({ trial }) => trial);
    const finalists: Candidate[] = [];
    for (const trial of [...trials.slice(0, FINALISTS), ...(earlier ? [earlier] : [])])
      finalists.push(yield* this.#concentrated(trial));
    // The leader may have the right points, and yet be a local minimum for them.
    const [leader] = finalists.sort(byCost);
    for (const { trial } of leader ? this.#bestStartOn(this.#nearestTo(leader)) : [])
      finalists.push(yield* this.#concentrated(trial));
    return finalists;
  }

  /** None, if these points give no start. */
  #bestStartOn(subset: Cloud): { trial: Trial; cost: number }[] {
    const share = this.size / countOf(this.cloud);
    return this.startsOn(subset)
      .map(({ trial, sorted }) => ({ trial, cost: squaresOf(sorted.subarray(0, Math.round(share * sorted.length))) }))
      .filter(({ cost }) => cost < Infinity)
      .sort(byCost)
      .slice(0, 1);
  }

  /** Fits it to its nearest points, again and again. */
  *#concentrated(start: Trial): Task<Candidate> {
    let best = yield* this.#scored(start);
    for (let round = 0; round < MOST_CONCENTRATIONS; round++) {
      const { cost } = best;
      best = yield* this.#scored((yield* refined(best.trial, this.#nearestTo(best), 6, 1e-4)).trial);
      if (!(best.cost < STALLED * cost)) break;
    }
    return best;
  }

  #nearestTo({ distances }: Candidate): Cloud {
    return subsetOf(this.cloud, nearest(distances, this.size));
  }

  *#scored(trial: Trial): Task<Candidate> {
    const { distances } = yield* offsetsFrom(trial, this.cloud);
    return { trial, distances, cost: squaresOf(distances.toSorted().subarray(0, this.size)) };
  }
}

/**
 * Of n points strewn over a cloud of size 1, some k come within d of a figure that m of them fix with a chance of about
 * C(n, k) d^(k − m), or its square for a curve in space. Gives the k for which that is least, and its logarithm.
 */
function leastLikely(
  distances: Float64Array,
  fewest: number,
  { freedom }: FitShape,
  codimension: number,
  floor: number,
): { size: number; chance: number } {
  const sorted = distances.toSorted();
  let best = { size: fewest, chance: Infinity };
  for (let size = 1, choices = 0; size <= sorted.length; size++) {
    choices += Math.log((sorted.length - size + 1) / size);
    const chance = choices + codimension * (size - freedom) * Math.log(Math.max(floor, sorted[size - 1]));
    if (size >= fewest && chance <= best.chance) best = { size, chance };
  }
  return best;
}
