import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { HOME, viewOf } from '../../../../../../app/features/viewport/shared/camera';
import {
  alongRay,
  gradientAt,
  hornerGlsl,
  valueAt as valueGlsl,
} from '../../../../../../app/features/viewport/space/render/polynomial-glsl';
import { monomials, texelsFor, writeRow } from '../../../../../../app/features/viewport/space/render/surface-table';

const named = ([x, y, z, w]: Iterable<number>): object => ({ x, y, z, w });

// The generated arithmetic is also valid JavaScript, so it can be checked here against the plain sum of terms.
describe.each([1, 2, 3, 4, 5, 6, 7, 8])('the shader arithmetic for degree %d', (degree) => {
  // It is positive far away, as the table makes every polynomial.
  const terms = monomials(degree).map((powers, i) => ({
    powers,
    coefficient: Math.fround(Math.sin(7 * i + 1) + (powers.includes(degree) ? 2 : 0)),
  }));
  const valueAt = (point: number[]): number =>
    terms.reduce((sum, { powers, coefficient }) => sum + point.reduce((p, u, i) => p * u ** powers[i], coefficient), 0);

  const row = new Float32Array(4 * texelsFor(degree));
  const figure = { kind: 'surface', ball: { center: [0, 0, 0], radius: 1 }, clipped: true, degree, terms } as const;
  writeRow(row, { figure, item: { color: '#000000' }, opacity: 1 }, viewOf(HOME, 100, 100));
  const [start, ray, t] = [[0.3, -0.5, 0.4], [0.48, 0.6, 0.64], -0.7] as const;
  const scope = {
    ...Object.fromEntries(Array.from({ length: row.length / 4 }, (_, i) => [`texel${i}`, named(row.subarray(4 * i))])),
    start: named(start),
    ray: named(ray),
    t,
  };

  it('restricts the polynomial to a ray', () => {
    const { statements, coefficients } = alongRay(degree);
    const source = statements.join('').replaceAll('float ', 'var ') + hornerGlsl(coefficients, 't');
    expect(runInNewContext(source, scope)).toBeCloseTo(valueAt(start.map((u, i) => u + t * ray[i])), 12);
  });

  it('finds its value', () =>
    expect(runInNewContext(valueGlsl('start', degree), scope)).toBeCloseTo(valueAt([...start]), 12));

  it('finds its gradient', () => {
    const slopes = start.map((u, i) => {
      const along = (step: number): number => valueAt(start.map((v, j) => (i === j ? u + step : v)));
      return expect.closeTo((along(1e-6) - along(-1e-6)) / 2e-6, 7);
    });
    expect(runInNewContext(`var vec3 = (...all) => all; ${gradientAt('start', degree)}`, scope)).toEqual(slopes);
  });
});
