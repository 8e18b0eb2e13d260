import type { Task } from '../../numeric/task';
import { LARGEST_BLUR, LARGEST_POINT, WORTH_A_DOUBT } from '../../numeric/tolerances';
import { distance, norm, type Vector } from '../../numeric/vector';
import type { Ball, Polyline } from '../figures/figure';
import { ballAround, distanceToPolyline, isClosed } from '../figures/polyline';
import { clustersOf } from '../solve/clusters';
import type { MultipleRoots } from '../solve/singular-set';
import { followedFrom } from './double-curve';

export interface SingularParts {
  readonly points: Vector[];
  readonly lines: Polyline[];
  /** Boxes that neither accounts for. */
  readonly doubts: Vector[];
}

/** A surface of degree 8 has no more than 28 singular curves, and a few hundred singular points. */
const MOST_SEEDS = 200;
/** A box that the solver could not rule out is about this many of its radii from a root, at most. */
const NEAR_A_ROOT = 6;
/** A chord leaves its curve by less than this share of its length. */
const SAG = 0.02;
const BOXES_TO_A_PAUSE = 256;

interface Knowledge {
  /** Whether a simple root that is already known accounts for a small cluster. */
  readonly isExplained?: (cluster: Ball) => boolean;
  /** There is no curve to find, so what looks like a piece of one is the blur about a point. */
  readonly inPointsOnly?: boolean;
}

/** The multiple points and the curves that account for the boxes that the solver left open. */
export function* singularPartsIn(
  set: MultipleRoots,
  open: readonly Ball[],
  { isExplained, inPointsOnly }: Knowledge = {},
): Task<SingularParts> {
  const lines: Polyline[] = [];
  const doubts: Vector[] = [];
  const multiple: Ball[] = [];
  const largestPoint = LARGEST_POINT * set.size;
  const isNear = ({ center }: Ball): boolean => norm(center) < WORTH_A_DOUBT * set.size;
  const waiting = clustersOf(open.filter(({ center, radius }) => radius < 2 * set.size + norm(center) / 2));
  for (let seeds = 0, cluster; (cluster = waiting.pop()); seeds++) {
    yield seeds / MOST_SEEDS;
    const { members, radius } = cluster;
    const near = members.filter(isNear);
    if (!near.length) continue;
    const slopes: number[] = [];
    for (const { center } of near) if (slopes.push(set.misfit(center)) % BOXES_TO_A_PAUSE === 0) yield 0;
    const ranked = [...near.keys()].sort((a, b) => slopes[a] - slopes[b]);
    // The flattest place may be where curves cross, from which iteration is slowest. A typical one then serves.
    const starts = [0, ranked.length >> 1].map((rank) => near[ranked[rank]]);
    let [cell, seed] = [starts[0], set.nearest(starts[0].center)];
    if (radius > largestPoint && !set.holds(seed)) [cell, seed] = [starts[1], set.nearest(starts[1].center)];
    if (!set.holds(seed)) seed = set.centred(seed, 4 * (radius + distance(seed, cell.center)));
    if (seeds > MOST_SEEDS || !set.holds(seed) || !isNear({ center: seed, radius })) {
      if (radius > largestPoint || !isExplained?.(cluster)) doubts.push(cell.center);
      continue;
    }

    // Iteration creeps toward a multiple root, and so would have stopped at any other on its way.
    const way = distance(cell.center, seed);
    const isOnWay = ({ center }: Ball): boolean =>
      way < LARGEST_BLUR * set.size && distance(center, cell.center) + distance(center, seed) <= (1 + SAG) * way;
    let rest = members.filter(
      (member) =>
        member !== cell &&
        !isOnWay(member) &&
        distance(member.center, seed) > NEAR_A_ROOT * member.radius + largestPoint,
    );
    const isKnown =
      (inPointsOnly && multiple.some((other) => distance(other.center, seed) <= other.radius)) ||
      lines.some((line) => isAlong(line, { center: seed, radius: 0 }));
    if (!isKnown) {
      const line = yield* followedFrom(set, seed, Math.min(radius, set.size) / 16);
      const { center: middle, radius: blur } = ballAround(line);
      // A walk can go round the rim of a blur, whose middle is in the set too.
      const isLoop = isClosed(line) && !inPointsOnly && !set.holds(middle);
      if (isLoop || blur > (inPointsOnly ? 1 : LARGEST_BLUR) * set.size) {
        // From the blur about a multiple point, a walk can come out on a curve that is known.
        const samples = [1, 2].map((third) => ({ center: line[Math.floor((third * line.length) / 3)], radius: 0 }));
        if (!samples.every((sample) => lines.some((other) => isAlong(other, sample)))) lines.push(line);
        yield 0;
        rest = rest.filter((member) => !isAlong(line, member));
      } else {
        const spread = Math.max(blur, Math.min(radius, largestPoint));
        if (multiple.every((other) => distance(other.center, seed) > other.radius + spread))
          multiple.push({ center: set.centred(seed, 4 * spread), radius: spread });
        rest = rest.filter((member) => distance(member.center, seed) > 2 * spread);
      }
    }
    if (rest.length > BOXES_TO_A_PAUSE) yield 0;
    waiting.push(...clustersOf(rest));
  }
  const isOffLines = ({ center, radius }: Ball): boolean =>
    lines.every((line) => distanceToPolyline(line, center) > 2 * radius);
  return { lines, doubts, points: multiple.filter(isOffLines).map(({ center }) => center) };
}

export function isAlong(line: Polyline, { center, radius }: Ball): boolean {
  for (let i = 1; i < line.length; i++) {
    const chord = distance(line[i - 1], line[i]);
    const slack = NEAR_A_ROOT * radius + SAG * chord;
    if (distance(line[i], center) < chord + slack && distanceToPolyline([line[i - 1], line[i]], center) < slack)
      return true;
  }
  return false;
}
