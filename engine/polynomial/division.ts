import type { Powers } from './monomials';
import { Polynomial } from './polynomial';

/** Long division in the variable `axis`. The divisor must have that variable to the power of its whole degree. */
export function divide(
  dividend: Polynomial,
  divisor: Polynomial,
  axis: number,
): { quotient: Polynomial; remainder: Polynomial } {
  const { degree } = divisor;
  const lead = divisor.coefficient(...new Array<number>(degree).fill(axis));
  let quotient = Polynomial.ZERO;
  let remainder = dividend;
  for (let power = dividend.degree; power >= degree; power--) {
    const leading = remainder.monomials().filter(({ powers }) => powers[axis] === power);
    if (!leading.length) continue;
    const step = Polynomial.of(
      leading.map(({ powers, coefficient, error }) => ({
        powers: powers.with(axis, power - degree) as unknown as Powers,
        coefficient,
        error,
      })),
    ).over(lead);
    quotient = quotient.plus(step);
    remainder = remainder.minus(step.times(divisor));
  }
  return { quotient, remainder };
}
