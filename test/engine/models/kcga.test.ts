import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inverse } from '../../../engine/algebra/inverse';
import { geometric, inner, wedge } from '../../../engine/algebra/products';
import { parseTerm } from '../../../engine/language/equations/term';
import { kcga } from '../../../engine/models/kcga/kcga-model';
import { reportOn } from '../../../nodes/format/report';
import {
  circle,
  dilate,
  dual,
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
  reflect,
  rotate,
  span,
  sphere,
  torus,
  translate,
  valueOf,
} from '../../support/build';
import {
  apart,
  dot,
  expectCoefficients,
  expectNear,
  expectSamePoints,
  inverted,
  minus,
  plus,
  polynomialAt,
  times,
  torusPoint,
  turned,
  unit,
} from '../../support/euclid';
import { between, direction, forAll, similarity, vector } from '../../support/random';

const operator = (model, term) => model.fromTerms([{ ...term, coefficient: 1 }]).multivector;
const position = (entity) => valueOf(node('point.position', { entity }));
const apply = (versor, entity) => node('versor.apply', { versor, entity });

describe.each([
  [3, 1, 5],
  [3, 2, 15],
  [2, 1, 4],
  [2, 2, 10],
  [2, 3, 20],
  [3, 3, 35],
])('k-CGA with n = %d and k = %d', (n, k, count) => {
  const model = kcga(n, k);

  it('has operators that extract their terms from a point', () => {
    expect(model.terms).toHaveLength(count);
    const p = [1.5, -2, 0.25].slice(0, n);
    for (const term of model.terms) {
      const expected = p.reduce((product, v, i) => product * v ** term.powers[i], dot(p, p) ** term.radial);
      expect(inner(model.point(p).multivector, operator(model, term)).asScalar()).toBeCloseTo(expected, 10);
    }
  });

  it('has reciprocals with T^s · T_r = δ', () => {
    for (const s of model.terms) {
      for (const r of model.terms)
        expect(inner(model.reciprocal(s).multivector, operator(model, r)).asScalar()).toBeCloseTo(s === r ? 1 : 0, 12);
    }
  });

  it('has D_x = k T_{x^(k−1)} T_{x^k}⁻¹', () => {
    const [lower, top] = [k - 1, k].map((power) => operator(model, { powers: [power, 0, 0], radial: 0 }));
    expectCoefficients(
      Object.fromEntries(geometric(lower, inverse(top)).scaled(k).terms()),
      Object.fromEntries(model.copies.differential([1, 0, 0].slice(0, n)).terms()),
    );
  });

  it('spans and intersects as the plain wedge does, sign and scale included', () => {
    const scaled = (entity, factor) => entity.with(entity.multivector.scaled(factor));
    const same = (entity, factors) =>
      expectCoefficients(
        Object.fromEntries(entity.multivector.terms()),
        Object.fromEntries(
          factors
            .map((x) => x.multivector)
            .reduce(wedge)
            .terms(),
        ),
      );
    const points = [
      [1, 2, 3],
      [-2, 0, 1],
      [0, 3, -1],
    ].map((p, i) => scaled(model.point(p.slice(0, n)), i - 1.5));
    for (const count of [1, 2, 3]) same(model.span(points.slice(0, count), false), points.slice(0, count));
    same(model.span(points.slice(1), true), [...points.slice(1), model.infinity()]);

    const surface = model.fromTerms(model.terms.map((term, i) => ({ ...term, coefficient: Math.sin(i * i) })));
    const [ball, wall] = [
      scaled(model.sphere([1, 0, 2].slice(0, n), 2), -3),
      model.plane(unit([-1, 2, 2].slice(0, n)), 1),
    ];
    for (const factors of [
      [ball, wall],
      [surface, ball],
      [wall, surface],
      [ball, surface, wall],
    ])
      same(model.intersect(factors), factors);
  });

  it('has lines through their points, and rotors about their centres', () => {
    const [p, d] = [[1, 2, 3].slice(0, n), unit([3, -4, 2].slice(0, n))];
    expect(inner(model.point(plus(p, times(d, 2))).multivector, model.line(p, d).multivector).isZero).toBe(true);
    const image = model.motor([0, 0, 1], Math.PI / 2, 0, p).applyTo(model.point(plus(p, [1, 0, 0])));
    expectNear(image.locus.round.center.slice(0, n), plus(p, [0, 1, 0]), 1e-12);
  });
});

