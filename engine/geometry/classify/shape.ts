import { unlessRefused } from '../../error';
import { memoised } from '../../numeric/memoised';
import { distance, ORIGIN, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import type { Extent, Polyline } from '../figures/figure';
import type { Locus, Zeros } from '../figures/locus';
import { directionMeasure, numbered, numbersMeasure, positionMeasure, type Measure } from '../figures/measure';
import type { TraceableCurve } from '../figures/polyline';
import {
  dimensionOf,
  distinctRounds,
  normalsOf,
  pointAt,
  pointsOf,
  projectOnto,
  roundKind,
  type Round,
} from '../figures/round';
import { kindOfAll, type ShapeKind } from '../figures/shape-kind';
import { chartOf, type Chart } from '../trace/chart';
import { meetOfSystem } from '../trace/space-curve';
import { TracedCurve } from '../trace/traced-curve';
import { zerosOf } from './classify-polynomial';

/** The zeros of F(x) = polynomial(x − origin). */
export interface Surface {
  readonly origin: Vector;
  readonly polynomial: Polynomial;
  readonly extent: Extent;
}

/** A locus, named and taken apart into the pieces that can be drawn and measured. */
export interface Shape {
  readonly kind: ShapeKind;
  readonly rounds: readonly Round[];
  readonly surfaces: readonly Surface[];
  readonly curves: readonly TraceableCurve[];
  readonly polylines: readonly Polyline[];
  /** Isolated points beside a larger part. They are neither named nor drawn. */
  readonly handles: readonly Vector[];
  readonly measures: readonly Measure[];
}

const NOTHING: Shape = {
  kind: 'empty',
  rounds: [],
  surfaces: [],
  curves: [],
  polylines: [],
  handles: [],
  measures: [],
};
/** Of a curve's size. A sweep places a lone point no more sharply. */
const SAME_POINT = 1e-5;

export const shapeOf = memoised((locus: Locus): Shape =>
  unlessRefused(() => resolve(locus), { ...NOTHING, kind: 'out-of-range' }),
);

export function hasPoints({ rounds, surfaces, curves, polylines }: Shape): boolean {
  return rounds.length + surfaces.length + curves.length + polylines.length > 0;
}

export function isolatedPoints({ rounds, handles }: Shape): Vector[] {
  return [...rounds.filter((round) => !dimensionOf(round)).flatMap(pointsOf), ...handles];
}

function resolve(locus: Locus): Shape {
  switch (locus.kind) {
    case 'round':
      return ofRounds([locus.round], locus.isFlatPoint ? 'flat-point' : undefined);
    case 'zeros':
      return ofZeros(locus);
    case 'system': {
      const curve = meetOfSystem(locus);
      const points = ofRounds(curve.isolatedPoints.map(pointAt));
      return curve.extent ? { ...points, kind: 'space-curve', curves: [curve] } : points;
    }
    case 'union':
      return ofUnion(locus.parts.map(shapeOf).filter(hasPoints));
    case 'polylines':
      return { ...NOTHING, kind: locus.polylines.length ? 'polylines' : 'empty', polylines: locus.polylines };
    case 'empty':
      return { ...NOTHING, kind: locus.isInfinity ? 'infinity' : 'empty' };
    case 'unknown':
      return { ...NOTHING, kind: locus.reason };
  }
}

function ofRounds(rounds: readonly Round[], kind = kindOfAll(rounds.map(roundKind))): Shape {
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

function ofUnion(parts: readonly Shape[]): Shape {
  if (parts.length < 2) return parts[0] ?? NOTHING;
  // Parts that were found apart may repeat a point or a line that they share.
  const all = parts.flatMap(({ rounds }) => rounds);
  const rounds = distinctRounds(all);
  const isPlain = parts.every(({ surfaces, curves }) => !surfaces.length && !curves.length);
  if (isPlain && (rounds.length < all.length || all.length > parts.length)) return ofRounds(rounds);
  return {
    kind: kindOfAll(parts.map(({ kind }) => kind)),
    rounds,
    surfaces: parts.flatMap(({ surfaces }) => surfaces),
    curves: parts.flatMap(({ curves }) => curves),
    polylines: parts.flatMap(({ polylines }) => polylines),
    handles: parts.flatMap(({ handles }) => handles),
    measures: parts.flatMap(({ measures }, i) =>
      measures.map((measure) => ({ ...measure, parts: [...(measure.parts ?? []), i + 1] })),
    ),
  };
}

function ofZeros(locus: Zeros): Shape {
  const chart = chartOf(locus);
  const zeros = zerosOf(chart.polynomial, chart.dimension);
  const { extent, polynomial = chart.polynomial } = zeros;
  const isFlat = chart.radius === undefined;
  const handles = zeros.handles?.map(chart.toSpace) ?? [];
  const rounds = zeros.rounds.map(chart.roundToSpace);
  if (!extent) return { ...ofRounds(rounds, isFlat ? zeros.kind : undefined), handles };

  const measures = isFlat ? (zeros.measures ?? []).map((measure) => inSpace(measure, chart)) : [];
  if (chart.dimension === 3) {
    const surface = {
      origin: chart.toSpace(ORIGIN),
      polynomial,
      extent: { ...extent, center: chart.toSpace(extent.center) },
    };
    return { ...NOTHING, kind: zeros.kind, rounds, surfaces: [surface], handles, measures };
  }

  const curve = new TracedCurve({ ...chart, polynomial }, extent);
  if (!curve.extent) {
    const points = [...curve.isolatedPoints, ...curve.handles, ...(rounds.length ? [] : handles)].map(pointAt);
    return ofRounds(distinctRounds([...rounds, ...points]));
  }
  const size = curve.extent.radius;
  const isHandle = (point: Vector): boolean => handles.some((handle) => distance(handle, point) <= SAME_POINT * size);
  return {
    ...NOTHING,
    kind: isFlat ? zeros.kind : 'spherical-curve',
    rounds: [...rounds, ...curve.isolatedPoints.filter((point) => !isHandle(point)).map(pointAt)],
    curves: [curve],
    handles: [...handles, ...curve.handles],
    measures,
  };
}

function inSpace(measure: Measure, chart: Chart): Measure {
  if (measure.kind === 'numbers') return measure;
  const { center, directions } = chart.roundToSpace({ center: measure.value, directions: [measure.value] });
  return { ...measure, value: measure.kind === 'position' ? center : directions[0] };
}
