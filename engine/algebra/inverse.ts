import { LuDecomposition, Matrix } from 'ml-matrix';
import { CyclideError } from '../error';
import type { Blade } from './blades';
import { Multivector } from './multivector';
import { geometric } from './products';

/** All of G(8,2). The time to solve grows with the cube of this. */
const MAX_UNKNOWNS = 1024;
/** Beyond this ratio of the terms of X X⁻¹ to their sum, the solution is rounding noise of a singular system. */
const MAX_CONDITION = 1e11;

export function inverse(x: Multivector): Multivector {
  const reverse = x.reversed();
  const norm = geometric(x, reverse).asScalar();
  const result = norm === undefined ? solvedInverse(x.pruned()) : norm ? reverse.scaled(1 / norm) : undefined;
  if (!result) throw new CyclideError('This multivector has no inverse: it is null, like a point, or divides zero.');
  return result;
}

/** Solves X Y = 1. Y is a polynomial in X, so it has only the blades that the powers of X reach. */
function solvedInverse(x: Multivector): Multivector | undefined {
  const { algebra } = x;
  const indexOf = new Map<Blade, number>([[0, 0]]);
  const entries: [row: number, column: number, value: number][] = [];
  const terms = x.terms();
  for (const [blade, column] of indexOf) {
    for (const [factor, value] of terms) {
      algebra.multiplyBlades(factor, blade, (reached, sign) => {
        if (!indexOf.has(reached)) indexOf.set(reached, indexOf.size);
        entries.push([indexOf.get(reached)!, column, sign * value]);
      });
    }
    if (indexOf.size > MAX_UNKNOWNS) throw new CyclideError('This multivector has too many blades to invert.');
  }

  const matrix = Matrix.zeros(indexOf.size, indexOf.size);
  for (const [row, column, value] of entries) matrix.set(row, column, matrix.get(row, column) + value);
  const decomposition = new LuDecomposition(matrix);
  if (decomposition.isSingular()) return undefined;
  const solution = decomposition.solve(Matrix.zeros(indexOf.size, 1).set(0, 0, 1)).getColumn(0);
  const condition = solution.reduce((sum, value, column) => sum + Math.abs(value * matrix.get(0, column)), 0);
  if (!(condition < MAX_CONDITION)) return undefined;

  // One step of Newton's iteration, Y (2 − X Y), lets the kernel zero what the solver left of exact zeros.
  const estimate = Multivector.of(
    algebra,
    [...indexOf].map(([blade, i]) => [blade, solution[i]]),
  );
  const correction = geometric(estimate, geometric(x, estimate));
  return estimate.scaled(2).plus(correction, -1).pruned();
}
