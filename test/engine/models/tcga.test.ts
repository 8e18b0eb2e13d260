import { describe, expect, it } from 'vitest';
import { Multivector } from '../../../engine/algebra/multivector';
import { commutator } from '../../../engine/algebra/products';
import { planeFigureOf } from '../../../engine/geometry/draw/figures-of-locus';
import { termsFrom } from '../../../engine/language/equations/term';
import { kcga } from '../../../engine/models/kcga/kcga-model';
import { NAMED_CURVES } from '../../../engine/models/named-curves';
import { reportOn } from '../../../nodes/format/report';
import {
  curveOf,
  dilate,
  equation,
  errorOf,
  holds,
  line,
  meet,
  nameOf,
  node,
  plane,
  pointsOf,
  printed,
  reflect,
  rotate,
  sphere,
  translate,
  valueOf,
} from '../../support/build';
import {
  apart,
  distanceToZeros,
  expectCoefficients,
  expectLength,
  expectSamePoints,
  lengthAlong,
  plus,
  polynomialAt,
  times,
  turned,
} from '../../support/euclid';
import { between, forAll, magnitude, vector } from '../../support/random';

const MODEL = 'tcga-2d';
const tcga = kcga(2, 3);
const { PI, cos, sin, sqrt } = Math;
const named = (name, a = 1, b = 1, c = 1) => node('curve.named', { name, a, b, c });
const placement = { angle: between(-180, 180), size: magnitude, shift: vector(3, 2) };
const placed = (entity, { angle, size, shift }) =>
  translate(dilate(rotate(entity, [0, 0, 1], angle), size), times(shift, size));
const placedPoint = (p, { angle, size, shift }) =>
  times(plus(turned([...p, 0], [0, 0, 1], angle).slice(0, 2), shift), size);

describe('the differential operators of tables 4 to 6', () => {
  it.each([
    ['x', { 1: 1 }, {}],
    ['y', {}, { 1: 1 }],
    ['x^2', { x: 2 }, {}],
    ['xy', { y: 1 }, { x: 1 }],
    ['y^2', {}, { y: 2 }],
    ['1', {}, {}],
    ['t^2', { x: 2 }, { y: 2 }],
    ['x^3', { 'x^2': 3 }, {}],
    ['xy^2', { 'y^2': 1 }, { xy: 2 }],
    ['x^2y', { xy: 2 }, { 'x^2': 1 }],
    ['y^3', {}, { 'y^2': 3 }],
    ['xt^2', { 'x^2': 2, 't^2': 1 }, { xy: 2 }],
    ['yt^2', { xy: 2 }, { 'y^2': 2, 't^2': 1 }],
    ['t^4', { 'xt^2': 4 }, { 'yt^2': 4 }],
    ['x^2t^2', { 'x^3': 2, 'xt^2': 2 }, { 'x^2y': 2 }],
    ['xyt^2', { 'x^2y': 2, 'yt^2': 1 }, { 'xy^2': 2, 'xt^2': 1 }],
    ['y^2t^2', { 'xy^2': 2 }, { 'y^3': 2, 'yt^2': 2 }],
    ['xt^4', { 'x^2t^2': 4, 't^4': 1 }, { 'xyt^2': 4 }],
    ['yt^4', { 'xyt^2': 4 }, { 'y^2t^2': 4, 't^4': 1 }],
    ['t^6', { 'xt^4': 6 }, { 'yt^4': 6 }],
  ])('take T for %s to the printed operators, as multivectors', (term, ...expected) => {
    const operator = (terms) => tcga.fromTerms(termsFrom(terms)).multivector;
    [
      [1, 0],
      [0, 1],
    ].forEach((direction, axis) =>
      expect(
        commutator(tcga.copies.differential(direction), operator({ [term]: 1 }))
          .plus(operator(expected[axis]), -1)
          .terms(),
      ).toEqual([]),
    );
  });

  it('go with a pseudoscalar whose square is −1 in G(9,3), and +1 in G(12,3)', () => {
    const square = (model) => model.undual(model.undual(Multivector.scalar(model.algebra, 1))).asScalar();
    expect([square(tcga), square(kcga(3, 3))]).toEqual([-1, 1]);
  });
});

