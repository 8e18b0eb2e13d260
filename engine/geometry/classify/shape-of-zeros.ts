import { SharedTask, thereafter } from '../../numeric/task';
import { MOSTLY_ROUNDING, SAME_ROUND } from '../../numeric/tolerances';
import { norm, ORIGIN, type Vector } from '../../numeric/vector';
import { HIGHEST_DEGREE } from '../../polynomial/monomials';
import { naturalScale, roundingScale } from '../../polynomial/natural-scale';
import type { Polynomial } from '../../polynomial/polynomial';
import type { Extent } from '../figures/figure';
import { contains, type Zeros } from '../figures/locus';
import type { Measure } from '../figures/measure';
import { dimensionOf, distinctRounds, pointAt, pointsOf, roundKind, type Round } from '../figures/round';
import { kindOfAll, type ShapeKind } from '../figures/shape-kind';
import { inNamingOrder } from '../figures/shape-words';
import { chartOf, type Chart } from '../trace/chart';
import { TracedCurve } from '../trace/traced-curve';
import { zerosOf } from './classify-polynomial';
import {
  hasOnlyRounds,
  hasPoints,
  joined,
  NOTHING,
  shapeOfRounds,
  thinPartsOfSurface,
  type Shape,
  type Surface,
} from './shape-parts';
import type { ZeroSet } from './zero-set';

/** The zeros of one polynomial on a carrier, named by the parts that its real factors give. */
export function shapeOfZeros(locus: Zeros): Shape {
  const chart = chartOf(locus);
  const keepsPoints = locus.isSection && chart.radius === undefined && chart.polynomial.degree <= 4;
  const all = zerosOf(chart.polynomial, chart.dimension);
  const factors = all.filter((factor) => !all.some((other) => other !== factor && passesThrough(other, factor)));
  const shapes = factors.map((factor) => shapeOfFactor(factor, chart, locus.isPreview));
  const isExtended = (shape: Shape): boolean => !hasOnlyRounds(shape) || shape.rounds.some(dimensionOf);
  // A sphere of radius 0 is what inversion makes of infinity, and no part of the figure. In a quartic's plane section it is a point of contact.
  const isHandle = (i: number): boolean =>
    Boolean(factors[i].isSphere) && !isExtended(shapes[i]) && !keepsPoints && shapes.some(isExtended);
  const shape = ofParts(shapes.filter((part, i) => hasPoints(part) && !isHandle(i)));
  const handles = [
    ...shape.handles,
    ...(locus.handle && !contains({ ...locus, handle: undefined }, locus.handle) ? [locus.handle] : []),
    ...shapes.flatMap(({ rounds }, i) => (isHandle(i) ? rounds.map(({ center }) => center) : [])),
  ];
  const coveredHandles = all.flatMap((factor) =>
    factor.isSphere && !factors.includes(factor) ? factor.rounds.map(({ center }) => chart.toSpace(center)) : [],
  );
  const doubts = [
    ...(isMostlyRounding(chart.polynomial) ? [chart.toSpace(ORIGIN)] : []),
    ...shapes.flatMap((part) => part.doubts),
  ];
  return keepsPoints
    ? { ...shape, rounds: [...shape.rounds, ...handles.map(pointAt)], handles: [], doubts }
    : { ...shape, handles, coveredHandles, doubts };
}

/** Far from the origin, a small figure's lower terms sink into their errors. With none left, a size of 1 is assumed. */
function isMostlyRounding(polynomial: Polynomial): boolean {
  return polynomial.degree > 2 && roundingScale(polynomial) > MOSTLY_ROUNDING * (naturalScale(polynomial) || 1);
}

/** Whether the second factor is a single point, and adds nothing to the first. */
function passesThrough({ polynomial, extent, rounds }: ZeroSet, { kind, rounds: [point] }: ZeroSet): boolean {
  if (kind !== 'point') return false;
  if (!extent || !polynomial) return rounds.some(dimensionOf) && !distinctRounds([...rounds, point]).includes(point);
  const { center } = point;
  const slack = SAME_ROUND * (norm(center) + extent.radius) * norm(polynomial.gradientAt(center));
  return Math.abs(polynomial.at(center)) <= polynomial.errorAt(center) + slack;
}

