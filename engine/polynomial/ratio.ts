import { degreeOf, HIGHEST_DEGREE, type Powers } from './monomials';
import { Polynomial } from './polynomial';
import { realFactors } from './real-factors';

/** The dividend over the divisor, if that leaves nothing over but rounding. */
export function exactQuotient(dividend: Polynomial, divisor: Polynomial): Polynomial | undefined {
  const leadOf = (polynomial: Polynomial): { powers: Powers; coefficient: number; error: number } =>
    polynomial.monomials().find(({ powers, coefficient }) => coefficient && degreeOf(powers) === polynomial.degree)!;
  const lead = leadOf(divisor);
  let [quotient, rest] = [Polynomial.ZERO, dividend];
  while (rest.degree >= 0) {
    const { powers, coefficient, error } = leadOf(rest);
    const lowered = powers.map((power, axis) => power - lead.powers[axis]) as unknown as Powers;
    if (lowered.some((power) => power < 0)) return undefined;
    const step = Polynomial.of([{ powers: lowered, coefficient, error }]).over(lead.coefficient);
    [quotient, rest] = [quotient.plus(step), rest.minus(step.times(divisor))];
  }
  return quotient;
}

/** The polynomial without any factor that it shares with one of the divisors. One whose degree no model holds is tried only whole. */
export function withoutFactorsOf(polynomial: Polynomial, divisors: readonly Polynomial[]): Polynomial {
  return divisors.reduce((rest, divisor) => {
    for (let quotient; rest.degree > 0 && (quotient = exactQuotient(rest, divisor));) rest = quotient.trimmed();
    if (divisor.degree < 2 || divisor.degree > HIGHEST_DEGREE || rest.degree < 1) return rest;
    const factors = realFactors(divisor, 3, ({ degree }) => degree < 2);
    return factors[0].degree < divisor.degree ? withoutFactorsOf(rest, factors) : rest;
  }, polynomial);
}