describe('a plane curve has its true length in any position and size', () => {
  const polar = (r, end = 2 * PI) => lengthAlong((t) => [r(t) * cos(t), r(t) * sin(t)], end);
  it.each([
    ['a cardioid', named('cardioid'), 16],
    ['a deltoid', named('deltoid'), 16],
    ["Cayley's sextic", named('cayley-sextic'), 6 * PI],
    ['a limaçon with its loop', named('limacon', 1, 1), polar((t) => 2 * cos(t) + 1)],
    ['a lemniscate', named('cassini-oval', 1, 1), 5.2441151086 * sqrt(2)],
    ['a trefoil, with its triple point', equation('t^4 = x^3 - 3x y^2'), polar((t) => cos(3 * t), PI)],
    ['a lemniscate times its own centre', equation('t^6 = 4 x y t^2'), 5.2441151086 * sqrt(2)],
    ['a doubled circle', equation('(t^2 - 1)^2 = 0'), 2 * PI],
    ['a circle beside a doubled one', equation('(t^2 - 1)^2 (t^2 - 6x) = 0'), 8 * PI],
    ['three circles a thousandth apart', equation('(t^2 - 1)(t^2 - 1.002)(t^2 - 4) = 0'), 2 * PI * (3 + sqrt(1.002))],
    [
      'an ellipse and a circle that touch',
      equation('(x^2/4 + y^2 - 1)(t^2 - 1) = 0'),
      2 * PI + lengthAlong((t) => [2 * cos(t), sin(t)]),
    ],
    [
      'an inverted ellipse',
      reflect(equation('x^2/4 + y^2 = 1'), sphere([0, 0], 1)),
      polar((t) => sqrt(cos(t) ** 2 / 4 + sin(t) ** 2)),
    ],
  ])('%s', (_, entity, length) =>
    forAll(placement, (move) => expectLength(curveOf(placed(entity, move), 1e6, MODEL), length * move.size), 15),
  );

  it.each([
    ['a doubled line and another', '(y - 1)^2 x = 0', 2 * sqrt(24) + 10],
    ['a tripled line', '(x - 3)^3 = 0', 8],
    ['three lines through one point', 'x y (x - y) = 0', 30],
    [
      'a line and a parabola that touch',
      'y (y - x^2) = 0',
      10 + 2 * lengthAlong((t) => [t, t * t], sqrt((sqrt(101) - 1) / 2)),
    ],
    ['a doubled line through a circle', 'x^2 (t^2 - 4) = 0', 10 + 4 * PI],
  ])('%s, inside a ball', (_, text, length) =>
    forAll(
      placement,
      (move) =>
        expectLength(
          curveOf(placed(equation(text), { ...move, shift: [0, 0] }), 5 * move.size, MODEL),
          length * move.size,
        ),
      15,
    ),
  );
});

describe('the picture of a plane curve', () => {
  const figure = (entity, radius = 5, model = MODEL) =>
    planeFigureOf(valueOf(entity, model).locus, { center: [0, 0, 0], radius });

  it('has an isolated point', () =>
    forAll(
      placement,
      (move) => {
        const { points } = figure(placed(equation('y^2 = x^2 (x - 1)'), move), 8 * move.size);
        expectSamePoints(points, [[...placedPoint([0, 0], move), 0]], 1e-6 * move.size);
      },
      25,
    ));

  it('has one exactly at the origin, where nothing was rounded', () => {
    expectSamePoints(figure(named('nodal-cubic')).points, [[0, 0, 0]], 1e-9);
    expectSamePoints(figure(named('limacon', 0.5, 2)).handles, [[0, 0, 0]], 1e-9);
  });

  it('has an oval a ten-thousandth of the view across', () =>
    forAll(
      placement,
      (move) => {
        const ovals = figure(placed(equation('y^2 = (x^2 - 0.000001)(x - 1)'), move), 10 * move.size).polylines.filter(
          (polyline) => !apart(polyline[0], polyline.at(-1)),
        );
        expectLength(ovals, 2 * PI * 0.001 * move.size);
      },
      25,
    ));

  it.each(['tcga-2d', 'dcga-2d'])('keeps the handle point of an inversion apart, in %s', (model) => {
    for (const text of ['x^2/4 + y^2 = 1', 'x^2 + y^2 = 1', 'x = 2']) {
      const { points, handles, polylines } = figure(reflect(equation(text), sphere([0.3, 0.2], 1)), 5, model);
      expect([points, polylines.length]).toEqual([[], 1]);
      expect(Math.min(...handles.map((handle) => apart(handle, [0.3, 0.2, 0])))).toBeLessThan(1e-6);
    }
  });

  it('shows no dot at a triple point, or at the handle of an inverted deltoid', () =>
    forAll(
      placement,
      (move) => {
        for (const entity of [named('cayley-sextic', 0.8), reflect(named('deltoid'), sphere([4, 0], 3))])
          expect(figure(placed(entity, move)).points).toEqual([]);
      },
      25,
    ));

  it('does not trace the rounding around a triple point', () => {
    for (const move of [
      { angle: 1.79, size: 1, shift: [-1.25, 3] },
      { angle: -179.96, size: 1, shift: [0.04, -2.94] },
    ]) {
      expectLength(curveOf(placed(named('cayley-sextic'), move), 20, MODEL), 6 * PI);
    }
  });

  it('is smooth when a speck of it fills the view', () => {
    const view = { center: [4, 0, 0], radius: 1e-4 };
    expectLength(planeFigureOf(valueOf(named('cardioid'), MODEL).locus, view).polylines, 2e-4);
  });

  it.each(Object.keys(NAMED_CURVES))('of the %s misses nothing that a grid finds, and adds nothing', (name) =>
    forAll(
      { a: between(0.3, 2), b: between(0.3, 2), c: between(0.3, 2) },
      ({ a, b, c }) => {
        const model = ['astroid', 'quadrifolium', 'five-petal-rose', 'trott', 'heart'].includes(name)
          ? '5cga-2d'
          : MODEL;
        const entity = node('curve.named', { name, a: name === 'defective-hyperbola' ? -a : a, b, c, model });
        const { polynomial } = printed(entity, MODEL);
        const { polylines } = figure(entity, 4);
        for (const vertex of polylines.flat())
          expect(Math.abs(polynomialAt(polynomial, vertex)) < 1e-10 || distanceToZeros(polynomial, vertex) < 1e-7).toBe(
            true,
          );
        for (let x = -2.513; x < 2.5; x += 0.17) {
          for (let y = -2.507; y < 2.5; y += 0.05) {
            if (polynomialAt(polynomial, [x, y]) * polynomialAt(polynomial, [x, y + 0.05]) >= 0) continue;
            expect(
              polylines.some((polyline) =>
                polyline.slice(1).some((p, i) => apart(p, [x, y, 0]) < 0.06 + apart(p, polyline[i])),
              ),
            ).toBe(true);
          }
        }
      },
      5,
    ),
  );
});

