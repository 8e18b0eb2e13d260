import type { Task } from '../../numeric/task';
import { HORIZON, SHORTEST_STEP } from '../../numeric/tolerances';
import { addScaled, axisVector, distance, dot, norm, scale, subtract, unit, type Vector } from '../../numeric/vector';
import { distanceToPolyline, isClosed } from '../figures/polyline';
import type { MultipleRoots } from '../solve/singular-set';

/** The most that one chord may turn from the last, in radians. The length is then right to about 0.01%. */
const MAX_TURN = 0.05;
/** Of a vertex's distance from the origin, and the figure's size. */
const LONGEST_STEP = 0.04;
const MAX_STEPS = 4000;

/** Follows the singular curve through `seed` both ways, until it closes, stops or passes the horizon. Of a lone point, gives just that. */
export function* followedFrom(set: MultipleRoots, start: Vector, step: number): Task<Vector[]> {
  // The start may be where two curves cross, and has no one direction. A step away, there is only one curve.
  const seed = neighbourOf(set, start, step);
  const next = seed && neighbourOf(set, seed, step / 8);
  if (!next) return [start];
  const direction = unit(subtract(next, seed));
  const ahead = yield* walk(set, seed, direction, step);
  if (isClosed(ahead)) return ahead;
  return [...(yield* walk(set, seed, scale(direction, -1), step)).reverse(), ...ahead.slice(1)];
}

/** Another point of the set, about a step away. */
function neighbourOf(set: MultipleRoots, point: Vector, step: number): Vector | undefined {
  const probes = [0, 1, 2].map((axis) => set.nearest(addScaled(point, axisVector(axis), step)));
  const farthest = probes.reduce(
    (best, probe) => (set.holds(probe) && distance(probe, point) > distance(best, point) ? probe : best),
    point,
  );
  return distance(farthest, point) < step / 4 ? undefined : farthest;
}

/** Each step goes on along the last chord, and returns to the curve. So it runs straight through a crossing. */
function* walk(set: MultipleRoots, seed: Vector, outset: Vector, firstStep: number): Task<Vector[]> {
  const line = [seed];
  let [aim, heading, step] = [outset, outset, firstStep];
  for (let tries = 0; tries < MAX_STEPS && step > SHORTEST_STEP * firstStep; tries++) {
    if (tries % 16 === 15) yield 0;
    const last = line.at(-1)!;
    if (norm(last) > HORIZON * set.size) break;
    step = Math.min(step, LONGEST_STEP * (set.size + norm(last)));
    const next = set.nearest(addScaled(last, aim, step));
    const chord = unit(subtract(next, last));
    const isOnward = set.holds(next) && distance(next, last) > step / 2 && dot(chord, heading) > Math.SQRT1_2;
    const turn = distance(chord, aim);
    if (isOnward) aim = chord;
    if (!isOnward || turn > MAX_TURN) {
      step /= 2;
      continue;
    }
    const isBack = line.length > 8 && distanceToPolyline([last, next], seed) < MAX_TURN * step;
    if (isBack && distance(chord, unit(subtract(line[1], seed))) < 4 * MAX_TURN) return [...line, seed];
    line.push(next);
    heading = chord;
    if (turn < MAX_TURN / 2) step *= 1.4;
  }
  return line;
}
