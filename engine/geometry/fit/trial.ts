import { solvePositive } from '../../numeric/cholesky';
import { rotated } from '../../numeric/rotation';
import { during, type Task } from '../../numeric/task';
import { COST_NOISE, EXACT_FIT, LEAST_DAMPING } from '../../numeric/tolerances';
import { add, cross, dot, norm, ORIGIN, scale, unit, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { combine, type Round } from '../figures/round';
import { countOf, type Cloud, type Pose } from './cloud';

/** A figure in coordinates of its own. A curve lies in the plane z = 0. */
export interface Profile {
  readonly parameters: Vector;
  /** The signed distance of a point. It writes the unit normal at the foot into `slopes`, and then the derivatives by the parameters. */
  distance(x: number, y: number, z: number, slopes: Float64Array): number;
  /** Undefined if they give a figure of another kind. */
  with(parameters: Vector): Profile | undefined;
  /** The same, with each foot proved to be the nearest, where that is too slow for the search. */
  readonly proved?: Profile;
  /** Its equation. A round is given as itself. */
  figure(): Polynomial | Round;
}

/** One figure that a fit tries. */
export interface Trial {
  readonly profile: Profile;
  readonly pose: Pose;
  /** The ways that its pose may change: 0 to 2 along its axes, and 3 to 5 about them. */
  readonly motions: readonly number[];
  /** It is a plane curve in space, so a point is off it in two directions. */
  readonly isInSpace?: boolean;
}

/** The sum of the squared distances, with JᵀJ and Jᵀr for their derivatives J. */
interface Misfit {
  readonly cost: number;
  /** The lower triangle of [J r]ᵀ[J r], by rows. */
  readonly products: Float64Array;
}

const freedomOf = ({ profile, motions }: Trial): number => motions.length + profile.parameters.length;

/** Points are measured this many at a time, into columns that stay in the cache. */
const BLOCK = 256;
/** The columns of a block: the point in the trial's coordinates, its distance, and then what the profile writes. */
const [DISTANCE, NORMAL, PARAMETERS] = [3, 4, 7];

/** Measures the points a block at a time. A block has a row for each point, and for a curve in space as many more for their heights. */
function* survey(
  trial: Trial,
  cloud: Cloud,
  take: (columns: readonly Float64Array[], start: number, points: number, rows: number) => void,
): Task<void> {
  const count = countOf(cloud);
  // A general surface takes long enough over each point to need more pauses.
  const block = Math.min(count, trial.profile.parameters.length > 10 ? BLOCK / 8 : BLOCK);
  const columns = columnsFor(PARAMETERS + trial.profile.parameters.length, scratch.measures);
  for (let start = 0; start < count; start += block) {
    const points = Math.min(block, count - start);
    measure(trial, cloud, start, points, columns);
    take(columns, start, points, trial.isInSpace ? 2 * points : points);
    yield start / count;
  }
}

/** Nothing in these outlasts a block, so all tasks share them. */
const scratch = { measures: [] as Float64Array[], turns: [] as Float64Array[] };

function columnsFor(count: number, kept: Float64Array[]): Float64Array[] {
  while (kept.length < count) kept.push(new Float64Array(2 * BLOCK));
  return kept.slice(0, count);
}

function measure(
  { profile, pose, isInSpace }: Trial,
  cloud: Cloud,
  start: number,
  points: number,
  columns: readonly Float64Array[],
): void {
  const [[ax, ay, az], [bx, by, bz], [cx, cy, cz]] = pose.axes;
  const [ox, oy, oz] = pose.origin;
  const [xs, ys, zs, distances] = columns;
  const slopes = new Float64Array(columns.length - NORMAL);
  for (let row = 0, i = 3 * start; row < points; row++, i += 3) {
    const dx = cloud[i] - ox;
    const dy = cloud[i + 1] - oy;
    const dz = cloud[i + 2] - oz;
    xs[row] = ax * dx + ay * dy + az * dz;
    ys[row] = bx * dx + by * dy + bz * dz;
    zs[row] = cx * dx + cy * dy + cz * dz;
    distances[row] = profile.distance(xs[row], ys[row], isInSpace ? 0 : zs[row], slopes);
    for (let k = 0; k < slopes.length; k++) columns[NORMAL + k][row] = slopes[k];
  }
  if (!isInSpace) return;
  columns.forEach((column, k) =>
    k < DISTANCE ? column.copyWithin(points, 0, points) : column.fill(Number(k === NORMAL + 2), points, 2 * points),
  );
  distances.set(zs.subarray(0, points), points);
}

function sumOfProducts(a: Float64Array, b: Float64Array, rows: number): number {
  let sum = 0;
  for (let row = 0; row < rows; row++) sum += a[row] * b[row];
  return sum;
}

/** The derivatives are by motions of the points, so the pose takes the opposite step. */
function* misfitOf(trial: Trial, cloud: Cloud): Task<Misfit> {
  const size = freedomOf(trial) + 1;
  const products = new Float64Array((size * (size + 1)) / 2);
  const turns = columnsFor(3, scratch.turns);
  yield* survey(trial, cloud, (columns, _start, _points, rows) => {
    const rates = trial.motions.map((motion) => {
      if (motion < 3) return columns[NORMAL + motion];
      const [next, last] = [(motion + 1) % 3, (motion + 2) % 3];
      const [turn, a, b, normalA, normalB] = [
        turns[motion - 3],
        columns[next],
        columns[last],
        columns[NORMAL + next],
        columns[NORMAL + last],
      ];
      for (let row = 0; row < rows; row++) turn[row] = a[row] * normalB[row] - b[row] * normalA[row];
      return turn;
    });
    const all = [...rates, ...columns.slice(PARAMETERS), columns[DISTANCE]];
    for (let j = 0, entry = 0; j < size; j++)
      for (let k = 0; k <= j; k++) products[entry++] += sumOfProducts(all[j], all[k], rows);
  });
  return { cost: products.every(Number.isFinite) ? products.at(-1)! : Infinity, products };
}

/** Each point's distance, and the step from its foot to it, in the trial's coordinates. */
export function* offsetsFrom(trial: Trial, cloud: Cloud): Task<{ distances: Float64Array; offsets: Cloud }> {
  const [distances, offsets] = [new Float64Array(countOf(cloud)), new Float64Array(cloud.length)];
  yield* survey(trial, cloud, ([, , , gaps, xs, ys, zs], start, points, rows) => {
    for (let row = 0, i = start; row < points; row++, i++) {
      const height = rows > points ? gaps[points + row] : 0;
      const square = gaps[row] * gaps[row] + height * height;
      distances[i] = square >= 0 ? Math.sqrt(square) : Infinity;
      offsets[3 * i] = gaps[row] * xs[row];
      offsets[3 * i + 1] = gaps[row] * ys[row];
      offsets[3 * i + 2] = gaps[row] * zs[row] + height;
    }
  });
  return { distances, offsets };
}

function stepped(trial: Trial, step: Vector): Trial | undefined {
  const { pose, motions, profile } = trial;
  const next = profile.with(add(profile.parameters, step.slice(motions.length)));
  const [shift, spin] = [0, 3].map((first) =>
    combine(
      pose.axes,
      [0, 1, 2].map((axis) => (motions.includes(first + axis) ? -step[motions.indexOf(first + axis)] : 0)),
      ORIGIN,
    ),
  );
  const turned = norm(spin) ? pose.axes.map((axis) => rotated(axis, unit(spin), norm(spin), ORIGIN)) : undefined;
  const across = turned && unit(cross(turned[2], turned[0]));
  const axes = turned ? [cross(across!, unit(turned[2])), across!, unit(turned[2])] : pose.axes;
  return next && { ...trial, profile: next, pose: { origin: add(pose.origin, shift), axes } };
}

export interface Refined {
  readonly trial: Trial;
  readonly cost: number;
}

const FIRST_DAMPING = 1e-6;

/** Levenberg and Marquardt's method on the true distances, until a step would gain less than the share `enough` of the cost. */
export function* refined(start: Trial, cloud: Cloud, passes: number, enough: number): Task<Refined> {
  const size = freedomOf(start);
  const share = (pass: number): number => pass / (pass + 4);
  let [trial, misfit, damping] = [start, yield* during(0, share(1), misfitOf(start, cloud)), FIRST_DAMPING];
  for (let pass = 1; pass < passes && misfit.cost < Infinity && damping < 1 / Number.EPSILON; pass++) {
    const { cost, products } = misfit;
    const gradient = Array.from(products.subarray(-size - 1, -1));
    const solution = solvePositive(products, gradient, damping * countOf(cloud));
    const gain = solution && dot(solution, gradient);
    const isSpent = gain !== undefined && gain <= enough * cost + countOf(cloud) * EXACT_FIT ** 2;
    if (isSpent && (damping <= LEAST_DAMPING || damping > FIRST_DAMPING)) break;
    if (isSpent) {
      // The damping alone may be what holds it back in a long valley.
      [damping, pass] = [LEAST_DAMPING, pass - 1];
      continue;
    }
    const next = solution && stepped(trial, scale(solution, -1));
    const found = next && (yield* during(share(pass), share(pass + 1), misfitOf(next, cloud)));
    if (found && found.cost < cost) [trial, misfit, damping] = [next!, found, Math.max(LEAST_DAMPING, damping / 10)];
    else if (gain! <= COST_NOISE * cost) break;
    else damping = Math.max(10 * damping, Math.sqrt(damping * FIRST_DAMPING));
  }
  return { trial, cost: misfit.cost };
}
