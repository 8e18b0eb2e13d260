import { symmetricEigen } from '../../numeric/eigen';
import { memoised } from '../../numeric/memoised';
import { SharedTask, type Task } from '../../numeric/task';
import {
  ALIKE_ALL_ROUND,
  FINE_BOX,
  HORIZON,
  LARGEST_POINT,
  RESIDUAL_MARGIN,
  SAME_CONTACT,
  SAME_ROUND,
  SMALLEST_BOX,
} from '../../numeric/tolerances';
import { add, distance, dot, norm, ORIGIN, resized, subtract, type Vector } from '../../numeric/vector';
import { HIGHEST_DEGREE } from '../../polynomial/monomials';
import { naturalBall } from '../../polynomial/natural-scale';
import { Polynomial } from '../../polynomial/polynomial';
import { radialTerms } from '../../polynomial/radial-terms';
import { merged } from '../figures/balls';
import type { Ball, Extent } from '../figures/figure';
import type { CommonZeros } from '../figures/locus';
import { isClosed, thinned } from '../figures/polyline';
import { combine, dimensionOf, distanceTo, distinctRounds, pointAt, roundKind } from '../figures/round';
import { kindOfAll } from '../figures/shape-kind';
import { atlasOf, regionAbout, type SearchRegion } from '../solve/atlas';
import { crossingsBeside } from '../solve/contact-point';
import { curveSeeds } from '../solve/curve-seeds';
import { realRoots } from '../solve/real-roots';
import { SurfaceSystem } from '../solve/surface-system';
import { CrossingArcs } from '../trace/crossing-arcs';
import { FollowedCurve } from '../trace/followed-curve';
import { isAlong, singularPartsIn } from '../trace/singular-parts';
import { highDegreeZeros } from './classify-high-degree';
import { zerosOf } from './classify-polynomial';
import { roundAlong } from './round-along';
import { shapeOfRounds, type Shape } from './shape-parts';
import { NO_ZEROS } from './zero-set';

/** Times the product of the degrees. A curve takes some hundreds of boxes for each, and only one of contact takes all. */
const BOXES = 2500;
const PREVIEW_BUDGET = 250;
const PREVIEW_CORRECTIONS = 9;
/** Newton's method starts from this many of the boxes that are left open, at most. */
const MOST_STARTS = 600;

/** The common zeros in coordinates about the figure. In a plane, the third is 0. */
interface Findings {
  readonly lines: Vector[][];
  /** Each is proved to be the only root near it. */
  readonly points: Vector[];
  /** Roots that Newton's method reached from the open boxes. */
  readonly guesses: Vector[];
  /** The boxes that only a multiple root can account for. */
  readonly open: readonly Ball[];
}

/** Points and curves, by the solver. It can take a second, so it is a task. */
export const shapeOfCommonZeros = memoised((locus: CommonZeros) => new SharedTask(solving(locus)));

