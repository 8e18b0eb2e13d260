import { unlessRefused } from '../error';
import { chartOf, type Chart } from './chart';
import type { Extent, Polyline } from './figure';
import { OUT_OF_RANGE, type Locus, type Zeros } from './locus';
import { memoised } from './memo';
import type { Curve } from './polyline';
import type { Polynomial } from './polynomial';
import { dimensionOf, distinctRounds, normalsOf, pointAt, pointsOf, projectOnto, roundName, type Round } from './round';
import { meetOfSystem } from './space-curve';
import { TracedCurve } from './traced-curve';
import { distance, ORIGIN, type Vector } from './vector';
import { direction, nameOfAll, numbers, position, type Measure } from './zero-set';
import { zerosOf } from './zeros';

/** The zeros of F(x) = polynomial(x − origin). */
export interface Surface {
  readonly origin: Vector;
  readonly polynomial: Polynomial;
  readonly extent: Extent;
}

/** A locus, named and taken apart into the pieces that can be drawn and measured. */
export interface Shape {
  readonly name: string;
  readonly rounds: readonly Round[];
  readonly surfaces: readonly Surface[];
  readonly curves: readonly Curve[];
  readonly polylines: readonly Polyline[];
  /** Isolated points beside a larger part. They are neither named nor drawn. */
  readonly handles: readonly Vector[];
  readonly measures: readonly Measure[];
}

const NOTHING: Shape = {
  name: 'empty',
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
  unlessRefused(() => resolve(locus), { ...NOTHING, name: OUT_OF_RANGE.name }),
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
      return ofRounds([locus.round], locus.name);
    case 'zeros':
      return ofZeros(locus);
    case 'system': {
      const curve = meetOfSystem(locus);
      const points = ofRounds(curve.isolatedPoints.map(pointAt));
      return curve.extent ? { ...points, name: 'space curve', curves: [curve] } : points;
    }
    case 'union':
      return ofUnion(locus.parts.map(shapeOf).filter(hasPoints));
    case 'polylines':
      return { ...NOTHING, name: locus.polylines.length ? 'curve' : 'empty', polylines: locus.polylines };
    default:
      return { ...NOTHING, name: locus.name ?? 'empty' };
  }
}

function ofRounds(rounds: readonly Round[], name = nameOfAll(rounds.map(roundName))): Shape {
  const numbered = (round: Round, i: number): Measure[] =>
    measuresOf(round).map((measure) =>
      rounds.length > 1 ? { ...measure, name: `${measure.name} ${i + 1}` } : measure,
    );
  return { ...NOTHING, name, rounds, measures: rounds.flatMap(numbered) };
}

function measuresOf(round: Round): Measure[] {
  const { center, directions, radius } = round;
  if (!dimensionOf(round))
    return pointsOf(round).map((point, i) => position(radius ? `point ${i + 1}` : 'point', point));
  const normal = directions.length === 2 ? [direction('normal', normalsOf(directions, 3)[0])] : [];
  if (radius) return [position('centre', center), numbers('radius', radius), ...normal];
  if (directions.length === 3) return [];
  return [position('through', projectOnto(round, ORIGIN)), normal[0] ?? direction('direction', directions[0])];
}

function ofUnion(parts: readonly Shape[]): Shape {
  if (parts.length < 2) return parts[0] ?? NOTHING;
  // Parts that were found apart may repeat a point or a line that they share.
  const all = parts.flatMap(({ rounds }) => rounds);
  const rounds = distinctRounds(all);
  const isPlain = parts.every(({ surfaces, curves }) => !surfaces.length && !curves.length);
  if (isPlain && (rounds.length < all.length || all.length > parts.length)) return ofRounds(rounds);
  return {
    name: nameOfAll(parts.map(({ name }) => name)),
    rounds,
    surfaces: parts.flatMap(({ surfaces }) => surfaces),
    curves: parts.flatMap(({ curves }) => curves),
    polylines: parts.flatMap(({ polylines }) => polylines),
    handles: parts.flatMap(({ handles }) => handles),
    measures: parts.flatMap(({ measures }, i) =>
      measures.map((measure) => ({ ...measure, name: `${measure.name} (${i + 1})` })),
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
  if (!extent) return { ...ofRounds(rounds, isFlat ? zeros.name : undefined), handles };

  const measures = isFlat ? (zeros.measures ?? []).map((measure) => inSpace(measure, chart)) : [];
  if (chart.dimension === 3) {
    const surface = {
      origin: chart.toSpace(ORIGIN),
      polynomial,
      extent: { ...extent, center: chart.toSpace(extent.center) },
    };
    return { ...NOTHING, name: zeros.name, rounds, surfaces: [surface], handles, measures };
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
    name: isFlat ? zeros.name : 'spherical curve',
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
