// Each figure against points placed by school geometry, with the numbers that the papers give.
import { describe, expect, it } from 'vitest';
import {
  apart,
  distanceToZeros,
  dot,
  expectCoefficients,
  expectNear,
  inverted,
  minus,
  plus,
  times,
  torusPoint,
  turned,
} from '../support/euclid';
import { opened } from './opened';

const { cos, sin, cosh, sinh, tan, SQRT2 } = Math;
const [X, Y, Z, DIAGONAL] = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [-1, 1, 0]];
const SAMPLES = Array.from({ length: 30 }, (_, i) => [1.3 * sin(2.1 * i + 0.4), 1.1 * cos(1.3 * i + 0.2)]);

const turn = (axis, degrees) => (p) => turned(p, axis, degrees);
const move = (...offset) => (p) => plus(p, offset);
const scale = (factor) => (p) => times(p, factor);
const invert = (center, radius) => (p) => inverted(p, center, radius);

function expectOn(polynomial, at, motions = []) {
  for (const [u, v] of SAMPLES) {
    expect(distanceToZeros(polynomial, motions.reduce((p, motion) => motion(p), at(u, v)))).toBeLessThan(1e-7);
  }
}

const ellipsoid = (a, b, c) => (u, v) => [a * cos(u) * cos(v), b * sin(u) * cos(v), c * sin(v)];
const cylinder = (u, v) => [cos(u), 3 * sin(u), v];
const oneSheet = (u, v) => [10 + cosh(v) * cos(u), 2 * cosh(v) * sin(u), 3 * sinh(v)];
const twoSheets = (u, v) => [5 + sinh(v) * cos(u), -5 + 2 * sinh(v) * sin(u), 3 * cosh(v)];

describe('Easter 2015', () => {
  it.each([
    ['03-ellipsoids', 'e1', ellipsoid(4, 5, 3), [turn(DIAGONAL, 25), turn(Z, 45), move(10, 10, 0)]],
    ['03-ellipsoids', 'e2', ellipsoid(2, 3, 6), [move(0, 0, 6), turn(DIAGONAL, -35), turn(Z, 35), move(10, 10, 0)]],
    ['04-cylinders', 'green', cylinder, [scale(2), move(5, -5, 0)]],
    ['04-cylinders', 'blue', cylinder, [turn(Y, 45), move(-5, 5, 0)]],
    ['07-saddle', 'turned', (u, v) => [u, v, u * u - v * v], [turn(Z, 45), turn(DIAGONAL, 25)]],
    ['08-one-sheet', 'end', oneSheet, [([x, y, z]) => [z, y, -x]]],
    ['09-two-sheets', 'end', twoSheets, [turn([5, 10, 5], 90)]],
    ['10-parabolic-cylinders', 'red', (u, v) => [v, u, 2 * u * u], [turn(X, 20), move(0, -10, 0)]],
    ['10-parabolic-cylinders', 'green', (u, v) => [u, v, 3 * u * u], [turn(Y, 40), move(10, 0, -10)]],
    ['10-parabolic-cylinders', 'blue', (u, v) => [u, 4 * u * u, v], [turn(Z, 60), move(-10, 10, 0)]],
    ['10-parabolic-cylinders', 'torus', (u, v) => torusPoint(4, 1, u, v), [turn(DIAGONAL, 25), move(10, 10, 10)]],
    ['11-hyperbolic-cylinder', 'moved', (u, v) => [cosh(u), 2 * sinh(u), v], [turn(Z, 60), move(-10, 10, 0)]],
    ['12-parallel-planes', 'red', (u, v) => [u > 0 ? 4 : 8, u, v], [turn(Y, 30)]],
    ['12-parallel-planes', 'green', (u, v) => [u, u > 0 ? 5 : -5, v], [turn(Z, 60)]],
    ['12-parallel-planes', 'blue', (u, v) => [u, u > 0 ? 7 : 10, v], []],
    ['13-crossing-planes', 'turned', (u, v) => [u, Math.abs(u) / 2, v], [turn(Y, 70)]],
  ])('figure %s has its surface %s in place', (name, id, at, motions) =>
    expectOn(opened(`easter-${name}`).polynomial(id), at, motions));

  it('figures 8 and 9 go in steps of 10°', () => {
    const steps = opened('easter-08-one-sheet').result('between');
    expect(steps).toHaveLength(8);
    steps.forEach(({ polynomial }, i) => expectOn(polynomial, oneSheet, [turn(Y, 10 * (i + 1))]));
    const centres = Array.from({ length: 10 }, (_, i) => turned([5, -5, 0], [5, 10, 5], 10 * i));
    expectNear(opened('easter-09-two-sheets').position('centres'), centres, 1e-9);
  });

  const offPlane = (p) => turned(plus(turned(p, X, -30), [0, 4, 0]), Z, 60)[0];
  const offSphere = (p) => apart(p, [1, 5, 3]) - 5;
  it.each([
    ['easter-14-ellipsoid-and-plane', 'ellipse', offPlane],
    ['ellipsoid-and-sphere', 'curve', offSphere],
  ])('%s has one closed curve on both surfaces', (name, id, off) => {
    const [curve, ...others] = opened(name).curve(id);
    expect(others).toEqual([]);
    expect(curve.at(-1)).toEqual(curve[0]);
    for (const p of curve) {
      const [x, y, z] = minus(turned(p, Z, -30), [1, -2, 3]);
      expectNear([Math.hypot(x / 5, y / 7, z / 9), off(p)], [1, 0], 1e-7);
    }
  });
});

