import { CyclideError, withBetterModel } from '../../error';
import { HIGHEST_DEGREE } from '../../polynomial/monomials';
import { Polynomial } from '../../polynomial/polynomial';
import { letterCount, radialTerms } from '../../polynomial/radial-terms';
import type { Term } from './terms';

export const MOST_COPIES = HIGHEST_DEGREE;

export const kcgaName = (count: number): string => ['CGA', 'DCGA', 'TCGA'][count - 1] ?? `${count}CGA`;

export const kcgaId = (dimension: number, count: number): string => `${kcgaName(count).toLowerCase()}-${dimension}d`;

/** A refusal that goes on to name the smallest model that can hold the polynomial, or else the limit. */
export function unheldPolynomial(reason: string, polynomial: Polynomial, dimension: number): CyclideError {
  for (let count = 1; count <= MOST_COPIES; count++) {
    const id = kcgaId(dimension, count);
    if (radialTerms(polynomial, count, dimension).terms)
      return withBetterModel(`${reason} The model ${id} can hold it.`, id);
  }
  return new CyclideError(
    `It has degree ${polynomial.degree}, and the limit is ${MOST_COPIES}. If it is a product, give each factor an Equation of its own.`,
  );
}

export function unheldTerm(reason: string, term: Term, dimension: number): CyclideError {
  const id = kcgaId(term.powers[2] ? 3 : dimension, Math.max(1, letterCount(term)));
  if (letterCount(term) > MOST_COPIES)
    return new CyclideError(`${reason} The limit in any model is degree ${MOST_COPIES}.`);
  return withBetterModel(`${reason} The model ${id} has it.`, id);
}
