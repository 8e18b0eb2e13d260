import { distinctRoots } from '../../numeric/roots';
import { HIGHEST_DEGREE } from '../../polynomial/monomials';
import type { Polynomial } from '../../polynomial/polynomial';
import { radialTerms } from '../../polynomial/radial-terms';
import { splitInTwo } from '../../polynomial/real-factors';
import { sphereFactor } from '../../polynomial/sphere-factor';
import { withoutRepeats } from '../../polynomial/square-free';
import { coefficientsOf } from '../../polynomial/univariate';
import { pointAt, wholeSpace } from '../figures/round';
import { cubicCyclideZeros } from './classify-cubic-cyclide';
import { highDegreeZeros } from './classify-high-degree';
import { quadricZeros } from './classify-quadric';
import { quarticCyclideZeros } from './classify-quartic-cyclide';
import { NO_ZEROS, ofRounds, type ZeroSet } from './zero-set';

/** The real zeros of a polynomial in 0 to 3 variables: of each of its real factors, by their most special name. */
export function zerosOf(polynomial: Polynomial, dimension: number): ZeroSet[] {
  const { degree } = polynomial;
  if (degree <= 0) return [degree ? ofRounds([wholeSpace(dimension, dimension)]) : NO_ZEROS];
  if (dimension === 1) {
    const { values, errors } = coefficientsOf(polynomial);
    return [ofRounds(distinctRoots(values, errors).map((root) => pointAt([root])))];
  }
  if (degree <= 2)
    return [
      { polynomial, ...quadricZeros(polynomial, dimension), isSphere: !radialTerms(polynomial, 1, dimension).misfits },
    ];
  if (radialTerms(polynomial, 2, dimension).terms)
    return (degree === 3 ? cubicCyclideZeros : quarticCyclideZeros)(polynomial, dimension);
  const split = sphereFactor(polynomial, dimension);
  if (split)
    return [{ ...quadricZeros(split.sphere, dimension), isSphere: true }, ...zerosOf(split.rest.trimmed(), dimension)];
  // Only inversion goes beyond the highest degree, and a search for factors there would take minutes.
  const isTooHigh = degree > HIGHEST_DEGREE;
  const reduced = isTooHigh && dimension === 3 ? undefined : withoutRepeats(polynomial, dimension);
  const factors = reduced ? [reduced] : isTooHigh ? undefined : splitInTwo(polynomial, dimension);
  return factors?.flatMap((factor) => zerosOf(factor, dimension)) ?? [highDegreeZeros(polynomial, dimension)];
}
