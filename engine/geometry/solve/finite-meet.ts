import { EigenvalueDecomposition, Matrix, solve } from 'ml-matrix';
import { kernelOf, orthonormalised } from '../../numeric/orthogonal';
import { FULL_RANK, INFINITE_WEIGHT, NEARLY_REAL } from '../../numeric/tolerances';
import { dot, norm, perpendiculars, scale, unit, type Vector } from '../../numeric/vector';
import { zeros } from '../../polynomial/coefficient-list';
import { monomialCount, monomialIndex, POWERS, type Powers } from '../../polynomial/monomials';
import { Polynomial } from '../../polynomial/polynomial';
import { combine } from '../figures/round';
import { commonPoints, distinctZeros } from './common-points';
import { matrixOf } from './pencil';

/** No special plane, about as far from the origin as a figure in its own frame reaches. */
const ANY_NORMAL = unit([0.3719, 0.6133, -0.6968]);
const ANY_DISTANCE = 0.83;
/** Two linear forms in x, y, z and 1, whose ratio differs from one common zero to the next. */
const [ANY_NUMERATOR, ANY_DENOMINATOR] = [
  [0.5813, -0.4391, 0.6637, 0.1709],
  [0.1291, 0.1877, 0.0943, 0.9697],
];
/** Three quadrics meet in this many points, counting complex, infinite and multiple ones. */
const BEZOUT = 8;
/** At the centre of its chart, a zero would make terms so small that they are taken for rounding. */
const OFF_CENTRE = [0.11, -0.17, 0.13];

const monomialsTo = (degree: number): Powers[] => POWERS.slice(0, monomialCount(degree));
const indexOfProduct = (a: Powers, b: Powers): number => monomialIndex(a[0] + b[0], a[1] + b[1], a[2] + b[2]);

/** Macaulay's matrix: the quadrics' multiples up to degree 4, each as a row of coefficients. */
function multiplesOf(quadrics: readonly Polynomial[], multipliers: readonly Powers[]): number[][] {
  return quadrics.flatMap((quadric) =>
    multipliers.map((multiplier) => {
      const row = zeros(monomialCount(4));
      for (const { powers, coefficient } of quadric.monomials()) row[indexOfProduct(powers, multiplier)] = coefficient;
      return row;
    }),
  );
}

/**
 * Whether quadrics with coefficients near 1 surely share no curve, real or complex. A curve would meet every plane,
 * and conics have no common zero just when their multiples span all the quartics.
 */
export function meetInPointsOnly(quadrics: readonly Polynomial[]): boolean {
  if (quadrics.length < 3) return false;
  const conics = quadrics.map((quadric) =>
    quadric.inFrame(scale(ANY_NORMAL, ANY_DISTANCE), perpendiculars(ANY_NORMAL)),
  );
  const isPlane = ([, , z]: Powers): boolean => !z;
  const rows = multiplesOf(conics, monomialsTo(2).filter(isPlane)).map((row) =>
    row.filter((_, column) => isPlane(POWERS[column])),
  );
  const { lengths } = orthonormalised(rows, rows[0].length);
  return lengths.at(-1)! > FULL_RANK * lengths[0];
}

/** The real, finite common zeros of quadrics that meet in points only. */
export function finiteMeet(quadrics: readonly Polynomial[]): Vector[] {
  const matrices = quadrics.map((quadric) => matrixOf(quadric, 3));
  // Each is polished in a chart of projective space around itself, so that a multiple one at infinity is found to be there.
  const places = roughZeros(quadrics).flatMap((seed) => {
    const middle = unit(combine(quaternionFrame(seed), OFF_CENTRE, seed));
    const axes = quaternionFrame(middle);
    const place = middle.map((start, i) =>
      Polynomial.linear(
        start,
        axes.map((axis) => axis[i]),
      ),
    );
    const inChart = matrices.map((matrix) =>
      matrix
        .flatMap((row, i) => row.map((entry, j) => entry.times(place[i]).times(place[j])))
        .reduce((sum, term) => sum.plus(term)),
    );
    const start = axes.map((axis) => dot(axis, seed) / dot(middle, seed));
    return commonPoints(inChart, [start]).map((point) => combine(axes, point, middle));
  });
  const finite = places.filter((place) => Math.abs(place[3]) > INFINITE_WEIGHT * norm(place));
  return distinctZeros(
    quadrics,
    finite.map(([x, y, z, weight]) => scale([x, y, z], 1 / weight)),
  );
}

/**
 * Unit homogeneous vectors near the real zeros. The monomials' values at each zero are in the kernel of Macaulay's matrix,
 * and there they are the eigenvectors of multiplication by any coordinate.
 */
function roughZeros([a, b, c, ...others]: readonly Polynomial[]): Vector[] {
  const three = [a, b, c].map((quadric, i) =>
    others.reduce((sum, other, j) => sum.plus(other, Math.sin(1 + (i + 1) * (j + 2))), quadric),
  );
  const kernel = kernelOf(multiplesOf(three, monomialsTo(2)), monomialCount(4) - BEZOUT);
  const shifted = [1, 2, 3, 0].map((coordinate) =>
    monomialsTo(3).map((powers) => {
      const index = indexOfProduct(powers, POWERS[coordinate]);
      return kernel.map((vector) => vector[index]);
    }),
  );
  const mixed = (form: Vector): Matrix =>
    new Matrix(
      shifted[0].map((row, i) => row.map((_, j) => shifted.reduce((sum, part, k) => sum + form[k] * part[i][j], 0))),
    );
  const denominator = mixed(ANY_DENOMINATOR);
  const ratios = new EigenvalueDecomposition(solve(denominator, mixed(ANY_NUMERATOR)));
  const { eigenvectorMatrix } = ratios;
  return ratios.realEigenvalues.flatMap((real, i) => {
    const imaginary = ratios.imaginaryEigenvalues[i];
    // A conjugate pair's two columns are the real and the imaginary part of one vector. The longer is nearer to it.
    const [own, partner] = [i, i + Math.sign(imaginary)].map((column) => eigenvectorMatrix.getColumn(column));
    if (Math.abs(imaginary) > NEARLY_REAL * (1 + real * real) || norm(own) < norm(partner)) return [];
    const images = shifted.map((part) => part.map((row) => dot(row, own)));
    const largest = images.reduce((best, image) => (norm(image) > norm(best) ? image : best));
    return [unit(images.map((image) => dot(image, largest)))];
  });
}

/** A unit quaternion's products with i, j and k, which complete it to an orthonormal basis. */
function quaternionFrame([a, b, c, d]: Vector): Vector[] {
  return [
    [-b, a, -d, c],
    [-c, d, a, -b],
    [-d, -c, b, a],
  ];
}
