import { gradeOf, type Blade } from '../../algebra/blades';
import type { Multivector } from '../../algebra/multivector';
import { wedge } from '../../algebra/products';
import { meetOfSpheres } from '../../geometry/figures/carrier';
import type { Locus } from '../../geometry/figures/locus';
import { moved } from '../../geometry/figures/round';
import { norm, resized, type Vector } from '../../numeric/vector';
import { expandRadialTerms, type RadialTerm } from '../../polynomial/radial-terms';
import { cuttingSurface, structureOf, type Factors, type Structure } from './factors';
import type { KcgaModel } from './kcga-model';

/** What an IPNS multivector of k-CGA is, as a set of points. */
export function readLocus(model: KcgaModel, x: Multivector): Locus {
  const { copies, dimension } = model;
  const structure = structureOf(copies, x);
  if (!structure) return { kind: 'unknown', reason: x.isZero ? 'zero' : x.asScalar() ? 'scalar' : 'multivector' };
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
  const { surface, errorOf } = cuttingSurface(copies, structure.local, structure.factors.pivot, structure.weights);
  const polynomial = expandRadialTerms(model.extraction.coefficients(surface, errorOf), dimension).trimmed();
  return { kind: 'zeros', origin, polynomial, carrier, isSection: structure.factors.equations.length > 0 };
}

function bladeLocus({ equations }: Factors, origin: Vector, dimension: number): Locus {
  const round = meetOfSpheres(equations, dimension);
  const isFlat = equations.every(({ degree }) => degree < 2);
  if (!round) {
    // Infinity is the plane with no normal.
    return { kind: 'empty', isInfinity: isFlat && equations.length === 1 };
  }
  const error = round.error + 4 * Number.EPSILON * norm(origin);
  return {
    kind: 'round',
    round: { ...moved(round, origin), error },
    isFlatPoint: isFlat && !round.directions.length,
  };
}

/**
 * The α_s of a surface, or of the surface that cuts a section from its carrier. Of the many that do, it is the one
 * without the coordinates that the carrier's planes face most, and on a round carrier without t².
 */
export function readTerms(model: KcgaModel, x: Multivector): { terms: RadialTerm[]; isSection: boolean } | undefined {
  const { copies } = model;
  const structure = structureOf(copies, x);
  const cuts = structure?.kind === 'section' ? gradeOf(structure.factors.pivot) : 0;
  if (!cuts && !x.grades().every((grade) => grade === copies.count)) return undefined;

  const { surface, errorOf } = cuttingSurface(copies, x, structure && cuts ? steadyPivot(model, structure) : 0);
  const terms = model.extraction
    .coefficients(surface, errorOf)
    .filter(({ coefficient, error = 0 }) => Math.abs(coefficient) > error);
  return terms.length ? { terms, isSection: cuts > 0 } : undefined;
}

/** eo if the carrier is round, and the axes along which the wedge of its planes is largest. No translation changes them. */
function steadyPivot({ copies: { cga }, dimension }: KcgaModel, structure: Structure): Blade {
  if (structure.kind === 'union') return 0;
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  const vectors = structure.factors.equations.map((equation) =>
    cga.vector(
      axes.map((axis) => equation.coefficient(axis)),
      -2 * equation.coefficient(0, 0),
    ),
  );
  const terms = vectors.reduce(wedge).terms();
  const round = terms.filter(([blade]) => blade & cga.origin);
  const [largest] = (round.length ? round : terms).sort(([, a], [, b]) => Math.abs(b) - Math.abs(a));
  return largest?.[0] ?? structure.factors.pivot;
}