describe('Easter and Hitzer 2018', () => {
  const polar = (radius) => (u) => [radius(u) * cos(u), radius(u) * sin(u), 0];
  const folium = (a) => polar((u) => (SQRT2 * a * sin(u) * cos(u)) / (cos(u) ** 3 + sin(u) ** 3));
  const strophoid = (a) => polar((u) => (a * cos(2 * u)) / cos(u));
  const nodalCubic = (a) => (u) => [u * u + a, u * (u * u + a), 0];
  const deltoid = (u) => [2 * cos(u) + cos(2 * u), 2 * sin(u) - sin(2 * u), 0];
  const bump = (u) => [tan(u), -(sin(u) ** 2), 0];
  const stretch = (p) => plus(p, times([1, 1, 0], 2 * dot(p, [1, 1, 0])));

  it('figure 1A is the right strophoid of table 7, with a = −4', () =>
    expectCoefficients(opened('tcga-1a-strophoid').polynomial('strophoid'), {
      // (x² + y²)(x³ + xy² + 4x² − 4y²): the first factor is the handle point.
      'x^5': 1, 'x^3*y^2': 2, 'x*y^4': 1, 'x^4': 4, 'y^4': -4,
    }, true));

  it.each([
    ['1b-defective-hyperbola', 'quartic', polar((u) => (16 * cos(u) ** 3) / (sin(u) ** 2 - 4 * cos(u) ** 2)), []],
    ['1c-folium-lookalikes', 'moved-strophoid', strophoid(-1), [scale(4), turn(Z, 225)]],
    ['1c-folium-lookalikes', 'moved-cubic', nodalCubic(-1), [scale(4), turn(Z, 225)]],
    ['1c-folium-lookalikes', 'folium', folium(4), []],
    ['2a-hippopede', 'hippopede', polar((u) => 9 * Math.hypot(cos(u) / 5, sin(u) / 3)), []],
    ['2b-cardioid', 'small', polar((u) => 2 + 2 * cos(u)), [turn(Z, -90), scale(0.5), move(2, 0, 0)]],
    ['2c-deltoid', 'axe', (u) => deltoid(1 + u / 2), [invert([-3, 0, 0], 3)]],
    ['3-cranioids', 'first', bump, [invert([0, 2, 0], 3)]],
    ['4-stretched-folium', 'stretched', folium(1), [stretch]],
  ])('figure %s has its curve %s in place', (name, id, at, motions) =>
    expectOn(opened(`tcga-${name}`).polynomial(id), at, motions));

  it('figure 3 moves the cranioid that is half way between the two', () => {
    const vertices = opened('tcga-3-cranioids').curve('moved').flat();
    expect(vertices.length).toBeGreaterThan(50);
    for (const vertex of vertices) {
      const back = turned([vertex[0] - 6, vertex[1] - 3, 0], Z, -35);
      if (apart(back, [0, 2, 0]) < 0.5) continue;
      const [x, y] = inverted(back, [0, 2, 0], 3);
      const blend = (x * x + (x * x + y * y) ** 2) / 2;
      expect(y).toBeCloseTo(-blend / (blend + 1), 5);
    }
  });
});

describe('Parkin', () => {
  it.each([2.6, 6])('figure 1 is the radical plane, with the centres %s apart', (y) =>
    expectCoefficients(opened('parkin-1-spheres', { y }).polynomial('plane'), { y: 2 * y, 1: 2.25 - 4 - y * y }, true));

  it('figure 2 is a hyperbolic paraboloid', () =>
    expectCoefficients(opened('parkin-2-spheroids').polynomial('saddle'), { 'x^2': 5, 'y^2': -5, z: -9.6 }, true));

  it('figure 3 is the determinant (5.5)', () =>
    // (1 + x)(1 − x − y + z/2) = (1 + y)(1 + z), solved for z.
    expectOn(opened('parkin-3-two-blade').polynomial('quadric'), (x, y) => [x, y, ((1 + x) * (1 - x - y) - 1 - y) / (1 + y - (1 + x) / 2)]));

  it('figure 4 is a half turn about the diagonal', () =>
    expectOn(opened('parkin-4-rotation').polynomial('end'), ellipsoid(0.6 / Math.sqrt(0.2), 0.6, 0.6), [move(3, -1, 0), turn([1, 1, 1], 180)]));
});
