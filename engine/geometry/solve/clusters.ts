import { distance, dot, resized } from '../../numeric/vector';
import type { Ball } from '../figures/figure';
import { ballAround } from '../figures/polyline';

/** Balls that touch, directly or through others, and one that holds them all. */
export interface Cluster extends Ball {
  readonly members: readonly Ball[];
}

/** No special direction, so that the balls along a line or a circle are spread out along it. */
const SORTED_ALONG = [0.6091, -0.5483, 0.5729];
/** Near a multiple root a box here and there is ruled out, which leaves gaps of about its size. */
const REACH = 2;

export function clustersOf(balls: readonly Ball[]): Cluster[] {
  const sorted = balls
    .map((ball) => ({ ball, height: dot(resized(ball.center, 3), SORTED_ALONG), reach: REACH * ball.radius }))
    .sort((a, b) => a.height - a.reach - (b.height - b.reach));
  const leaders = [...sorted.keys()];
  const leaderOf = (i: number): number => {
    while (leaders[i] !== i) i = leaders[i] = leaders[leaders[i]];
    return i;
  };
  sorted.forEach(({ ball, height, reach }, i) => {
    for (let j = i + 1; j < sorted.length && sorted[j].height - sorted[j].reach <= height + reach; j++) {
      if (leaderOf(i) !== leaderOf(j) && distance(ball.center, sorted[j].ball.center) <= reach + sorted[j].reach)
        leaders[leaderOf(j)] = leaderOf(i);
    }
  });
  const groups = sorted.map((): Ball[] => []);
  sorted.forEach(({ ball }, i) => groups[leaderOf(i)].push(ball));
  return groups
    .filter(({ length }) => length)
    .map((members) => {
      const { center } = ballAround(members.map((member) => member.center));
      const radius = members.reduce(
        (most, member) => Math.max(most, distance(center, member.center) + member.radius),
        0,
      );
      return { center, radius, members };
    });
}
