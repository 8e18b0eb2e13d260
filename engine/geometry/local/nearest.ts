import { CyclideError } from '../../error';
import { memoised } from '../../numeric/memoised';
import { FINE_BOX, NEARLY_SINGULAR, PLAIN_ANGLE } from '../../numeric/tolerances';
import { add, addScaled, cross, distance, norm, ORIGIN, subtract, unit, type Vector } from '../../numeric/vector';
import { piecesOf, placedEquationsOf, type Placed } from '../figures/locus-equations';
import { shapeOf } from '../classify/shape';
import { thinPartsOfSurface, type Surface } from '../classify/shape-parts';
import type { Polyline } from '../figures/figure';
import type { Locus } from '../figures/locus';
import { nearestOnChord, type TraceableCurve } from '../figures/polyline';
import { distanceTo, projectOnto, type Round } from '../figures/round';
import { withArticle } from '../figures/shape-words';
import { SingularSet } from '../solve/singular-set';
import { isSingularAt, jetAt, settledFoot, tangentsOf } from './jets';
import { NearestZero } from './nearest-zero';

/** The point of a figure that is nearest to another. */
export interface Foot {
  readonly point: Vector;
  readonly distance: number;
  /** Of the part that it is on. */
  readonly size: number;
  /** The one equation of the surface there, or the two of the curve. Absent where the figure is not smooth. */
  readonly equations?: readonly Placed[];
}

/** An unbounded part is sought in ever larger balls, this many at most. */
const WIDENINGS = 5;
/** More dips than this are equally near only on a curve that is all but a circle about the point. */
const MOST_DIPS = 8;
/** Of a chord's length: more than it can be off its curve. */
const SAG = 0.05;

const lastAsked = memoised<Locus, { target?: Vector; foot?: Foot }>(() => ({}));

/** Where several points are equally near, it is one of them. */
export function nearestOn(locus: Locus, target: Vector): Foot {
  // A node and its handle ask the same thing.
  const last = lastAsked(locus);
  if (!last.target || distance(last.target, target)) Object.assign(last, { foot: search(locus, target), target });
  return last.foot!;
}

function search(locus: Locus, target: Vector): Foot {
  const shape = shapeOf(locus);
  const feet = [
    ...shape.surfaces.flatMap((surface) => feetOnSurface(surface, target)),
    ...shape.curves.flatMap((curve) => feetOnCurve(curve, piecesOf(locus), target)),
    ...shape.polylines.flatMap((line) => dipsOf([line], target).map(({ point }) => footAt(point, target, 1))),
    ...shape.rounds.map((round) => footOnRound(round, target)),
  ].sort((a, b) => a.distance - b.distance);
  const [foot] = feet;
  if (!foot) throw new CyclideError(`is ${withArticle(shape.kind)}, with no real point.`);
  const twins = feet.filter(({ point }) => distance(point, foot.point) <= NEARLY_SINGULAR * foot.size);
  const tangentsAt = ({ equations, point }: Foot): Vector[] =>
    tangentsOf(equations!.map((equation) => jetAt(equation, point)));
  const runsAlong = (twin: Foot): boolean =>
    tangentsAt(twin).every(
      (tangent) => distanceTo({ center: ORIGIN, directions: tangentsAt(foot) }, tangent) < PLAIN_ANGLE,
    );
  const isSmooth = twins.every((twin) => twin.equations) && twins.every(runsAlong);
  return isSmooth ? foot : { ...foot, equations: undefined };
}

function footAt(point: Vector, target: Vector, size: number, equations?: readonly Placed[]): Foot {
  const isSmooth = equations && equations.length > 0 && equations.length < 3 && !isSingularAt(equations, point, size);
  return { point, distance: distance(point, target), size, equations: isSmooth ? equations : undefined };
}

function footOnRound(round: Round, target: Vector): Foot {
  const { center, directions, radius } = round;
  const onFlat = projectOnto(round, target);
  const outward = distance(onFlat, center) ? unit(subtract(onFlat, center)) : directions[0];
  const point = radius ? addScaled(center, outward, radius) : onFlat;
  return footAt(point, target, radius ?? 1, placedEquationsOf({ ...round, error: 0, tilt: 0 }));
}