describe('DCGA', () => {
  const dcga = kcga(3, 2);

  it.each([
    ['x', 'x*t^2', 1],
    ['x^2', 'x^2', -1],
    ['y*z', 'y*z', -2],
    ['z*t^2', 'z', 1],
    ['1', 't^4', -1 / 4],
    ['t^2', 't^2', -1 / 2],
    ['t^4', '1', -1 / 4],
  ])('has T^{%s} a multiple of T_{%s}, as in table 2', (s, r, factor) =>
    expect(dcga.reciprocal(parseTerm(s)).multivector.terms()).toEqual(
      operator(dcga, parseTerm(r)).scaled(factor).terms(),
    ),
  );

  it('reads coefficients in either form', () => {
    for (const entity of [torus(4, 1), dual(torus(4, 1))]) {
      expect(
        ['t^4', 't^2', 'x^2', 'z^2', '1'].map((term) => valueOf(node('extract.coefficient', { entity, term }))),
      ).toEqual([1, 30, -64, 0, 225]);
    }
  });

  it('writes a quadric without t², and a torus with as few as it can', () => {
    const keys = (text) => reportOn(valueOf(equation(text))).terms.coefficients.map(({ key }) => key);
    expect(keys('x^2+y^2+z^2=1')).toEqual(['x^2', 'y^2', 'z^2', '1']);
    expect(keys('t^4 + x t^2 = t^2')).toEqual(['t^4', 'x*t^2', 'x^2', 'y^2', 'z^2']);
  });

  it('shows a point in the diagonal basis as equation (32) has it', () => {
    const blades = Object.fromEntries(
      reportOn(valueOf(point([1, 2, 3])))
        .blades('diagonal')
        .map(({ key, value }) => [key, value]),
    );
    expect(blades).toMatchObject({
      'e1^e9': 13 / 2,
      'e1^e10': 15 / 2,
      'e2^e7': 4,
      'e4^e9': 13 ** 2 / 4,
      'e5^e10': 15 ** 2 / 4,
      'e4^e10': 195 / 4,
    });
  });

  it('measures a short distance far from the origin', () =>
    expect(
      valueOf(node('point.distance', { a: point([1000, 1000, 0]), b: point([1000.003, 1000.004, 0]) })),
    ).toBeCloseTo(0.005, 10));
});

