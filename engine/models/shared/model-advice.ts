import type { Polynomial } from '../../polynomial/polynomial';
import { letterCount, radialTerms } from '../../polynomial/radial-terms';
import type { Term } from './terms';

export const KCGA_NAMES = ['CGA', 'DCGA', 'TCGA', '4CGA'];

/** The most copies that a model of this dimension has. */
const mostCopies = (dimension: number): number => dimension + 1;

export const kcgaId = (dimension: number, count: number): string =>
  `${KCGA_NAMES[count - 1].toLowerCase()}-${dimension}d`;

/** A sentence that names the smallest model that can hold the polynomial. */
export function modelsThatHold(polynomial: Polynomial, dimension: number): string {
  for (let count = 1; count <= mostCopies(dimension); count++) {
    if (radialTerms(polynomial, count, dimension).terms) return `The model ${kcgaId(dimension, count)} can hold it.`;
  }
  return 'No model can hold it.';
}

export function modelWithTerm(term: Term, dimension: number): string {
  const count = Math.max(1, letterCount(term));
  const exists = count <= mostCopies(dimension) && (dimension === 3 || !term.powers[2]);
  return exists ? `The model ${kcgaId(dimension, count)} has it.` : 'No model of this dimension has it.';
}
