import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { complexRoots, complexValue, modulus, type Complex } from '../numeric/complex-roots';
import { differentiate } from '../numeric/roots';
import { SOLVER_NOISE, SURELY_APART, VAGUEST_FACTOR } from '../numeric/tolerances';
import { resized, scale, type Vector } from '../numeric/vector';
import { degreeOf, monomialIndex, type Powers } from './monomials';
import { naturalBall } from './natural-scale';
import { Polynomial } from './polynomial';
import { coefficientsOf } from './univariate';

/** No special line: a factor that is constant along it would pass for a repeated one. */
const ANY_POINT: Vector = [0.3137, -0.2291, 0.1733];
const ANY_DIRECTION: Vector = [0.6113, 0.5309, -0.5869];

/** The polynomial with each repeated factor kept once. Undefined if none repeats. A repeated factor never changes sign. */
export function withoutRepeats(polynomial: Polynomial, dimension: number): Polynomial | undefined {
  const { center, size } = naturalBall(polynomial, dimension);
  const local = polynomial.around(center, size);
  const along = resized(ANY_DIRECTION, dimension);

  // One line shows cheaply how far the degree can fall. Nearly always, not at all.
  const onLine = local.inFrame(resized(ANY_POINT, dimension), [along]);
  if (hasSimpleRoots(onLine, polynomial.degree)) return undefined;
  let lowest = polynomial.degree;
  while (lowest > 1 && cofactor(onLine, [1], lowest - 1)) lowest--;
  for (let degree = lowest; degree < polynomial.degree; degree++) {
    const reduced = cofactor(local, along, degree);
    if (reduced) return reduced.around(scale(center, -1 / size), 1 / size);
  }
  return undefined;
}

/** Whether a polynomial in x has this degree, and roots that are far apart beside their errors. */
function hasSimpleRoots(f: Polynomial, degree: number): boolean {
  if (f.degree !== degree || degree < 2) return false;
  const { values } = coefficientsOf(f);
  const [own, slopes] = [values, differentiate(values)].map((list) => list.map((value): Complex => [value, 0]));
  return complexRoots(own).every((root, i, roots) => {
    const noise =
      f.errorAt([modulus(root)]) + modulus(complexValue(own, root)) + Number.EPSILON * f.sizeAt([modulus(root)]);
    const error = noise / modulus(complexValue(slopes, root));
    return roots.every(
      (other, j) => i === j || Math.hypot(other[0] - root[0], other[1] - root[1]) > SURELY_APART * error,
    );
  });
}

/** A p of this degree with f q = f′ p for some q. The lowest is f divided by what it shares with its derivative. */
function cofactor(f: Polynomial, along: Vector, degree: number): Polynomial | undefined {
  if (f.degree <= degree) return f;
  const monomialsTo = (top: number): Powers[] =>
    along.reduce<Powers[]>(
      (all, _, axis) =>
        all.flatMap((powers) =>
          Array.from(
            { length: top + 1 - degreeOf(powers) },
            (_, power) => powers.with(axis, power) as unknown as Powers,
          ),
        ),
      [[0, 0, 0]],
    );
  const [pTerms, qTerms] = [monomialsTo(degree), monomialsTo(degree - 1)];
  const rows = new Map(monomialsTo(f.degree + degree - 1).map((powers, row) => [monomialIndex(...powers), row]));
  const matrix = Matrix.zeros(rows.size, pTerms.length + qTerms.length);
  const size = Math.hypot(...f.monomials().map(({ coefficient }) => coefficient));
  const fill = (factor: Polynomial, terms: readonly Powers[], firstColumn: number, weight: number): void => {
    for (const { powers, coefficient } of factor.monomials()) {
      if (degreeOf(powers) > factor.degree) continue;
      terms.forEach(([i, j, k], column) =>
        matrix.set(
          rows.get(monomialIndex(i + powers[0], j + powers[1], k + powers[2]))!,
          firstColumn + column,
          weight * coefficient,
        ),
      );
    }
  };
  fill(f.derivativeAlong(along), pTerms, 0, 1 / (size * f.degree));
  fill(f, qTerms, pTerms.length, -1 / size);

  const noise = SOLVER_NOISE + Math.hypot(...f.monomials().map(({ error }) => error)) / size;
  const { diagonal, rightSingularVectors } = new SingularValueDecomposition(matrix, {
    computeLeftSingularVectors: false,
  });
  if (!(diagonal.at(-1)! <= noise)) return undefined;
  const solution = rightSingularVectors.getColumn(diagonal.length - 1);
  const error = Math.min(VAGUEST_FACTOR, noise / diagonal.at(-2)!);
  return Polynomial.of(pTerms.map((powers, i) => ({ powers, coefficient: solution[i], error }))).trimmed();
}
