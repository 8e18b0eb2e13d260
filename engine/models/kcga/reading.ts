import { bladesOfGrade, gradeOf } from '../../algebra/blades';
import type { Multivector } from '../../algebra/multivector';
import { meetOfSpheres } from '../../geometry/carrier';
import type { Locus } from '../../geometry/locus';
import { expandRadialTerms, type RadialTerm } from '../../geometry/radial';
import { moved } from '../../geometry/round';
import { norm, resized, type Vector } from '../../geometry/vector';
import { cuttingSurface, structureOf, type Factors } from './factors';
import type { KcgaModel } from './kcga-model';

/** What an IPNS multivector of k-CGA is, as a set of points. */
export function readLocus(model: KcgaModel, x: Multivector): Locus {
  const { copies, dimension } = model;
  const structure = structureOf(copies, x);
  if (!structure) return { kind: 'unknown', name: x.isZero ? 'zero' : x.asScalar() ? 'scalar' : 'multivector' };
  const origin = resized(structure.origin, 3);
  if (structure.kind === 'standard') return bladeLocus(structure.factors, origin, dimension);
  if (structure.kind === 'union') {
    return {
      kind: 'union',
      parts: structure.parts.filter(({ pivot }) => pivot).map((part) => bladeLocus(part, origin, dimension)),
    };
  }
  const carrier = meetOfSpheres(structure.factors.equations, dimension);
  if (!carrier) return { kind: 'empty' };
  const { surface, errorOf } = cuttingSurface(copies, structure.local, structure.factors.pivot);
  const polynomial = expandRadialTerms(model.extraction.coefficients(surface, errorOf), dimension).trimmed();
  return { kind: 'zeros', origin, polynomial, carrier };
}

function bladeLocus({ equations }: Factors, origin: Vector, dimension: number): Locus {
  const round = meetOfSpheres(equations, dimension);
  const isFlat = equations.every(({ degree }) => degree < 2);
  if (!round) {
    // Infinity is the plane with no normal, and also what is left when no finite point is on all the planes.
    const isInfinity = isFlat && (equations.length === 1 || equations.length === dimension + 1);
    return { kind: 'empty', name: isInfinity ? 'point at infinity' : undefined };
  }
  const error = round.error + 4 * Number.EPSILON * norm(origin);
  return {
    kind: 'round',
    round: { ...moved(round, origin), error },
    name: isFlat && !round.directions.length ? 'flat point' : undefined,
  };
}

/**
 * The α_s of a surface, or of the surface that cuts a section from its carrier. Of the many that do, it is the one
 * without the coordinates that the carrier's planes face most, and on a round carrier without t².
 */
export function readTerms(model: KcgaModel, x: Multivector): { terms: RadialTerm[]; isSection: boolean } | undefined {
  const { copies, dimension } = model;
  const structure = structureOf(copies, x);
  const cuts = structure?.kind === 'section' ? gradeOf(structure.factors.pivot) : 0;
  if (!cuts && !x.grades().every((grade) => grade === copies.count)) return undefined;

  const isRound = structure?.kind === 'section' && structure.factors.equations.some(({ degree }) => degree === 2);
  const pivots = bladesOfGrade(dimension, isRound ? cuts - 1 : cuts).map((blade) =>
    isRound ? blade | copies.cga.origin : blade,
  );
  const candidates = pivots.map((pivot) => {
    const { surface, errorOf } = cuttingSurface(copies, x, pivot);
    return model.extraction
      .coefficients(surface, errorOf)
      .filter(({ coefficient, error = 0 }) => Math.abs(coefficient) > error);
  });
  const size = (terms: readonly RadialTerm[]): number =>
    Math.max(0, ...terms.map(({ coefficient }) => Math.abs(coefficient)));
  const terms = candidates.reduce((best, next) => (size(next) > size(best) ? next : best), []);
  return terms.length ? { terms, isSection: cuts > 0 } : undefined;
}
