import { distinctRoots } from '../../numeric/roots';
import type { Polynomial } from '../../polynomial/polynomial';
import { radialTerms } from '../../polynomial/radial-terms';
import { realFactors } from '../../polynomial/real-factors';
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
  const hasNormalForm = (factor: Polynomial): boolean =>
    factor.degree <= 2 || Boolean(radialTerms(factor, 2, dimension).terms);
  return realFactors(polynomial, dimension, hasNormalForm).flatMap((factor) => {
    if (!hasNormalForm(factor)) return highDegreeZeros(factor, dimension);
    if (factor.degree > 2) return (factor.degree === 3 ? cubicCyclideZeros : quarticCyclideZeros)(factor, dimension);
    const isSphere = !radialTerms(factor, 1, dimension).misfits;
    return { polynomial: factor, ...quadricZeros(factor, dimension), isSphere };
  });
}
