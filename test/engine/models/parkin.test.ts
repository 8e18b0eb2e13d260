import { describe, expect, it } from 'vitest';
import { Multivector } from '../../../engine/algebra/multivector';
import { inner, wedge } from '../../../engine/algebra/products';
import { parkin } from '../../../engine/models/parkin/parkin-model';
import { reportOn } from '../../../nodes/format/report';
import {
  curveOf,
  ellipsoid,
  equation,
  errorOf,
  holds,
  line,
  meet,
  nameOf,
  node,
  plane,
  point,
  pointsOf,
  printed,
  rotate,
  sphere,
  translate,
  valueOf,
} from '../../support/build';
import {
  distanceToZeros,
  dot,
  expectCoefficients,
  expectNear,
  minus,
  plus,
  polynomialAt,
  times,
  totalLength,
  turned,
  unit,
} from '../../support/euclid';
import { between, direction, forAll, vector } from '../../support/random';

const MODEL = 'parkin-3d';
const model = parkin(3);
const e = (i) => Multivector.of(model.algebra, [[1 << i, 1]]);
const bar = (x) => model.overbar(x);
const A = model.pair(e(0), e(0));
const OMEGA = [1, 2, 3].map((i) => model.pair(e(i), e(i))).reduce((a, b) => a.plus(b));
const same = (a, b) => expectCoefficients(Object.fromEntries(a.terms()), Object.fromEntries(b.terms()));
const bivector = (call) => valueOf(call, MODEL).multivector;
const flat = (entity) => valueOf(node('measure.flat', { entity }), MODEL);

