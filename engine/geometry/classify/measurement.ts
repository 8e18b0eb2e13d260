import { CyclideError } from '../../error';
import { COINCIDENT } from '../../numeric/tolerances';
import { distance, norm, ORIGIN, type Vector } from '../../numeric/vector';
import type { Polyline } from '../figures/figure';
import { arcsOf } from '../figures/polyline';
import { dimensionOf, projectOnto } from '../figures/round';
import { withArticle } from '../figures/shape-words';
import { isolatedPoints, withThinParts, type Shape } from './shape-parts';

export function hasSurfaces({ surfaces, rounds }: Shape): boolean {
  return surfaces.length > 0 || rounds.some((round) => dimensionOf(round) > 1);
}

/** The isolated points, each once. */
export function pointsIn(shape: Shape): Vector[] {
  const points = isolatedPoints(withThinParts(shape));
  return points.filter(
    (point, i) => !points.slice(0, i).some((other) => distance(point, other) <= COINCIDENT * norm(point)),
  );
}

/** The curves inside a ball about the origin. */
export function curvesIn(named: Shape, radius: number): Polyline[] {
  const shape = withThinParts(named, ['parts']);
  const ball = { center: ORIGIN, radius };
  const rounds = shape.rounds.filter((round) => dimensionOf(round) === 1);
  if (hasSurfaces(shape) && !rounds.length && !shape.curves.length) {
    throw new CyclideError(`is ${withArticle(shape.kind)}, not a curve. Intersect it with a plane or a sphere first.`);
  }
  return [...rounds.flatMap((round) => arcsOf(round, ball)), ...shape.curves.flatMap((curve) => curve.within(ball))];
}

export function cylinderOf(shape: Shape): { center: Vector; axis: Vector; radius: number } {
  const [center, axis, radius] = (['center', 'axis', 'radius'] as const).map(
    (quantity) => shape.measures.find((measure) => measure.quantity === quantity)?.value,
  );
  if (shape.kind !== 'elliptic-cylinder' || !center || !axis || !radius) {
    throw new CyclideError(`is ${withArticle(shape.kind)}, and only a circular cylinder has one axis and one radius.`);
  }
  return { center: projectOnto({ center, directions: [axis] }, ORIGIN), axis, radius: radius[0] };
}

export function isFlat({ rounds, surfaces, curves, kind }: Shape): boolean {
  const [round] = rounds;
  const isWhole = rounds.length === 1 && !surfaces.length && !curves.length;
  return isWhole && round.radius === undefined && (round.directions.length > 0 || kind === 'flat-point');
}
