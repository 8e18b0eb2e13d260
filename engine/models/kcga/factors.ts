import { bladesOfGrade, gradeOf, reorderingSign, type Blade } from '../../algebra/blades';
import type { Multivector } from '../../algebra/multivector';
import { nullSpace, stacked, type NullSpace, type UncertainMatrix } from '../../numeric/null-space';
import { PLAINLY_UNFIT, STANDARD_MISFIT } from '../../numeric/tolerances';
import { zeros } from '../../polynomial/coefficient-list';
import { Polynomial } from '../../polynomial/polynomial';
import { Weights } from '../shared/weights';
import { centred, type Centred } from './centring';
import type { Copies } from './copies';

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
  const first = x.set.blades[x.values.findIndex(Boolean)];
  if (!first) return undefined;
  const grades = copies.gradesOf(first);
  const masks = copies.indices.map((copy) => ((1 << copies.width) - 1) << (copy * copies.width));
  const fits = (blade: Blade): boolean => {
    for (let copy = 0; copy < masks.length; copy++) if (gradeOf(blade & masks[copy]) !== grades[copy]) return false;
    return true;
  };
  if (x.set.blades.some((blade, i) => x.values[i] && !fits(blade))) return undefined;

  const frame = centred(copies, x.set.blades.every(fits) ? x : x.filtered(fits));
  const factorsIn = (space: NullSpace): Factors => factorsFrom(copies, frame.weights, space);
  const [grade] = grades;
  const isEven = grades.every((other) => other === grade);

  // A surface shows in its first copy that it has no factors, and the other copies need not be read.
  const firstRows = wedgeRows(copies, frame, 0);
  const ofFirst = nullSpace(firstRows, grade);
  const mayBeStandard = isEven && !(ofFirst.misfit > PLAINLY_UNFIT);
  const none = { vectors: [], misfit: 0 };
  if (isEven && grade === 1 && !mayBeStandard) return { ...frame, kind: 'section', factors: factorsIn(none) };

  // The grade says how many factors each kind of entity has, so the only question is how well that many fit.
  const rows = copies.indices.map((copy) => (copy ? wedgeRows(copies, frame, copy) : firstRows));
  const allRows = stacked(rows, copies.width);
  const holds = ({ vectors, misfit }: NullSpace, count: number, margin = 1): boolean =>
    vectors.length === count && misfit <= margin;
  if (mayBeStandard) {
    const shared = copies.count > 1 ? nullSpace(allRows, grade) : ofFirst;
    if (holds(shared, grade, STANDARD_MISFIT)) return { ...frame, kind: 'standard', factors: factorsIn(shared) };
  }
  if (holds(ofFirst, grade)) {
    const parts = rows.map((copyRows, copy) => (copy ? nullSpace(copyRows) : ofFirst));
    if (parts.every((part, copy) => holds(part, grades[copy])))
      return { ...frame, kind: 'union', parts: parts.map(factorsIn) };
  }
  const carrier = grade > 1 ? nullSpace(allRows, grade - 1) : none;
  return isEven && holds(carrier, grade - 1) ? { ...frame, kind: 'section', factors: factorsIn(carrier) } : undefined;
}

/** X is a CGA element of one copy for each blade of the others. This many mixtures of those, for each weight, have the same factors. */
const MIXTURES = 5;

/** The CGA elements that go with the other copies' blades of one weight, mixed into a few. */
interface Mixture {
  count: number;
  readonly slots: number[][];
}

function mixturesOf(copies: Copies, { set, values }: Multivector, copy: number): Map<number, Mixture> {
  const { width, algebra } = copies;
  const mixtures = new Map<number, Mixture>();
  const shares = new Map<Blade, { slot: number[]; share: number }>();
  for (let i = 0; i < values.length; i++) {
    if (values[i] === 0) continue;
    const part = copies.partOf(set.blades[i], copy);
    const rest = set.blades[i] ^ (part << (copy * width));
    let entry = shares.get(rest);
    if (!entry) {
      const weight = algebra.weightOf(rest);
      let mixture = mixtures.get(weight);
      if (!mixture) mixtures.set(weight, (mixture = { count: 0, slots: [] }));
      const count = mixture.count++;
      if (count < MIXTURES) mixture.slots.push(zeros(1 << width));
      shares.set(
        rest,
        (entry = { slot: mixture.slots[count % MIXTURES], share: count < MIXTURES ? 1 : Math.sin(count ** 2) }),
      );
    }
    entry.slot[part] += entry.share * values[i];
  }
  return mixtures;
}

