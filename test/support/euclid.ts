// School geometry, written apart from the engine, for the answers that tests compare with.
import { expect } from 'vitest';

export const plus = (a, b) => a.map((v, i) => v + b[i]);
export const minus = (a, b) => a.map((v, i) => v - b[i]);
export const times = (a, s) => a.map((v) => v * s);
export const dot = (a, b) => a.reduce((sum, v, i) => sum + v * b[i], 0);
export const apart = (a, b) => Math.hypot(...minus(a, b));
export const unit = (a) => times(a, 1 / Math.hypot(...a));
export const cross = (a, b) => [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);

export function turned(p, axis, degrees, center = [0, 0, 0]) {
  const [k, v, angle] = [unit(axis), minus(p, center), (degrees * Math.PI) / 180];
  const parts = [
    times(v, Math.cos(angle)),
    times(cross(k, v), Math.sin(angle)),
    times(k, dot(k, v) * (1 - Math.cos(angle))),
  ];
  return parts.reduce(plus, center);
}

export const inverted = (p, center, radius) => plus(center, times(minus(p, center), (radius / apart(p, center)) ** 2));

export const torusPoint = (R, r, u, v) => [
  (R + r * Math.cos(v)) * Math.cos(u),
  (R + r * Math.cos(v)) * Math.sin(u),
  r * Math.sin(v),
];

export const totalLength = (polylines) =>
  polylines.flatMap((line) => line.slice(1).map((p, i) => apart(p, line[i]))).reduce((a, b) => a + b, 0);

/** The length of the curve `at(t)` for t from 0 to `end`. */
export const lengthAlong = (at, end = 2 * Math.PI) =>
  totalLength([Array.from({ length: 4001 }, (_, i) => at((end * i) / 4000))]);

export function powersIn(key) {
  const powers = [0, 0, 0];
  for (const factor of key === '1' ? [] : key.split('*'))
    powers['xyz'.indexOf(factor[0])] = Number(factor.slice(2) || 1);
  return powers;
}

export function polynomialAt(polynomial, p) {
  return Object.entries(polynomial).reduce(
    (sum, [key, c]) => sum + powersIn(key).reduce((term, n, i) => term * (p[i] ?? 0) ** n, c),
    0,
  );
}

/** The first-order distance from a point to a printed polynomial's zeros. */
export function distanceToZeros(polynomial, p) {
  const partial = (axis) =>
    Object.entries(polynomial).reduce((sum, [key, c]) => {
      const powers = powersIn(key);
      return powers[axis]
        ? sum + powers.reduce((term, n, i) => term * (p[i] ?? 0) ** (i === axis ? n - 1 : n), c * powers[axis])
        : sum;
    }, 0);
  return Math.abs(polynomialAt(polynomial, p)) / Math.hypot(partial(0), partial(1), partial(2));
}

export function expectNear(got, want, tolerance) {
  expect(
    apart([got].flat(9), [want].flat(9)),
    `${JSON.stringify(got)} against ${JSON.stringify(want)}`,
  ).toBeLessThanOrEqual(tolerance);
  expect([got].flat(9)).toHaveLength([want].flat(9).length);
}

export function expectSamePoints(got, want, tolerance) {
  expect(got, JSON.stringify(got)).toHaveLength(want.length);
  for (const p of want) expect(Math.min(...got.map((q) => apart(p, q)))).toBeLessThanOrEqual(tolerance);
}

export function expectLength(polylines, length) {
  expect(Math.abs(totalLength(polylines) - length)).toBeLessThanOrEqual(1e-3 * length);
}

/** Compares two maps of coefficients to nine digits of the largest, and if `upToScale`, as directions. */
export function expectCoefficients(got, want, upToScale = false) {
  const pivot = Object.keys(want).reduce((best, key) => (Math.abs(want[key]) > Math.abs(want[best]) ? key : best));
  const factor = upToScale ? want[pivot] / got[pivot] : 1;
  for (const key of Object.keys({ ...want, ...got })) {
    expect(Math.abs((got[key] ?? 0) * factor - (want[key] ?? 0)), key).toBeLessThanOrEqual(
      1e-9 * Math.abs(want[pivot]),
    );
  }
}
