import { STRAIGHT } from '../../numeric/tolerances';
import { cross, norm, unit, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import type { Polyline } from '../figures/figure';
import { distanceTo, type Round } from '../figures/round';
import { gradientOf } from '../solve/deflation';

/** Every part of a curve of degree 4 has many times this many vertices. */
const STRIDE = 8;

/**
 * The straight lines among the arcs in which two quadrics meet, and whether that is all of them. A tangent of the curve
 * lies in both quadrics just when their second-order terms vanish along it. Coefficients must be near 1.
 */
export function commonLines(
  quadrics: readonly Polynomial[],
  arcs: readonly Polyline[],
): { lines: Round[]; isAll: boolean } {
  const gradients = quadrics.map(gradientOf);
  const curvatures = quadrics.map((quadric) => quadric.part(2));
  const vertices = arcs.flatMap((arc) => arc.filter((_, i) => i % STRIDE === 1)).sort((a, b) => norm(a) - norm(b));
  const lines: Round[] = [];
  const isOnLine = (point: Vector): boolean =>
    lines.some((line) => distanceTo(line, point) < Math.sqrt(STRAIGHT) * (1 + norm(point) ** 2));
  for (const center of vertices) {
    if (isOnLine(center)) continue;
    const [a, b] = gradients.map((gradient) => gradient.map((slope) => slope.at(center)));
    const tangent = unit(cross(a, b));
    if (
      norm(center) < 1 / Math.sqrt(STRAIGHT) &&
      curvatures.every((curvature) => Math.abs(curvature.at(tangent)) < STRAIGHT / (1 + norm(center)) ** 3)
    )
      lines.push({ center, directions: [tangent] });
  }
  return { lines, isAll: lines.length > 0 && vertices.every(isOnLine) };
}
