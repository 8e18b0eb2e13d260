import type { Blade } from '../../algebra/blades';
import type { Multivector } from '../../algebra/multivector';
import { commutator } from '../../algebra/products';
import { DRIFT_MARGIN } from '../../algebra/rounding';
import { Sandwich } from '../../algebra/sandwich';
import { leastSquaresStep } from '../../geometry/eigen';
import { axisVector, norm, scale, type Vector } from '../../geometry/vector';
import type { Copies } from './copies';

/** No coefficient is trusted beyond this share of the largest of its weight: typed numbers were rounded too. */
const CLASS_NOISE = 64 * Number.EPSILON;
/** Moving an entity costs digits near where it was, so the move must shrink it at least this many times. */
const WORTHWHILE_MOVE = 3;

/**
 * How large, and how certain, the coefficients of an entity are. Rotation mixes the coefficients of one weight, and
 * scaling multiplies them alike, so they are judged together and apart from all the others.
 */
export class Weights {
  /** The weight of the leading coefficients, which no translation changes. */
  readonly leading: number;
  /** The length at which the leading coefficients outweigh the rest. 0 for a point or a flat through the origin. */
  readonly length: number;
  readonly #errors = new Map<number, number>();
  readonly #copies: Copies;

  constructor(copies: Copies, { set, values, drifts }: Multivector) {
    this.#copies = copies;
    const sizes = new Map<number, number>();
    set.blades.forEach((blade, i) => {
      const weight = copies.algebra.weightOf(blade);
      const error = CLASS_NOISE * Math.abs(values[i]) + DRIFT_MARGIN * Math.abs(drifts[i]);
      if (values[i]) sizes.set(weight, Math.max(sizes.get(weight) ?? 0, Math.abs(values[i])));
      this.#errors.set(weight, Math.max(this.#errors.get(weight) ?? 0, error));
    });
    this.leading = Math.min(...sizes.keys());
    const lengths = [...sizes].map(([weight, size]) =>
      weight > this.leading ? (size / sizes.get(this.leading)!) ** (1 / (weight - this.leading)) : 0,
    );
    this.length = Math.max(0, ...lengths);
  }

  readonly errorOf = (blade: Blade): number => this.errorAtWeight(this.#copies.algebra.weightOf(blade));

  errorAtWeight(weight: number): number {
    return this.#errors.get(weight) ?? 0;
  }
}

export interface Centred {
  readonly origin: Vector;
  /** The entity, translated by −origin. */
  readonly local: Multivector;
  readonly weights: Weights;
}

/** Far from the origin, every entity looks like a point. This brings it near, by the translation that best cancels its second weight. */
export function centred(copies: Copies, x: Multivector): Centred {
  const weights = new Weights(copies, x);
  const unmoved = { origin: scale(axisVector(0, copies.dimension), 0), local: x, weights };
  const ofWeight = (weight: number): Multivector =>
    x.filtered((blade, value) => value !== 0 && copies.algebra.weightOf(blade) === weight);
  const [leading, second] = [ofWeight(weights.leading), ofWeight(weights.leading + 1)];
  if (second.isZero) return unmoved;

  const changes = unmoved.origin.map((_, axis) =>
    commutator(copies.differential(axisVector(axis, copies.dimension)), leading),
  );
  const blades = [...new Set(changes.flatMap(({ set }) => set.blades))];
  const listed = (part: Multivector): Vector => {
    const values = new Map(part.terms());
    return blades.map((blade) => values.get(blade) ?? 0);
  };
  const origin = leastSquaresStep(changes.map(listed), listed(second));
  if (!norm(origin)) return unmoved;
  const local = new Sandwich(copies.cga.translator(scale(origin, -1))).applyToBlocks(x);
  const moved = { origin, local, weights: new Weights(copies, local) };
  return moved.weights.length * WORTHWHILE_MOVE <= weights.length ? moved : unmoved;
}
