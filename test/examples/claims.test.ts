// What the examples' descriptions say, against answers worked out by hand.
import { describe, expect, it } from 'vitest';
import {
  apart, cross, distanceToZeros, dot, expectCoefficients, expectLength, expectNear, expectSamePoints, inverted, lengthAlong, minus, plus, polynomialAt, times, turned, unit,
} from '../support/euclid';
import { opened } from './opened';

const { cos, sin, sqrt, PI, SQRT2 } = Math;
const ANGLES = Array.from({ length: 24 }, (_, i) => 0.1 + 0.83 * i);

describe('the 27 lines', () => {
  const clebsch = opened('clebsch');
  const directions = clebsch.result('directions').map(unit);
  const lines = clebsch.result('points').map((point, i) => ({ point, direction: directions[i] }));
  const others = (line) => lines.filter((other) => other !== line);

  it('lie on the Clebsch surface to full precision', () => {
    const surface = clebsch.polynomial('surface');
    expect(clebsch.result('lines').map(({ shape }) => shape)).toEqual(Array(27).fill('line'));
    for (const { point, direction } of lines) {
      // A cubic with four zeros on a line is zero along it.
      for (const t of [-1, -0.3, 0.4, 1]) expect(distanceToZeros(surface, plus(point, times(direction, t)))).toBeLessThan(1e-14);
    }
  });

  it('are distinct', () => {
    for (const a of lines) {
      for (const b of others(a)) {
        const gaps = [cross(a.direction, b.direction), cross(a.direction, minus(a.point, b.point))];
        expect(Math.hypot(...gaps.flat())).toBeGreaterThan(0.05);
      }
    }
  });

  it('each meet ten others, counting parallels', () => {
    const coplanar = (a, b) => Math.abs(dot(cross(a.direction, b.direction), minus(a.point, b.point))) < 1e-12;
    expect(lines.map((a) => others(a).filter((b) => coplanar(a, b)).length)).toEqual(Array(27).fill(10));
  });
});

describe('between models', () => {
  it.each([
    ['dcga', -5, 2],
    ['qcga', 0, 1],
    ['parkin', 5, 2],
  ])('the %s ellipsoid is the same surface, at y = %d', (id, y, grade) => {
    const { model, grades, polynomial } = opened('one-ellipsoid').result(`${id}-placed`);
    expect([model, grades]).toEqual([`${id}-3d`, [grade]]);
    for (const u of ANGLES) {
      const p = [1.2 * cos(u) * cos(u * u), 1.8 * sin(u) * cos(u * u), 2.6 * sin(u * u)];
      expect(distanceToZeros(polynomial, plus(turned(p, [1, 1, 0], 35), [0, y, 0]))).toBeLessThan(1e-10);
    }
  });

  it('the round trip returns the mirror image to QCGA', () => {
    const trip = opened('round-trip');
    const original = trip.polynomial('original');
    expect(['there', 'back'].map((id) => trip.result(id).model)).toEqual(['dcga-3d', 'qcga-3d']);
    expectCoefficients(trip.polynomial('back'), { ...original, 'y*z': -original['y*z'] }, true);
  });
});

describe('QCGA', () => {
  it.each([
    [1.8, /^ellipsoid/],
    [8, /^hyperboloid/],
  ])('the quadric holds its nine points with the last at height %d', (height, shape) => {
    const example = opened('nine-points', { height });
    const quadric = example.result('quadric');
    expect(quadric.shape).toMatch(shape);
    for (const p of [...example.result('table'), [0, 0, height]]) expect(distanceToZeros(quadric.polynomial, p)).toBeLessThan(1e-9);
  });

  it("Viviani's curve has the length of its parametrisation", () =>
    expectLength(opened('viviani').curve('curve'), lengthAlong((t) => [1 + cos(t), sin(t), 2 * sin(t / 2)], 4 * PI)));

  it('the seam is on the ellipsoid and the saddle', () => {
    const [seam, ...others] = opened('two-quadrics').curve('seam');
    expect(others).toEqual([]);
    for (const [x, y, z] of seam) expectNear([Math.hypot(x / 3, y / 2.5, z / 2), (x * x - y * y) / 2], [1, z], 1e-7);
  });

  it('three cylinders share the corners of a cube, until the third is too wide', () => {
    const signs = [-SQRT2, SQRT2];
    const corners = signs.flatMap((x) => signs.flatMap((y) => signs.map((z) => [x, y, z])));
    expectSamePoints(opened('three-quadrics').points('corners'), corners, 1e-9);
    expect(opened('three-quadrics', { r: 2.85 }).points('corners')).toEqual([]);
  });
});

