import { CyclideError } from '../error';
import { Multivector } from './multivector';

/** Enough for a multivector that has been halved to a size of 1/2. */
const SERIES_TERMS = 16;
const MOST_HALVINGS = 40;

/** exp X: in closed form where X² is a number, and else by the series of X / 2ⁿ, squared n times. */
export function exponential(x: Multivector, times: (a: Multivector, b: Multivector) => Multivector): Multivector {
  const one = Multivector.scalar(x.algebra, 1);
  const square = times(x, x).asScalar();
  if (square !== undefined) {
    const size = Math.sqrt(Math.abs(square));
    const [even, odd] = square < 0 ? [Math.cos(size), Math.sin(size)] : [Math.cosh(size), Math.sinh(size)];
    return one
      .scaled(even)
      .plus(x, size ? odd / size : 1)
      .pruned();
  }
  const halvings = Math.max(0, Math.ceil(Math.log2(2 * x.values.reduce((sum, value) => sum + Math.abs(value), 0))));
  if (halvings > MOST_HALVINGS) throw new CyclideError('The exponent is too large to compute with.');
  let sum = one;
  for (let n = SERIES_TERMS; n > 0; n--) sum = one.plus(times(x, sum), 2 ** -halvings / n).pruned();
  for (let i = 0; i < halvings; i++) sum = times(sum, sum).pruned();
  return sum;
}
