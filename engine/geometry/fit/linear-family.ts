import { symmetricEigen } from '../../numeric/eigen';
import { add, addScaled, dot, scale, subtract, unit, type Vector } from '../../numeric/vector';
import { zeros } from '../../polynomial/coefficient-list';
import { degreeOf, monomialCount, POWERS, type Powers } from '../../polynomial/monomials';
import { Polynomial } from '../../polynomial/polynomial';
import { PolynomialBatch } from '../../polynomial/polynomial-batch';
import { expandRadialTerms } from '../../polynomial/radial-terms';

/** The figures Σ cᵢ bᵢ = 0, for some polynomials bᵢ of which the first is 1. Every model's surfaces are such a family. */
export class LinearFamily {
  readonly basis: readonly Polynomial[];
  readonly values: PolynomialBatch;

  /** All polynomials to this degree, and with `radial` those that further factors t² make of the highest, as in k-CGA. */
  constructor(dimension: number, degree: number, radial = false) {
    const monomials = POWERS.slice(0, monomialCount(degree)).filter((powers) => dimension === 3 || !powers[2]);
    const term = (powers: Powers, radial: number): Polynomial =>
      expandRadialTerms([{ powers, radial, coefficient: 1 }], dimension);
    const higher = radial ? monomials.filter((powers) => degreeOf(powers) < degree) : [];
    this.basis = [
      ...monomials.map((powers) => term(powers, 0)),
      ...higher.map((powers) => term(powers, degree - degreeOf(powers))),
    ];
    this.values = new PolynomialBatch(this.basis);
  }

  member(coefficients: Vector): Polynomial {
    return this.basis.reduce((sum, term, i) => sum.plus(term, coefficients[i] ?? 0), Polynomial.ZERO);
  }

  /**
   * Taubin's fit: the members that make Σ F² least where Σ |∇F|² is fixed, the best first, each with its mean squared
   * misfit. The constant is taken out by centring, and the constraint by whitening, which leaves one symmetric eigenproblem.
   */
  algebraicFits(points: readonly Vector[]): { coefficients: Vector; misfit: number }[] {
    const terms = this.basis.slice(1);
    const gradients = new PolynomialBatch([0, 1, 2].flatMap((axis) => terms.map((term) => term.derivative(axis))));
    const rows = points.map((point) => this.values.at(point).slice(1));
    const mean = scale(rows.reduce<Vector>(add, zeros(terms.length)), 1 / rows.length);
    const slopes = points
      .map((point) => gradients.at(point))
      .flatMap((all) => [0, 1, 2].map((axis) => all.slice(axis * terms.length, (axis + 1) * terms.length)));
    const { values, vectors } = symmetricEigen(gramOf(slopes));
    const whitening = vectors.flatMap((vector, i) =>
      values[i] > Number.EPSILON * values.at(-1)! ? [scale(vector, values[i] ** -0.5)] : [],
    );
    const fits = symmetricEigen(
      gramOf(rows.map((row) => subtract(row, mean)).map((row) => whitening.map((axis) => dot(axis, row)))),
    );
    return fits.vectors.map((shares, i) => {
      const rest = whitening.reduce((sum, axis, j) => addScaled(sum, axis, shares[j]), scale(mean, 0));
      return { coefficients: unit([-dot(mean, rest), ...rest]), misfit: fits.values[i] };
    });
  }
}

function gramOf(rows: readonly Vector[]): Vector[] {
  const gram = rows[0].map(() => zeros(rows[0].length));
  for (const row of rows)
    for (let j = 0; j < row.length; j++) for (let k = 0; k <= j; k++) gram[j][k] += row[j] * row[k];
  return gram.map((row, j) => row.map((value, k) => (k <= j ? value : gram[k][j])));
}

const FAMILIES = new Map<string, LinearFamily>();

export function linearFamily(dimension: number, degree: number, radial = false): LinearFamily {
  const key = `${dimension} ${degree} ${radial}`;
  return FAMILIES.get(key) ?? FAMILIES.set(key, new LinearFamily(dimension, degree, radial)).get(key)!;
}
