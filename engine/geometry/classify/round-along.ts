import { LARGEST_POINT, RESIDUAL_MARGIN } from '../../numeric/tolerances';
import {
  addScaled,
  cross,
  distance,
  dot,
  norm,
  perpendiculars,
  subtract,
  unit,
  type Vector,
} from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import type { Polyline } from '../figures/figure';
import { combine, distanceTo, type Round } from '../figures/round';

/**
 * The line or the circle through some spread vertices, if it lies in all the surfaces and is the curve that they are on.
 * `sharpened` corrects a vertex that rounding has blurred.
 */
export function roundAlong(
  polynomials: readonly Polynomial[],
  line: Polyline,
  size: number,
  sharpened: (vertex: Vector, tangent: Vector) => Vector = (vertex) => vertex,
): Round | undefined {
  const nearest = line.reduce((best, point) => (norm(point) < norm(best) ? point : best));
  // Rounding grows with distance, and near a crossing. The ends of the near stretch are clear of both.
  const near = line.filter((point) => distance(point, nearest) <= size + norm(nearest));
  const vertexAt = (i: number): Vector => sharpened(line[i], subtract(line[i + 1] ?? line[i], line[i - 1] ?? line[i]));
  const [first, last] = [near[0], near.at(-1)!].map((vertex) => vertexAt(line.indexOf(vertex)));
  const chord = subtract(last, first);
  const candidates: Round[] = [
    { center: addScaled(first, chord, 0.5), directions: [unit(chord)] },
    circleThrough([1, 3, 5].map((sixths) => vertexAt(Math.floor((sixths * line.length) / 6)))),
  ];
  return candidates.find((round) => {
    const length = round.radius ?? size + norm(nearest);
    const liesIn = (polynomial: Polynomial): boolean => {
      // By Bézout's theorem, a conic with more points than this on the surface lies in it.
      const count = 2 * polynomial.degree + 1;
      return Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count).every((angle) => {
        const point = combine(round.directions, [length * Math.cos(angle), length * Math.sin(angle)], round.center);
        return Math.abs(polynomial.at(point)) <= RESIDUAL_MARGIN * polynomial.errorAt(point.map(() => norm(point)));
      });
    };
    return line.every((point) => isBeside(round, point, size)) && polynomials.every(liesIn);
  });
}

const isBeside = (round: Round, point: Vector, size: number): boolean =>
  distanceTo(round, point) < LARGEST_POINT * Math.min(round.radius ?? Infinity, size + norm(point));

function circleThrough([a, b, c]: readonly Vector[]): Round {
  const [p, q] = [subtract(b, a), subtract(c, a)];
  const normal = cross(p, q);
  const weight = 2 * dot(normal, normal);
  const center = addScaled(addScaled(a, cross(normal, p), dot(q, q) / weight), cross(q, normal), dot(p, p) / weight);
  return { center, directions: perpendiculars(unit(normal)), radius: distance(center, a) };
}
