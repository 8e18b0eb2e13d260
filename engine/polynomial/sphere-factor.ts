import { complexRoots, complexValue, modulus, product, type Complex } from '../numeric/complex-roots';
import { differentiate, distinctRoots, horner, rootError } from '../numeric/roots';
import { REMAINDER_MARGIN, VAGUEST_FACTOR } from '../numeric/tolerances';
import { axisVector, ORIGIN, resized, scale, unit, type Vector } from '../numeric/vector';
import { divide } from './division';
import { naturalScale } from './natural-scale';
import { Polynomial } from './polynomial';
import { coefficientsOf } from './univariate';

interface Estimate {
  readonly value: Vector;
  readonly error: number;
}

interface Split {
  readonly sphere: Polynomial;
  readonly rest: Polynomial;
}

/** No special direction or place, so that no factor vanishes along it. */
const ANY_DIRECTION: Vector = [0.5257, 0.3119, 0.7913];

/**
 * Splits off every power of one factor |x − c|² − ρ, such as inversion leaves with ρ = 0. Whatever ρ is, a plane section of that
 * factor has its singular focus under c, so only a few centres need to be tried.
 */
export function sphereFactor(polynomial: Polynomial, dimension: number): Split | undefined {
  const radiusSquared = Polynomial.radiusSquared(dimension);
  if (divide(polynomial.part(polynomial.degree), radiusSquared, 0).remainder.degree >= 0) return undefined;
  const length = naturalScale(polynomial) || 1;
  const origin = resized(ORIGIN, dimension);
  const scaled = polynomial.around(origin, length);
  const split = splitOf(scaled.vaguer(REMAINDER_MARGIN), dimension);
  return split && { sphere: split.sphere.around(origin, 1 / length), rest: split.rest.around(origin, 1 / length) };
}

function splitOf(scaled: Polynomial, dimension: number): Split | undefined {
  for (const center of centres(scaled, dimension)) {
    const offsets = center.value.map((value, axis) =>
      Polynomial.variable(axis).minus(Polynomial.constant(value, center.error)),
    );
    const point = offsets.reduce((sum, offset) => sum.plus(offset.times(offset)), Polynomial.ZERO);
    for (const rho of squaredRadii(scaled, center)) {
      const sphere = point.minus(rho);
      let rest = scaled;
      for (let step; rest.degree >= 2 && (step = divide(rest, sphere, 0)).remainder.degree < 0;)
        rest = step.quotient.trimmed();
      if (rest !== scaled) return { sphere, rest };
    }
  }
  return undefined;
}

function centres(polynomial: Polynomial, dimension: number): Estimate[] {
  if (dimension === 2) return singularFoci(polynomial);
  const [level, upright] = [1, 2].map((axis) =>
    singularFoci(
      polynomial.inFrame(scale(axisVector(3 - axis), ANY_DIRECTION[axis]), [axisVector(0), axisVector(axis)]),
    ),
  );
  return level
    .flatMap((a) =>
      upright
        .filter((b) => Math.abs(a.value[0] - b.value[0]) <= a.error + b.error)
        .map((b) => ({ value: [...a.value, b.value[1]], error: Math.max(a.error, b.error) })),
    )
    .sort((a, b) => a.error - b.error);
}

/** With z = x + iy and w = x − iy, the roots in z of the coefficient of the highest power of w. Sharpest first. */
function singularFoci(curve: Polynomial): Estimate[] {
  const table = Array.from({ length: curve.degree + 1 }, () =>
    Array.from({ length: curve.degree + 1 }, () => ({ re: 0, im: 0, error: 0 })),
  );
  for (const { powers, coefficient, error } of curve.trimmed().monomials()) {
    // x = (z + w)/2 and y = −i (z − w)/2, multiplied out by the power of w.
    let binomial = [1];
    let phase: Complex = [1, 0];
    for (let n = 0; n < powers[0] + powers[1]; n++) {
      const sign = n < powers[0] ? 1 : -1;
      binomial = [...binomial, 0].map((value, i, row) => (value + sign * (row[i - 1] ?? 0)) / 2);
      if (sign < 0) phase = product(phase, [0, -1]);
    }
    binomial.forEach((share, power) => {
      const entry = table[power][binomial.length - 1 - power];
      entry.re += share * coefficient * phase[0];
      entry.im += share * coefficient * phase[1];
      entry.error += Math.abs(share) * error;
    });
  }
  const isSignificant = ({ re, im, error }: (typeof table)[0][0]): boolean => Math.hypot(re, im) > 2 * error;
  const row = table.findLast((entries) => entries.some(isSignificant)) ?? [];
  const entries = row.slice(0, row.findLastIndex(isSignificant) + 1);

  // A multiple root is vague, but is a sharp root of some derivative.
  const foci: Estimate[] = [];
  let coefficients = entries.map(({ re, im }): Complex => [re, im]);
  let errors = entries.map(({ error }) => 2 * error);
  const lower: { coefficients: Complex[]; errors: number[] }[] = [];
  while (coefficients.length > 1) {
    const slopes = coefficients.slice(1).map((value, i) => product(value, [i + 1, 0]));
    for (const root of complexRoots(coefficients)) {
      const error = horner(errors, modulus(root)) / modulus(complexValue(slopes, root)) + 4 * Number.EPSILON;
      const isRoot = lower.every(
        (level) =>
          modulus(complexValue(level.coefficients, root)) <=
          4 * horner(level.errors, modulus(root) + error) + error * error,
      );
      if (error <= VAGUEST_FACTOR && isRoot) foci.push({ value: root, error });
    }
    lower.push({ coefficients, errors });
    [coefficients, errors] = [slopes, differentiate(errors)];
  }
  return foci.sort((a, b) => a.error - b.error);
}

/** Along a line through the centre, the factor is s² − ρ, so ρ is a root of the even terms as a polynomial in s². */
function squaredRadii(polynomial: Polynomial, { value, error }: Estimate): Polynomial[] {
  const along = coefficientsOf(polynomial.inFrame(value, [unit(resized(ANY_DIRECTION, value.length))], error));
  const [values, errors] = [along.values, along.errors].map((list) => list.filter((_, power) => power % 2 === 0));
  while (values.length && !values.at(-1)) values.pop();
  const estimates = distinctRoots(values, errors).flatMap((root) => {
    const vagueness = rootError(values, errors, root);
    return vagueness <= VAGUEST_FACTOR ? Polynomial.constant(root, vagueness) : [];
  });
  return [Polynomial.ZERO, ...estimates];
}
