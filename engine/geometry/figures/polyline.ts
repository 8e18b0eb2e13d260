import { CROWDED_VERTICES } from '../../numeric/tolerances';
import { addScaled, distance, dot, subtract, type Vector } from '../../numeric/vector';
import type { Ball, Extent, Polyline } from './figure';
import { combine, projectOnto, type Round } from './round';

/** A curve that must be traced to be seen. */
export interface TraceableCurve {
  /** Undefined if it has no real arc. */
  readonly extent?: Extent;
  /** All of a bounded curve, and of another the part inside `clip`. */
  shown(clip: Ball): readonly Polyline[];
  /** The part inside the ball, traced finely enough for a view of that size. */
  within(ball: Ball): readonly Polyline[];
}

/** A full circle of this many chords is 0.004% short. */
const CIRCLE_CHORDS = 200;

export function ballAround(points: readonly Vector[]): Ball {
  const center = points[0].map((_, axis) => {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < points.length; i++) {
      low = Math.min(low, points[i][axis]);
      high = Math.max(high, points[i][axis]);
    }
    return low + 0.5 * (high - low);
  });
  let radius = 0;
  for (let i = 0; i < points.length; i++) radius = Math.max(radius, distance(points[i], center));
  return { center, radius };
}

/** `flat` takes many times as long. */
export const verticesOf = (polylines: readonly Polyline[]): Vector[] => ([] as Vector[]).concat(...polylines);

/** A closed polyline repeats its first vertex. */
export const isClosed = (line: Polyline): boolean => line.length > 1 && !distance(line[0], line.at(-1)!);

export function lengthOf(polylines: readonly Polyline[]): number {
  return polylines.reduce(
    (sum, line) => line.reduce((total, point, i) => total + (i && distance(point, line[i - 1])), sum),
    0,
  );
}

export function nearestOnChord(start: Vector, end: Vector, point: Vector): Vector {
  const chord = subtract(end, start);
  return addScaled(start, chord, Math.min(1, Math.max(0, dot(subtract(point, start), chord) / dot(chord, chord) || 0)));
}

export function distanceToPolyline(line: Polyline, point: Vector): number {
  return line
    .slice(1)
    .reduce((least, end, i) => Math.min(least, distance(point, nearestOnChord(line[i], end, point))), Infinity);
}

/** Without the vertices that crowd where a sweep closed in on a turn. The ends stay. */
export function thinned(line: Polyline): Polyline {
  const least = CROWDED_VERTICES * ballAround(line).radius;
  const kept = [line[0]];
  for (let i = 1; i < line.length - 1; i++) if (distance(line[i], kept[kept.length - 1]) > least) kept.push(line[i]);
  if (kept.length > 1 && distance(kept.at(-1)!, line.at(-1)!) <= least) kept.pop();
  kept.push(line.at(-1)!);
  return kept;
}

/** Joins arcs whose ends are within `gap` of each other, the nearest first, and closes those that come round. */
export function stitched(arcs: readonly Polyline[], gap: number): Polyline[] {
  const open = [...arcs];
  const lines: Polyline[] = [];
  for (let line = open.pop(); line; line = open.pop()) {
    for (let side = 0; side < 2; side++) {
      for (line = line.toReversed(); ;) {
        const end: Vector = line.at(-1)!;
        const gaps = open.flatMap((arc) => [distance(end, arc[0]), distance(end, arc.at(-1)!)]);
        const nearest = gaps.indexOf(Math.min(gap, ...gaps));
        if (nearest < 0) break;
        const [arc] = open.splice(nearest >> 1, 1);
        line = [...line, ...(nearest % 2 ? arc.toReversed() : arc)];
      }
    }
    lines.push(distance(line[0], line.at(-1)!) <= gap ? line.with(-1, line[0]) : line);
  }
  return lines;
}

/** The part of a line or circle inside a ball. With no ball, the whole circle. */
export function arcsOf(round: Round, ball?: Ball): Polyline[] {
  const { center, directions, radius } = round;
  const foot = ball ? projectOnto(round, ball.center) : center;
  const reachSquared = ball ? ball.radius ** 2 - distance(foot, ball.center) ** 2 : Infinity;
  if (reachSquared <= 0) return [];
  if (radius === undefined)
    return [[-1, 1].map((sign) => addScaled(foot, directions[0], sign * Math.sqrt(reachSquared)))];

  const [x, y] = directions.map((direction) => dot(direction, subtract(foot, center)));
  const apart = Math.hypot(x, y);
  // The law of cosines, as the squared sine of a quarter of the arc, which stays exact for a huge circle.
  const share = (reachSquared - (apart - radius) ** 2) / (4 * apart * radius);
  if (!(share > 0)) return [];
  const half = share >= 1 ? Math.PI : 2 * Math.asin(Math.sqrt(share));
  const middle = Math.atan2(y, x);
  const arc: Vector[] = [];
  for (let i = 0; i <= CIRCLE_CHORDS; i++) {
    const angle = middle + half * ((2 * i) / CIRCLE_CHORDS - 1);
    arc.push(combine(directions, [radius * Math.cos(angle), radius * Math.sin(angle)], center));
  }
  return [share >= 1 ? arc.with(-1, arc[0]) : arc];
}