describe.each(['dcga-3d', 'cga-3d'])('standard entities of %s', (model) => {
  const figures = [
    ['point', point([1, 2, 3]), [1, 2, 3]],
    ['point', sphere([1, 2, 3], 0), [1, 2, 3]],
    ['sphere', sphere([1, 2, 3], 2), [1, 2, 5]],
    ['plane', plane([0, 3, 4], 1), [7, 0.6, 0.8]],
    ['line', line([1, 2, 3], [1, 1, 0]), [3, 4, 3]],
    ['circle', circle([1, 2, 3], [0, 1, 0], 2), [3, 2, 3]],
    [
      'point pair',
      span([
        [1, 0, 0],
        [0, 2, 0],
      ]),
      [0, 2, 0],
    ],
    ['flat point', span([[1, 2, 0]], true), [1, 2, 0]],
    [
      'plane',
      span(
        [
          [1, 0, 0],
          [0, 1, 0],
          [0, 0, 1],
        ],
        true,
      ),
      [2, 2, -3],
    ],
    [
      'plane',
      span([
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
        [2, 2, -3],
      ]),
      [3, 3, -5],
    ],
    [
      'line',
      span([
        [1, 0, 0],
        [2, 1, 0],
        [4, 3, 0],
      ]),
      [5, 4, 0],
    ],
    ['point', meet(sphere([0, 0, 0], 2), plane([0, 0, 1], 2)), [0, 0, 2]],
    ['point', meet(sphere([0, 0, 0], 2), sphere([3, 4, 0], 3)), [1.2, 1.6, 0]],
    ['circle', meet(sphere([0, 0, 0], 5), sphere([8, 0, 0], 5)), [4, 0, 3]],
    ['flat point', meet(plane([1, 0, 0], 1), plane([0, 1, 0], 2), plane([0, 0, 1], 3)), [1, 2, 3]],
    ['point pair', node('algebra.wedge', { a: point([1, 0, 0]), b: point([0, 2, 0]) }), [1, 0, 0]],
  ];

  it.each(figures)('keep the name %s and their points in any position, size and form', (name, entity, on) =>
    forAll(
      { move: similarity, opns: fc.boolean() },
      ({ move, opns }) => {
        const moved = move.entity(opns ? dual(entity) : entity);
        expect(nameOf(moved, model)).toBe(name);
        expect(holds(moved, move.point(on), model)).toBe(true);
        expect(holds(moved, move.point(plus(on, [1e-4, 2e-4, 4e-4])), model)).toBe(false);
      },
      25,
    ),
  );

  it('keep the name of a dual plane that a move has brought close to the origin', () => {
    const small = dilate(rotate(dual(plane([0, 3, 4], 1)), [-2.96, -0.01, -0.03], -50.22), 0.01);
    const offset = [-0.52, 4.82, 0.05].map((value) => value * 0.01);
    expect(nameOf(translate(small, offset), model)).toBe('plane');
  });

  it('are empty where they miss', () => {
    expect(nameOf(meet(sphere([0, 0, 0], 2), plane([0, 0, 1], 2.001)), model)).toBe('empty');
    expect(nameOf(meet(plane([0, 0, 1], 1), plane([0, 0, 1], 2)), model)).toBe('empty');
    expect(nameOf(meet(line([0, 0, 0], [1, 0, 0]), line([0, 0, 1], [0, 1, 0])), model)).toBe('empty');
    expect(nameOf(meet(sphere([0, 0, 0], 1), sphere([0, 0, 0], 2)), model)).toBe('empty');
    expect(nameOf(meet(plane([0, 0, 1], 0), line([0, 0, 0], [1, 1, 0])), model)).toBe('line');
  });

  it('invert a line into a circle through the centre, and infinity into the centre', () => {
    const mirror = sphere([1, 2, 3], 2);
    expect(nameOf(reflect(line([0, 0, 0], [1, 0, 0]), mirror), model)).toBe('circle');
    expect(nameOf(reflect(sphere([1, 2, 4], 1), mirror), model)).toBe('plane');
    expectSamePoints(pointsOf(reflect(node('point.infinity'), mirror), model), [[1, 2, 3]], 1e-12);
    expect(errorOf(reflect(mirror, point([0, 0, 0])), model)).toMatch(/mirror/);
  });
});