describe("Parkin's model", () => {
  it('has the over-bar of (1.2)', () => {
    for (const i of [0, 1, 2, 3])
      expect([bar(e(i)).terms(), bar(e(i + 4)).terms()]).toEqual([e(i + 4).terms(), e(i).scaled(-1).terms()]);
    same(bar(wedge(e(1), e(6))), wedge(bar(e(1)), bar(e(6))));
  });

  it('has the canonical forms of (2.3) and table 2.11', () =>
    forAll({ c: vector(), axis: direction(), r: between(0.2, 3), lambda: between(-3, 3) }, ({ c, axis, r, lambda }) => {
      const v = unit(axis);
      const form = (quadratic, linear, constant) =>
        quadratic.plus(model.pair(model.vector(linear), e(0))).plus(A, constant);
      const vv = model.pair(model.vector(v), model.vector(v));
      const u = minus(c, times(v, dot(c, v)));
      same(bivector(plane(axis, dot(c, v))), form(A.scaled(0), v, -dot(c, v)));
      same(bivector(sphere(c, r)), form(OMEGA, times(c, -2), dot(c, c) - r * r));
      same(bivector(point(c)), form(OMEGA, times(c, -2), dot(c, c)));
      same(bivector(line(c, axis)), form(OMEGA.plus(vv, -1), times(u, -2), dot(u, u)));
      const spheroid = form(
        OMEGA.plus(vv, lambda),
        times(plus(c, times(v, lambda * dot(c, v))), -2),
        dot(c, c) + lambda * dot(c, v) ** 2 - r * r,
      );
      same(bivector(node('quadric.spheroid', { center: c, axis, radius: r, lambda })), spheroid);
    }));

  it('decomposes a cylinder as (2.6), (2.8) and (2.9) do', () =>
    forAll({ center: vector(), axis: direction(), radius: between(0.2, 3) }, ({ center, axis, radius }) => {
      const entity = node('algebra.scale', {
        entity: node('quadric.spheroid', { center, axis, radius, lambda: -1 }),
        factor: -7,
      });
      const omega = -inner(OMEGA, bivector(entity)).asScalar() / 2;
      const E = bivector(entity).scaled(1 / omega);
      const c = [1, 2, 3].map((i) => -inner(A, wedge(E, e(0))).coefficient(1 << i) / 2);
      const measured = (output) => valueOf(node('measure.cylinder', { entity }, output), MODEL);
      expectNear(
        [omega, c, Math.sqrt(dot(c, c) + inner(A, E).asScalar())],
        [-7, measured('center'), measured('radius')],
        1e-9,
      );
      expectNear(Math.abs(dot(measured('axis'), unit(axis))), 1, 1e-12);
    }));

  it('generalises the spheroid, (2.10)', () => {
    const entity = node('quadric.generalised-spheroid', {
      radius: 2,
      axes: [
        [1, 1, 0],
        [0, 0, 5],
      ],
      lambdas: [2, 3],
    });
    expectCoefficients(printed(entity, MODEL).polynomial, { 'x^2': -2, 'y^2': -2, 'x*y': -2, 'z^2': -4, 1: 4 });
  });

  it('translates by (6.15), to the letter', () =>
    forAll({ offset: vector(), a: direction(), b: direction() }, ({ offset, a, b }) => {
      const entity = node('parkin.plane-pair', { normalA: a, distanceA: 1, normalB: b, distanceB: -2 });
      const [E, t] = [bivector(entity), model.vector(offset)];
      const formula = E.plus(wedge(inner(t, E), e(0)))
        .plus(wedge(inner(bar(t), E), bar(e(0))))
        .plus(A, -inner(model.pair(t, t), E).asScalar());
      same(bivector(translate(entity, offset)), formula);
      expect(holds(translate(entity, offset), plus(unit(a), offset), MODEL)).toBe(true);
    }));

  it('makes a ∧ ā a doubled plane, and not the point of (1.10)', () => {
    const a = node('parkin.vector', { position: [2, 0, 0] });
    const entity = node('algebra.wedge', { a, b: node('parkin.overbar', { entity: a }) });
    expect([nameOf(entity, MODEL), holds(entity, [-0.5, 7, 3], MODEL)]).toEqual(['plane', true]);
  });

  it('has the determinant (5.5) for a 2-blade of four points', () =>
    forAll({ a: vector(), b: vector(), c: direction(), d: direction(), p: vector() }, ({ a, b, c, d, p }) => {
      const points = { a, b, c: plus(a, c), d: plus(b, d) };
      const [pa, pb, pc, pd] = Object.values(points).map((q) => 1 + dot(p, q));
      expectNear(polynomialAt(printed(node('parkin.two-blade', points), MODEL).polynomial, p), pb * pc - pa * pd, 1e-9);
    }));

  it('intersects three 2-blades in their 3-blade, (4.3), and moves it', () => {
    const points = { a: [1, 0, 0], b: [0, 1, 0], c: [0, 0, 1], d: [-1, -1, 0.5], e: [-1, 0.5, 0], f: [0.5, 0, -1] };
    const blade = (w, x, y, z) => node('parkin.two-blade', { a: points[w], b: points[x], c: points[y], d: points[z] });
    const quadrics = [blade(...'abcd'), blade(...'abef'), blade(...'cdef')];
    expectCoefficients(
      printed(meet(...quadrics), MODEL).blades,
      printed(node('parkin.three-blade', points), MODEL).blades,
      true,
    );

    const move = (entity) => rotate(translate(entity, [0.3, 0.2, -0.4]), [1, 2, 3], 40, [0, 1, 0]);
    const polylines = curveOf(move(meet(...quadrics)), 6, MODEL);
    expect(totalLength(polylines)).toBeGreaterThan(12);
    expect(pointsOf(meet(...quadrics), MODEL)).toEqual([]);
    for (const quadric of quadrics) {
      const { polynomial } = printed(move(quadric), MODEL);
      expect(Math.max(...polylines.flat().map((p) => distanceToZeros(polynomial, p)))).toBeLessThan(1e-6);
    }
    expect(printed(meet(ellipsoid([1, 2, 3]), sphere([0, 0, 0], 2)), MODEL)).toMatchObject({
      shape: 'two circles',
      note: expect.stringMatching(/3-blade/),
    });
  });

  it('tests flatness as section 7 does', () =>
    expect(
      [
        plane([1, 2, 3], 1),
        line([1, 2, 3], [1, 1, 0]),
        sphere([0, 0, 0], 1),
        equation('x^2 + y^2 = 1'),
        equation('x^2 = 1'),
      ].map(flat),
    ).toEqual([true, true, false, false, false]));

  it('shows its matrix', () =>
    expect(reportOn(valueOf(sphere([1, 0, 0], 2), MODEL)).matrix).toContain(
      String.raw`-3 & 0 & 0 & 0 \\ -2 & 1 & 0 & 0`,
    ));

  it('works in the plane, G(6,0)', () => {
    const moved = rotate(translate(point([1, 2]), [1, 0]), [0, 0, 1], 30, [0, 1]);
    expectNear(pointsOf(moved, 'parkin-2d'), [turned([2, 2, 0], [0, 0, 1], 30, [0, 1, 0]).slice(0, 2)], 1e-12);
    expect(
      [node('conic.ellipse'), sphere([1, 1], 2), plane([1, 1], 2)].map((entity) => nameOf(entity, 'parkin-2d')),
    ).toEqual(['ellipse', 'circle', 'line']);
  });

  it.each(['versor.translator', 'versor.dilator', 'versor.motor', 'point.infinity', 'standard.circle'])(
    'names a model that has %s',
    (type) => expect(errorOf(node(type), MODEL)).toMatch(/dcga-3d/),
  );
});
