import { chartOf, type Chart } from './chart';
import type { Extent, Polyline } from './figure';
import type { Locus, Zeros } from './locus';
import type { Polynomial } from './polynomial';
import { dimensionOf, normalsOf, pointAt, pointsOf, projectOnto, roundName, type Round } from './round';
import { TracedCurve } from './traced-curve';
import { ORIGIN, type Vector } from './vector';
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
  readonly curves: readonly TracedCurve[];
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
const shapes = new WeakMap<Locus, Shape>();

export function shapeOf(locus: Locus): Shape {
  let shape = shapes.get(locus);
  if (!shape) shapes.set(locus, (shape = resolve(locus)));
  return shape;
}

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
  return {
    name: nameOfAll(parts.map(({ name }) => name)),
    rounds: parts.flatMap(({ rounds }) => rounds),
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
  const isFlat = chart.radius === undefined;
  const handles = zeros.handles?.map(chart.toSpace) ?? [];
  if (!zeros.extent)
    return { ...ofRounds(zeros.rounds.map(chart.roundToSpace), isFlat ? zeros.name : undefined), handles };

  const measures = isFlat ? (zeros.measures ?? []).map((measure) => inSpace(measure, chart)) : [];
  if (chart.dimension === 3) {
    const extent = { ...zeros.extent, center: chart.toSpace(zeros.extent.center) };
    const surface = { origin: chart.toSpace(ORIGIN), polynomial: chart.polynomial, extent };
    return { ...NOTHING, name: zeros.name, surfaces: [surface], handles, measures };
  }
  const curve = new TracedCurve(chart, zeros.extent);
  if (!curve.extent) return ofRounds(curve.isolatedPoints.map(pointAt));
  const name = isFlat ? zeros.name : 'spherical curve';
  return { ...NOTHING, name, curves: [curve], handles: curve.isolatedPoints, measures };
}

function inSpace(measure: Measure, chart: Chart): Measure {
  if (measure.kind === 'numbers') return measure;
  const { center, directions } = chart.roundToSpace({ center: measure.value, directions: [measure.value] });
  return { ...measure, value: measure.kind === 'position' ? center : directions[0] };
}
