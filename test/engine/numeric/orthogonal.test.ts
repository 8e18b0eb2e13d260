import { describe, expect, it } from 'vitest';
import { symmetricEigen } from '../../../engine/numeric/eigen';
import { kernelOf, leastSquares, orthonormalised } from '../../../engine/numeric/orthogonal';
import { apart, dot, expectNear, times } from '../../support/euclid';

describe('small dense matrices', () => {
  it.each([1e-200, 1, 1e200])('have their eigenvalues in order at the size %d', (size) => {
    const matrix = [
      [2, -1, 0],
      [-1, 2, -1],
      [0, -1, 2],
    ];
    const { values, vectors } = symmetricEigen(matrix.map((row) => times(row, size)));
    const exact = [2 - Math.SQRT2, 2, 2 + Math.SQRT2];
    expectNear(times(values, 1 / size), exact, 1e-14);
    vectors.forEach((vector, i) => {
      expectNear(
        matrix.map((row) => dot(row, vector)),
        times(vector, exact[i]),
        1e-14,
      );
      expect(Math.hypot(...vector)).toBeCloseTo(1, 14);
    });
  });

  it('fit a line to three points', () =>
    expectNear(
      leastSquares(
        [
          [1, 1, 1],
          [0, 1, 2],
        ],
        [6, 0, 0],
      ),
      [5, -3],
      1e-14,
    ));

  it('give the shortest of many solutions', () =>
    expectNear(
      leastSquares(
        [
          [1, 1],
          [2, 2],
          [2, 2],
        ],
        [9, 9],
      ),
      [1, 2, 2],
      1e-14,
    ));

  it('keep a direction whose square is lost in rounding', () =>
    expectNear(
      leastSquares(
        [
          [1, 1e-9, 0],
          [1, 0, 1e-9],
        ],
        [3, 1e-9, 2e-9],
      ),
      [1, 2],
      1e-6,
    ));

  it('show their rank, and their kernel', () => {
    const rows = [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ];
    const { lengths } = orthonormalised(rows, 3);
    expect(lengths[1]).toBeGreaterThan(1);
    expect(lengths[2]).toBeLessThan(1e-14);
    const [normal] = kernelOf(rows, 2);
    expect(apart(times(normal, 1 / normal[0]), [1, -2, 1])).toBeLessThan(1e-13);
  });
});
