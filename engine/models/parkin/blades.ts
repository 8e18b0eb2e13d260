import { Multivector } from '../../algebra/multivector';
import { inner, wedge } from '../../algebra/products';
import { CyclideError } from '../../error';
import type { Vector } from '../../numeric/vector';
import { Entity } from '../shared/entity';
import type { ParkinModel } from './parkin-model';

/** (a + b̄) ∧ (c + d̄) ∧ …, from affine points taken in pairs. Parkin (5.1), and with three pairs (4.3). */
export function bladeOfPoints(model: ParkinModel, points: readonly Vector[]): Entity {
  const affine = points.map((point) => model.vector(point, 1));
  const vectors = affine.flatMap((point, i) => (i % 2 ? [] : point.plus(model.overbar(affine[i + 1]))));
  const blade = vectors.reduce(wedge);
  if (blade.isZero)
    throw new CyclideError('The wedge is zero, because one pair of points depends on the others. Move a point.');
  return new Entity(model, blade);
}

/** Table 2.11: two planes, each as its unit normal and its distance. */
export function planePair(model: ParkinModel, a: Vector, aDistance: number, b: Vector, bDistance: number): Entity {
  return new Entity(model, model.pair(model.vector(a, -aDistance), model.vector(b, -bDistance)));
}

/** a∧b∧c, if the three are a∧b, a∧c and b∧c for some vectors. By Parkin (4.3) it is their intersection. */
export function threeBladeOf(quadrics: readonly Multivector[]): Multivector | undefined {
  if (quadrics.length !== 3 || quadrics.some((x) => String(x.grades()) !== '2')) return undefined;
  // All wedges vanish when each is a blade, and every two share a vector.
  if (quadrics.some((x) => quadrics.some((y) => !wedge(x, y).isZero))) return undefined;
  const [first, second, third] = quadrics;
  const { algebra } = first;
  const factorsOf = (x: Multivector): Multivector[] =>
    algebra.names.map((_, i) => inner(Multivector.of(algebra, [[1 << i, 1]]), x));
  const size = (x: Multivector): number => Math.hypot(...x.values);
  const join = factorsOf(second)
    .map((vector) => wedge(first, vector))
    .reduce((best, next) => (size(next) > size(best) ? next : best));
  if (join.isZero || factorsOf(third).some((vector) => !wedge(join, vector).isZero)) return undefined;
  // Three that all share one vector span only two of the 3-blade's quadrics.
  return quadrics.map((x) => inner(x, join)).reduce(wedge).isZero ? undefined : join;
}
