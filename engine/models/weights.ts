import type { Blade } from '../algebra/blades';
import type { Multivector } from '../algebra/multivector';
import { DRIFT_MARGIN } from '../algebra/rounding';

/** No coefficient is trusted beyond this share of the largest of its weight: typed numbers were rounded too. */
const CLASS_NOISE = 64 * Number.EPSILON;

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
  readonly #errors = new Map<number, number>();

  constructor(
    { algebra, set, values, drifts }: Multivector,
    private readonly weightOf = (blade: Blade): number => algebra.weightOf(blade),
  ) {
    const sizes = new Map<number, number>();
    set.blades.forEach((blade, i) => {
      const weight = weightOf(blade);
      const size = Math.abs(values[i]);
      const error = CLASS_NOISE * size + DRIFT_MARGIN * Math.abs(drifts[i]);
      if (size > (sizes.get(weight) ?? 0)) sizes.set(weight, size);
      if (error > (this.#errors.get(weight) ?? 0)) this.#errors.set(weight, error);
    });
    this.leading = Math.min(...sizes.keys());
    const lengths = [...sizes].map(([weight, size]) =>
      weight > this.leading ? (size / sizes.get(this.leading)!) ** (1 / (weight - this.leading)) : 0,
    );
    this.length = Math.max(0, ...lengths);
  }

  readonly errorOf = (blade: Blade): number => this.errorAtWeight(this.weightOf(blade));

  errorAtWeight(weight: number): number {
    return this.#errors.get(weight) ?? 0;
  }
}
