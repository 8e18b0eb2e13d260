import { distinctRoots } from '../../numeric/roots';
import type { Polynomial } from '../../polynomial/polynomial';
import { radialTerms } from '../../polynomial/radial-terms';
import { sphereFactor } from '../../polynomial/sphere-factor';
import { withoutRepeats } from '../../polynomial/square-free';
import { coefficientsOf } from '../../polynomial/univariate';
import { pointAt, wholeSpace } from '../figures/round';
import { cubicCyclideZeros } from './classify-cubic-cyclide';
import { highDegreeZeros } from './classify-high-degree';
import { quadricZeros } from './classify-quadric';
import { quarticCyclideZeros } from './classify-quartic-cyclide';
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
  return reduced ? zerosOf(reduced, dimension) : { polynomial, ...highDegreeZeros(polynomial, dimension) };
}
