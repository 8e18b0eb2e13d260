import { echelon } from '../numeric/null-space';
import { POWERS } from './monomials';
import { naturalScale } from './natural-scale';
import { Polynomial } from './polynomial';

const QUADRIC_TERMS = POWERS.slice(0, 10);
/** Indices into those: what no sphere has, then t², the linear terms and the constant. */
const ELIMINATION_ORDER = [[5, 6, 7, 8, 9], [4], [1, 2, 3], [0]];

/** What is left of a dependent quadric may just pass its error bounds. A real one passes them this many times. */
const SURE = 30;

/** A basis of the combinations of some quadrics, with as many planes as possible, and a sphere if there is one. */
export function basisOf(quadrics: readonly Polynomial[], dimension: number): Polynomial[] {
  const present = quadrics.filter(({ degree }) => degree >= 0);
  if (present.length < 2) return present;
  // For the elimination, the place of x² stands for all of t².
  const others = Polynomial.radiusSquared(dimension).minus(Polynomial.variable(0).power(2));
  const rows = present.map((quadric) => {
    const rest = quadric.minus(others.times(quadric.uncertain(0, 0)));
    const monomials = new Map(rest.monomials().map((monomial) => [monomial.powers, monomial]));
    const listed = (field: 'coefficient' | 'error'): number[] =>
      QUADRIC_TERMS.map((powers) => monomials.get(powers)?.[field] ?? 0);
    return { values: listed('coefficient'), errors: listed('error') };
  });
  return echelon(rows, ELIMINATION_ORDER, SURE).map(({ values, errors }) => {
    const size = Math.max(...values.map(Math.abs));
    const rest = Polynomial.of(
      QUADRIC_TERMS.map((powers, i) => ({ powers, coefficient: values[i] / size, error: errors[i] / size })),
    );
    return rest.plus(others.times(rest.uncertain(0, 0))).trimmed();
  });
}

/** The largest of the natural scales. A small one may be an accident of how the polynomials were combined. */
export function commonScale(polynomials: readonly Polynomial[]): number {
  return Math.max(0, ...polynomials.map(naturalScale)) || 1;
}

export function normalised(quadric: Polynomial): Polynomial {
  return quadric.over(Math.max(...[0, 1, 2].map((degree) => quadric.sizeOf(degree).size)));
}
