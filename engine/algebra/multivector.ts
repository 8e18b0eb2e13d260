import { CyclideError } from '../error';
import type { Algebra } from './algebra';
import { ascending, type BladeSet } from './blade-set';
import { gradeOf, reversionSign, vectorsOf, type Blade } from './blades';
import { DRIFT_MARGIN, driftAfterRounding, isRoundingResidue } from './rounding';

export type BladeTerm = readonly [blade: Blade, coefficient: number];

/**
 * A sparse, immutable multivector. A coefficient that cancelled stays as an explicit 0, because its drift still says
 * how exactly it is known to be 0.
 */
export class Multivector {
  constructor(
    readonly algebra: Algebra,
    readonly set: BladeSet,
    readonly values: readonly number[],
    readonly drifts: readonly number[],
  ) {}

  /** Terms may come in any order, and repeat. */
  static of(algebra: Algebra, terms: Iterable<BladeTerm>): Multivector {
    return gather(algebra, (put) => {
      for (const [blade, value] of terms) put(blade, value, 0);
    });
  }

  static scalar(algebra: Algebra, value: number): Multivector {
    return Multivector.of(algebra, [[0, value]]);
  }

  /** Σ factor · multivector. */
  static sum(algebra: Algebra, parts: Iterable<readonly [factor: number, part: Multivector]>): Multivector {
    return gather(algebra, (put) => {
      for (const [factor, { set, values, drifts }] of parts) {
        set.blades.forEach((blade, i) => put(blade, factor * values[i], factor * drifts[i]));
      }
    });
  }

  get isZero(): boolean {
    return this.values.every((value) => value === 0);
  }

  /** The non-zero terms, in ascending order of blade. */
  terms(): BladeTerm[] {
    const terms: BladeTerm[] = [];
    this.values.forEach((value, i) => value && terms.push([this.set.blades[i], value]));
    return terms;
  }

  grades(): number[] {
    return vectorsOf(
      this.values.reduce((present, value, i) => (value ? present | (1 << gradeOf(this.set.blades[i])) : present), 0),
    );
  }

  coefficient(blade: Blade): number {
    return this.values[this.set.blades.indexOf(blade)] ?? 0;
  }

  /** The value of a multivector that has no part but its scalar. */
  asScalar(): number | undefined {
    return this.set.blades.every((blade, i) => !blade || !this.values[i]) ? this.coefficient(0) : undefined;
  }

  plus(other: Multivector, factor = 1): Multivector {
    return Multivector.sum(this.algebra, [
      [1, this],
      [factor, other],
    ]);
  }

  scaled(factor: number): Multivector {
    return this.mapped((value) => finite(value * factor));
  }

  reversed(): Multivector {
    return this.mapped((value, i) => value * reversionSign(gradeOf(this.set.blades[i])));
  }

  /** `change` must be linear in the value, because the drifts go through it too. */
  mapped(change: (value: number, index: number) => number): Multivector {
    return new Multivector(this.algebra, this.set, this.values.map(change), this.drifts.map(change));
  }

  filtered(keep: (blade: Blade, value: number) => boolean): Multivector {
    const [blades, values, drifts]: number[][] = [[], [], []];
    this.set.blades.forEach((blade, i) => {
      if (!keep(blade, this.values[i])) return;
      blades.push(blade);
      values.push(this.values[i]);
      drifts.push(this.drifts[i]);
    });
    return blades.length === this.values.length
      ? this
      : new Multivector(this.algebra, this.algebra.bladeSets.of(blades), values, drifts);
  }

  grade(grade: number): Multivector {
    return this.filtered((blade) => gradeOf(blade) === grade);
  }

  /** Without its explicit zeros. */
  pruned(): Multivector {
    return this.values.includes(0) ? this.filtered((_, value) => value !== 0) : this;
  }

  /** The same coefficients on other blades. `rename` must keep the order of blades, and of the vectors in each. */
  relabelled(algebra: Algebra, rename: (blade: Blade) => Blade): Multivector {
    return new Multivector(algebra, algebra.bladeSets.of(this.set.blades.map(rename)), this.values, this.drifts);
  }

  equals(other: Multivector): boolean {
    return (
      this.algebra === other.algebra &&
      this.values.length === other.values.length &&
      this.set.blades.every(
        (blade, i) =>
          blade === other.set.blades[i] && this.values[i] === other.values[i] && this.drifts[i] === other.drifts[i],
      )
    );
  }
}

/** Running sums for each blade of a result: its value, the magnitude of its terms, and its inherited drift. */
export class Tally {
  readonly values: number[];
  readonly sizes: number[];
  readonly drifts: number[];

  constructor(length: number) {
    this.values = new Array<number>(length).fill(0);
    this.sizes = this.values.slice();
    this.drifts = this.values.slice();
  }

  /** Zeroes what cancelled, and drops the blades that no term reached. The tally is used up. */
  settle(algebra: Algebra, set: BladeSet): Multivector {
    const { values, sizes, drifts } = this;
    let untouched = false;
    for (let i = 0; i < values.length; i++) {
      const size = finite(sizes[i]);
      if (size === 0 && drifts[i] === 0) untouched = true;
      const isResidue = isRoundingResidue(values[i], size, drifts[i]);
      drifts[i] = driftAfterRounding(i, size, drifts[i]);
      if (isResidue) {
        // It may have been a true value after all, so the 0 is trusted no further than that.
        drifts[i] += (Math.sign(drifts[i]) * Math.abs(values[i])) / DRIFT_MARGIN;
        values[i] = 0;
      }
    }
    if (!untouched) return new Multivector(algebra, set, values, drifts);
    const touched = (_: number, i: number): boolean => sizes[i] !== 0 || drifts[i] !== 0;
    const blades = algebra.bladeSets.of(set.blades.filter(touched));
    return new Multivector(algebra, blades, values.filter(touched), drifts.filter(touched));
  }
}

function gather(
  algebra: Algebra,
  visit: (put: (blade: Blade, value: number, drift: number) => void) => void,
): Multivector {
  const sums = new Map<Blade, [value: number, size: number, drift: number]>();
  visit((blade, value, drift) => {
    if (value === 0 && drift === 0) return;
    const sum = sums.get(blade) ?? [0, 0, 0];
    sums.set(blade, [sum[0] + value, sum[1] + Math.abs(value), sum[2] + drift]);
  });
  const set = algebra.bladeSets.of(ascending(sums.keys()));
  const tally = new Tally(sums.size);
  set.blades.forEach((blade, i) => ([tally.values[i], tally.sizes[i], tally.drifts[i]] = sums.get(blade)!));
  return tally.settle(algebra, set);
}

function finite(value: number): number {
  if (!Number.isFinite(value))
    throw new CyclideError('The coefficients are too large to compute with. Use smaller numbers.');
  return value;
}
