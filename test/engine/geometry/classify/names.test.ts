import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { extentOf, figuresOf } from '../../../../engine/geometry/draw/figures-of-locus';
import { reportOn } from '../../../../nodes/format/report';
import {
  dual,
  ellipsoid,
  equation,
  line,
  meet,
  nameOf,
  node,
  plane,
  reflect,
  sphere,
  torus,
  translate,
  valueOf,
} from '../../../support/build';
import { apart, minus, times, torusPoint } from '../../../support/euclid';
import { between, forAll, similarity, vector } from '../../../support/random';

const cone = equation('x^2 + y^2 = z^2');
const mirror = sphere([1.3, 0.4, 2.2], 2);

const SHAPES = [
  ...Object.entries({
    'x^2 + 2y^2 + 3z^2 = 1': 'ellipsoid',
    'x^2 + y^2 + 1.0001z^2 = 1': 'ellipsoid',
    'x^2 + y^2 + z^2 = 4': 'sphere',
    'x^2 + 2y^2 + 3z^2 = 0': 'point',
    'x^2 + 2y^2 + 3z^2 = -1': 'empty',
    'x^2 + 2y^2 = 1': 'elliptic cylinder',
    'x^2 + 2y^2 = 0': 'line',
    'x^2 + 2y^2 = -1': 'empty',
    'x^2 - 2y^2 = 1': 'hyperbolic cylinder',
    'x^2 - 2y^2 = 0': 'crossing planes',
    'x^2 = 3y': 'parabolic cylinder',
    'x^2 = 1': 'parallel planes',
    'x^2 = 0': 'plane',
    'x^2 = -1': 'empty',
    'x + 2y = 1': 'plane',
    'x^2 + 2y^2 = z': 'elliptic paraboloid',
    'x^2 - 2y^2 = z': 'hyperbolic paraboloid',
    'x^2 + 2y^2 = z^2': 'cone',
    'x^2 + 2y^2 = z^2 + 0.0001': 'hyperboloid of one sheet',
    'x^2 + 2y^2 = z^2 - 0.0001': 'hyperboloid of two sheets',
    '(t^2 - 4)^2 = 0': 'sphere',
    '(t^2 - 4)(t^2 - 1) = 0': 'two spheres',
    '(t^2 - 4)(t^2 - 3x) = 0': 'two spheres',
    '(t^2 - 4)(t^2 + 1) = 0': 'sphere',
    '(t^2 - 4)(z - 1) = 0': 'plane and sphere',
    '(t^2 + 9)^2 = 36(x^2 + y^2)': 'circle',
    't^4 + x^2 + 2y^2 + 1 = 0': 'empty',
    't^4 + x^2 + 2y^2 + 3z^2 = 0': 'point',
    '(t^2 - 1)^2 + y^2 + 2z^2 = 0': 'point pair',
    't^4 = 0': 'point',
    't^4 - 5x^2 - 3y^2 + z^2 + x = 1': 'Darboux cyclide',
    'x t^2 + y^2 - z^2 = 1': 'parabolic cyclide',
  }).map(([text, name]) => [name, text, equation(text)]),
  ['torus', 'a thin ring', torus(5, 0.05)],
  ['torus', 'a horn torus', torus(2, 2)],
  ['torus', 'a spindle torus', torus(1, 2)],
  ['torus', 'a cyclide with equal radii', node('cyclide.dupin', { major: 4, r1: 1, r2: 1 })],
  ['Dupin cyclide', 'a cyclide with nearly equal radii', node('cyclide.dupin', { major: 4, r1: 1, r2: 1.001 })],
  ['Dupin cyclide', 'a spindle cyclide', node('cyclide.dupin', { major: 2, r1: 4, r2: 1.5 })],
  ['Dupin cyclide', 'a horned cyclide', node('cyclide.horned', { major: 4, r1: 2, r2: 0.5 })],
  ['Dupin cyclide', 'a horned torus', node('cyclide.horned', { major: 4, r1: 1, r2: 1 })],
  ['Dupin cyclide', 'an inverted cone', reflect(cone, mirror)],
  ['Dupin cyclide', 'an inverted cylinder', reflect(equation('x^2 + y^2 = 1'), mirror)],
  ['torus', 'a torus inverted on its axis', reflect(torus(4, 1), sphere([0, 0, 2], 3))],
  ['Darboux cyclide', 'an inverted ellipsoid', reflect(ellipsoid([1, 2, 3]), mirror)],
  ['sphere', 'an inverted round ellipsoid, without its handle point', reflect(ellipsoid([1, 1, 1]), mirror)],
  ['sphere', 'an inverted plane equation, without its handle point', reflect(equation('z = 1'), mirror)],
  ['plane', 'a plane equation inverted on itself', reflect(equation('z = 2.2'), mirror)],
  ['circle', 'a level cone section', meet(cone, plane([0, 0, 1], 1))],
  ['ellipse', 'a section just short of the parabola', meet(cone, plane([0.9999, 0, 1], 1))],
  ['parabola', 'a section along the cone', meet(cone, plane([0.6, 0.8, 1], 1))],
  ['hyperbola', 'a section just past the parabola', meet(cone, plane([1.0001, 0, 1], 1))],
  ['crossing lines', 'a steep section through the apex', meet(cone, plane([1, 0, 0.3], 0))],
  ['line', 'a plane that touches the cone', meet(cone, plane([1, 0, 1], 0))],
  ['point', 'a shallow section through the apex', meet(cone, plane([0.2, 0, 1], 0))],
  ['parallel lines', 'a cylinder cut lengthways', meet(equation('x^2 + y^2 = 1'), plane([1, 1, 0], 0.5))],
  ['empty', 'a plane that misses an ellipsoid', meet(ellipsoid([1, 2, 3]), plane([0, 0, 1], 3.001))],
  ['point', 'a plane that touches a torus outside', meet(torus(4, 1), plane([1, 0, 0], 5))],
  ['circle', 'a plane on top of a torus', meet(torus(4, 1), plane([0, 0, 1], 1))],
  ['two circles', 'a meridian plane', meet(torus(4, 1), plane([1, 2, 0], 0))],
  ['two circles', 'a bitangent plane', meet(torus(5, 3), plane([-3, 0, 4], 0))],
  ['circle', 'a sphere that fills the hole', meet(torus(4, 1), sphere([0, 0, 0], 3))],
  ['circle', 'a sphere that fills the tube', meet(torus(4, 1), sphere([4, 0, 0], 1))],
  ['two circles', 'a sphere about the apex', meet(cone, sphere([0, 0, 0], 2))],
  ['sphere', 'a sphere with its own equation', meet(ellipsoid([2, 2, 2]), sphere([0, 0, 0], 2))],
  ['circle', 'an inverted circular section', reflect(meet(cone, plane([0, 0, 1], 1)), mirror)],
  ['point pair', 'a line through an ellipsoid', meet(ellipsoid([1, 2, 3]), line([0, 0, 0], [1, 1, 1]))],
];