/** In the row of a blade of v∧X, the column of one vector has X's coefficient on `part`, with a sign that is 0 if it has none. */
interface WedgeEntry {
  readonly part: Blade;
  readonly sign: number;
  readonly weight: number;
}

const WEDGE_ENTRIES: WedgeEntry[][][] = [];

function wedgeEntries({ width, cga }: Copies, grade: number): WedgeEntry[] {
  return ((WEDGE_ENTRIES[width] ??= [])[grade] ??= bladesOfGrade(width, grade + 1).flatMap((product) =>
    Array.from({ length: width }, (_, column) => {
      const part = product & ~(1 << column);
      return {
        part,
        sign: part === product ? 0 : reorderingSign(1 << column, part),
        weight: cga.algebra.weightOf(part),
      };
    }),
  ));
}

/** The matrix of v ↦ v∧X for v in one copy, in units of the entity's own length. */
function wedgeRows(copies: Copies, { local, weights }: Centred, copy: number): UncertainMatrix {
  const length = weights.length || 1;
  const entries = wedgeEntries(copies, gradeOf(copies.partOf(local.set.blades[0], copy)));
  const values: number[] = [];
  const errors: number[] = [];
  for (const [restWeight, { count, slots }] of mixturesOf(copies, local, copy)) {
    // A blade of one copy has the weight −1, 0 or 1.
    const reached = [restWeight - 1, restWeight, restWeight + 1];
    const units = reached.map((weight) => length ** weight);
    const noise = reached.map(
      (weight, i) => (Math.sqrt(Math.ceil(count / MIXTURES)) * weights.errorAtWeight(weight)) / units[i],
    );
    for (const slot of slots) {
      for (const { part, sign, weight } of entries) {
        values.push(sign && (sign * slot[part]) / units[weight + 1]);
        errors.push(sign && noise[weight + 1]);
      }
    }
  }
  return { width: copies.width, values, errors };
}

function factorsFrom({ dimension }: Copies, weights: Weights, { vectors }: NullSpace): Factors {
  const length = weights.length || 1;
  // P·e_x = x, P·eo = −t²/2 and P·einf = −1, and the null vectors return from the entity's own units.
  const seen = Array.from({ length: dimension }, (_, axis) => Polynomial.variable(axis));
  seen.push(Polynomial.radiusSquared(dimension).scaled(-0.5 / length), Polynomial.constant(-length));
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
  weights = new Weights(x),
): { surface: Multivector; errorOf(blade: Blade): number } {
  const everywhere = copies.everywhere(pivot);
  const kept = x.filtered((blade) => (blade & everywhere) === everywhere);
  const signed = (value: number, i: number): number =>
    value * reorderingSign(kept.set.blades[i] ^ everywhere, everywhere);
  const rest = kept.relabelled(copies.algebra, (blade) => blade ^ everywhere);
  return { surface: rest.mapped(signed), errorOf: (blade) => weights.errorOf(blade | everywhere) };
}

/** The CGA blade of which a standard entity is the product, up to its sign. It is read where X is known best. */
export function singleCopy(copies: Copies, x: Multivector): Multivector {
  const { errorOf } = new Weights(x);
  const sharpness = ([blade, value]: readonly [Blade, number]): number => Math.abs(value) / errorOf(blade);
  const diagonal = x.filtered((blade) => blade === copies.everywhere(copies.partOf(blade, 0))).terms();
  const [pivot, value] = diagonal.reduce((best, term) => (sharpness(term) > sharpness(best) ? term : best));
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
