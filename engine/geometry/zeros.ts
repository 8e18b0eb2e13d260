import { naturalBall } from './bounds';
import { cubicCyclideZeros } from './cubic-cyclide';
import type { Polynomial } from './polynomial';
import { quadricZeros } from './quadric';
import { quarticCyclideZeros } from './quartic-cyclide';
import { radialTerms } from './radial';
import { distinctRoots } from './roots';
import { pointAt, wholeSpace } from './round';
import { NO_ZEROS, ofRounds, type ZeroSet } from './zero-set';

const DEGREE_NAMES = ['cubic', 'quartic', 'quintic', 'sextic', 'septic', 'octic'];

/** The real zeros of a polynomial in 0 to 3 variables, by their most special name. */
export function zerosOf(polynomial: Polynomial, dimension: number): ZeroSet {
  const { degree } = polynomial;
  if (degree <= 0) return degree ? ofRounds([wholeSpace(dimension, dimension)]) : NO_ZEROS;
  if (dimension === 1) {
    const terms = Array.from({ length: degree + 1 }, (_, power) =>
      polynomial.uncertain(...new Array<number>(power).fill(0)),
    );
    const roots = distinctRoots(
      terms.map(({ constant }) => constant),
      terms.map((term) => term.errorAt([])),
    );
    return ofRounds(roots.map((root) => pointAt([root])));
  }
  if (degree <= 2) return quadricZeros(polynomial, dimension);
  if (radialTerms(polynomial, 2, dimension).terms) {
    return (degree === 3 ? cubicCyclideZeros : quarticCyclideZeros)(polynomial, dimension);
  }
  const { center, radius } = naturalBall(polynomial, dimension);
  const name = `${DEGREE_NAMES[degree - 3] ?? `degree ${degree}`} ${dimension === 2 ? 'curve' : 'surface'}`;
  return { name, rounds: [], extent: { center, radius: 2 * radius, bounded: false } };
}
