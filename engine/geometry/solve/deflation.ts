import { DEPENDENT_GRADIENT } from '../../numeric/tolerances';
import { addScaled, dot, norm, unit, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';

export type Field = readonly Polynomial[];

export const gradientOf = (polynomial: Polynomial): Field => [0, 1, 2].map((axis) => polynomial.derivative(axis));

export const crossed = (a: Field, b: Field): Field =>
  [0, 1, 2].map((i) => a[(i + 1) % 3].times(b[(i + 2) % 3]).minus(a[(i + 2) % 3].times(b[(i + 1) % 3])));
export const constantField = (vector: Vector): Field => vector.map((value) => Polynomial.constant(value));

/**
 * The equations which say that the surfaces touch as they nearly do at `point`: minors of their Jacobian matrix.
 * A multiple root satisfies them too, and is a root of lower multiplicity with them. A simple root has none.
 * The minors of the first `settled` equations are among the others already.
 */
export function tangencies(equations: readonly Polynomial[], point: Vector, settled: number): Polynomial[] {
  const frame: Vector[] = [];
  const outside = (vector: Vector): Vector =>
    frame.reduce((rest, axis) => addScaled(rest, axis, -dot(rest, axis)), vector);
  const longest = (vectors: readonly Vector[]): number =>
    vectors.reduce((best, vector, i) => (norm(vector) > norm(vectors[best]) ? i : best), 0);

  const independent: Polynomial[] = [];
  while (frame.length < 3) {
    const rests = equations.map((equation) => outside(equation.gradientAt(point)));
    // The first that will do has the lowest degree.
    const pivot = rests.findIndex(
      (rest) => norm(rest) > Math.max(DEPENDENT_GRADIENT, norm(rests[longest(rests)]) / 10),
    );
    if (pivot < 0) break;
    independent.push(equations[pivot]);
    frame.push(unit(rests[pivot]));
  }
  const normals = independent.map(gradientOf);
  const across: Field[] = [];
  while (frame.length < 3) {
    const rests = [0, 1, 2].map((axis) => outside([0, 1, 2].map((i) => Number(i === axis))));
    frame.push(unit(rests[longest(rests)]));
    across.push(constantField(frame.at(-1)!));
  }

  const tangents = across.map((_, i) => {
    const [a, b] = [...normals, ...across.toSpliced(i, 1)];
    return crossed(a, b);
  });
  return equations
    .slice(settled)
    .filter((equation) => !independent.includes(equation))
    .flatMap((equation) =>
      tangents.map((tangent) =>
        gradientOf(equation).reduce((sum, partial, axis) => sum.plus(partial.times(tangent[axis])), Polynomial.ZERO),
      ),
    )
    .filter(({ degree }) => degree > 0)
    .map((minor) =>
      minor.trimmed().over(Math.max(...minor.monomials().map(({ coefficient }) => Math.abs(coefficient)))),
    );
}
