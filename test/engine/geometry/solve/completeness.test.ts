import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { shapeOf } from '../../../../engine/geometry/classify/shape';
import { extentOf, figuresOf, planeFigureOf } from '../../../../engine/geometry/draw/figures-of-locus';
import { framingOf } from '../../../../engine/geometry/draw/framing';
import { toJson } from '../../../../nodes/format/json';
import { reportOn } from '../../../../nodes/format/report';
import { guardedSummaryOf } from '../../../../nodes/format/summary';
import {
  curveOf,
  dilate,
  equation,
  meet,
  nameOf,
  node,
  plane,
  pointsOf,
  rotate,
  torus,
  translate,
  valueOf,
} from '../../../support/build';
import { apart, expectLength, expectSamePoints, lengthAlong, plus, times, turned } from '../../../support/euclid';
import { between, forAll, similarity, vector } from '../../../support/random';

const { PI, cos, sin, sqrt } = Math;
const [PLANE, SPACE] = ['tcga-2d', '4cga-3d'];
const view = fc.constantFrom(3, 20, 100, 1000);
const isClosed = (line) => apart(line[0], line.at(-1)) === 0;
const doubtsOf = (entity, model) => shapeOf(valueOf(entity, model).locus).doubts;

/** A turn, a shift and a change of size in the plane, for entities and for points. */
const planeMove = fc
  .record({ angle: between(0, 360), shift: vector(0.4, 2), size: fc.constantFrom(0.001, 0.1, 1, 30) })
  .map(({ angle, shift, size }) => ({
    size,
    entity: (entity) => dilate(translate(rotate(entity, [0, 0, 1], angle), [...shift, 0]), size),
    point: (p) => times(plus(turned([...p, 0], [0, 0, 1], angle).slice(0, 2), shift), size),
  }));

describe('every part of a plane curve is found', () => {
  it('both ovals of a quartic, however small, from near and far', () =>
    forAll(
      { height: fc.constantFrom(0.5, 0.1, 1e-2, 1e-4), k: between(0.3, 3), move: planeMove, view },
      ({ height, k, move, view }) => {
        const curve = move.entity(equation(`(x^2-1)^2 + y^2(x^2+${k}) = ${height ** 2}`));
        const oval = (t) => {
          const square = 1 + height * cos(t);
          return [sqrt(square), (height * sin(t)) / sqrt(square + k), 0];
        };
        const lines = curveOf(curve, view * move.size, PLANE);
        expect(lines.map(isClosed)).toEqual([true, true]);
        expectLength(lines, 2 * lengthAlong(oval) * move.size);
        expect(extentOf(valueOf(curve, PLANE).locus).bounded).toBe(true);
      },
    ));

  it('an ellipse beside a line that is not quite a factor', () =>
    forAll({ a: fc.constantFrom(0.01, 0.1, 0.5), move: planeMove, view }, ({ a, move, view }) => {
      const curve = move.entity(equation(`((x-1)^2 + 2y^2 - ${a * a})(x + 1) = ${1e-4 * a * a}`));
      const ovals = curveOf(curve, view * move.size, PLANE).filter(isClosed);
      expectLength(ovals, lengthAlong((t) => [a * cos(t), (a * sin(t)) / sqrt(2), 0]) * move.size);
      const { center, radius } = extentOf(valueOf(curve, PLANE).locus);
      expect(apart(center.slice(0, 2), move.point([1, 0]))).toBeLessThan(radius);
    }));

  it.each([
    [
      '(x^2-1)^2 + y^2(x^2+1) = 0',
      [
        [1, 0],
        [-1, 0],
      ],
    ],
    ['x^4 + y^2 = 0', [[0, 0]]],
    [
      '(y - x^2)^2 + (y - 1)^2 = 0',
      [
        [1, 1],
        [-1, 1],
      ],
    ],
    ['y^2 = x^2(x - 1)', [[0, 0]]],
    ['y^2 = x^2(x + 1)', []],
    ['y^2 = x^3', []],
    ['y^2 = x^4 + y^3', []],
  ])('the lone points of %s', (text, points) =>
    forAll(
      { move: planeMove },
      ({ move }) => {
        const section = meet(move.entity(equation(text)), plane([0, 0, 1], 0));
        expectSamePoints(
          pointsOf(section, SPACE),
          points.map((p) => [...move.point(p), 0]),
          1e-6 * move.size,
        );
        expect(doubtsOf(section, SPACE)).toEqual([]);
      },
      8,
    ),
  );
});