function* solving({ flat, equations: given, isPreview }: CommonZeros): Task<Shape> {
  const dimension = flat.directions.length;
  const { center, radius: size, bounded } = yield* frameOf(given, dimension, isPreview);
  const equations = given.map((equation) => equation.around(center).trimmed());
  const toSpace = (point: Vector): Vector => combine(flat.directions, add(center, point), flat.center);
  const regions = bounded ? [regionAbout({ center: resized([], dimension), radius: size })] : atlasOf(dimension, size);
  const system = new SurfaceSystem(
    dimension === 2 ? equations.toSpliced(2, 0, Polynomial.variable(2)) : equations,
    size,
  );

  const { lines, points, guesses, open } = yield* equations.length < dimension
    ? curvesOf(system, regions, isPreview)
    : isolatedRootsOf(system, equations, regions, isPreview);
  const contacts = yield* singularPartsIn(system, isPreview ? [] : open, {
    isExplained: (cluster) =>
      [...points, ...guesses].some((point) => distance(point, cluster.center) <= cluster.radius) ||
      lines.some((line) => isAlong(line, cluster)),
    // Plane curves with no common factor share no arc.
    inPointsOnly: dimension === 2,
  });
  const touches = contacts.points.filter(
    (point, i, all) =>
      all.slice(0, i).every((other) => distance(other, point) > SAME_CONTACT * size) && !joinEnds(lines, point, size),
  );
  const all = [...lines, ...contacts.lines];
  const isAmong = (known: readonly Vector[], point: Vector, share = SAME_CONTACT): boolean =>
    known.some((other) => distance(other, point) <= share * size);
  // Rounding sheds false crossings from a multiple point. Beside one, only a proof tells a true crossing from those.
  const isShed = (point: Vector, share: number): boolean =>
    isAmong(touches, point, system.holds(point) ? LARGEST_POINT : share);
  const crossings = [
    ...points.filter((point) => !isShed(point, SAME_CONTACT)),
    ...guesses.filter((point) => !isShed(point, FINE_BOX)),
  ];
  // Within this of a contact no box was searched further. Where that holds another root, it may hold more.
  const crowded = touches
    .flatMap((touch) => crossingsBeside(system.equations, touch, 2 * LARGEST_POINT * size, size))
    .filter((point) => !isAmong([...points, ...touches], point, FINE_BOX));
  const lone = [...crossings, ...crowded.filter((point) => !isAmong(crossings, point, FINE_BOX)), ...touches].filter(
    (point) => !all.some((line) => isAlong(line, { center: point, radius: 0 })),
  );
  const isHandle = (point: Vector): boolean =>
    touches.includes(point) && equations.some((equation) => isHandleOf(equation, resized(point, dimension), size));

  const sharpened = (vertex: Vector, tangent: Vector): Vector =>
    new SurfaceSystem([...equations, Polynomial.linear(-dot(tangent, vertex), tangent)], size).centred(
      vertex,
      LARGEST_POINT * size,
    );
  const found = all.map(
    (line, i) =>
      roundAlong(equations, line, size) ??
      (i < lines.length ? undefined : roundAlong(equations, line, size, sharpened)),
  );
  const arcs = all.filter(
    (line, i) =>
      !found[i] &&
      !found.some((round) => round && line.every((point) => distanceTo(round, point) < SAME_CONTACT * size)),
  );
  const onto = (point: Vector): Vector => system.crossingNear(point, 8)?.point ?? system.nearest(point);
  const curves = arcs.map((line) => new FollowedCurve(thinned(line), size, onto, toSpace));
  const rounds = distinctRounds([
    ...found.flatMap((round) => round ?? []),
    ...lone
      .filter((point) => !isHandle(point))
      .sort(inReadingOrder)
      .map(pointAt),
  ]).map((round) => ({
    ...round,
    center: toSpace(round.center),
    directions: round.directions.map((direction) => combine(flat.directions, direction, ORIGIN)),
  }));
  const named = shapeOfRounds(rounds);
  return {
    ...named,
    kind: curves.length
      ? kindOfAll([
          ...rounds.filter(dimensionOf).map(roundKind),
          given.some((equation) => radialTerms(equation, 1, dimension).terms) ? 'spherical-curve' : 'space-curve',
        ])
      : named.kind,
    curves,
    handles: lone.filter(isHandle).map(toSpace),
    doubts: [...contacts.doubts, ...crowded].map(toSpace),
  };
}

/** By x, then y, then z, so that the order does not depend on how the boxes fell. */
const inReadingOrder = (a: Vector, b: Vector): number => dot(subtract(a, b), [1, 1e-3, 1e-6]);

/** The smallest ball that is known to hold one of the figures, or else one in which they all have their character. */
function* frameOf(equations: readonly Polynomial[], dimension: number, isPreview?: boolean): Task<Extent> {
  const extents: Extent[] = [];
  for (const equation of equations) {
    const isNamed = equation.degree === 2 || radialTerms(equation, 2, dimension).terms;
    const needsBound = dimension === 3 && equation.degree <= HIGHEST_DEGREE && !extents.some(({ bounded }) => bounded);
    const [{ extent: seen, provedExtent, rounds }] = isNamed
      ? zerosOf(equation, dimension)
      : [needsBound ? highDegreeZeros(equation, 3) : NO_ZEROS];
    const extent = rounds[0]?.radius
      ? { ...rounds[0], radius: rounds[0].radius, bounded: true }
      : provedExtent && !isPreview
        ? yield* provedExtent()
        : seen;
    extents.push(
      extent?.bounded
        ? { ...extent, radius: 1.02 * extent.radius }
        : { ...naturalBall(equation, dimension), bounded: false },
    );
  }
  const [smallest] = extents.filter(({ bounded }) => bounded).sort((a, b) => a.radius - b.radius);
  const { center, radius } = extents.reduce<Ball>(merged, extents[0]);
  return smallest ?? { center, radius: radius || 1, bounded: false };
}

