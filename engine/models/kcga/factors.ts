import { reorderingSign, gradeOf, type Blade } from '../../algebra/blades';
import type { Multivector } from '../../algebra/multivector';
import { nullSpace, type UncertainRow } from '../../geometry/null-space';
import { Polynomial } from '../../geometry/polynomial';
import type { Copies } from './copies';
import { Weights } from '../weights';
import { centred, type Centred } from './centring';

/** The CGA vectors v with v∧X = 0: the spheres and planes that X has as factors. */
export interface Factors {
  /** Each one's own equation P·v, about the origin of the reading. */
  readonly equations: readonly Polynomial[];
  /** A blade of CGA on which the factors' wedge is large. */
  readonly pivot: Blade;
}

export type Structure = Centred &
  (
    | { readonly kind: 'standard'; readonly factors: Factors }
    /** Ω∧B for a surface Ω and a standard B. With no factors, B is 1 and this is the surface itself. */
    | { readonly kind: 'section'; readonly factors: Factors }
    | { readonly kind: 'union'; readonly parts: readonly Factors[] }
  );

const structures = new WeakMap<Multivector, Structure | undefined>();

/** Takes an IPNS entity apart. Undefined if it has no known geometry. */
export function structureOf(copies: Copies, x: Multivector): Structure | undefined {
  if (!structures.has(x)) structures.set(x, analyse(copies, x));
  return structures.get(x);
}

function analyse(copies: Copies, x: Multivector): Structure | undefined {
  const [first] = x.terms();
  if (!first?.[0]) return undefined;
  const grades = copies.gradesOf(first[0]);
  const fits = (blade: Blade): boolean => grades.every((grade, copy) => grade === gradeOf(copies.partOf(blade, copy)));
  if (!x.terms().every(([blade]) => fits(blade))) return undefined;

  const frame = centred(copies, x.filtered(fits));
  const rows = copies.indices.map((copy) => wedgeRows(copies, frame, copy));
  const factors = factorsFrom(copies, frame.weights, rows.flat());
  const leftOver = grades.map((grade) => grade - factors.equations.length);
  if (leftOver.every((grade) => grade === 0)) return { ...frame, kind: 'standard', factors };
  const parts = rows.map((copyRows) => factorsFrom(copies, frame.weights, copyRows));
  if (parts.every(({ equations }, copy) => equations.length === grades[copy]))
    return { ...frame, kind: 'union', parts };
  return leftOver.every((grade) => grade === 1) ? { ...frame, kind: 'section', factors } : undefined;
}

/** The matrix of v ↦ v∧X for v in one copy, in units of the entity's own length. */
function wedgeRows(copies: Copies, { local, weights }: Centred, copy: number): UncertainRow[] {
  const { width } = copies;
  const length = weights.length || 1;
  const rows = new Map<Blade, UncertainRow>();
  const rowFor = (product: Blade): UncertainRow => {
    const factorAt = (column: number): Blade => product & (1 << (copy * width + column));
    const errors = Array.from({ length: width }, (_, column) => {
      const weight = copies.algebra.weightOf(product ^ factorAt(column));
      return factorAt(column) ? weights.errorAtWeight(weight) / length ** weight : 0;
    });
    const row = { values: errors.map(() => 0), errors };
    rows.set(product, row);
    return row;
  };
  for (const [blade, value] of local.terms()) {
    for (let column = 0; column < width; column++) {
      const vector = 1 << (copy * width + column);
      if (blade & vector) continue;
      const row = rows.get(blade | vector) ?? rowFor(blade | vector);
      row.values[column] = (reorderingSign(vector, blade) * value) / length ** copies.algebra.weightOf(blade);
    }
  }
  return [...rows.values()];
}

function factorsFrom({ dimension, width }: Copies, weights: Weights, rows: readonly UncertainRow[]): Factors {
  const length = weights.length || 1;
  // P·e_x = x, P·eo = −t²/2 and P·einf = −1, and the null vectors return from the entity's own units.
  const seen = Array.from({ length: dimension }, (_, axis) => Polynomial.variable(axis));
  seen.push(Polynomial.radiusSquared(dimension).scaled(-0.5 / length), Polynomial.constant(-length));
  const vectors = nullSpace(rows, width);
  return {
    equations: vectors.map(({ values, errors }) =>
      seen.reduce((sum, part, i) => sum.plus(part.times(Polynomial.constant(values[i], errors[i]))), Polynomial.ZERO),
    ),
    pivot: vectors.reduce((blade, { free }) => blade | (1 << free), 0),
  };
}

/**
 * From X = Ω∧B, a surface that equals Ω on B, up to scale: the coefficients of X that have `pivot` in every copy,
 * with the pivot taken out. B's own coefficient on the pivot must not be 0.
 */
export function cuttingSurface(
  copies: Copies,
  x: Multivector,
  pivot: Blade,
): { surface: Multivector; errorOf(blade: Blade): number } {
  const everywhere = copies.indices.reduce((blade, copy) => blade | (pivot << (copy * copies.width)), 0);
  const kept = x.filtered((blade) => (blade & everywhere) === everywhere);
  const signed = (value: number, i: number): number =>
    value * reorderingSign(kept.set.blades[i] ^ everywhere, everywhere);
  const rest = kept.relabelled(copies.algebra, (blade) => blade ^ everywhere);
  const weights = new Weights(x);
  return { surface: rest.mapped(signed), errorOf: (blade) => weights.errorOf(blade | everywhere) };
}

/** The CGA blade of which a standard entity is the product, up to scale. It is read where X is largest. */
export function singleCopy(copies: Copies, x: Multivector): Multivector {
  const length = new Weights(x).length || 1;
  const size = ([blade, value]: readonly [Blade, number]): number =>
    Math.abs(value) / length ** copies.algebra.weightOf(blade);
  const [pivot, value] = x.terms().reduce((best, term) => (size(term) > size(best) ? term : best));
  const fibre = x.filtered(
    (blade) => blade >> copies.width === pivot >> copies.width && gradeOf(blade) === gradeOf(pivot),
  );
  return fibre
    .relabelled(copies.cga.algebra, (blade) => copies.partOf(blade, 0))
    .scaled(Math.abs(value) ** (1 / copies.count - 1));
}
