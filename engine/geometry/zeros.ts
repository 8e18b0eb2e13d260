import { cubicCyclideZeros } from './cubic-cyclide';
import { generalZeros } from './general';
import type { Polynomial } from './polynomial';
import { quadricZeros } from './quadric';
import { quarticCyclideZeros } from './quartic-cyclide';
import { radialTerms } from './radial';
import { coefficientsOf, distinctRoots } from './roots';
import { pointAt, wholeSpace } from './round';
import { sphereFactor } from './sphere-factor';
import { withoutRepeats } from './square-free';
import { NO_ZEROS, ofFactors, ofRounds, type ZeroSet } from './zero-set';

/** The real zeros of a polynomial in 0 to 3 variables, by their most special name. */
export function zerosOf(polynomial: Polynomial, dimension: number): ZeroSet {
  const { degree } = polynomial;
  if (degree <= 0) return degree ? ofRounds([wholeSpace(dimension, dimension)]) : NO_ZEROS;
  if (dimension === 1) {
    const { values, errors } = coefficientsOf(polynomial);
    return ofRounds(distinctRoots(values, errors).map((root) => pointAt([root])));
  }
  if (degree <= 2) return { polynomial, ...quadricZeros(polynomial, dimension) };
  if (radialTerms(polynomial, 2, dimension).terms) {
    return { polynomial, ...(degree === 3 ? cubicCyclideZeros : quarticCyclideZeros)(polynomial, dimension) };
  }
  const split = sphereFactor(polynomial, dimension);
  if (split) return ofFactors([split.sphere, split.rest.trimmed()].map((factor) => zerosOf(factor, dimension)));
  const reduced = withoutRepeats(polynomial, dimension);
  return reduced ? zerosOf(reduced, dimension) : { polynomial, ...generalZeros(polynomial, dimension) };
}