describe('a figure is named by its parts, in any position', () => {
  it.each(
    Object.entries({
      'x^3 = 1': 'line',
      'x y (x + y - 1) = 0': 'three lines',
      'x^3 = x': 'three lines',
      '(x^2 - 1)(t^2 - 4) = 0': 'circle and two lines',
      'x y (t^2 - 4) = 0': 'circle and two lines',
      '(x - 1)(t^2 - 4) = 0': 'line and circle',
      '(y - x^2)(y - 3) = 0': 'line and parabola',
      '(x^2 + 2y^2 - 1)(t^2 - 4) = 0': 'circle and ellipse',
      'x (y - 1) (t^2 + 1) = 0': 'crossing lines',
      '(x^2 + 2y^2)(x - 1) = 0': 'line and point',
      '(x^2 + 2y^2) x = 0': 'line',
      '(t^2 - 1)(t^2 - 2)(t^2 - 3x) = 0': 'three circles',
      'x^2 t^2 + y^2 + 1 = 0': 'empty',
      'x y (x + y - 1) = 0.000001': 'cubic curve',
    }),
  )('%s is %s', (text, name) =>
    forAll({ move: planeMove }, ({ move }) => expect(nameOf(move.entity(equation(text)), PLANE)).toBe(name), 20),
  );

  it.each(
    Object.entries({
      'x y z = 0': 'three planes',
      'x^3 = 1': 'plane',
      'x^4 = 1': 'two planes',
      '(x^2 + 2y^2 + 3z^2 - 1)(3x^2 + 2y^2 + z^2 - 2) = 0': 'two ellipsoids',
      '(x^2 + y^2 - z^2)(z - 1)(z - 2) = 0': 'cone and two planes',
      '((t^2 + 3)^2 - 16(x^2 + y^2)) z = 0': 'plane and torus',
      'x^2 y^2 + z^2 + 1 = 0': 'empty',
      'x^2 + y^2 + z^4 = 0': 'point',
      '(x^2 + y^2 - 1)^2 + z^2 = 0': 'circle',
      'x^2 y^2 + z^2 = 0': 'two lines',
      'x^2 + y^4 = 0': 'line',
      'x^2 y^2 + y^2 z^2 + z^2 x^2 = 0': 'three lines',
      '(x^2 + 2y^2 - 1)^2 + z^2 = 0': 'space curve',
      '(x^2-1)^2 + (y^2-1)^2 + (z^2-1)^2 = 0': 'eight points',
      '(x^2-1)^2 + (y^2-1)^2 + (z^2-1)^2 = 0.000001': 'quartic surface',
    }),
  )('%s is %s in space', (text, name) => {
    expect(nameOf(equation(text), SPACE)).toBe(name);
    forAll({ move: similarity }, ({ move }) => expect(nameOf(move.entity(equation(text)), SPACE)).toBe(name), 4);
  });

  it("a horn torus's centre belongs to its section", () =>
    forAll(
      { move: similarity },
      ({ move }) => {
        const section = move.entity(meet(torus(2, 2), plane([0, 0, 1], 0)));
        expect(nameOf(section)).toBe('circle and point');
        const [dot] = figuresOf(valueOf(section).locus, { center: [0, 0, 0], radius: 1 }).filter(
          ({ kind }) => kind === 'points',
        );
        expectSamePoints(dot.points, [move.point([0, 0, 0])], 1e-6 * move.size);
      },
      10,
    ));
});

