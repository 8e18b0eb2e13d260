import { vectorsOf, type Blade } from './blades';
import { Multivector, type BladeTerm } from './multivector';

/** A null pair's blades 1, eo, einf and eo∧einf, where the pair's two bits stand for e₊ and e₋ instead. */
// prettier-ignore
const IN_DIAGONAL_BASIS: readonly (readonly BladeTerm[])[] = [
  [[0, 1]],
  [[1, -0.5], [2, 0.5]],
  [[1, 1], [2, 1]],
  [[3, -1]],
];

/** The terms with eo = (e₋ − e₊)/2 and einf = e₊ + e₋. For display only: this basis loses far more digits. */
export function diagonalTerms(x: Multivector): BladeTerm[] {
  let terms = x.terms();
  for (const shift of vectorsOf(x.algebra.origins)) {
    const rewrite = (blade: Blade, value: number): BladeTerm[] =>
      IN_DIAGONAL_BASIS[(blade >> shift) & 3].map(([part, factor]) => [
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
