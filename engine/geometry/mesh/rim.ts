import { counting, during, type Task } from '../../numeric/task';
import { addScaled, distance, dot, subtract, unit, type Vector } from '../../numeric/vector';
import type { GradedPatchwork, Triangle } from './patchwork';
import type { ScalarField } from './scalar-field';

/** A vertex within this share of an edge from the sphere is moved onto it, where a cut would leave a sliver. */
const SNAP = 0.2;

/** The part inside the unit ball. The vertices of its rim are on both the surface and the sphere. */
export function* cutToBall(
  patchwork: GradedPatchwork,
  field: ScalarField,
): Task<GradedPatchwork & { rim: Set<number> }> {
  const [points, spacings] = [[...patchwork.points], [...patchwork.spacings]];
  const sides: number[] = points.map((point) => (dot(point, point) < 1 ? -1 : 1));
  const rim = new Set<number>();
  const edgesOf = ([a, b, c]: Triangle): number[][] => [
    [a, b],
    [b, c],
    [c, a],
  ];

  function crossing(a: number, b: number): Vector {
    const [inner, outer] = sides[a] < 0 ? [points[a], points[b]] : [points[b], points[a]];
    const chord = subtract(outer, inner);
    const [squared, along] = [dot(chord, chord), dot(inner, chord)];
    const share = (Math.sqrt(along ** 2 + squared * (1 - dot(inner, inner))) - along) / squared;
    const onChord = unit(addScaled(inner, chord, share));
    return field.zeroNear(onChord, Math.sqrt(squared), true) ?? inner;
  }

  function snap(triangle: Triangle): void {
    for (const [a, b] of edgesOf(triangle)) {
      if (sides[a] * sides[b] >= 0) continue;
      const point = crossing(a, b);
      const near = [a, b].find((end) => distance(points[end], point) < SNAP * distance(points[a], points[b]));
      if (near === undefined) continue;
      [points[near], sides[near]] = [point, 0];
      rim.add(near);
    }
  }

  const cuts = new Map<string, number>();
  function cutOf(a: number, b: number): number {
    const key = `${Math.min(a, b)} ${Math.max(a, b)}`;
    if (!cuts.has(key)) {
      cuts.set(key, points.push(crossing(a, b)) - 1);
      spacings.push(spacings[a]);
      rim.add(points.length - 1);
    }
    return cuts.get(key)!;
  }

  const triangles: Triangle[] = [];
  function cut(triangle: Triangle): void {
    if (!triangle.some((vertex) => sides[vertex] < 0)) return;
    const polygon = edgesOf(triangle).flatMap(([a, b]) => [
      ...(sides[a] <= 0 ? [a] : []),
      ...(sides[a] * sides[b] < 0 ? [cutOf(a, b)] : []),
    ]);
    for (let i = 2; i < polygon.length; i++) triangles.push([polygon[0], polygon[i - 1], polygon[i]]);
  }

  const straddling: Triangle[] = [];
  const sorting = counting(patchwork.triangles.length, (i) => {
    const triangle = patchwork.triangles[i];
    const inner = triangle.filter((vertex) => sides[vertex] < 0).length;
    if (inner) (inner === 3 ? triangles : straddling).push(triangle);
  });
  yield* during(0, 0.6, sorting);
  yield* during(
    0.6,
    0.8,
    counting(straddling.length, (i) => snap(straddling[i])),
  );
  yield* during(
    0.8,
    1,
    counting(straddling.length, (i) => cut(straddling[i])),
  );
  return { points, spacings, triangles, rim };
}