describe('every part of a surface is found', () => {
  it('all the zeros of a sum of squares', () =>
    forAll(
      { a: between(0.03, 2), b: between(0.5, 2), move: similarity },
      ({ a, b, move }) => {
        const corners = [-1, 1].flatMap((x) =>
          [-1, 1].flatMap((y) => [-1, 1].map((z) => move.point([a * x, b * y, z]))),
        );
        const figure = move.entity(equation(`(x^2 - ${a * a})^2 + (y^2 - ${b * b})^2 + (z^2 - 1)^2`));
        expectSamePoints(pointsOf(figure, SPACE), corners, 1e-6 * move.size);
      },
      8,
    ));

  it.each([
    ['x^2 + y^2 + z^2 = z^3', [[0, 0, 0]]],
    ['x^2 + y^2 + z^4 = 0', [[0, 0, 0]]],
    ['x^2 + y^2 = z^3', []],
    ['x^2 + y^2 = z^2(1 - z)', []],
    ['t^4 = x^2 + 2y^2 + 3z^2', [[0, 0, 0]]],
  ])('the lone points of %s', (text, points) =>
    forAll(
      { move: similarity },
      ({ move }) =>
        expectSamePoints(pointsOf(move.entity(equation(text)), SPACE), points.map(move.point), 1e-6 * move.size),
      4,
    ),
  );

  it.each([
    [
      "the Roman surface's axes",
      'x^2 y^2 + y^2 z^2 + z^2 x^2 = 2 x y z',
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
    ],
    ["Whitney's handle", 'x^2 = y^2 z', [[0, 0, 1]]],
  ])('%s', (_, text, axes) =>
    forAll(
      { move: similarity, view },
      ({ move, view }) => {
        const clip = { center: move.point([0, 0, 0]), radius: view * move.size };
        const figures = figuresOf(valueOf(move.entity(equation(text)), SPACE).locus, clip);
        expect(figures.map(({ kind }) => kind)).toEqual(['surface', 'curve']);
        const ends = axes.flatMap((axis) => [-view, view].map((reach) => move.point(times(axis, reach))));
        expectSamePoints(figures[1].polylines.flat(), ends, 1e-5 * clip.radius);
      },
      4,
    ),
  );

  it('a curve that is the common zeros of two squares', () =>
    forAll(
      { move: similarity },
      ({ move }) => {
        const viviani = move.entity(equation('(t^2 - 4)^2 + ((x - 1)^2 + y^2 - 1)^2'));
        expectLength(
          curveOf(viviani, 1e6, SPACE),
          move.size * lengthAlong((t) => [1 + cos(t), sin(t), 2 * sin(t / 2)], 4 * PI),
        );
      },
      3,
    ));

  it('a bounded surface is inside its ball, which is not much larger', () =>
    forAll(
      { stretch: between(1, 4), move: similarity },
      ({ stretch, move }) => {
        const { center, radius, bounded } = extentOf(
          valueOf(move.entity(equation(`(x/${stretch})^4 + y^4 + z^4 = 1`)), SPACE).locus,
        );
        // By Hölder's inequality.
        const reach = (stretch ** 4 + 2) ** 0.25 * move.size;
        expect([
          bounded,
          apart(center, move.point([0, 0, 0])) < 1e-6 * reach,
          radius >= reach,
          radius < 1.4 * reach,
        ]).toEqual([true, true, true, true]);
      },
      10,
    ));
});

describe('what rounding leaves open is said', () => {
  const trefoil = equation('t^6 = x^3 - 3 x y^2');

  it.each([60, 400])('of a sextic that is %d times its size away', (far) => {
    const value = valueOf(translate(trefoil, [far, far]), PLANE);
    expect(guardedSummaryOf(value)).toMatch(/\(uncertain\)$/);
    expect([reportOn(value).note, toJson(value).doubt]).toEqual([
      expect.stringMatching(/^Rounding hides/),
      reportOn(value).note,
    ]);
  });

  it('and not of one near the origin, or of a distant torus', () => {
    expect(guardedSummaryOf(valueOf(translate(trefoil, [2, 1]), PLANE))).toBe('sextic curve');
    expect(guardedSummaryOf(valueOf(translate(torus(4, 1), [400, 0, 0])))).toBe('torus');
  });
});

it('the proved ball holds a far, small sheet that the preview misses', () => {
  const { locus } = valueOf(equation('(x^2 + 2y^2 + z^2 - 1)((x - 6)^2 + y^2 + 2z^2) = 0.01'), SPACE);
  const [{ ball }] = figuresOf(locus, { center: [0, 0, 0], radius: 1 });
  expect(
    [
      [6.02, 0, 0],
      [-1, 0, 0],
    ].map((point) => apart(point, ball.center) < ball.radius),
  ).toEqual([true, true]);
});

it.each([
  ['((x - 40)^2 + 2y^2 - 1)(x + 1) = 0.001', 1],
  ['y^2 = x (x + 30)(x + 31)', 1],
  ['(x^2 - 1)^2 + y^2(x^2 + 1) = 0.25', 2],
])('the ball that a picture or an export takes by default holds the closed parts of %s', (text, count) => {
  const { locus } = valueOf(equation(text), PLANE);
  expect(planeFigureOf(locus, framingOf([locus]).clip).polylines.filter(isClosed)).toHaveLength(count);
});

it('does not frame a curve that closes through infinity as if it were a loop', () => {
  const inputs = { a: [1, 0, 0], b: [0, 1, 0], c: [0, 0, 1], d: [-1, -1, 0.5], e: [-1, 0.5, 0], f: [0.5, 0, -1] };
  const { locus } = valueOf(node('parkin.three-blade', inputs), 'parkin-3d');
  expect(extentOf(locus).bounded).toBe(false);
  expect(extentOf(locus).radius).toBeLessThan(30);
});
