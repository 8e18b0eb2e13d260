import { CyclideError } from '../../error';
import { during, type Task } from '../../numeric/task';
import { SETTLED_PROJECTION } from '../../numeric/tolerances';
import { ORIGIN } from '../../numeric/vector';
import { combine } from '../figures/round';
import { countOf, inPose, pointsOfCloud, sampleOf, spreadOf, type Cloud } from './cloud';
import type { FitShape } from './fit-shapes';
import { refined, type Refined, type Trial } from './trial';

/** All starts are tried on a few points, the best on more, and one on all. `enough` is the gain at which a stage stops. */
const STAGES = [
  { points: 120, trials: Infinity, passes: 14, enough: 1e-4 },
  { points: 1500, trials: 5, passes: 80, enough: 1e-7 },
  { points: Infinity, trials: 1, passes: 400, enough: 1e-15 },
];
/** Of a large cloud, only so many passes are affordable. The stage before has left little for them to do. */
const MOST_VISITS = 2_500_000;
/** Of the cost of 100,000 points. A step that gains less moves the figure by under a hundredth of its standard error. */
const NEGLIGIBLE_GAIN = 1e-10;
/** How many times less a rival's cost must be. */
const FAR_BETTER = 25;

/** The starts of a shape. Those of a curve in space are found in the plane that fits the points best. */
export function startsFor(shape: FitShape, cloud: Cloud, dimension: number, starts = shape.starts): Trial[] {
  if (shape.dimension === dimension) return starts(cloud);
  const plane = spreadOf(cloud);
  const flattened = Float64Array.from(pointsOfCloud(cloud).flatMap((point) => inPose(plane, point).with(2, 0)));
  return starts(flattened).map(({ profile, pose, motions }) => ({
    profile,
    pose: {
      origin: combine(plane.axes, pose.origin, plane.origin),
      axes: pose.axes.map((axis) => combine(plane.axes, axis, ORIGIN)),
    },
    motions: [...motions, 2, 3, 4],
    isInSpace: true,
  }));
}

/** The figure with the least sum of squared distances that the starts lead to. */
export function* bestTrial(shape: FitShape, cloud: Cloud, dimension: number, more: readonly Trial[] = []): Task<Trial> {
  const sizeOf = (points: number): number => Math.max(points, 4 * shape.freedom);
  const few = sampleOf(cloud, sizeOf(400));
  function* through(stages: typeof STAGES, starts: readonly Trial[]): Task<Refined | undefined> {
    let ranked = starts.map((trial) => ({ trial, cost: 0 }));
    for (const { points, trials, passes, enough } of stages) {
      const sample = sampleOf(cloud, sizeOf(points));
      const results: Refined[] = [];
      // Starts that have come to the same figure go on as one.
      const distinct = ranked
        .filter(({ cost }, i) => !i || !cost || cost > ranked[i - 1].cost * 1.001)
        .slice(0, trials);
      for (const [i, { trial }] of distinct.entries()) {
        const affordable = Math.min(passes, MOST_VISITS / countOf(sample));
        results.push(
          yield* during(
            i / distinct.length,
            (i + 1) / distinct.length,
            refined(trial, sample, affordable, Math.max(enough, NEGLIGIBLE_GAIN * (countOf(sample) / 1e5) ** 2)),
          ),
        );
      }
      ranked = results.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost);
    }
    return ranked[0];
  }

  const [early, last] = [STAGES.slice(0, -1), STAGES.slice(-1)];
  let best = yield* during(0, 0.1, through(early, [...more, ...startsFor(shape, few, dimension)]));
  const rival =
    shape.rivals && (yield* during(0.1, 0.1, through(early, startsFor(shape, few, dimension, shape.rivals))));
  if (rival && best && FAR_BETTER * rival.cost < best.cost && best.cost > SETTLED_PROJECTION ** 2) best = rival;
  best &&= yield* during(0.1, 1, through(last, [best.trial]));
  if (!best) throw new CyclideError(`no ${shape.name} with real points comes near them. Choose another shape.`);
  return best.trial;
}