describe('versors', () => {
  it('move a surface and its points together', () =>
    forAll({ move: similarity, u: between(0, 6), v: between(0, 6), r: between(0.2, 3) }, ({ move, u, v, r }) => {
      const p = torusPoint(4, r, u, v);
      expect(holds(move.entity(torus(4, r)), move.point(p))).toBe(true);
      expectNear(position(move.entity(point(p))), move.point(p), 1e-10 * move.size);
    }));

  it('distribute over the wedge, and commute with the dual', () =>
    forAll({ move: similarity, normal: direction(), d: between(-2, 2) }, ({ move, normal, d }) => {
      const [a, b] = [ellipsoid([1, 2, 3], [1, 0, 0]), plane(normal, d)];
      expectCoefficients(printed(move.entity(meet(a, b))).blades, printed(meet(move.entity(a), move.entity(b))).blades);
      expectCoefficients(printed(move.entity(dual(a))).blades, printed(dual(move.entity(a))).blades);
    }));

  it('invert by F ↦ |x − c|⁴ F(c + r²(x − c)/|x − c|²) / r⁴, and twice is nothing', () =>
    forAll({ center: vector(6), radius: between(0.5, 4), p: vector(4) }, ({ center, radius, p }) => {
      fc.pre(apart(p, center) > 0.1);
      const [entity, mirror] = [ellipsoid([1, 2, 3]), sphere(center, radius)];
      const expected =
        (apart(p, center) / radius) ** 4 * polynomialAt(printed(entity).polynomial, inverted(p, center, radius));
      expect(polynomialAt(printed(reflect(entity, mirror)).polynomial, p) / expected).toBeCloseTo(1, 6);
      expect(nameOf(reflect(reflect(entity, mirror), mirror))).toBe('ellipsoid');
    }));

  it('take powers of a motor through whole turns', () =>
    forAll(
      {
        axis: direction(),
        angle: fc.constantFrom(0, 90, 180, 270, 360, -500, 720),
        center: vector(),
        t: between(-2, 2),
        p: vector(),
      },
      ({ axis, angle, center, t, p }) => {
        const versor = node('versor.power', {
          versor: node('versor.motor', { axis, angle, distance: 3, center }),
          exponent: t,
        });
        expectNear(
          position(apply(versor, point(p))),
          plus(turned(p, axis, angle * t, center), times(unit(axis), 3 * t)),
          1e-9,
        );
      },
    ));

  it('take roots of any composition', () =>
    forAll(
      {
        axis: direction(),
        angle: fc.oneof(between(-180, 180), fc.constantFrom(0, 180)),
        factor: fc.oneof(between(0.2, 4), fc.constant(1)),
        offset: vector(),
        p: vector(),
      },
      ({ axis, angle, factor, offset, p }) => {
        const versors = [
          node('versor.rotor', { axis, angle }),
          node('versor.dilator', { factor }),
          node('versor.translator', { offset }),
        ];
        const root = node('versor.power', { versor: node('versor.compose', { versors }), exponent: 1 / 3 });
        expectNear(
          position(apply(root, apply(root, apply(root, point(p))))),
          plus(times(turned(p, axis, angle), factor), offset),
          1e-8,
        );
      },
    ));

  it('are named by what they do', () => {
    const [rotor, translator] = [
      node('versor.rotor', { center: [1, 2, 3] }),
      node('versor.translator', { offset: [0, 0, 1] }),
    ];
    const names = [
      [rotor],
      [translator],
      [rotor, translator],
      [rotor, node('versor.inverse', { versor: rotor })],
      [node('versor.dilator'), translator],
    ];
    expect(names.map((versors) => nameOf(node('versor.compose', { versors })))).toEqual([
      'rotor',
      'translator',
      'motor',
      'identity',
      'dilator',
    ]);
  });

  it('keep a torus and its points 400 units away, and through 200 versors', () =>
    forAll(
      {
        steps: fc.array(
          fc.record({ axis: direction(), angle: between(-180, 180), offset: vector(2), factor: between(0.9, 1.11) }),
          { minLength: 67, maxLength: 67 },
        ),
        away: direction(),
      },
      ({ steps, away }) => {
        const hits = [-5, -3, 3, 5].map((x) => [x, 0, 0]);
        const chain = (entity) =>
          steps.reduce(
            (x, { axis, angle, offset, factor }) => translate(dilate(rotate(x, axis, angle), factor), offset),
            entity,
          );
        const carry = (p) =>
          steps.reduce((x, { axis, angle, offset, factor }) => plus(times(turned(x, axis, angle), factor), offset), p);
        const far = times(unit(away), 400);
        for (const [entity, image] of [
          [chain, carry],
          [(x) => translate(x, far), (p) => plus(p, far)],
          [(x) => translate(translate(x, far), times(far, -1)), (p) => p],
        ]) {
          expect(nameOf(entity(torus(4, 1)))).toBe('torus');
          expect(nameOf(entity(sphere([0, 0, 0], 1)))).toBe('sphere');
          expect(nameOf(entity(meet(torus(4, 1), plane([0, 0, 1], 0.5))))).toBe('two circles');
          expectSamePoints(
            pointsOf(meet(entity(torus(4, 1)), entity(line([0, 0, 0], [1, 0, 0])))),
            hits.map(image),
            1e-4,
          );
        }
      },
      10,
    ));
});

