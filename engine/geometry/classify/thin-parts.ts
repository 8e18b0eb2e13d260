import type { Task } from '../../numeric/task';
import { SMALLEST_BOX } from '../../numeric/tolerances';
import { add, norm, perpendiculars, subtract, unit, type Vector } from '../../numeric/vector';
import { naturalBall } from '../../polynomial/natural-scale';
import type { Polynomial } from '../../polynomial/polynomial';
import type { Polyline } from '../figures/figure';
import { distanceToPolyline, type TraceableCurve } from '../figures/polyline';
import { distinctRounds, moved, pointAt, wholeSpace, type Round } from '../figures/round';
import { atlasOf } from '../solve/atlas';
import { realRoots } from '../solve/real-roots';
import { standsAlone } from '../solve/signs';
import { SingularSet } from '../solve/singular-set';
import { FollowedCurve } from '../trace/followed-curve';
import { singularPartsIn } from '../trace/singular-parts';
import { roundAlong } from './round-along';

/** Times the cube of the degree, as the number of critical points is. */
const BOXES = 94;

/** The points and curves of a surface at which it has no sheet, so that no ray would meet them. */
export interface ThinParts {
  readonly rounds: readonly Round[];
  readonly curves: readonly TraceableCurve[];
  /** Near these, rounding hides what the surface does. */
  readonly doubts: readonly Vector[];
  /** The search met both signs, so there is a sheet as well. */
  readonly hasSheet: boolean;
}

/**
 * A polynomial that does not change sign at a zero has no slope there, so every thin part is in f = ∇f = 0.
 * The parts are moved by `origin`.
 */
export function* thinPartsOf(given: Polynomial, origin: Vector): Task<ThinParts> {
  const { center, size } = naturalBall(given, 3);
  const polynomial = given.around(center).trimmed();
  const start = add(origin, center);
  const set = new SingularSet(polynomial, 3, size);
  const budget = BOXES * Math.max(4, polynomial.degree) ** 3;
  const { simple, open, misses } = yield* realRoots(
    { equations: [...set.gradient, polynomial], size, budget },
    atlasOf(3, size),
  );
  const { points, lines, doubts } = yield* singularPartsIn(set, open);

  const isOffLines = (point: Vector): boolean =>
    lines.every((line) => distanceToPolyline(line, point) > SMALLEST_BOX * size);
  const verdicts = [];
  for (const point of [...simple, ...points].filter(isOffLines)) {
    yield 1;
    verdicts.push({ point, isLone: standsAlone(polynomial, point, wholeSpace(3).directions, size) });
  }
  const thin = [];
  for (const line of lines) {
    yield 1;
    if (isThinSomewhere(polynomial, line, size)) thin.push(line);
  }
  const rounds = thin.map((line) => roundAlong([polynomial], line, size));
  const lone = verdicts.filter(({ isLone }) => isLone !== false).map(({ point }) => pointAt(point));
  const signs = new Set(misses.map((point) => polynomial.at(point) > 0));
  return {
    rounds: distinctRounds([...rounds.flatMap((round) => round ?? []), ...lone]).map((round) => moved(round, start)),
    curves: thin
      .filter((_, i) => !rounds[i])
      .map(
        (line) =>
          new FollowedCurve(
            line,
            size,
            (point) => set.nearest(point),
            (point) => add(point, start),
          ),
      ),
    doubts: [...doubts, ...verdicts.flatMap(({ point, isLone }) => (isLone === undefined ? [point] : []))].map(
      (point) => add(point, start),
    ),
    hasSheet: signs.size > 1 || verdicts.some(({ isLone }) => isLone === false) || thin.length < lines.length,
  };
}

/** Vertices are a few degrees apart. A thin stretch shorter than this many would be lost beside the sheets at its ends. */
const STRIDE = 4;

/** A curve in which sheets cross is seen already. One that leaves them anywhere is kept whole. */
function isThinSomewhere(polynomial: Polynomial, line: Polyline, size: number): boolean {
  return line.slice(1, -1).some((point, i) => {
    if (i % STRIDE) return false;
    const across = perpendiculars(unit(subtract(line[i + 2], line[i])));
    return standsAlone(polynomial, point, across, size + norm(point));
  });
}
