import type { BladeSet } from '../../algebra/blade-set';
import type { Blade } from '../../algebra/blades';
import type { Multivector } from '../../algebra/multivector';
import { CLASS_NOISE, DRIFT_MARGIN } from '../../numeric/tolerances';
import { zeros } from '../../polynomial/coefficient-list';

/** No blade of any model has a weight beyond this, of either sign. */
const HEAVIEST = 16;

/**
 * How large, and how certain, the coefficients of an entity are. A blade's weight is the power of length in its
 * coefficient. Rotation mixes the coefficients of one weight, and scaling multiplies them alike, so they are judged
 * together and apart from all the others.
 */
export class Weights {
  /** The weight of the leading coefficients, which no translation changes. */
  readonly leading: number;
  /** The length at which the leading coefficients outweigh the rest. 0 for a point or a flat through the origin. */
  readonly length: number;
  readonly #errors = zeros(2 * HEAVIEST + 1);

  constructor(
    {
      algebra,
      set,
      values,
      drifts,
    }: Pick<Multivector, 'algebra' | 'values' | 'drifts'> & { set: Pick<BladeSet, 'blades'> },
    private readonly weightOf = (blade: Blade): number => algebra.weightOf(blade),
  ) {
    const sizes = zeros(2 * HEAVIEST + 1);
    const errors = this.#errors;
    for (let i = 0; i < values.length; i++) {
      const slot = weightOf(set.blades[i]) + HEAVIEST;
      const size = Math.abs(values[i]);
      const error = CLASS_NOISE * size + DRIFT_MARGIN * Math.abs(drifts[i]);
      if (size > sizes[slot]) sizes[slot] = size;
      if (error > errors[slot]) errors[slot] = error;
    }
    const first = sizes.findIndex((size) => size > 0);
    this.leading = first < 0 ? Infinity : first - HEAVIEST;
    this.length = 0;
    for (let slot = first + 1; slot < sizes.length; slot++)
      if (sizes[slot]) this.length = Math.max(this.length, (sizes[slot] / sizes[first]) ** (1 / (slot - first)));
  }

  readonly errorOf = (blade: Blade): number => this.errorAtWeight(this.weightOf(blade));

  errorAtWeight(weight: number): number {
    return this.#errors[weight + HEAVIEST] ?? 0;
  }
}
