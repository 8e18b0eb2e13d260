import { CyclideError, unlessRefused } from '../../error';
import { memoised } from '../../numeric/memoised';
import { SharedTask, type Task } from '../../numeric/task';
import type { Vector } from '../../numeric/vector';
import { radialTerms } from '../../polynomial/radial-terms';
import { shapeOf } from '../classify/shape';
import { hasPoints, thinPartsOfSurface, withThinParts } from '../classify/shape-parts';
import type { Locus } from '../figures/locus';
import { dimensionOf } from '../figures/round';

/** Whether its proved figure can take longer than a slider's step. Cyclides and conics are known from their names. */
function isCostly(locus: Locus): boolean {
  if (locus.kind === 'union') return locus.parts.some(isCostly);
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

function* proof(locus: Locus): Task<void> {
  yield 0;
  try {
    for (const surface of shapeOf(locus).surfaces) {
      if (surface.provedExtent) yield* surface.provedExtent;
      if (surface.thin === 'parts') yield* thinPartsOfSurface(surface);
    }
  } catch (error) {
    // Whatever draws or names it meets the same refusal, and shows it.
    if (!(error instanceof CyclideError)) throw error;
  }
}

const proofOf = memoised((locus: Locus) => new SharedTask(proof(locus)));

export const isProved = (locus: Locus): boolean => previewOf(locus) === locus || proofOf(locus).isDone;

/** Does all the slow work that naming and drawing these loci need. */
export function* proving(loci: readonly Locus[]): Task<void> {
  for (const locus of loci) if (!isProved(locus)) yield* proofOf(locus);
}

/** What to show now: the locus if it is proved, and else its preview. Only a proof may call it empty. */
export function soFar(locus: Locus): Locus {
  return isProved(locus) || !hasPoints(shapeOf(previewOf(locus))) ? locus : previewOf(locus);
}

/** Where rounding hides what a figure does. The search for a surface's thin parts counts once it has been made. */
export function doubtsOf(locus: Locus): readonly Vector[] {
  const shape = shapeOf(locus);
  return isProved(locus) ? unlessRefused(() => withThinParts(shape, ['parts']), shape).doubts : shape.doubts;
}
