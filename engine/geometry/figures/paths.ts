import { COINCIDENT } from '../../numeric/tolerances';
import { distance, dot, norm, subtract, type Vector } from '../../numeric/vector';
import type { Polyline } from './figure';
import { lengthOf } from './polyline';

/** A step this many times as long as those on both sides of it is a jump. */
const JUMP = 8;
/** Matching more points than this by nearness would cost more than finding them. They keep their order. */
const MOST_MATCHED = 32;

/** The paths of moving points, from where they are at each moment. They break where a point jumps, or their number changes. */
export function pathsThrough(moments: readonly (readonly Vector[])[]): Polyline[] {
  const paths: Vector[][] = [];
  let open: Vector[][] = [];
  for (const points of moments) {
    if (points.length === open.length)
      matched(
        open.map((path) => path.at(-1)!),
        points,
      ).forEach((point, i) => open[i].push(point));
    else for (const path of (open = points.map((point) => [point]))) paths.push(path);
  }
  return paths
    .flatMap(splitAtJumps)
    .filter(({ length }) => length > 1)
    .map(closedIfBack);
}

/** A solver lists its points in any order, so each goes on from the nearest, unless their own order moves them less. */
function matched(before: readonly Vector[], points: readonly Vector[]): readonly Vector[] {
  if (points.length > MOST_MATCHED) return points;
  const free = [...points];
  const nearest = before.map((last) => {
    const gaps = free.map((point) => distance(point, last));
    return free.splice(gaps.indexOf(Math.min(...gaps)), 1)[0];
  });
  const travel = (order: readonly Vector[]): number =>
    order.reduce((sum, point, i) => sum + distance(point, before[i]), 0);
  return travel(nearest) < travel(points) ? nearest : points;
}

function splitAtJumps(path: readonly Vector[]): Vector[][] {
  const steps = path.slice(1).map((point, i) => subtract(point, path[i]));
  const parts = [[path[0]]];
  steps.forEach((step, i) => {
    const beside = [steps[i - 1], steps[i + 1]].filter(Boolean);
    // Through infinity, a point leaves one way and comes back from the other.
    const outruns = (other: Vector): boolean =>
      norm(step) > (dot(step, other) < 0 && beside.length > 1 ? 1 : JUMP) * norm(other);
    if (beside.length && beside.every(outruns)) parts.push([]);
    parts.at(-1)!.push(path[i + 1]);
  });
  return parts;
}

function closedIfBack(path: Vector[]): Vector[] {
  return distance(path[0], path.at(-1)!) <= COINCIDENT * lengthOf([path]) ? path.with(-1, path[0]) : path;
}
