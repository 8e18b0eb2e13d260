import { Multivector } from '../../algebra/multivector';
import { inner, wedge } from '../../algebra/products';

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
