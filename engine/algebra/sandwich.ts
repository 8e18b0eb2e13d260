import { CyclideError } from '../error';
import type { Algebra } from './algebra';
import { ascending, type BladeSet } from './blade-set';
import { bladesOfGrade, gradeOf } from './blades';
import { Multivector, Tally } from './multivector';
import { geometric } from './products';

/** Where a versor sends the blades of one grade. `rows[column]` lists the blades that a blade's image has. */
interface GradeMap {
  readonly rows: readonly (readonly number[])[];
  readonly values: readonly (readonly number[])[];
  readonly drifts: readonly (readonly number[])[];
}

/** For each blade of a set: the grade and column of its part in the block, and the result's index for each row. */
interface BlockPlan {
  readonly result: BladeSet;
  readonly grades: readonly number[];
  readonly columns: readonly number[];
  readonly targets: readonly (readonly number[])[];
}

/**
 * X ↦ V X V⁻¹ for a versor V of a small algebra, as a linear map on its first `width` vectors. It acts on a larger
 * algebra that repeats those vectors, one block at a time, so the product of V's copies is never expanded.
 * An odd V gets the sign that makes it a true reflection. Blades with a vector past `width` are dropped.
 */
export class Sandwich {
  readonly #versor: Multivector;
  readonly #inverse: Multivector;
  readonly #odd: boolean;
  readonly #width: number;
  readonly #maps: (GradeMap | undefined)[] = [];

  constructor(versor: Multivector, width = versor.algebra.names.length) {
    const reverse = versor.reversed();
    const norm = geometric(versor, reverse).coefficient(0);
    if (!norm) throw new CyclideError('The versor has no inverse at this precision. Use a less extreme factor.');
    this.#versor = versor;
    this.#inverse = reverse.scaled(1 / norm);
    this.#odd = gradeOf(versor.set.blades[0]) % 2 === 1;
    this.#width = width;
  }

  applyToBlocks(x: Multivector): Multivector {
    const { algebra } = x;
    let set = x.set;
    let source = { values: x.values, sizes: x.values.map(Math.abs), drifts: x.drifts };
    for (let shift = 0; ; shift += this.#width) {
      const plan = (set.plans.get(-1 - shift) as BlockPlan | undefined) ?? blockPlan(algebra, set, shift, this.#width);
      const tally = new Tally(plan.result.blades.length);
      for (let i = 0; i < plan.columns.length; i++) {
        const map = this.#maps[plan.grades[i]] ?? this.#mapOf(plan.grades[i]);
        const column = plan.columns[i];
        const rows = map.rows[column];
        for (let entry = 0; entry < rows.length; entry++) {
          const target = plan.targets[i][rows[entry]];
          const factor = map.values[column][entry];
          tally.values[target] += factor * source.values[i];
          tally.sizes[target] += Math.abs(factor) * source.sizes[i];
          tally.drifts[target] += factor * source.drifts[i] + map.drifts[column][entry] * source.values[i];
        }
      }
      // Settling only at the end judges each sum by all the terms behind it, in every block.
      if (shift + this.#width >= algebra.names.length) return tally.settle(algebra, plan.result);
      [set, source] = [plan.result, tally];
    }
  }

  #mapOf(grade: number): GradeMap {
    const { algebra } = this.#versor;
    const blades = bladesOf(this.#width, grade);
    const sign = this.#odd && grade % 2 ? -1 : 1;
    const images = blades.map((blade) => {
      const unit = new Multivector(algebra, algebra.bladeSets.of([blade]), [sign], [0]);
      const image = grade ? geometric(geometric(this.#versor, unit), this.#inverse) : unit;
      return image.filtered((part, value) => value !== 0 && blades.includes(part));
    });
    return (this.#maps[grade] = {
      rows: images.map(({ set }) => set.blades.map((blade) => blades.indexOf(blade))),
      values: images.map(({ values }) => values),
      drifts: images.map(({ drifts }) => drifts),
    });
  }
}

const BLOCK_BLADES: (readonly number[])[][] = [];

function bladesOf(width: number, grade: number): readonly number[] {
  return ((BLOCK_BLADES[width] ??= [])[grade] ??= bladesOfGrade(width, grade));
}

function blockPlan(algebra: Algebra, set: BladeSet, shift: number, width: number): BlockPlan {
  const block = ((1 << width) - 1) << shift;
  const parts = set.blades.map((blade) => (blade & block) >> shift);
  const grades = parts.map(gradeOf);
  const images = set.blades.map((blade, i) =>
    bladesOf(width, grades[i]).map((part) => (blade & ~block) | (part << shift)),
  );
  const result = algebra.bladeSets.of(ascending(new Set(images.flat())));
  const indexOf = new Map(result.blades.map((blade, index) => [blade, index]));
  const plan = {
    result,
    grades,
    columns: parts.map((part, i) => bladesOf(width, grades[i]).indexOf(part)),
    targets: images.map((blades) => blades.map((blade) => indexOf.get(blade)!)),
  };
  // Products use the keys from 0 up.
  return algebra.bladeSets.remember(set, -1 - shift, plan, 12 * set.blades.length);
}
