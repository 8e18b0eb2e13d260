import { vectorsOf, type Blade } from './blades';
import { Multivector, type BladeTerm } from './multivector';

/** The terms with eo = s (e₋ − e₊) and einf = (e₊ + e₋)/2s. For display only: this basis loses far more digits. */
export function diagonalTerms(x: Multivector, s = 0.5): BladeTerm[] {
  // A null pair's blades 1, eo, einf and eo∧einf, where the pair's two bits stand for e₊ and e₋ instead.
  // prettier-ignore
  const inDiagonalBasis: BladeTerm[][] = [[[0, 1]], [[1, -s], [2, s]], [[1, 0.5 / s], [2, 0.5 / s]], [[3, -1]]];
  let terms = x.terms();
  for (const shift of vectorsOf(x.algebra.origins)) {
    const rewrite = (blade: Blade, value: number): BladeTerm[] =>
      inDiagonalBasis[(blade >> shift) & 3].map(([part, factor]) => [
        (blade & ~(3 << shift)) | (part << shift),
        value * factor,
      ]);
    terms = Multivector.of(
      x.algebra,
      terms.flatMap(([blade, value]) => rewrite(blade, value)),
    ).terms();
  }
  return terms;
}
