import { planKeys, type BladeSet } from './blade-set';
import { gradeOf, reversionSign, type Blade } from './blades';
import type { Multivector } from './multivector';
import { schedule, type Schedule } from './schedule';

/** How any versor with one set of blades acts on any multivector with another. */
export interface SandwichPlan {
  /**
   * The entries of the matrix of X ↦ V X Ṽ, each a quadratic form in V. A step is two indices into V and a whole
   * factor. Entry 0 is V Ṽ.
   */
  readonly matrix: Schedule;
  /** One for each block. A step is an index into the previous block's result, and an entry of the matrix. */
  readonly blocks: readonly Schedule[];
  readonly result: BladeSet;
}

const keyFor = planKeys('sandwich');

export function sandwichPlan(versor: Multivector, { algebra, set }: Multivector, width: number): SandwichPlan {
  const key = keyFor(versor.set.id);
  const known = set.plans.get(key) as SandwichPlan | undefined;
  if (known) return known;

  const matrix = new MatrixPlan(versor, width);
  const blocks: Schedule[] = [];
  let { blades } = set;
  for (let shift = 0; shift < algebra.names.length; shift += width) {
    const block = ((1 << width) - 1) << shift;
    const terms: number[] = [];
    blades.forEach((blade, i) => {
      for (const { image, entry } of matrix.column((blade & block) >> shift)) {
        terms.push((blade & ~block) | (image << shift), i, entry);
      }
    });
    blocks.push(schedule(terms, 2));
    ({ blades } = blocks.at(-1)!);
  }
  const plan = { matrix: schedule(matrix.terms, 3), blocks, result: algebra.bladeSets.of(blades) };
  const size = [plan.matrix, ...blocks].reduce((sum, { steps, ends }) => sum + steps.length + 2 * ends.length, 0);
  return algebra.bladeSets.remember(set, key, plan, size);
}

/** Works out the columns that are asked for. Terms that cancel for every V are never computed. */
class MatrixPlan {
  readonly terms: number[] = [];
  readonly #columns = new Map<Blade, { image: Blade; entry: number }[]>();
  #entries = 0;

  constructor(
    private readonly versor: Multivector,
    private readonly width: number,
  ) {
    // A null versor may have no term in V Ṽ, and entry 0 must still be that.
    if (!this.column(0).length) this.terms.push(this.#entries++, 0, 0, 0);
  }

  column(blade: Blade): { image: Blade; entry: number }[] {
    if (!this.#columns.has(blade)) {
      const column = [...this.#forms(blade)].flatMap(([image, form]) => this.#entry(image, form));
      this.#columns.set(blade, column);
    }
    return this.#columns.get(blade)!;
  }

  /** For each blade of the image, the factor of each pair of V's coefficients. */
  #forms(blade: Blade): Map<Blade, Map<number, number>> {
    const { algebra, set } = this.versor;
    const { length } = set.blades;
    const grade = gradeOf(blade);
    const forms = new Map<Blade, Map<number, number>>();
    set.blades.forEach((left, i) => {
      // This sign makes an odd versor a true reflection.
      const parity = gradeOf(left) & grade & 1 ? -1 : 1;
      algebra.multiplyBlades(left, blade, (middle, firstSign) => {
        // The pair (k, i) gives the reverse of what (i, k) gives, which in the same grade is the same again.
        for (let k = i; k < length; k++) {
          const factor = (k === i ? 1 : 2) * parity * firstSign * reversionSign(gradeOf(set.blades[k]));
          algebra.multiplyBlades(middle, set.blades[k], (image, sign) => {
            if (gradeOf(image) !== grade || image >> this.width) return;
            const form = forms.get(image) ?? new Map<number, number>();
            forms.set(image, form.set(i * length + k, (form.get(i * length + k) ?? 0) + factor * sign));
          });
        }
      });
    });
    return forms;
  }

  #entry(image: Blade, form: Map<number, number>): { image: Blade; entry: number }[] {
    const { length } = this.versor.set.blades;
    const pairs = [...form].filter(([, factor]) => factor);
    for (const [pair, factor] of pairs)
      this.terms.push(this.#entries, Math.floor(pair / length), pair % length, factor);
    return pairs.length ? [{ image, entry: this.#entries++ }] : [];
  }
}