function feetOnSurface(surface: Surface, target: Vector, ignored?: readonly Vector[]): Foot[] {
  const { origin, polynomial, extent } = surface;
  const local = subtract(target, origin);
  const size = extent.radius || distance(target, extent.center) || 1;
  const zero = new NearestZero(polynomial, local, size, ignored);
  let undecided: Vector | undefined;
  for (let round = 0; !round || (!zero.best && round < WIDENINGS); round++)
    undecided = zero.prove(zero.best ? Infinity : 4 ** round * (distance(target, extent.center) + 2 * size));
  const feet = zero.best ? [footAt(add(zero.best, origin), target, size, [surface])] : [];
  if (surface.thin === 'handles' && !ignored && (undecided || !feet[0]?.equations)) {
    // The point that inversion leaves at its centre is no part of the figure.
    const handles = thinPartsOfSurface(surface).result.rounds.map(({ center }) => subtract(center, origin));
    if (handles.length) return feetOnSurface(surface, target, handles);
  }
  const singular = undecided && new SingularSet(polynomial, 3, size);
  const point = singular?.nearest(undecided!);
  if (!point || !singular!.holds(point)) return feet;

  const { rounds = [], curves = [] } = surface.thin === 'parts' ? thinPartsOfSurface(surface).result : {};
  const thin = [
    ...rounds.map((round) => footOnRound(round, target)),
    ...curves.flatMap((curve) => feetOnCurve(curve, [], target)),
  ];
  const place = add(point, origin);

  const isAtIt = ({ point, equations }: Foot): boolean => !equations && distance(point, place) < FINE_BOX * size;
  return [...thin, footAt(place, target, size), ...feet.filter((foot) => !isAtIt(foot))];
}

/** By the power of 2 that is the radius of the ball. */
const tracesOf = memoised<TraceableCurve, Map<number, readonly Polyline[]>>(() => new Map());

/** The traced curve is proved to have every part, so only its nearest dips need to be made exact. */
function feetOnCurve(curve: TraceableCurve, pieces: readonly Placed[][], target: Vector): Foot[] {
  if (!curve.extent) return [];
  const { center, radius, bounded } = curve.extent;
  const size = radius || distance(target, center) || 1;
  const traces = tracesOf(curve);
  let dips: Dip[] = [];
  for (let round = 0; round < WIDENINGS; round++) {
    const power = bounded ? 0 : Math.ceil(Math.log2(2 * (distance(target, center) + size))) + 2 * round;
    if (!traces.has(power)) traces.set(power, curve.shown({ center, radius: 2 ** power }));
    dips = dipsOf(traces.get(power)!, target);
    if (bounded || dips[0]?.gap + distance(target, center) < 2 ** power) break;
  }
  return dips.map(({ point, chord, gap }) => {
    const equations = crossingPair(pieces, point);
    const foot = equations && settledFoot(equations, target, point, chord, size);
    const isSound = foot && distance(foot, target) <= gap + SAG * chord + NEARLY_SINGULAR * size;
    return isSound ? footAt(foot, target, size, equations) : footAt(point, target, size);
  });
}

interface Dip {
  readonly point: Vector;
  readonly gap: number;
  readonly chord: number;
}

/** The places at which the distance along polylines is locally least, and may be the least on their curve. The nearest is first. */
function dipsOf(lines: readonly Polyline[], target: Vector): Dip[] {
  const dips = lines.flatMap((line) => {
    const places = line.slice(1).map((end, i): Dip => {
      const point = nearestOnChord(line[i], end, target);
      return { point, gap: distance(point, target), chord: distance(line[i], end) };
    });
    return places.filter(({ gap }, i) => !(places[i - 1]?.gap <= gap || places[i + 1]?.gap < gap));
  });
  dips.sort((a, b) => a.gap - b.gap);
  return dips.filter(({ gap, chord }) => gap <= dips[0].gap + SAG * (chord + dips[0].chord)).slice(0, MOST_DIPS);
}

/** Of the piece that passes nearest to the point, the two equations that cross most squarely there. */
function crossingPair(pieces: readonly Placed[][], point: Vector): Placed[] | undefined {
  const missOf = (piece: readonly Placed[]): number =>
    Math.max(
      ...piece
        .map((equation) => jetAt(equation, point))
        .map(({ value, gradient }) => Math.abs(value) / norm(gradient) || 0),
    );
  const [piece = []] = pieces.toSorted((a, b) => missOf(a) - missOf(b));
  const sineOf = ([f, g]: readonly Placed[]): number =>
    norm(cross(unit(jetAt(f, point).gradient), unit(jetAt(g, point).gradient))) || 0;
  return piece.flatMap((f, i) => piece.slice(0, i).map((g) => [g, f])).sort((a, b) => sineOf(b) - sineOf(a))[0];
}