describe('a shape keeps its name in any position, size and form', () => {
  it.each(SHAPES)('%s: %s', (name, _, entity) => {
    expect(nameOf(entity)).toBe(name);
    forAll(
      { move: similarity, opns: fc.boolean() },
      ({ move, opns }) => expect(nameOf(move.entity(opns ? dual(entity) : entity))).toBe(name),
      25,
    );
  });
});

describe('an inverted torus', () => {
  it('is a Dupin cyclide, from any centre off its axis and its surface', () =>
    forAll(
      { center: vector(8), radius: between(1, 5), move: similarity },
      ({ center, radius, move }) => {
        const fromAxis = Math.hypot(center[0], center[1]);
        const fromCore = Math.hypot(fromAxis - 4, center[2]);
        // From its focal circle, of radius √15, the image is a torus again.
        fc.pre(
          fromAxis > 0.01 && Math.abs(fromCore - 1) > 1e-9 && Math.hypot(fromAxis - Math.sqrt(15), center[2]) > 0.02,
        );
        expect(nameOf(reflect(move.entity(torus(4, 1)), sphere(move.point(center), radius * move.size)))).toBe(
          'Dupin cyclide',
        );
      },
      150,
    ));

  it('is a parabolic cyclide, from any centre on it', () =>
    forAll(
      { u: between(0, 6), v: between(0, 6), move: similarity },
      ({ u, v, move }) =>
        expect(
          nameOf(reflect(move.entity(torus(4, 1)), sphere(move.point(torusPoint(4, 1, u, v)), 2 * move.size))),
        ).toBe('parabolic cyclide'),
      150,
    ));

  it('is drawn near the centre when that is barely off it', () => {
    for (const gap of [1e-4, 1e-6, 1e-9]) {
      const { locus } = valueOf(reflect(torus(4, 1), sphere([5 + gap, 0, 0], 2)));
      expect(extentOf(locus).radius).toBeLessThan(50);
    }
  });
});

describe('a figure', () => {
  const clip = { center: [0, 0, 0], radius: 10 };

  it('holds a far torus in a tight ball, with coefficients that float32 can carry', () => {
    const [{ ball, terms, clipped }] = figuresOf(valueOf(translate(torus(4, 1), [400, 0, 0])).locus, clip);
    expect([clipped, apart(ball.center, [400, 0, 0]) < 1e-6, ball.radius > 5 && ball.radius < 5.5]).toEqual([
      false,
      true,
      true,
    ]);
    const u = times(minus([400, 4, 1], ball.center), 1 / ball.radius);
    expect(
      terms.reduce(
        (sum, { powers, coefficient }) =>
          sum + powers.reduce((term, n, i) => term * u[i] ** n, Math.fround(coefficient)),
        0,
      ),
    ).toBeCloseTo(0, 5);
  });

  it('draws a standard sphere by its own equation, never by the square of it', () =>
    expect(figuresOf(valueOf(dual(sphere([1, 2, 3], 2))).locus, clip)).toMatchObject([{ kind: 'surface', degree: 2 }]));

  it('has for each section the equation of its own cut, whatever the height', () => {
    for (const height of [-0.9, -0.1, 0, 0.5]) {
      const { coefficients } = reportOn(valueOf(meet(torus(4, 1), plane([0, 0, 1], 7 * height)))).terms;
      expect(coefficients.map(({ key, value }) => [key, value])).toEqual([
        ['t^4', 1],
        ['t^2', 30],
        ['x^2', -64],
        ['y^2', -64],
        ['1', 225],
      ]);
    }
  });

  it('is measured from the multivector', () => {
    const measures = (entity) =>
      Object.fromEntries(reportOn(valueOf(entity)).measures.map(({ name, text }) => [name, text]));
    expect(measures(translate(torus(4, 1), [1, 2, 3]))).toMatchObject({
      centre: '(1, 2, 3)',
      'major radius': '4',
      'minor radius': '1',
    });
    expect(measures(node('conic.ellipse', { center: [1, 0, 2], radii: [5, 3] }))).toMatchObject({
      'focus 1': '(−3, 0, 2)',
      'focus 2': '(5, 0, 2)',
      eccentricity: '0.8',
    });
  });
});
