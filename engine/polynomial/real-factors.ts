import { leastSquares } from '../numeric/orthogonal';
import { spreadDirections } from '../numeric/spread-directions';
import { addScaled, type Vector } from '../numeric/vector';
import { likelyFactors } from './likely-factors';
import { HIGHEST_DEGREE } from './monomials';
import { naturalBall } from './natural-scale';
import type { Polynomial } from './polynomial';
import { refinedFactors, type Factor } from './refined-factors';
import { sphereFactor } from './sphere-factor';
import { withoutRepeats } from './square-free';

/** Whether a factor need not be split further. */
type IsSimple = (polynomial: Polynomial) => boolean;

/** The real factors of a polynomial in two or three variables, each once. */
export function realFactors(whole: Polynomial, dimension: number, isSimple: IsSimple): Polynomial[] {
  if (isSimple(whole)) return [whole];
  // Only inversion goes beyond the highest degree, and a search for other factors than its spheres would take minutes.
  const isTooHigh = whole.degree > HIGHEST_DEGREE;
  const refined = (factors: readonly Factor[]): Factor[] | undefined => refinedFactors(whole, factors, dimension);
  let factors = [once(whole)];
  const last = (): Polynomial => factors.at(-1)!.polynomial;
  for (let split; !isSimple(last()) && (split = sphereFactor(last(), dimension));) {
    const rest = split.rest.trimmed();
    if (isTooHigh) return [split.sphere, ...realFactors(rest, dimension, isSimple)];
    const sphere = { polynomial: split.sphere, power: (last().degree - rest.degree) / 2 };
    const next = refined(factors.toSpliced(-1, 1, sphere, ...(rest.degree ? [once(rest)] : [])));
    if (!next) break;
    factors = next;
  }

  const reduced = isSimple(last()) || (isTooHigh && dimension === 3) ? undefined : withoutRepeats(last(), dimension);
  if (reduced) {
    const parts = realFactors(reduced, dimension, isSimple);
    const all = factors.toSpliced(-1, 1, ...withPowers(parts, last(), dimension));
    // A simple factor may have parts of unlike powers. Then no product can be formed, and they stay as they are.
    return ((!isTooHigh && refined(all)) || all).map(({ polynomial }) => polynomial);
  }

  for (let index = factors.length - 1; !isTooHigh && index < factors.length; index++) {
    if (isSimple(factors[index].polynomial)) continue;
    for (const pair of likelyFactors(factors[index].polynomial, dimension)) {
      const next = refined(factors.toSpliced(index, 1, ...pair.map(once)));
      if (!next) continue;
      factors = next;
      index--;
      break;
    }
  }
  return factors.map(({ polynomial }) => polynomial);
}

const once = (polynomial: Polynomial): Factor => ({ polynomial, power: 1 });

const PROBES = 24;

/** The logarithm of a product is the sum of its factors' logarithms, each times its power, and a constant. */
function withPowers(parts: readonly Polynomial[], product: Polynomial, dimension: number): Factor[] {
  const { center, size } = naturalBall(product, dimension);
  const probes = spreadDirections(PROBES, dimension).map((direction, i) =>
    addScaled(center, direction, size * (0.5 + (2 * i) / PROBES)),
  );
  const logarithms = (polynomial: Polynomial): Vector =>
    probes.map((probe) => Math.log(Math.abs(polynomial.at(probe))));
  const powers = leastSquares([...parts.map(logarithms), probes.map(() => 1)], logarithms(product));
  return parts.map((polynomial, i) => ({ polynomial, power: Math.max(1, Math.round(powers[i]) || 1) }));
}