describe("Parkin's model", () => {
  it('reads the cylinder back', () => {
    const part = (name) => opened('parkin-cylinder').result('parts', name);
    const axis = turned([0, 0, 1], [1, 0, 0], 35);
    expectNear(cross(part('axis'), axis), [0, 0, 0], 1e-9);
    expectNear(part('center'), minus([1, 2, 0], times(axis, 2 * axis[1])), 1e-9);
    expect(part('radius')).toBeCloseTo(1.2, 9);
  });

  it.each([
    [0, 'sphere'],
    [0.5, 'elliptic cylinder'],
    [0.7, 'hyperboloid of one sheet'],
    [1, 'cone'],
  ])('has at %d in the pencil a %s through the shared curve', (t, shape) => {
    const pencil = opened('parkin-pencil', { t });
    const [member, base] = [pencil.result('member'), pencil.curve('base')];
    expect([member.shape, base.length]).toEqual([shape, 2]);
    for (const p of base.flat()) expect(distanceToZeros(member.polynomial, p)).toBeLessThan(1e-7);
  });

  it('has a twisted cubic on which the three pairs of points are in one ratio', () => {
    const vertices = opened('parkin-twisted-cubic').curve('cubic').flat();
    expect(vertices.length).toBeGreaterThan(100);
    for (const [x, y, z] of vertices) {
      const [ace, bdf] = [[1 + x, 1 + z, 1 - x + y / 2], [1 + y, 1 - x - y + z / 2, 1 + x / 2 - z]];
      expectNear(cross(unit(ace), unit(bdf)), [0, 0, 0], 1e-6);
    }
  });
});

describe('curves in the plane', () => {
  it("the hyperbola's inverse is Bernoulli's lemniscate", () =>
    expectCoefficients(opened('plane-2-lemniscate').polynomial('lemniscate'), { 'x^4': 1, 'x^2*y^2': 2, 'y^4': 1, 'x^2': -20.25, 'y^2': 20.25 }, true));

  it("the grid's images pass through the mirror's centre", () => {
    const images = ['upright-images', 'level-images'].flatMap((id) => opened('plane-1-circle-inversion').result(id));
    expect(images.map(({ shape }) => shape)).toEqual(Array(8).fill('circle'));
    for (const { polynomial } of images) expect(distanceToZeros(polynomial, [-0.5, -0.5])).toBeLessThan(1e-12);
  });

  it("Cassini's ovals keep the product of the distances to their foci", () => {
    const ovals = opened('plane-3-cassini-ovals').curve('ovals');
    expect([ovals[0].length, ovals[10].length]).toEqual([2, 1]);
    ovals.forEach((oval, i) => {
      for (const p of oval.flat()) expect(sqrt(apart(p.slice(0, 2), [1, 0]) * apart(p.slice(0, 2), [-1, 0]))).toBeCloseTo(0.6 + i / 10, 6);
    });
  });

  it('the derivative passes through the top of the folium, where the line touches', () => {
    const top = [SQRT2 * Math.cbrt(2), SQRT2 * Math.cbrt(4)];
    const example = opened('plane-6-turning-points', { height: top[1] });
    expect(distanceToZeros(example.polynomial('slope'), top)).toBeLessThan(1e-12);
    expectSamePoints(example.points('hits'), [top, [-2 * top[0], top[1]]], 1e-6);
  });
});

describe('surfaces', () => {
  it('the Villarceau circles have the major radius', () => expectLength(opened('villarceau-circles').curve('circles'), 16 * PI));

  it.each([
    ['cone-sections', { tilt: 0 }, 'conic', 'circle'],
    ['cone-sections', { tilt: 45 }, 'conic', 'parabola'],
    ['cone-sections', { tilt: 60 }, 'conic', 'hyperbola'],
    ['typed-equation', { b: 0 }, 'surface', 'cone'],
    ['torus-inversion', { x: 3 }, 'cyclide', 'parabolic cyclide'],
    ['cyclides-from-quadrics', {}, 'cyclide', 'Dupin cyclide'],
    ['cyclides-from-quadrics', { x: 1 }, 'cyclide', 'parabolic cyclide'],
  ])('%s with %o has for its %s a %s', (name, sliders, id, shape) => expect(opened(name, sliders).shape(id)).toBe(shape));

  it("the Roman surface holds Steiner's image of the sphere", () => {
    const surface = opened('roman').polynomial('surface');
    for (const u of ANGLES) {
      const [x, y, z] = [cos(u) * cos(u * u), sin(u) * cos(u * u), sin(u * u)];
      expect(polynomialAt(surface, [y * z, z * x, x * y])).toBeCloseTo(0, 12);
    }
  });

  it('the inverted tanglecube has degree 8, and holds the inverted points', () => {
    const octic = opened('tanglecube-inverted').polynomial('octic');
    expect(Object.keys(octic)).toContain('x^8');
    for (const u of ANGLES) {
      const [x, y] = [1.6 + 0.3 * cos(u), -1.6 + 0.3 * sin(u)];
      const z = sqrt(2.5 + sqrt(6.25 - 11.8 - (x ** 4 - 5 * x * x) - (y ** 4 - 5 * y * y)));
      expect(distanceToZeros(octic, inverted([x, y, z], [0, 0, 0.3], 2))).toBeLessThan(1e-9);
    }
  });
});