describe('stretching', () => {
  const stretch = (entity, direction, factor, center = [0, 0, 0]) =>
    node('transform.stretch', { entity, direction, factor, center });

  it('carries the points of quadrics, spheres, circles and points along', () =>
    forAll(
      { along: direction(), factor: between(0.1, 5), center: vector() },
      ({ along, factor, center }) => {
        const image = plus([1, 2, 5], times(unit(along), (factor - 1) * dot(unit(along), minus([1, 2, 5], center))));
        for (const entity of [
          ellipsoid([1, 3, 2], [1, 2, 3]),
          sphere([1, 2, 3], 2),
          dual(circle([1, 2, 3], [1, 1, 0], 2)),
          point([1, 2, 5]),
          plane([0, 0, 1], 5),
        ]) {
          expect(holds(stretch(entity, along, factor, center), image)).toBe(true);
        }
      },
      30,
    ));

  it('makes an ellipsoid of a sphere, and refuses a torus', () => {
    expectCoefficients(printed(stretch(sphere([0, 0, 0], 1), [1, 0, 0], 2)).polynomial, {
      'x^2': 0.25,
      'y^2': 1,
      'z^2': 1,
      1: -1,
    });
    expect(errorOf(stretch(torus(4, 1), [1, 0, 0], 2))).toMatch(/degree 2/);
  });
});

describe('projection', () => {
  const floor = plane([0, 0, 1], -1);
  const tilted = circle([0, 0, 2], [0, 3, 4], 2);

  it('works on a standard circle, and on a conic written with t²', () => {
    const ball = node('extract.combination', { terms: { 't^2': 1, z: -4 } });
    for (const conic of [tilted, dual(tilted), meet(ball, plane([0, 3, 4], 1.6))]) {
      expectCoefficients(
        printed(node('project.orthographic', { conic, plane: floor }, 'cylinder')).polynomial,
        { 'x^2': 1 / 4, 'y^2': 1 / 2.56, 1: -1 },
        true,
      );
      expect(holds(node('project.perspective', { conic, plane: floor, eye: [0, 0, 5] }), [4, 0, -1])).toBe(true);
    }
  });

  it('says when it degenerates, or is given no conic', () => {
    expect(errorOf(node('project.orthographic', { conic: circle([0, 0, 2], [1, 0, 0], 1), plane: floor }))).toMatch(
      /edge-on/,
    );
    expect(errorOf(node('project.perspective', { conic: tilted, plane: floor, eye: [9, 0, 2] }))).toMatch(/eye/);
    expect(
      errorOf(node('project.orthographic', { conic: meet(torus(4, 1), plane([1, 0, 2], 0)), plane: floor })),
    ).toMatch(/^conic:/);
    expect(errorOf(node('project.orthographic', { conic: tilted, plane: sphere([0, 0, 0], 1) }))).toMatch(/^plane:/);
  });
});

describe('conversion and union', () => {
  const convert = (entity, model) => node('model.convert', { entity, model });

  it('carry standard entities between CGA and DCGA in their form', () => {
    for (const entity of [
      point([1, 2, 3]),
      sphere([1, 2, 3], 2),
      plane([1, 2, 2], 1),
      line([1, 0, 0], [0, 1, 1]),
      dual(circle([1, 2, 3], [1, 0, 1], 2)),
    ]) {
      const back = printed(convert(convert(entity, 'cga-3d'), 'dcga-3d'));
      expectCoefficients(back.blades, printed(entity).blades, true);
      expect(back.form).toBe(printed(entity).form);
    }
    expect(nameOf(convert(ellipsoid([2, 2, 2]), 'cga-3d'))).toBe('sphere');
    expect(errorOf(convert(torus(4, 1), 'cga-3d'))).toMatch(/CGA has no term/);
  });

  it('keep both parts of a union through versors, duals and cuts', () =>
    forAll(
      { move: similarity },
      ({ move }) => {
        const both = node('meet.union', { a: sphere([0, 0, 0], 2), b: line([5, 0, 0], [0, 0, 1]) });
        expect(nameOf(move.entity(dual(both)))).toBe('sphere and line');
        expect(nameOf(move.entity(meet(both, plane([0, 0, 1], 1))))).toBe('circle and flat point');
        expect(nameOf(move.entity(node('meet.union', { a: sphere([0, 0, 0], 2), b: sphere([1, 0, 0], 2) })))).toBe(
          'two spheres',
        );
      },
      25,
    ));
});