describe('TCGA', () => {
  it.each([
    ['ellipse', equation('x^2/4 + y^2 = 1')],
    ['parabola', node('conic.parabola')],
    ['hyperbola', node('conic.hyperbola')],
    ['circle', sphere([1, 2], 2)],
    ['line', line([1, 2], [3, 1])],
    ['circle', reflect(equation('x = 2'), sphere([0, 1], 1))],
    ['ellipse', reflect(reflect(equation('x^2/4 + y^2 = 1'), sphere([3, 1], 2)), sphere([3, 1], 2))],
    ['bicircular quartic', reflect(equation('x^2/4 + y^2 = 1'), sphere([3, 1], 2))],
    ['cubic curve', named('folium')],
    ['empty', equation('t^6 + x^3 + 1 = 0')],
    ['point', equation('t^6 + x^2 + 2y^2 = 0')],
  ])('names a %s in any position and size', (name, entity) =>
    forAll(placement, (move) => expect(nameOf(placed(entity, move), MODEL)).toBe(name), 20),
  );

  it('finds where a line or a circle touches, crosses at a node, or meets a cusp', () =>
    forAll(
      placement,
      (move) => {
        const check = (entity, expected) =>
          expectSamePoints(
            pointsOf(placed(entity, move), MODEL),
            expected.map((p) => placedPoint(p, move)),
            1e-6 * move.size,
          );
        check(meet(named('cardioid'), plane([0, 1], 0)), [
          [0, 0],
          [4, 0],
        ]);
        check(meet(named('deltoid'), sphere([0, 0], 1)), [
          [-1, 0],
          [0.5, sqrt(0.75)],
          [0.5, -sqrt(0.75)],
        ]);
        check(meet(named('nodal-cubic', -1), plane([0, 1], 0)), [
          [0, 0],
          [-1, 0],
        ]);
        check(meet(equation('y = x^3'), plane([0, 1], 0)), [[0, 0]]);
      },
      20,
    ));

  it('stretches a cubic by factors below and above 1', () =>
    forAll({ factor: between(0.1, 6), x: between(-2, 2) }, ({ factor, x }) => {
      const stretched = node('transform.stretch', { entity: equation('y = x^3 - x'), direction: [2, 0], factor });
      expect(holds(stretched, [factor * x, x ** 3 - x], MODEL)).toBe(true);
      expectCoefficients(printed(stretched, MODEL).polynomial, { y: 1, 'x^3': -(factor ** -3), x: 1 / factor });
    }));

  it('measures a circle without a normal', () =>
    expect(reportOn(valueOf(sphere([1, 2], 3), MODEL)).measures).toMatchObject([
      { name: 'centre', text: '(1, 2)' },
      { name: 'radius', text: '3' },
    ]));

  it('names the model that has what another lacks', () => {
    expect(errorOf(named('folium'), 'dcga-2d')).toMatch(/no term y\^3 or x\^3.*tcga-2d/);
    expect(nameOf(named('cardioid'), 'dcga-2d')).toBe('bicircular quartic');
    expect(errorOf(named('folium'))).toMatch(/tcga-2d/);
  });
});
