import type { Multivector } from '../../algebra/multivector';
import { commutator } from '../../algebra/products';
import { sandwich } from '../../algebra/sandwich';
import { leastSquaresStep } from '../../geometry/eigen';
import { axisVector, norm, scale, type Vector } from '../../geometry/vector';
import { Weights } from '../weights';
import type { Copies } from './copies';

/** Moving an entity costs digits near where it was, so the move must shrink it at least this many times. */
const WORTHWHILE_MOVE = 3;
/** A move shorter than the entity's length over this could not shrink it so much, and is not tried. */
const NOTICEABLE_MOVE = 16;

export interface Centred {
  readonly origin: Vector;
  /** The entity, translated by −origin. */
  readonly local: Multivector;
  readonly weights: Weights;
}

/** Far from the origin, every entity looks like a point. This brings it near, by the translation that best cancels its second weight. */
export function centred(copies: Copies, x: Multivector): Centred {
  const weights = new Weights(x);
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
  if (norm(origin) * NOTICEABLE_MOVE <= weights.length) return unmoved;
  const local = sandwich(copies.cga.translator(scale(origin, -1)), x);
  const moved = { origin, local, weights: new Weights(local) };
  return moved.weights.length * WORTHWHILE_MOVE <= weights.length ? moved : unmoved;
}