function ofParts(parts: readonly Shape[]): Shape {
  if (parts.length < 2) return parts[0] ?? NOTHING;
  const rounds = inListingOrder(distinctRounds(parts.filter(hasOnlyRounds).flatMap((part) => part.rounds)), roundKind);
  const general = inListingOrder(
    parts.filter((part) => !hasOnlyRounds(part)),
    ({ kind }) => kind,
  );
  if (!general.length) return shapeOfRounds(rounds);
  const kinds = inListingOrder([...rounds.map(roundKind), ...general.map(({ kind }) => kind)], (kind) => kind);
  return { ...joined([...rounds.map((round) => shapeOfRounds([round])), ...general]), kind: kindOfAll(kinds) };
}

const SIMPLEST_FIRST: readonly ShapeKind[] = ['line', 'plane', 'circle', 'sphere'];

/** An order that no move of the figure changes: single parts before repeated ones, then the simplest first, and points last. */
function inListingOrder<T>(parts: readonly T[], kindOf: (part: T) => ShapeKind): T[] {
  const kinds = parts.map(kindOf);
  const countOf = (kind: ShapeKind): number => kinds.filter((other) => !inNamingOrder(kind, other)).length;
  const rankOf = (kind: ShapeKind): number =>
    SIMPLEST_FIRST.includes(kind) ? SIMPLEST_FIRST.indexOf(kind) : SIMPLEST_FIRST.length;
  return parts.toSorted((first, second) => {
    const [a, b] = [first, second].map(kindOf);
    return (
      Number(a === 'point') - Number(b === 'point') ||
      countOf(a) - countOf(b) ||
      rankOf(a) - rankOf(b) ||
      inNamingOrder(a, b)
    );
  });
}

function shapeOfFactor(zeros: ZeroSet, chart: Chart, isPreview = false): Shape {
  const { kind, extent, polynomial } = zeros;
  const isFlat = chart.radius === undefined;
  if (!extent || !polynomial) {
    if (isFlat) return shapeOfRounds(zeros.rounds.map(chart.roundToSpace), kind);
    // A bent chart does not keep a pair's middle, so its two points go one by one.
    const rounds = zeros.rounds.flatMap((round) => (dimensionOf(round) ? round : pointsOf(round).map(pointAt)));
    return shapeOfRounds(rounds.map(chart.roundToSpace));
  }

  const measures = isFlat ? (zeros.measures ?? []).map((measure) => inSpace(measure, chart)) : [];
  if (chart.dimension === 3) {
    const thin =
      typeof kind === 'object'
        ? 'parts'
        : kind === 'darboux-cyclide' || kind === 'parabolic-cyclide'
          ? 'handles'
          : undefined;
    const placed = (ball: Extent): Extent => ({ ...ball, center: chart.toSpace(ball.center) });
    const provedExtent = zeros.provedExtent && new SharedTask(thereafter(zeros.provedExtent(), placed));
    const surface: Surface = { origin: chart.toSpace(ORIGIN), polynomial, extent: placed(extent), provedExtent, thin };
    // A surface that is too high to draw is not searched either.
    if (isPreview || (polynomial.degree > HIGHEST_DEGREE && !zeros.mayBeThin))
      return zeros.mayBeThin
        ? NOTHING
        : { ...NOTHING, kind, surfaces: [{ ...surface, provedExtent: undefined, thin: undefined }], measures };
    if (!zeros.mayBeThin || thinPartsOfSurface(surface).result.hasSheet)
      return { ...NOTHING, kind, surfaces: [surface], measures };
    const { rounds, curves, doubts } = thinPartsOfSurface(surface).result;
    const arcs = curves.map((curve): Shape => ({ ...NOTHING, kind: 'space-curve', curves: [curve] }));
    return { ...ofParts([...rounds.map((round) => shapeOfRounds([round])), ...arcs]), doubts };
  }

  const curve = new TracedCurve({ ...chart, polynomial }, extent, isPreview);
  const { isolatedPoints, handles, doubts } = curve;
  const asRounds = (points: readonly Vector[]): Round[] => distinctRounds(points.map(pointAt));
  if (!curve.extent) return { ...shapeOfRounds(asRounds([...isolatedPoints, ...handles])), doubts };
  return {
    ...NOTHING,
    kind: isFlat ? kind : 'spherical-curve',
    rounds: asRounds(isolatedPoints),
    curves: [curve],
    handles,
    measures,
    doubts,
  };
}

function inSpace(measure: Measure, chart: Chart): Measure {
  if (measure.kind === 'numbers') return measure;
  const { center, directions } = chart.roundToSpace({ center: measure.value, directions: [measure.value] });
  return { ...measure, value: measure.kind === 'position' ? center : directions[0] };
}
