import type { Blade } from '../../algebra/blades';
import type { Multivector } from '../../algebra/multivector';
import { commutator } from '../../algebra/products';
import { sandwich } from '../../algebra/sandwich';
import { leastSquaresStep } from '../../numeric/eigen';
import { axisVector, norm, scale, type Vector } from '../../numeric/vector';
import { Weights } from '../shared/weights';
import type { Copies } from './copies';

/** Moving an entity costs digits near where it was, so the move must shrink it at least this many times. */
const WORTHWHILE_MOVE = 3;
/** A move shorter than the entity's length over this could not shrink it so much, and is not tried. */
const NOTICEABLE_MOVE = 16;

export const isWorthTrying = (move: Vector, { length }: Weights): boolean => norm(move) * NOTICEABLE_MOVE > length;

export interface Centred {
  readonly origin: Vector;
  /** The entity, translated by −origin. */
  readonly local: Multivector;
  readonly weights: Weights;
}

const differentials = new WeakMap<Copies, Multivector[]>();

/** One for each axis. */
function differentialsOf(copies: Copies): Multivector[] {
  if (!differentials.has(copies)) {
    const axes = Array.from({ length: copies.dimension }, (_, axis) => axisVector(axis, copies.dimension));
    differentials.set(
      copies,
      axes.map((axis) => copies.differential(axis)),
    );
  }
  return differentials.get(copies)!;
}

/** Far from the origin, every entity looks like a point. This brings it near, by the translation that best cancels its second weight. */
export function centred(copies: Copies, x: Multivector): Centred {
  const weights = new Weights(x);
  const unmoved = { origin: scale(axisVector(0, copies.dimension), 0), local: x, weights };
  const ofWeight = (weight: number): Multivector =>
    x.filtered((blade, value) => value !== 0 && copies.algebra.weightOf(blade) === weight);
  const [leading, second] = [ofWeight(weights.leading), ofWeight(weights.leading + 1)];
  if (second.isZero) return unmoved;

  const changes = differentialsOf(copies).map((differential) => commutator(differential, leading));
  const places = new Map<Blade, number>();
  for (const { set } of changes) for (const blade of set.blades) if (!places.has(blade)) places.set(blade, places.size);
  const listed = ({ set, values }: Multivector): Vector => {
    const list = new Array<number>(places.size).fill(0);
    set.blades.forEach((blade, i) => {
      const place = places.get(blade);
      if (place !== undefined) list[place] = values[i];
    });
    return list;
  };
  const origin = leastSquaresStep(changes.map(listed), listed(second));
  if (!isWorthTrying(origin, weights)) return unmoved;
  const local = sandwich(copies.cga.translator(scale(origin, -1)), x);
  const moved = { origin, local, weights: new Weights(local) };
  return moved.weights.length * WORTHWHILE_MOVE <= weights.length ? moved : unmoved;
}
