import { CyclideError, unlessRefused } from '../../error';
import { memoised } from '../../numeric/memoised';
import { SharedTask, type Task } from '../../numeric/task';
import type { Vector } from '../../numeric/vector';
import { radialTerms } from '../../polynomial/radial-terms';
import { shapeOf } from '../classify/shape';
import { shapeOfCommonZeros } from '../classify/shape-of-common-zeros';
import { hasPoints, thinPartsOfSurface, withThinParts, type Surface } from '../classify/shape-parts';
import { UNSOLVED, type CommonZeros, type Locus } from '../figures/locus';
import { dimensionOf } from '../figures/round';

/** Whether its proved figure can take longer than a slider's step. Cyclides and conics are known from their names. */
function isCostly(locus: Locus): boolean {
  if (locus.kind === 'union') return locus.parts.some(isCostly);
  if (locus.kind === 'common') return !locus.isPreview;
  if (locus.kind !== 'zeros') return locus.kind === 'system' && !locus.isPreview && !locus.inPointsOnly;
  const { carrier, polynomial, isPreview } = locus;
  if (isPreview || dimensionOf(carrier) < 2 || polynomial.degree < (carrier.radius ? 2 : 3)) return false;
  return dimensionOf(carrier) === 2 || unlessRefused(() => !radialTerms(polynomial, 2, 3).terms, false);
}

/** The same points, to be found quickly and without proof. A locus that is quick to prove is its own preview. */
export const previewOf = memoised((locus: Locus): Locus => {
  if (!isCostly(locus)) return locus;
  return locus.kind === 'union'
    ? { ...locus, parts: locus.parts.map(previewOf) }
    : ({ ...locus, isPreview: true } as Locus);
});

const solvedPartsOf = (locus: Locus): CommonZeros[] =>
  locus.kind === 'union' ? locus.parts.flatMap(solvedPartsOf) : locus.kind === 'common' ? [locus] : [];

/** The solver's part in `shapeOf`, and in whatever `more` asks of each surface. They then find it done. */
export function* solutionOf(locus: Locus, more?: (surface: Surface) => Task<unknown>): Task<void> {
  yield 0;
  try {
    for (const part of solvedPartsOf(locus)) yield* shapeOfCommonZeros(part);
    if (more) for (const surface of shapeOf(locus).surfaces) yield* more(surface);
  } catch (error) {
    // Whatever draws or names it meets the same refusal, and shows it.
    if (!(error instanceof CyclideError)) throw error;
  }
}

function* surfaceProof(surface: Surface): Task<void> {
  if (surface.provedExtent) yield* surface.provedExtent;
  if (surface.thin === 'parts') yield* thinPartsOfSurface(surface);
}

export function* thinPartSearch(surface: Surface): Task<void> {
  if (surface.thin) yield* thinPartsOfSurface(surface);
}

const proofOf = memoised((locus: Locus) => new SharedTask(solutionOf(locus, surfaceProof)));

export const isProved = (locus: Locus): boolean => previewOf(locus) === locus || proofOf(locus).isDone;

/** Does all the slow work that naming and drawing these loci need. */
export function* proving(loci: readonly Locus[]): Task<void> {
  for (const locus of loci) if (!isProved(locus)) yield* proofOf(locus);
}

/** A few milliseconds of the solver, which is enough to part most figures that do not meet. */
const QUICK_PAUSES = 24;

const isQuicklySolved = memoised((locus: Locus): boolean =>
  solvedPartsOf(locus).every((part) => {
    const task = shapeOfCommonZeros(part)[Symbol.iterator]();
    for (let pauses = 0; pauses < QUICK_PAUSES; pauses++) if (unlessRefused(() => task.next().done, true)) return true;
    return false;
  }),
);

/** What to show now: the locus if it is proved, and else its preview. Only a proof may call it empty. */
export function soFar(locus: Locus): Locus {
  if (isProved(locus)) return locus;
  return hasPoints(shapeOf(previewOf(locus))) ? previewOf(locus) : isQuicklySolved(locus) ? locus : UNSOLVED;
}

/** Where rounding hides what a figure does. The search for a surface's thin parts counts once it has been made. */
export function doubtsOf(locus: Locus): readonly Vector[] {
  const shape = shapeOf(locus);
  return isProved(locus) ? unlessRefused(() => withThinParts(shape, ['parts']), shape).doubts : shape.doubts;
}
