import { bladesOfGrade, gradeOf, reorderingSign, vectorsOf, type Blade } from '../../algebra/blades';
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

/**
 * A drift is a sample, and now and then falls a few times short. A standard entity is a repeated factor, which that
 * would turn into a surface with no real points, so it is looked for again with errors this many times as wide.
 */
const SECOND_LOOK = 8;

const structures = new WeakMap<Multivector, Structure | undefined>();

/** Takes an IPNS entity apart. Undefined if it has no known geometry. */
export function structureOf(copies: Copies, x: Multivector): Structure | undefined {
  if (!structures.has(x)) structures.set(x, analyse(copies, x));
  return structures.get(x);
}

function analyse(copies: Copies, x: Multivector): Structure | undefined {
  const first = x.set.blades[x.values.findIndex(Boolean)];
  if (!first) return undefined;
  const grades = copies.gradesOf(first);
  const fits = (blade: Blade): boolean => grades.every((grade, copy) => grade === gradeOf(copies.partOf(blade, copy)));
  if (x.set.blades.some((blade, i) => x.values[i] && !fits(blade))) return undefined;

  const frame = centred(
    copies,
    x.filtered((blade, value) => value !== 0 || fits(blade)),
  );
  const rows = copies.indices.map((copy) => wedgeRows(copies, frame, copy));
  const factors = factorsFrom(copies, frame.weights, rows.flat());
  const leftOver = grades.map((grade) => grade - factors.equations.length);
  if (leftOver.every((grade) => grade === 0)) return { ...frame, kind: 'standard', factors };
  const vaguer = rows
    .flat()
    .map(({ values, errors }) => ({ values, errors: errors.map((error) => SECOND_LOOK * error) }));
  const lenient = factorsFrom(copies, frame.weights, vaguer);
  if (grades.every((grade) => grade === lenient.equations.length))
    return { ...frame, kind: 'standard', factors: lenient };
  const parts = rows.map((copyRows) => factorsFrom(copies, frame.weights, copyRows));
  if (parts.every(({ equations }, copy) => equations.length === grades[copy]))
    return { ...frame, kind: 'union', parts };
  return leftOver.every((grade) => grade === 1) ? { ...frame, kind: 'section', factors } : undefined;
}

/** X is a CGA element of one copy for each blade of the others. This many mixtures of those, for each weight, have the same factors. */
const MIXTURES = 5;

/** The matrix of v ↦ v∧X for v in one copy, in units of the entity's own length. */
function wedgeRows(copies: Copies, { local, weights }: Centred, copy: number): UncertainRow[] {
  const { width, algebra, cga } = copies;
  const length = weights.length || 1;
  const mixtures = new Map<number, { count: number; slots: Float64Array[] }>();
  const shares = new Map<Blade, { slot: Float64Array; share: number }>();
  local.set.blades.forEach((blade, i) => {
    if (!local.values[i]) return;
    const part = copies.partOf(blade, copy);
    const rest = blade ^ (part << (copy * width));
    let entry = shares.get(rest);
    if (!entry) {
      const weight = algebra.weightOf(rest);
      const group = mixtures.get(weight) ?? { count: 0, slots: [] };
      const slot = (group.slots[group.count % MIXTURES] ??= new Float64Array(1 << width));
      shares.set(rest, (entry = { slot, share: group.count < MIXTURES ? 1 : Math.sin(group.count ** 2) }));
      mixtures.set(weight, { ...group, count: group.count + 1 });
    }
    entry.slot[part] += entry.share * local.values[i];
  });

  const products = bladesOfGrade(width, copies.gradesOf(local.set.blades[0])[copy] + 1);
  return [...mixtures].flatMap(([restWeight, { count, slots }]) =>
    slots.flatMap((slot) =>
      products.map((product) => {
        const row = { values: new Array<number>(width).fill(0), errors: new Array<number>(width).fill(0) };
        for (const column of vectorsOf(product)) {
          const part = product ^ (1 << column);
          const weight = restWeight + cga.algebra.weightOf(part);
          row.values[column] = (reorderingSign(1 << column, part) * slot[part]) / length ** weight;
          row.errors[column] =
            (Math.sqrt(Math.ceil(count / MIXTURES)) * weights.errorAtWeight(weight)) / length ** weight;
        }
        return row;
      }),
    ),
  );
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
  const everywhere = copies.everywhere(pivot);
  const kept = x.filtered((blade) => (blade & everywhere) === everywhere);
  const signed = (value: number, i: number): number =>
    value * reorderingSign(kept.set.blades[i] ^ everywhere, everywhere);
  const rest = kept.relabelled(copies.algebra, (blade) => blade ^ everywhere);
  const weights = new Weights(x);
  return { surface: rest.mapped(signed), errorOf: (blade) => weights.errorOf(blade | everywhere) };
}

/** The CGA blade of which a standard entity is the product, up to its sign. It is read where X is largest. */
export function singleCopy(copies: Copies, x: Multivector): Multivector {
  const length = new Weights(x).length || 1;
  const size = ([blade, value]: readonly [Blade, number]): number =>
    Math.abs(value) / length ** copies.algebra.weightOf(blade);
  const diagonal = x.filtered((blade) => blade === copies.everywhere(copies.partOf(blade, 0))).terms();
  const [pivot, value] = diagonal.reduce((best, term) => (size(term) > size(best) ? term : best));
  const fibre = x.filtered(
    (blade) => blade >> copies.width === pivot >> copies.width && gradeOf(blade) === gradeOf(pivot),
  );
  return fibre
    .relabelled(copies.cga.algebra, (blade) => copies.partOf(blade, 0))
    .scaled(Math.abs(value) ** (1 / copies.count - 1));
}

/** Whether X is the product of this blade in every copy, or minus that. */
export function signOfStandard(copies: Copies, x: Multivector, blade: Multivector): number {
  const [largest, value] = blade.terms().reduce((best, term) => (Math.abs(term[1]) > Math.abs(best[1]) ? term : best));
  return Math.sign(x.coefficient(copies.everywhere(largest))) * Math.sign(value) ** copies.count || 1;
}
