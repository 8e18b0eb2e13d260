import { naturalScale } from './bounds';
import { degreeOf, POWERS } from './monomials';
import { echelon } from './null-space';
import { Polynomial } from './polynomial';

const QUADRIC_TERMS = POWERS.slice(0, 10);

/** A basis of the combinations of some quadrics, with as many as possible of low degree. */
export function basisOf(quadrics: readonly Polynomial[]): Polynomial[] {
  const present = quadrics.filter(({ degree }) => degree >= 0);
  if (present.length < 2) return present;
  const length = typicalLength(present);
  const gains = QUADRIC_TERMS.map((powers) => length ** degreeOf(powers));
  const rows = present.map((quadric) => {
    const monomials = new Map(quadric.monomials().map((monomial) => [monomial.powers, monomial]));
    const listed = (field: 'coefficient' | 'error'): number[] =>
      QUADRIC_TERMS.map((powers, i) => (monomials.get(powers)?.[field] ?? 0) * gains[i]);
    return { values: listed('coefficient'), errors: listed('error') };
  });
  const byDegree = [2, 1, 0].map((degree) =>
    [...QUADRIC_TERMS.keys()].filter((i) => degreeOf(QUADRIC_TERMS[i]) === degree),
  );
  return echelon(rows, byDegree).map(({ values, errors }) => {
    const size = Math.max(...values.map(Math.abs));
    const monomials = QUADRIC_TERMS.map((powers, i) => ({
      powers,
      coefficient: values[i] / gains[i] / size,
      error: errors[i] / gains[i] / size,
    }));
    return Polynomial.of(monomials).trimmed();
  });
}

/** The median of the polynomials' natural scales. */
export function typicalLength(polynomials: readonly Polynomial[]): number {
  const scales = polynomials
    .map(naturalScale)
    .filter(Boolean)
    .sort((a, b) => a - b);
  return scales[scales.length >> 1] ?? 1;
}

export function normalised(quadric: Polynomial): Polynomial {
  return quadric.over(Math.max(...[0, 1, 2].map((degree) => quadric.sizeOf(degree).size)));
}
