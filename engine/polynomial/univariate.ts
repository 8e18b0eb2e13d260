import type { Polynomial } from './polynomial';

/** A polynomial in x alone, as the lists that the root finders take. */
export function coefficientsOf(polynomial: Polynomial): { values: number[]; errors: number[] } {
  const terms = Array.from({ length: polynomial.degree + 1 }, (_, power) =>
    polynomial.uncertain(...new Array<number>(power).fill(0)),
  );
  return { values: terms.map(({ constant }) => constant), errors: terms.map((term) => term.errorAt([])) };
}
