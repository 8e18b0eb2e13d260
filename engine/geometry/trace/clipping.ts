import { addScaled, distance, dot, subtract, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { isClosed } from '../figures/polyline';

const BOUNDARY_STEPS = 40;

/** Whether a chord with both ends on one side of a region's edge, at these signed distances, is long enough to reach it. */
export function mayGraze(start: number, end: number, chord: number, shortest: number): boolean {
  return start * end > 0 && Math.abs(start + end) < chord && chord > shortest;
}

/** Takes a point that is near a curve onto it. */
export type OntoCurve = (point: Vector) => Vector;

/** Two of Newton's steps onto a plane curve. */
export function projectionOnto(polynomial: Polynomial): OntoCurve {
  let partials: Polynomial[] | undefined;
  const step = (point: Vector): Vector => {
    const gradient = (partials ??= [0, 1].map((axis) => polynomial.derivative(axis))).map((partial) =>
      partial.at(point),
    );
    return addScaled(point, gradient, -polynomial.at(point) / dot(gradient, gradient));
  };
  return (point) => step(step(point));
}

/** The runs of a traced curve that are inside a region, each ending on the curve at the region's edge. */
export function runsInside(onto: OntoCurve, line: readonly Vector[], isInside: (point: Vector) => boolean): Vector[][] {
  const inside = line.map(isInside);
  const runs: Vector[][] = inside[0] ? [[line[0]]] : [];
  for (let i = 1; i < line.length; i++) {
    if (inside[i] && !inside[i - 1]) runs.push([boundary(onto, line[i], line[i - 1], isInside)]);
    if (inside[i]) runs.at(-1)!.push(line[i]);
    else if (inside[i - 1]) runs.at(-1)!.push(boundary(onto, line[i - 1], line[i], isInside));
  }
  // A closed curve that starts inside has its first and last runs in one arc.
  if (runs.length > 1 && inside[0] && isClosed(line)) runs[0] = [...runs.pop()!, ...runs[0].slice(1)];
  return runs;
}

/** Halves the arc, and returns each midpoint to the curve while the chord is long enough to leave it. */
function boundary(onto: OntoCurve, inner: Vector, outer: Vector, isInside: (point: Vector) => boolean): Vector {
  for (let step = 0; step < BOUNDARY_STEPS; step++) {
    const halfway = addScaled(inner, subtract(outer, inner), 0.5);
    const projected = step < BOUNDARY_STEPS / 2 ? onto(halfway) : halfway;
    const middle = distance(projected, halfway) < distance(inner, outer) ? projected : halfway;
    if (isInside(middle)) inner = middle;
    else outer = middle;
  }
  return inner;
}
