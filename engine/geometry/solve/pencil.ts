import { nullSpace, stacked } from '../../numeric/null-space';
import { distinctRoots, rootError } from '../../numeric/roots';
import { VAGUEST_MEMBER } from '../../numeric/tolerances';
import type { Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { coefficientsOf } from '../../polynomial/univariate';

/** An odd mixture, so that the member that the parameter never reaches is not a singular one. */
const SKEW = 0.6180339;

/** The symmetric matrix of a quadric in homogeneous coordinates, which end with the 1. Entries carry their errors. */
export function matrixOf(quadric: Polynomial, dimension: number): Polynomial[][] {
  const indices = Array.from({ length: dimension + 1 }, (_, i) => i);
  return indices.map((i) =>
    indices.map((j) => quadric.uncertain(...[i, j].filter((axis) => axis < dimension)).over(i === j ? 1 : 2)),
  );
}

/** The singular quadrics among the combinations of two. If all are singular, one of them. */
export function singularMembers(a: Polynomial, b: Polynomial, dimension: number): Polynomial[] {
  const [start, step] = [a.plus(b, -SKEW), b.plus(a, SKEW)];
  const [first, second] = [start, step].map((quadric) => matrixOf(quadric, dimension));
  const pencil = first.map((row, i) => row.map((entry, j) => entry.plus(second[i][j].times(Polynomial.variable(0)))));
  const { values, errors } = coefficientsOf(determinant(pencil));
  if (!values.length) return [start, a, b];
  return distinctRoots(values, errors).map((root) => {
    const vagueness = rootError(values, errors, root);
    return start.plus(
      step.times(Polynomial.constant(root, Math.min(vagueness, VAGUEST_MEMBER * (1 + Math.abs(root))))),
    );
  });
}

/** A point, in homogeneous coordinates, at which all the quadrics are cones. They then meet in lines through it. */
export function commonVertex(quadrics: readonly Polynomial[]): Vector | undefined {
  const rows = quadrics.flatMap((quadric) => matrixOf(quadric, 3));
  const uncertain = rows.map((row) => ({
    values: row.map(({ constant }) => constant),
    errors: row.map((entry) => entry.errorAt([])),
  }));
  const [vertex] = nullSpace(stacked(uncertain, 4)).vectors;
  return vertex?.values.map((value, i) => (Math.abs(value) > vertex.errors[i] ? value : 0));
}

function determinant([top, ...rest]: readonly Polynomial[][]): Polynomial {
  if (!rest.length) return top[0];
  const minor = (column: number): Polynomial => determinant(rest.map((row) => row.toSpliced(column, 1)));
  return top.reduce((sum, entry, column) => sum.plus(entry.times(minor(column)), column % 2 ? -1 : 1), Polynomial.ZERO);
}
