import { CyclideError } from '../error';
import type { Algebra } from './algebra';
import type { BladeSet } from './blade-set';
import { gradeOf, reversionSign, vectorsOf, type Blade } from './blades';
import { driftAfterRounding, driftOfZeroed, isRoundingResidue } from './rounding';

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

  /** Exact coefficients, one for each blade of the set. */
  static on(algebra: Algebra, set: BladeSet, values: readonly number[]): Multivector {
    const tally = new Tally(values.length);
    for (let i = 0; i < values.length; i++) tally.put(i, values[i], Math.abs(values[i]), 0);
    return tally.settle(algebra, set);
  }

  static scalar(algebra: Algebra, value: number): Multivector {
    return Multivector.on(algebra, algebra.bladeSets.of([0]), [value]);
  }

  /** Σ factor · multivector. */
  static sum(algebra: Algebra, parts: Iterable<readonly [factor: number, part: Multivector]>): Multivector {
    return gather(algebra, (put) => {
      for (const [factor, { set, values, drifts }] of parts) {
        for (let i = 0; i < values.length; i++) put(set.blades[i], factor * values[i], factor * drifts[i]);
      }
    });
  }

  get isZero(): boolean {
    for (let i = 0; i < this.values.length; i++) if (this.values[i] !== 0) return false;
    return true;
  }

  /** The non-zero terms, in ascending order of blade. */
  terms(): BladeTerm[] {
    const terms: BladeTerm[] = [];
    this.values.forEach((value, i) => value && terms.push([this.set.blades[i], value]));
    return terms;
  }

  grades(): number[] {
    const { blades, grades } = this.set;
    let present = 0;
    for (let i = 0; i < blades.length && present !== grades; i++)
      if (this.values[i]) present |= 1 << gradeOf(blades[i]);
    return gradeOf(present) === 1 ? [31 - Math.clz32(present)] : vectorsOf(present);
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
    if (factor === 1) return this;
    const values = new Array<number>(this.values.length);
    const drifts = new Array<number>(values.length);
    for (let i = 0; i < values.length; i++) {
      values[i] = finite(this.values[i] * factor);
      drifts[i] = finite(this.drifts[i] * factor);
    }
    return new Multivector(this.algebra, this.set, values, drifts);
  }

  reversed(): Multivector {
    return this.mapped((value, i) => value * reversionSign(gradeOf(this.set.blades[i])));
  }

  /** `change` must be linear in the value, because the drifts go through it too. */
  mapped(change: (value: number, index: number) => number): Multivector {
    return new Multivector(this.algebra, this.set, this.values.map(change), this.drifts.map(change));
  }

  filtered(keep: (blade: Blade, value: number, drift: number) => boolean): Multivector {
    const blades: Blade[] = [];
    const values: number[] = [];
    const drifts: number[] = [];
    for (let i = 0; i < this.values.length; i++) {
      if (!keep(this.set.blades[i], this.values[i], this.drifts[i])) continue;
      blades.push(this.set.blades[i]);
      values.push(this.values[i]);
      drifts.push(this.drifts[i]);
    }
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

/** A result in the making. It takes each coefficient with the magnitude of its terms and the drift that they had. */
export class Tally {
  readonly values: number[];
  readonly drifts: number[];
  #hasGaps = false;

  constructor(length: number) {
    this.values = new Array<number>(length);
    this.drifts = new Array<number>(length);
  }

  /** Zeroes a value that cancelled. */
  put(index: number, value: number, size: number, inherited: number): void {
    const drift = driftAfterRounding(index, finite(size), inherited);
    if (isRoundingResidue(value, size, inherited)) {
      this.drifts[index] = driftOfZeroed(value, drift);
      this.values[index] = 0;
      if (drift === 0) this.#hasGaps = true;
    } else {
      this.drifts[index] = drift;
      this.values[index] = value;
    }
  }

  /** Drops the blades that no term reached. The tally is used up. */
  settle(algebra: Algebra, set: BladeSet): Multivector {
    const result = new Multivector(algebra, set, this.values, this.drifts);
    return this.#hasGaps ? result.filtered(isReached) : result;
  }
}

const isReached = (_: Blade, value: number, drift: number): boolean => value !== 0 || drift !== 0;

function gather(
  algebra: Algebra,
  visit: (put: (blade: Blade, value: number, drift: number) => void) => void,
): Multivector {
  const terms: { blade: Blade; value: number; drift: number }[] = [];
  visit((blade, value, drift) => {
    if (isReached(blade, value, drift)) terms.push({ blade, value, drift });
  });
  terms.sort((a, b) => a.blade - b.blade);
  const blades: Blade[] = [];
  for (const { blade } of terms) if (blade !== blades[blades.length - 1]) blades.push(blade);

  const tally = new Tally(blades.length);
  for (let i = 0, next = 0; i < blades.length; i++) {
    let value = 0;
    let size = 0;
    let drift = 0;
    for (; next < terms.length && terms[next].blade === blades[i]; next++) {
      value += terms[next].value;
      size += Math.abs(terms[next].value);
      drift += terms[next].drift;
    }
    tally.put(i, value, size, drift);
  }
  return tally.settle(algebra, algebra.bladeSets.of(blades));
}

function finite(value: number): number {
  if (!Number.isFinite(value))
    throw new CyclideError('The coefficients are too large to compute with. Use smaller numbers.');
  return value;
}
