import { memoised } from '../../numeric/memoised';
import { SharedTask } from '../../numeric/task';
import { ORIGIN, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import type { Extent, Polyline } from '../figures/figure';
import { directionMeasure, numbered, numbersMeasure, positionMeasure, type Measure } from '../figures/measure';
import type { TraceableCurve } from '../figures/polyline';
import { dimensionOf, normalsOf, pointsOf, projectOnto, roundKind, type Round } from '../figures/round';
import { kindOfAll, type ShapeKind } from '../figures/shape-kind';
import { thinPartsOf } from './thin-parts';

/** The zeros of F(x) = polynomial(x − origin). */
export interface Surface {
  readonly origin: Vector;
  readonly polynomial: Polynomial;
  readonly extent: Extent;
  /** Present where `extent` is only a preview. The proof takes too long for a slider's step. */
  readonly provedExtent?: SharedTask<Extent>;
  /** What it may have beside its sheets. A cyclide has at most the handle that inversion leaves, and a quadric nothing. */
  readonly thin?: 'parts' | 'handles';
}

/** A locus, named and taken apart into the pieces that can be drawn and measured. */
export interface Shape {
  readonly kind: ShapeKind;
  readonly rounds: readonly Round[];
  readonly surfaces: readonly Surface[];
  readonly curves: readonly TraceableCurve[];
  readonly polylines: readonly Polyline[];
  readonly cloud?: readonly Vector[];
  /** The isolated points that inversion leaves at its centre. They are neither named nor drawn. */
  readonly handles: readonly Vector[];
  /** The same, where they lie on the figure and so are not isolated. */
  readonly coveredHandles?: readonly Vector[];
  readonly measures: readonly Measure[];
  /** Near these, rounding hides what the figure does. */
  readonly doubts: readonly Vector[];
}

export const NOTHING: Shape = {
  kind: 'empty',
  rounds: [],
  surfaces: [],
  curves: [],
  polylines: [],
  handles: [],
  measures: [],
  doubts: [],
};

/** Nothing of it has to be traced or ray-cast from a polynomial. */
export const hasOnlyRounds = ({ surfaces, curves }: Shape): boolean => !surfaces.length && !curves.length;

export function hasPoints({ rounds, surfaces, curves, polylines, cloud = [] }: Shape): boolean {
  return cloud.length + rounds.length + surfaces.length + curves.length + polylines.length > 0;
}

/** They cost far more than a surface's name and sheets, so they are sought only when they are asked for. */
export const thinPartsOfSurface = memoised(
  ({ polynomial, origin }: Surface) => new SharedTask(thinPartsOf(polynomial, origin)),
);

/** The shape with the lone points and curves of its surfaces. Its name is the same. */
export function withThinParts(shape: Shape, sought: readonly Surface['thin'][] = ['parts', 'handles']): Shape {
  const thin = shape.surfaces
    .filter((surface) => sought.includes(surface.thin))
    .map((surface) => thinPartsOfSurface(surface).result);
  if (!thin.length) return shape;
  return {
    ...shape,
    rounds: [...shape.rounds, ...thin.flatMap(({ rounds }) => rounds)],
    curves: [...shape.curves, ...thin.flatMap(({ curves }) => curves)],
    doubts: [...shape.doubts, ...thin.flatMap(({ doubts }) => doubts)],
  };
}

/** The shape with each surface in a ball that is proved to hold it, if any does. */
export const withProvedExtents = (shape: Shape): Shape => ({
  ...shape,
  surfaces: shape.surfaces.map((surface) => ({ ...surface, extent: surface.provedExtent?.result ?? surface.extent })),
});

export function isolatedPoints({ rounds, handles }: Shape): Vector[] {
  return [...rounds.filter((round) => !dimensionOf(round)).flatMap(pointsOf), ...handles];
}

export function shapeOfRounds(rounds: readonly Round[], kind = kindOfAll(rounds.map(roundKind))): Shape {
  const measures = rounds.flatMap((round, i) =>
    measuresOf(round).map((measure) => (rounds.length > 1 ? numbered(measure, i) : measure)),
  );
  return { ...NOTHING, kind, rounds, measures };
}

function measuresOf(round: Round): Measure[] {
  const { center, directions, radius } = round;
  if (!dimensionOf(round)) {
    const points = pointsOf(round).map((point) => positionMeasure('point', point));
    return radius ? points.map(numbered) : points;
  }
  const normal = directions.length === 2 ? [directionMeasure('normal', normalsOf(directions, 3)[0])] : [];
  if (radius) return [positionMeasure('center', center), numbersMeasure('radius', radius), ...normal];
  if (directions.length === 3) return [];
  return [
    positionMeasure('foot', projectOnto(round, ORIGIN)),
    normal[0] ?? directionMeasure('direction', directions[0]),
  ];
}

/** The parts side by side. Each one's measures say which part they are of. */
export function joined(parts: readonly Shape[]): Shape {
  return {
    kind: kindOfAll(parts.map(({ kind }) => kind)),
    rounds: parts.flatMap(({ rounds }) => rounds),
    surfaces: parts.flatMap(({ surfaces }) => surfaces),
    curves: parts.flatMap(({ curves }) => curves),
    polylines: parts.flatMap(({ polylines }) => polylines),
    handles: parts.flatMap(({ handles }) => handles),
    doubts: parts.flatMap(({ doubts }) => doubts),
    measures: parts.flatMap(({ measures }, i) =>
      measures.map((measure) =>
        parts.length > 1 ? { ...measure, parts: [...(measure.parts ?? []), i + 1] } : measure,
      ),
    ),
  };
}
