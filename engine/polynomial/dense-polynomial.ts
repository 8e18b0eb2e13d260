import type { Vector } from '../numeric/vector';
import { monomialCount, monomialIndex, POWERS, type Powers } from './monomials';
import type { Polynomial } from './polynomial';

/** Plain coefficients with no errors, one for each of `termsTo(degree, dimension)`. Nothing is rounded to 0 in them. */
export interface DensePolynomial {
  readonly degree: number;
  readonly dimension: number;
  readonly values: Vector;
}

const TERMS: Powers[][][] = [];

/** The monomials up to a degree, lowest first. */
export const termsTo = (degree: number, dimension: number): readonly Powers[] =>
  ((TERMS[dimension] ??= [])[degree] ??= POWERS.slice(0, monomialCount(degree)).filter(
    (term) => dimension === 3 || !term[2],
  ));

/** The place of a product of two monomials among `termsTo`. */
function slotOf(a: Powers, b: Powers, dimension: number): number {
  const [i, j] = [a[0] + b[0], a[1] + b[1]];
  return dimension === 3 ? monomialIndex(i, j, a[2] + b[2]) : ((i + j) * (i + j + 1)) / 2 + j;
}

export function dense(
  polynomial: Polynomial,
  dimension: number,
  part: 'coefficient' | 'error' = 'coefficient',
): DensePolynomial {
  const { degree } = polynomial;
  const known = new Map(polynomial.monomials().map((monomial) => [monomial.powers, monomial[part]]));
  return { degree, dimension, values: termsTo(degree, dimension).map((term) => known.get(term) ?? 0) };
}

export function denseProduct(a: DensePolynomial, b: DensePolynomial): DensePolynomial {
  const { dimension } = a;
  const degree = a.degree + b.degree;
  const values = termsTo(degree, dimension).map(() => 0);
  const [first, second] = [a, b].map((factor) => termsTo(factor.degree, dimension));
  for (let i = 0; i < first.length; i++)
    for (let j = 0; j < second.length; j++) values[slotOf(first[i], second[j], dimension)] += a.values[i] * b.values[j];
  return { degree, dimension, values };
}

/** The coefficients of its product with one monomial, listed up to a degree that holds that. */
export function timesTerm(factor: DensePolynomial, term: Powers, degree: number): number[] {
  const { dimension } = factor;
  const values = termsTo(degree, dimension).map(() => 0);
  termsTo(factor.degree, dimension).forEach((own, i) => (values[slotOf(own, term, dimension)] = factor.values[i]));
  return values;
}
