import { linearFit } from '../numeric/linear-fit';
import { FACTOR_MARGIN, REMAINDER_MARGIN } from '../numeric/tolerances';
import { norm, resized, scale, subtract, type Vector } from '../numeric/vector';
import { dense, denseProduct, termsTo, timesTerm, type DensePolynomial } from './dense-polynomial';
import { degreeOf } from './monomials';
import { naturalScale } from './natural-scale';
import { Polynomial } from './polynomial';

export interface Factor {
  readonly polynomial: Polynomial;
  readonly power: number;
}

/** From a start that is right to a few digits, Newton's method needs three or four. */
const MOST_STEPS = 8;

/**
 * Corrects all the factors together by Gauss and Newton's method, until their product is `whole` to within its errors.
 * Their errors then follow from those alone, however many splits led to them. Undefined if they are no factors of it.
 */
export function refinedFactors(whole: Polynomial, given: readonly Factor[], dimension: number): Factor[] | undefined {
  if (given.reduce((sum, { polynomial, power }) => sum + power * polynomial.degree, 0) !== whole.degree)
    return undefined;
  // A power of two scales the coefficients with no rounding.
  const length = 2 ** Math.round(Math.log2(naturalScale(whole) || 1));
  const origin = resized([], dimension);
  const inUnits = (polynomial: Polynomial): Polynomial => {
    const scaled = polynomial.trimmed().around(origin, length);
    return scaled.over(scaled.sizeOf(scaled.degree).size);
  };
  const [target, errors] = (['coefficient', 'error'] as const).map(
    (part) => dense(inUnits(whole), dimension, part).values,
  );
  let factors = given.map(({ polynomial }) => dense(inUnits(polynomial), dimension));

  /** With one power less of the factor at `lowered`. */
  const productOf = (parts: readonly DensePolynomial[], lowered = -1): DensePolynomial =>
    parts
      .flatMap((part, i) => new Array<DensePolynomial>(given[i].power - Number(i === lowered)).fill(part))
      .reduce(denseProduct, { degree: 0, dimension, values: [1] });
  const sizes = productOf(factors.map((part) => ({ ...part, values: part.values.map(Math.abs) }))).values;
  const lead = leadOf({ degree: whole.degree, dimension, values: target });
  let multiple = target[lead] / productOf(factors).values[lead];
  const rounding = Number.EPSILON * Math.abs(multiple) * Math.max(...sizes);
  const weighted = (column: Vector): Vector => column.map((value, row) => value / (errors[row] + rounding));

  // Each factor keeps its largest leading coefficient, and one more unknown scales their product.
  const unknowns = factors.flatMap((factor, index) =>
    termsTo(factor.degree, dimension).flatMap((term, slot) => (slot === leadOf(factor) ? [] : { index, slot, term })),
  );
  const residual = (): Vector => weighted(subtract(target, scale(productOf(factors).values, multiple)));
  for (let step = 0, before = norm(residual()); step < MOST_STEPS; step++) {
    const rests = factors.map((_, index) => productOf(factors, index));
    const columns = unknowns.map(({ index, term }) =>
      scale(timesTerm(rests[index], term, whole.degree), multiple * given[index].power),
    );
    const { solution, sensitivities } = linearFit([...columns, productOf(factors).values].map(weighted), residual());
    const perTerm = (numbers: Vector): number[][] => {
      const table = factors.map(({ values }) => values.map(() => 0));
      unknowns.forEach(({ index, slot }, i) => (table[index][slot] = numbers[i]));
      return table;
    };
    factors = perTerm(solution).map((changes, i) => ({
      ...factors[i],
      values: factors[i].values.map((value, slot) => value + changes[slot]),
    }));
    multiple += solution.at(-1)!;

    const misfit = norm(residual());
    const isSettled = solution.every((change, i) => Math.abs(change) <= sensitivities[i]) || !(misfit < before / 2);
    if (misfit <= REMAINDER_MARGIN * (isSettled ? Math.sqrt(target.length) : 1)) {
      return perTerm(scale(sensitivities, FACTOR_MARGIN * Math.max(1, misfit))).map((own, i) => ({
        power: given[i].power,
        polynomial: Polynomial.of(
          termsTo(factors[i].degree, dimension).map((powers, slot) => ({
            powers,
            coefficient: factors[i].values[slot],
            error: own[slot],
          })),
        ).around(origin, 1 / length),
      }));
    }
    if (step && isSettled) break;
    before = misfit;
  }
  return undefined;
}

/** The place of the largest coefficient of the highest degree. */
function leadOf({ degree, dimension, values }: DensePolynomial): number {
  const sizes = termsTo(degree, dimension).map((term, slot) =>
    degreeOf(term) === degree ? Math.abs(values[slot]) : -1,
  );
  return sizes.indexOf(Math.max(...sizes));
}