const budgetFor = ([f, g]: readonly Polynomial[]): number => BOXES * f.degree * g.degree;

function spreadStarts(open: readonly Ball[], size: number): Vector[] {
  const near = open.filter(({ center, radius }) => radius < Infinity && norm(center) < HORIZON * size);
  const stride = Math.ceil(near.length / MOST_STARTS);
  return near.filter((_, i) => i % stride === 0).map(({ center }) => center);
}

function* curvesOf(system: SurfaceSystem, regions: readonly SearchRegion[], isPreview?: boolean): Task<Findings> {
  const { equations, size } = system;
  const { seeds, open } = yield* curveSeeds(
    equations,
    size,
    regions,
    isPreview ? PREVIEW_BUDGET * Math.sqrt(regions.length) : budgetFor(equations),
  );
  const arcs = new CrossingArcs(system, isPreview);
  for (const [i, start] of [...seeds, ...spreadStarts(open, size)].entries()) {
    if (i % 32 === 31) yield 1;
    yield* arcs.addFrom(start, isPreview ? PREVIEW_CORRECTIONS : undefined);
  }
  return { lines: arcs.lines, points: [], guesses: [], open };
}

function* isolatedRootsOf(
  system: SurfaceSystem,
  equations: readonly Polynomial[],
  regions: readonly SearchRegion[],
  isPreview?: boolean,
): Task<Findings> {
  const { size } = system;
  const dimension = regions[0].box.center.length;
  // A root of the first equations has an error of its own, by which the others may miss it.
  const lenient = equations.map((equation, i) => (i < dimension ? equation : equation.vaguer(RESIDUAL_MARGIN ** 2)));
  const roots = yield* realRoots(
    { equations: lenient, size, budget: isPreview ? PREVIEW_BUDGET : budgetFor(equations) / regions.length },
    regions,
  );
  const open = roots.open.map((ball) => ({ ...ball, center: resized(ball.center, 3) }));
  const points = roots.simple.map((point) => resized(point, 3));
  const guesses: Vector[] = [];
  for (const [i, start] of spreadStarts(open, size).entries()) {
    if (i % 8 === 7) yield 1;
    const point = system.crossingNear(start, isPreview ? PREVIEW_CORRECTIONS : 30)?.point;
    if (
      point &&
      norm(point) < HORIZON * size &&
      [...points, ...guesses].every((other) => distance(other, point) > SMALLEST_BOX * (size + norm(point)))
    )
      guesses.push(point);
  }
  return { lines: [], points, guesses, open };
}

/** Arcs stop just short of a node or a cusp. This ends them on it, and says whether there were any. */
function joinEnds(lines: readonly Vector[][], point: Vector, size: number): boolean {
  const isNear = (end: Vector): boolean => distance(end, point) < LARGEST_POINT * size;
  const ending = lines.filter((line) => !isClosed(line) && (isNear(line[0]) || isNear(line.at(-1)!)));
  for (const line of ending) {
    if (isNear(line[0])) line.unshift(point);
    if (isNear(line.at(-1)!)) line.push(point);
  }
  return ending.length > 0;
}

/** Whether a point is what inversion has made of infinity: a lone point of a cyclide, or one about which f grows alike all round. */
function isHandleOf(polynomial: Polynomial, point: Vector, size: number): boolean {
  const near = polynomial.around(point);
  const { values } = symmetricEigen(
    point.map((_, i) => point.map((_, j) => near.coefficient(i, j) * (i === j ? 2 : 1))),
  );
  const [least, most] = [values[0], values.at(-1)!];
  if (!(least * most > 0) || near.sizeOf(1).size > SAME_ROUND * size * Math.abs(least)) return false;
  return most - least < ALIKE_ALL_ROUND * Math.abs(most) || Boolean(radialTerms(polynomial, 2, point.length).terms);
}
