import { addScaled, distance, dot, subtract, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';

const BOUNDARY_STEPS = 40;

/** Whether a chord with both ends on one side of a region's edge, at these signed distances, is long enough to reach it. */
export function mayGraze(start: number, end: number, chord: number, shortest: number): boolean {
  return start * end > 0 && Math.abs(start + end) < chord && chord > shortest;
}

/** The runs of a traced plane curve that are inside a region, each ending on the curve at the region's edge. */
export function runsInside(
  polynomial: Polynomial,
  line: readonly Vector[],
  isInside: (point: Vector) => boolean,
): Vector[][] {
  const inside = line.map(isInside);
  const runs: Vector[][] = inside[0] ? [[line[0]]] : [];
  for (let i = 1; i < line.length; i++) {
    if (inside[i] && !inside[i - 1]) runs.push([boundary(polynomial, line[i], line[i - 1], isInside)]);
    if (inside[i]) runs.at(-1)!.push(line[i]);
    else if (inside[i - 1]) runs.at(-1)!.push(boundary(polynomial, line[i - 1], line[i], isInside));
  }
  // A closed curve that starts inside has its first and last runs in one arc.
  if (runs.length > 1 && inside[0] && !distance(line[0], line.at(-1)!)) runs[0] = [...runs.pop()!, ...runs[0].slice(1)];
  return runs;
}

/** Halves the arc, and returns each midpoint to the curve by Newton's steps. */
function boundary(polynomial: Polynomial, inner: Vector, outer: Vector, isInside: (point: Vector) => boolean): Vector {
  const partials = [polynomial.derivative(0), polynomial.derivative(1)];
  for (let step = 0; step < BOUNDARY_STEPS; step++) {
    let middle = addScaled(inner, subtract(outer, inner), 0.5);
    for (let correction = step < BOUNDARY_STEPS / 2 ? 0 : 2; correction < 2; correction++) {
      const gradient = partials.map((partial) => partial.at(middle));
      const next = addScaled(middle, gradient, -polynomial.at(middle) / dot(gradient, gradient));
      if (distance(next, middle) < distance(inner, outer)) middle = next;
    }
    if (isInside(middle)) inner = middle;
    else outer = middle;
  }
  return inner;
}
