import { HORIZON, SHORTEST_STEP } from '../../numeric/tolerances';
import { addScaled, axisVector, distance, dot, norm, scale, subtract, unit, type Vector } from '../../numeric/vector';
import type { Ball, Extent, Polyline } from '../figures/figure';
import { ballAround, distanceToPolyline, type TraceableCurve } from '../figures/polyline';
import type { SingularSet } from '../solve/singular-set';
import { runsInside } from './clipping';

/** The most that one chord may turn from the last, in radians. The length is then right to about 0.01%. */
const MAX_TURN = 0.05;
/** Of a vertex's distance from the origin, and the figure's size. */
const LONGEST_STEP = 0.04;
const MAX_STEPS = 4000;

/** Follows the singular curve through `seed` both ways, until it closes, stops or passes the horizon. Of a lone point, gives just that. */
export function followedFrom(set: SingularSet, seed: Vector, step: number): Vector[] {
  const probes = [0, 1, 2].map((axis) => set.nearest(addScaled(seed, axisVector(axis), step)));
  const farthest = probes.reduce(
    (best, probe) => (set.holds(probe) && distance(probe, seed) > distance(best, seed) ? probe : best),
    seed,
  );
  if (distance(farthest, seed) < step / 4) return [seed];
  const direction = unit(subtract(farthest, seed));
  const ahead = walk(set, seed, direction, step);
  if (ahead.length > 1 && ahead.at(-1) === seed) return ahead;
  return [...walk(set, seed, scale(direction, -1), step).reverse(), ...ahead.slice(1)];
}

/** Each step goes on along the last chord, and returns to the curve. So it runs straight through a crossing. */
function walk(set: SingularSet, seed: Vector, outset: Vector, firstStep: number): Vector[] {
  const line = [seed];
  let [aim, heading, step] = [outset, outset, firstStep];
  for (let tries = 0; tries < MAX_STEPS && step > SHORTEST_STEP * firstStep; tries++) {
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

/** A curve of a surface's singular points, given about `origin`. */
export class DoubleCurve implements TraceableCurve {
  readonly extent: Extent;

  constructor(
    private readonly set: SingularSet,
    private readonly line: Polyline,
    private readonly toSpace: (point: Vector) => Vector,
  ) {
    const bounded = line.every((point) => norm(point) < HORIZON * set.size);
    const nearest = line.reduce((best, point) => (norm(point) < norm(best) ? point : best));
    const { center, radius } = bounded ? ballAround(line) : { center: nearest, radius: 2 * set.size };
    this.extent = { center: toSpace(center), radius, bounded };
  }

  shown(clip: Ball): readonly Polyline[] {
    return this.extent.bounded ? [this.line.map(this.toSpace)] : this.within(clip);
  }

  within({ center, radius }: Ball): readonly Polyline[] {
    const isInside = (point: Vector): boolean => distance(this.toSpace(point), center) <= radius;
    return runsInside((point) => this.set.nearest(point), this.line, isInside).map((run) => run.map(this.toSpace));
  }
}
