import { unlessRefused } from '../../error';
import { memoised } from '../../numeric/memoised';
import { NO_LENGTH } from '../../numeric/tolerances';
import { distance, ORIGIN, subtract } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { shapeOf } from '../classify/shape';
import { withProvedExtents, withThinParts, type Shape, type Surface } from '../classify/shape-parts';
import type { Ball, Extent, Figure, PlaneFigure, SurfaceFigure } from '../figures/figure';
import type { Locus } from '../figures/locus';
import { arcsOf, ballAround } from '../figures/polyline';
import {
  dimensionOf,
  distanceTo,
  normalsOf,
  pointsOf,
  projectOnto,
  sphereEquation,
  type Round,
} from '../figures/round';

/** Room between a bounded surface and the ball that its rays start from. */
const MARGIN = 1.02;

function extentOfShape({ rounds, surfaces, curves, polylines, cloud }: Shape): Extent | undefined {
  const parts = [
    ...rounds.filter((round) => dimensionOf(round) < 3).map(roundExtent),
    ...[...surfaces, ...curves].flatMap(({ extent }) => extent ?? []),
    ...(cloud ? [cloud] : polylines).map((line) => ({ ...ballAround(line), bounded: true })),
  ];
  const whole = parts.length > 1 ? enclosing(parts) : parts.at(0);
  return whole && [whole.radius, ...whole.center].every(Number.isFinite) ? whole : undefined;
}

/** Undefined where there is nothing to draw. */
export const extentOf = memoised((locus: Locus): Extent | undefined => {
  const named = extentOfShape(shapeOf(locus));
  const needsProof = named && shapeOf(locus).surfaces.some(({ provedExtent }) => provedExtent);
  return needsProof ? unlessRefused(() => extentOfShape(withProvedExtents(shapeOf(locus))), named) : named;
});

/** Bounded parts are whole, and unbounded ones are cut to `clip`. */
export function figuresOf(locus: Locus, clip: Ball): Figure[] {
  const whole = (): Shape => withProvedExtents(withThinParts(shapeOf(locus), ['parts']));
  return extentOf(locus) ? unlessRefused(() => figuresOfShape(whole(), clip), []) : [];
}

function figuresOfShape(shape: Shape, clip: Ball): Figure[] {
  const rounds = (dimension: number): Round[] => shape.rounds.filter((round) => dimensionOf(round) === dimension);
  const points = shape.cloud ?? rounds(0).flatMap(pointsOf);
  const polylines = [
    ...rounds(1).flatMap((round) => arcsOf(round, round.radius ? undefined : clip)),
    ...shape.curves.flatMap((curve) => curve.shown(clip)),
    ...shape.polylines,
  ];
  const surfaces = rounds(2).filter((round) => round.radius || distanceTo(round, clip.center) < clip.radius);
  return [
    ...[...surfaces.map(roundSurface), ...shape.surfaces].flatMap((surface) => surfaceFigure(surface, clip)),
    ...(polylines.length ? [{ kind: 'curve', polylines } as const] : []),
    ...(points.length ? [{ kind: 'points', points } as const] : []),
  ];
}

/** What a flat view of the plane z = 0 shows: the curves traced for this view, so that they are smooth at any zoom. */
export function planeFigureOf(locus: Locus, view: Ball): PlaneFigure {
  const { rounds, curves, polylines, cloud, handles, coveredHandles = [] } = shapeOf(locus);
  return {
    polylines: [
      ...rounds.flatMap((round) => (dimensionOf(round) === 1 ? arcsOf(round, view) : [])),
      ...curves.flatMap((curve) => curve.within(view)),
      ...polylines,
    ],
    points: cloud ?? rounds.flatMap((round) => (dimensionOf(round) ? [] : pointsOf(round))),
    handles: [...handles, ...coveredHandles],
  };
}

function roundExtent(round: Round): Extent {
  const bounded = round.radius !== undefined || !round.directions.length;
  return { center: bounded ? round.center : projectOnto(round, ORIGIN), radius: round.radius ?? 0, bounded };
}

function enclosing(parts: readonly Extent[]): Extent {
  const corners = parts.flatMap(({ center, radius }) =>
    [-radius, radius].map((step) => center.map((value) => value + step)),
  );
  const { center } = ballAround(corners);
  const radius = parts.reduce((most, part) => Math.max(most, distance(part.center, center) + part.radius), 0);
  const bounded = parts.every((part) => part.bounded);
  // Lines and planes through the origin have no size, whatever rounding has done to their feet.
  return {
    center,
    radius: !bounded && radius < NO_LENGTH && parts.every((part) => !part.radius) ? 0 : radius,
    bounded,
  };
}

function roundSurface(round: Round): Surface {
  const polynomial = round.radius
    ? sphereEquation(ORIGIN, round.radius)
    : Polynomial.linear(0, normalsOf(round.directions, 3)[0]);
  return { origin: round.center, polynomial, extent: roundExtent(round) };
}

function surfaceFigure({ origin, polynomial, extent }: Surface, clip: Ball): SurfaceFigure[] {
  const ball = extent.bounded ? { center: extent.center, radius: extent.radius * MARGIN } : clip;
  const local = polynomial.around(subtract(ball.center, origin), ball.radius);
  const monomials = local.monomials().filter(({ coefficient }) => coefficient);
  const largest = Math.max(...monomials.map(({ coefficient }) => Math.abs(coefficient)));
  const terms = monomials.map(({ powers, coefficient }) => ({ powers, coefficient: coefficient / largest }));
  return local.degree > 0 ? [{ kind: 'surface', ball, clipped: !extent.bounded, degree: local.degree, terms }] : [];
}
