import { CyclideError } from '../../error';
import { during, type Task } from '../../numeric/task';
import { LARGEST_FIT, POSITION_NOISE, THINNEST_CLOUD, UNDETERMINED_FIT } from '../../numeric/tolerances';
import { addScaled, distance, norm, ORIGIN, resized, scale, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { principalAxes } from '../../polynomial/principal-axes';
import { combine, type Round } from '../figures/round';
import {
  inPose,
  medianOf,
  pointOfCloud,
  pointsOfCloud,
  sampleOf,
  spreadOf,
  subsetOf,
  type Cloud,
  type Pose,
} from './cloud';
import type { FitShape } from './fit-shapes';
import { bestWithoutOutliers } from './outliers';
import { doubtOfSupport } from './support';
import { bestTrial } from './search';
import { offsetsFrom, type Trial } from './trial';

/** A fitted figure, and how the points lie about it. */
export interface FittedFigure {
  /** In the coordinates of `pose`, and in the points' own unit of length. */
  readonly figure: Polynomial | Round;
  readonly pose: Pose;
  readonly distances: Float64Array;
  footOf(index: number): Vector;
  /** 0 for an outlier, and 1 for the others. */
  readonly kept: Uint8Array;
  /** Of the distances of the points that were kept. */
  readonly rms: number;
  readonly worst: number;
  /** About how far the points are from their middle. */
  readonly size: number;
  /** Why a robust fit may be the wrong figure, if it may. */
  readonly doubt?: string;
}

/** The proof that a foot on a general surface is the nearest takes about a millisecond, so only this many points have it. */
const MOST_PROVED = 200;

/** `dimension` is that of the points' space. Throws if they do not fix one figure of this shape. */
export function* fittedFigure(
  points: readonly Vector[],
  shape: FitShape,
  dimension: number,
  robust: boolean,
): Task<FittedFigure> {
  checkCount(points, shape);
  const cloud = cloudFrom(points, dimension);
  const spread = spreadOf(cloud);
  const { origin, size } = (robust && middleOf(cloud)) || { origin: spread.origin, size: norm(spread.lengths) };
  if (!(size > 0 && norm(spread.lengths) < Infinity))
    throw new CyclideError('their coordinates are too extreme to compute with.');
  normalise(cloud, origin, size);
  const rounding = (POSITION_NOISE * norm(origin)) / size;
  yield 0;

  const found = robust ? yield* during(0, 0.9, bestWithoutOutliers(shape, cloud, dimension, rounding)) : undefined;
  const kept = found?.kept;
  const fitted = kept ? subsetOf(cloud, kept) : cloud;
  const lengths = robust ? spreadOf(fitted).lengths : scale(spread.lengths, 1 / size);
  checkSpread(lengths, rounding, shape);
  checkDetermined(fitted, shape, dimension);
  const trial = found?.trial ?? (yield* during(0, 0.9, bestTrial(shape, cloud, dimension)));
  const figure = trial.profile.figure();
  checkSize(trial, figure, shape);
  const isProvable = !shape.family || points.length <= MOST_PROVED;
  const profile = (isProvable && trial.profile.proved) || trial.profile;
  const { distances, offsets } = yield* during(0.9, 1, offsetsFrom({ ...trial, profile }, cloud));

  const isKept = new Uint8Array(points.length).fill(kept ? 0 : 1);
  for (const i of kept ?? []) isKept[i] = 1;
  const { squares, worst } = summed(distances, isKept, size);
  const rms = Math.sqrt(squares / (kept ?? points).length);
  return {
    figure:
      figure instanceof Polynomial
        ? figure.around(ORIGIN, 1 / size)
        : { ...figure, radius: figure.radius && figure.radius * size },
    pose: { origin: addScaled(origin, trial.pose.origin, size), axes: trial.pose.axes },
    distances,
    footOf: (i) =>
      resized(combine(trial.pose.axes, scale(pointOfCloud(offsets, i), -size), resized(points[i], 3)), dimension),
    kept: isKept,
    rms,
    worst,
    size,
    doubt:
      kept &&
      doubtOfSupport(shape, {
        kept: fitted,
        lengths,
        count: points.length,
        noise: Math.sqrt(squares / Math.max(1, (dimension - shape.dimension + 1) * kept.length - shape.freedom)) / size,
      }),
  };
}

function cloudFrom(points: readonly Vector[], dimension: number): Cloud {
  const cloud = new Float64Array(3 * points.length);
  for (let i = 0; i < points.length; i++) {
    const point = points[i];
    cloud[3 * i] = point[0];
    cloud[3 * i + 1] = point[1];
    if (dimension === 3 && point.length === 3) cloud[3 * i + 2] = point[2];
  }
  return cloud;
}

/** A place and a size that a few wild points do not change, such as a scanner's zeros among survey coordinates. */
function middleOf(cloud: Cloud): { origin: Vector; size: number } | undefined {
  const points = pointsOfCloud(sampleOf(cloud, 1000));
  const origin = [0, 1, 2].map((axis) => medianOf(points.map((point) => point[axis])));
  const size = medianOf(points.map((point) => distance(point, origin)));
  return size ? { origin, size } : undefined;
}

function normalise(cloud: Cloud, [x, y, z]: Vector, size: number): void {
  for (let i = 0; i < cloud.length; i += 3) {
    cloud[i] = (cloud[i] - x) / size;
    cloud[i + 1] = (cloud[i + 1] - y) / size;
    cloud[i + 2] = (cloud[i + 2] - z) / size;
  }
}

/** It scales the distances back by `size`, in place. */
function summed(distances: Float64Array, isKept: Uint8Array, size: number): { squares: number; worst: number } {
  let [squares, worst] = [0, 0];
  for (let i = 0; i < distances.length; i++) {
    distances[i] *= size;
    if (!isKept[i]) continue;
    squares += distances[i] * distances[i];
    if (distances[i] > worst) worst = distances[i];
  }
  return { squares, worst };
}

function checkCount(points: readonly Vector[], { name, freedom }: FitShape): void {
  const distinct = new Set<string>();
  for (let i = 0; i < points.length && distinct.size < freedom; i++) distinct.add(String(resized(points[i], 3)));
  if (distinct.size < freedom)
    throw new CyclideError(
      `it takes at least ${freedom} to fix one ${name}, and there ${distinct.size === 1 ? 'is' : 'are'} ${distinct.size}${distinct.size < points.length ? ' that differ' : ''}.`,
    );
}

function checkSpread(lengths: Vector, rounding: number, { name, dimension, isFlat }: FitShape): void {
  const rank = lengths.filter((length) => length > THINNEST_CLOUD * lengths[0] + rounding).length;
  if (rank >= dimension - Number(!!isFlat)) return;
  throw new CyclideError(
    rank < 2
      ? `they are collinear, and so fix no ${name}. Choose line.`
      : `they are coplanar, and so fix no ${name}. Choose plane, or a curve such as circle or conic.`,
  );
}

/** Points on the curve in which two quadrics meet, or four of five in a line, lie on a whole pencil of figures. */
function checkDetermined(cloud: Cloud, shape: FitShape, dimension: number): void {
  if (!shape.family) return;
  const isAmbiguous = (points: Vector[]): boolean => {
    const plane = spreadOf(cloud);
    const seen = shape.dimension < dimension ? points.map((point) => inPose(plane, point).with(2, 0)) : points;
    return shape.family!.algebraicFits(seen)[1].misfit < UNDETERMINED_FIT;
  };
  if (isAmbiguous(pointsOfCloud(sampleOf(cloud, 500 + 4 * shape.freedom))))
    throw new CyclideError(
      `more than one ${shape.name} passes through them all. Add points in other places, or choose a simpler shape.`,
    );
}

function checkSize(
  { pose, profile }: Trial,
  figure: Polynomial | Round,
  { name, dimension, isClosed, isFlat, family }: FitShape,
): void {
  if (isClosed && figure instanceof Polynomial) {
    const weights = principalAxes(figure, dimension).map((axis) => Math.abs(figure.part(2).at(axis)));
    if (Math.min(...weights) * LARGEST_FIT < Math.max(...weights))
      throw new CyclideError(
        `no ${name} fits them best, since a longer one always fits better. Choose ${dimension === 2 ? 'conic' : 'quadric or cylinder'}.`,
      );
  } else if (!family && !isFlat && norm(pose.origin) + norm(profile.parameters) > LARGEST_FIT) {
    const simpler = name === 'torus' ? 'cylinder, cone or plane' : dimension === 2 ? 'line' : 'plane';
    throw new CyclideError(`no ${name} fits them best, since a larger one always fits better. Choose ${simpler}.`);
  }
}
