import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Multivector } from '../../../engine/algebra/multivector';
import { geometric, inner, wedge } from '../../../engine/algebra/products';
import * as basis from '../../../engine/models/qcga/basis';
import { findModel } from '../../../engine/models/registry';
import { BladeEntity } from '../../../engine/models/shared/entity';
import { reportOn } from '../../../nodes/format/report';
import {
  circle,
  curveOf,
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
  span,
  sphere,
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
  times,
  totalLength,
  turned,
  unit,
} from '../../support/euclid';
import { between, direction, forAll, similarity, vector } from '../../support/random';

const MODEL = 'qcga-3d';
const qcga = findModel(MODEL);
const { PI, cos, sin, sqrt } = Math;

const {
  algebra,
  e,
  eo,
  einf,
  ORIGIN_VECTOR: o,
  INFINITY_VECTOR: n,
  ORIGIN_BLADE: Iot,
  INFINITY_BLADE: Int,
  PSEUDOSCALAR: I,
} = basis;
const gp = (...factors) => factors.reduce(geometric);
const op = (...factors) => factors.reduce(wedge);
const num = (value) => Multivector.scalar(algebra, value);
const neg = (x) => x.scaled(-1);
const minus = (a, b) => a.plus(b, -1);
const star = (x) => neg(gp(x, I));
const [one, zero] = [num(1), num(0)];
const [A, B, ALL] = [
  [1, 2, 3],
  [4, 5, 6],
  [1, 2, 3, 4, 5, 6],
];
const Ei = (i) => op(einf(i), eo(i));
const [Ina, Inb, In, Ioa, Iob, Io, Ie] = [
  A.map(einf),
  B.map(einf),
  ALL.map(einf),
  A.map(eo),
  B.map(eo),
  ALL.map(eo),
  A.map(e),
].map((vectors) => gp(...vectors));
const [Inat, Ioat] = [einf, eo].map((v) => op(minus(v(1), v(2)), minus(v(2), v(3))));
const [E, Ino, It, Iat] = [op(n, o), op(In, Io), op(Int, Iot), op(Inat, Ioat)];
const Ic = gp(Ie, E);

/** Each row lists multivectors that the paper says are equal. */
const IDENTITIES = {
  15: [
    [gp(Ino, Ino), one],
    [gp(Io, Ino), gp(Ino, Io), neg(Io)],
    [gp(In, Ino), gp(Ino, In), neg(In)],
  ],
  16: [
    [op(Ina, Ioa), neg(gp(...A.map(Ei)))],
    [op(Inb, Iob), neg(gp(...B.map(Ei)))],
  ],
  17: [[It, gp(Iat, op(Inb, Iob)), neg(gp(Iat, ...B.map(Ei)))]],
  18: [[gp(It, It), gp(Iat, Iat), num(9)]],
  19: [[inner(Int, Iot), inner(Iot, Int), num(-3)]],
  20: [[Ina, ...[...A.map(einf), n].flatMap((v) => [op(v, Inat), gp(v, Inat)])]],
  21: [[Ioa, ...[...A.map(eo), o.scaled(1 / 3)].flatMap((v) => [op(v, Ioat), gp(v, Ioat)])]],
  22: [[op(Ina, Ioa), ...A.map((i) => op(Ei(i), Iat)), op(E, Iat).scaled(1 / 3), gp(E, Iat).scaled(1 / 3)]],
  23: [
    [Ioat, inner(n, Ioa).scaled(-3)],
    [Iot, inner(n, Io).scaled(-3)],
  ],
  24: [
    [Inat, neg(inner(o, Ina))],
    [Int, neg(inner(o, In))],
  ],
  25: ALL.flatMap((i) => [
    [inner(inner(eo(i), In), Io), neg(eo(i))],
    [inner(inner(einf(i), Io), In), neg(einf(i))],
  ]),
  26: [
    [inner(inner(o, In), Io), neg(o)],
    [inner(inner(n, Io), In), neg(n)],
  ],
  27: [
    [inner(n, Ino), op(In, Iot).scaled(-1 / 3)],
    [inner(o, Ino), neg(op(Int, Io))],
  ],
  28: [[zero, ...[...ALL.map(einf), n].flatMap((v) => [inner(v, Inat), inner(v, Int)])]],
  29: [[zero, ...[...ALL.map(eo), o].flatMap((v) => [inner(v, Ioat), inner(v, Iot)])]],
  30: [[zero, inner(n, Ioat), inner(n, Iot), inner(o, Inat), inner(o, Int)]],
  31: [[zero, inner(n, It), inner(o, It), inner(E, It)]],
  32: [[In, ...[...A.map(einf), n].flatMap((v) => [op(v, Int), neg(op(Int, v)), gp(v, Int), neg(gp(Int, v))])]],
  33: [[op(In, Iot), ...[...A.map(einf), n].flatMap((v) => [op(v, It), op(It, v)]), gp(n, It), gp(It, n)]],
  34: [
    [Io, ...[...A.map(eo), o.scaled(1 / 3)].flatMap((v) => [op(v, Iot), neg(op(Iot, v)), gp(v, Iot), neg(gp(Iot, v))])],
  ],
  35: [
    [
      neg(op(Int, Io)),
      ...[...A.map(eo), o.scaled(1 / 3)].flatMap((v) => [op(v, It), op(It, v)]),
      gp(o, It).scaled(1 / 3),
      gp(It, o).scaled(1 / 3),
    ],
  ],
  36: [
    [Ino.scaled(-3), gp(E, It), op(E, It), gp(It, E)],
    [It, gp(E, Ino).scaled(-3), gp(Ino, E).scaled(-3)],
  ],
  ...Object.fromEntries(
    [
      [37, Int, -1],
      [38, Iot, -1],
      [39, It, 1],
    ].map(([number, blade, sign]) => [
      number,
      [
        [one, 1],
        [o, sign],
        [n, sign],
        [E, 1],
      ].map(([a, factor]) => [op(a, blade), gp(a, blade), gp(blade, a).scaled(factor)]),
    ]),
  ),
  40: [[gp(Ie, Ie), num(-1)]],
  41: [[gp(Ic, Ic), num(-1)]],
  42: [
    [I, gp(Ie, Ino), gp(Ic, It).scaled(-1 / 3), neg(gp(Ie, ...ALL.map(Ei)))],
    [gp(I, I), num(-1)],
  ],
  43: [
    [star(op(e(1).plus(eo(2)), Int)), inner(e(1).plus(eo(2)), star(Int))],
    [op(o, star(Ina)), star(inner(o, Ina))],
  ],
  44: [[zero, op(n, In), inner(n, star(In)), inner(o, Int), op(o, star(Int))]],
  45: [
    [star(Ino), neg(Ie)],
    [star(op(In, Iot)), gp(Ie, n).scaled(-3)],
    ...[...ALL.map(eo), o].map((v) => [star(gp(Ie, op(inner(v, In), Io))), neg(v)]),
    ...[...ALL.map(einf), n].map((v) => [star(gp(Ie, op(In, inner(v, Io)))), neg(v)]),
  ],
};

const expectSame = (a, b) =>
  expect(
    minus(a, b)
      .terms()
      .filter(([, value]) => Math.abs(value) > 1e-11),
  ).toEqual([]);
const moved = (versor, x) => versor.applyTo(new BladeEntity(qcga, x)).multivector;

describe("the paper's identities", () => {
  it.each(Object.entries(IDENTITIES))('(%s)', (_, rows) =>
    rows.forEach(([first, ...rest]) => rest.forEach((other) => expectSame(first, other))),
  );

  it('(85): rotors keep the frame', () =>
    forAll(
      { axis: fc.oneof(direction(), fc.constantFrom([1, 0, 0], [0, 1, 0], [0, 0, 1])), angle: between(-3, 3) },
      ({ axis, angle }) => {
        for (const x of [one, o, n, E, Ie, Ic, Iot, Io, Int, In, Ino, It, I])
          expectSame(moved(qcga.motor(unit(axis), angle, 0, [0, 0, 0]), x), x);
      },
      12,
    ));

  it('(93): translators act on a point alike in any order', () =>
    forAll(
      { p: vector(), offset: vector(), order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }) },
      ({ p, offset, order }) => {
        const steps = order.map((axis) => qcga.translator(offset.map((value, i) => (i === axis ? value : 0))));
        expectSame(
          moved(
            steps.reduce((a, b) => a.followedBy(b)),
            qcga.point(p).multivector,
          ),
          qcga.point(plus(p, offset)).multivector,
        );
      },
    ));

  it('(94): translators keep infinity', () => {
    for (const x of [one, ...ALL.map(einf), n, Int, In, I]) expectSame(moved(qcga.translator([1.5, -2, 0.7]), x), x);
  });

  it('(95) and (96): the factors of a scalor do what its eigenvalues do', () => {
    const scalor = qcga.dilator(2.5, [0, 0, 0]);
    const x = scalor.factors.reduce(
      (image, factor) => gp(factor, image, factor.reversed()),
      qcga.point([1, 2, 3]).multivector,
    );
    for (const image of [x, moved(scalor, qcga.point([1, 2, 3]).multivector)])
      expectSame(image.scaled(2.5), qcga.point([2.5, 5, 7.5]).multivector);
  });

  it('(68) and (72): the undual undoes the dual, at every grade', () => {
    for (const entity of [
      ellipsoid([1, 2, 3], [1, 0, 2]),
      circle([1, 2, 3], [1, 1, 0], 2),
      meet(sphere([0, 0, 0], 2), equation('xy = z'), plane([1, 2, 3], 1)),
    ]) {
      const { multivector } = valueOf(entity, MODEL);
      expectSame(qcga.undual(qcga.dual(multivector)), multivector);
    }
  });

  it('proposition 4.1, as corrected: x ∧ q ∧ Io▷ is zero on the quadric', () => {
    const q = valueOf(dual(ellipsoid([1, 2, 3])), MODEL).multivector;
    expect(
      [
        [0, 2, 0],
        [0, 1, 0],
      ].map((p) => op(qcga.point(p).multivector, q, Iot).isZero),
    ).toEqual([true, false]);
  });
});

describe('nine points', () => {
  const nine = fc.array(vector(), { minLength: 9, maxLength: 9 });
  const scattered = (seed) =>
    Array.from({ length: 9 }, (_, i) => [0, 1, 2].map((axis) => 3 * sin(seed + (i + 1) ** 2 * (axis + 1.37))));

  it('lie on their quadric, in any position and size', () =>
    forAll({ seed: between(0, 100), move: similarity }, ({ seed, move }) => {
      const points = scattered(seed).map(move.point);
      const { polynomial, grades, form } = printed(span(points), MODEL);
      expect([grades, form]).toEqual([[9], 'opns']);
      for (const p of points) expect(distanceToZeros(polynomial, p)).toBeLessThan(1e-8 * move.size);
    }));

  it.each([
    ['ellipsoid', (u, v) => [cos(u) * cos(v), 2 * sin(u) * cos(v), 3 * sin(v)]],
    ['sphere', (u, v) => [cos(u) * cos(v), sin(u) * cos(v), sin(v)]],
    ['cone', (u, v) => [v * cos(u), v * sin(u), v]],
    ['elliptic cylinder', (u, v) => [cos(u), 2 * sin(u), v]],
    ['hyperbolic paraboloid', (u, v) => [u, v, u * v]],
  ])('find again the %s that they were taken from', (name, at) =>
    forAll(
      { seed: between(0, 100), move: similarity },
      ({ seed, move }) => expect(nameOf(span(scattered(seed).map(([u, v]) => move.point(at(u, v)))), MODEL)).toBe(name),
      25,
    ),
  );

  it('are refused where they fix no single quadric', () =>
    forAll(
      { points: nine, move: similarity },
      ({ points, move }) => {
        const faults = [
          points.with(8, points[0]),
          points.map((p, i) => (i < 7 ? [p[0], p[1], 1] : p)),
          points.map((p, i) => (i < 4 ? [i, 2 * i, 1] : p)),
          points.map(([t]) => [1 + cos(t), sin(t), 2 * sin(t / 2)]),
        ];
        for (const fault of faults) expect(errorOf(span(fault.map(move.point)), MODEL)).toMatch(/^points: /);
      },
      25,
    ));

  it('give a to j', () => {
    const { terms } = reportOn(valueOf(equation('x^2 + 2y^2 + 3z^2 + 4xy + 5xz + 6yz + 7x + 8y + 9z + 10'), MODEL));
    terms.coefficients.forEach(({ tex, value }, i) =>
      expect([tex[0], Number(value.toFixed(12))]).toEqual(['abcdefghij'[i], i + 1]),
    );
  });
});

describe('embedded objects', () => {
  it.each([
    ['point', [[1, 2, 3]], false],
    [
      'point pair',
      [
        [1, 0, 0],
        [0, 2, 0],
      ],
      false,
    ],
    [
      'circle',
      [
        [1, 0, 0],
        [0, 1, 0],
        [-1, 0, 0],
      ],
      false,
    ],
    [
      'sphere',
      [
        [1, 0, 0],
        [0, 1, 0],
        [-1, 0, 0],
        [0, 0, 1],
      ],
      false,
    ],
    ['flat point', [[1, 2, 3]], true],
    [
      'line',
      [
        [1, 0, 0],
        [0, 2, 0],
      ],
      true,
    ],
    [
      'plane',
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      true,
    ],
  ])('a %s keeps its name and its points when moved', (name, points, flat) =>
    forAll(
      { move: similarity },
      ({ move }) => {
        const entity = move.entity(span(points, flat));
        expect(nameOf(entity, MODEL)).toBe(name);
        expect(points.map((p) => holds(entity, move.point(p), MODEL))).not.toContain(false);
      },
      15,
    ),
  );

  it('have their centre, radius and carrier', () => {
    const { measures } = reportOn(
      valueOf(
        span([
          [4, 2, 3],
          [1, 5, 3],
          [-2, 2, 3],
        ]),
        MODEL,
      ),
    );
    expect(measures.map(({ text }) => text)).toEqual(['(1, 2, 3)', '3', expect.stringMatching(/\(0, 0, −?1\)/)]);
  });
});

describe('two quadrics meet in a curve of the true length, in any position and size', () => {
  const both = (a, b) => meet(equation(a), equation(b));
  it.each([
    [
      "Viviani's curve, which crosses itself",
      both('t^2 = 4', '(x-1)^2 + y^2 = 1'),
      lengthAlong((t) => [1 + cos(t), sin(t), 2 * sin(t / 2)], 4 * PI),
    ],
    ['equal cylinders', both('x^2 + y^2 = 1', 'x^2 + z^2 = 1'), 2 * lengthAlong((t) => [cos(t), sin(t), sin(t)])],
    [
      'a thin cylinder through a thick one',
      both('x^2 + y^2 = 1', 'x^2 + z^2 = 4'),
      2 * lengthAlong((t) => [cos(t), sin(t), sqrt(4 - cos(t) ** 2)]),
    ],
    [
      'nearly equal cylinders',
      both('x^2 + y^2 = 1', 'x^2 + z^2 = 1.0001'),
      2 * lengthAlong((t) => [cos(t), sin(t), sqrt(1.0001 - cos(t) ** 2)]),
    ],
    [
      'cylinders that touch inside',
      both('(x-1)^2 + y^2 = 1', 'x^2 + z^2 = 4'),
      2 * lengthAlong((t) => [1 + cos(t), sin(t), sqrt(Math.max(0, 4 - (1 + cos(t)) ** 2))]),
    ],
    ['a sphere that touches a cylinder all round', both('t^2 = 1', 'x^2 + y^2 = 1'), 2 * PI],
    [
      'a saddle and a cylinder',
      both('z = xy', 'x^2 + y^2 = 4'),
      lengthAlong((t) => [2 * cos(t), 2 * sin(t), 2 * sin(2 * t)]),
    ],
    [
      'a cone with its apex on a sphere, which has a cusp',
      both('y^2 + z^2 = 2xz', 'x^2 + y^2 + z^2 = 2z'),
      lengthAlong((t) => times([1, sin(t), 1 + cos(t)], (2 * (1 + cos(t))) / (3 + 2 * cos(t)))),
    ],
    [
      'a needle through a large sphere',
      both('x^2 + 4y^2 = 0.0001', '(x-3)^2 + y^2 + z^2 = 25'),
      2 * lengthAlong((t) => [0.01 * cos(t), 0.005 * sin(t), sqrt(25 - (0.01 * cos(t) - 3) ** 2)]),
    ],
  ])('%s', (_, entity, length) =>
    forAll(
      { move: similarity, opns: fc.boolean() },
      ({ move, opns }) => {
        const polylines = curveOf(move.entity(opns ? dual(entity) : entity), 1e5 * move.size, MODEL);
        expectLength(polylines, length * move.size);
        expect(polylines.map((polyline) => apart(polyline[0], polyline.at(-1)))).toEqual(polylines.map(() => 0));
      },
      15,
    ),
  );

  const edge = 1.2419;
  const reach = sqrt(edge ** 2 + edge ** 4 + edge ** 6);
  const twisted = lengthAlong((t) => [t - edge, (t - edge) ** 2, (t - edge) ** 3], 2 * edge);
  it.each([
    ['a twisted cubic and a line', both('y = x^2', 'z = xy'), reach, twisted],
    ['a twisted cubic and its tangent', both('y = x^2', 'xz = y^2'), reach, twisted + 2 * reach],
    [
      'the twisted cubic alone, from three',
      meet(equation('y = x^2'), equation('z = xy'), equation('xz = y^2')),
      reach,
      twisted,
    ],
    ['four lines', both('x^2 + y^2 - z^2 = 1', 'x^2 = 1'), sqrt(5), 16],
    ['cones with one apex', both('x^2 + 4y^2 = z^2', '4x^2 + y^2 = z^2'), 3, 24],
    ['parallel cylinders', both('x^2 + 4y^2 = 5', '4x^2 + y^2 = 5'), sqrt(6), 16],
  ])('%s, inside a ball', (_, entity, radius, length) =>
    forAll(
      { move: similarity },
      ({ move }) => {
        const tilted = node('transform.scale', {
          entity: node('transform.rotate', { entity, axis: move.axis, angle: move.angle }),
          factor: move.size,
        });
        expectLength(curveOf(tilted, radius * move.size, MODEL), length * move.size);
      },
      15,
    ),
  );

  it.each([
    ['at infinity', both('y = x^2', 'xz = y^2'), [-2.96, -2.95, 0.05], -78.81, 1000, twisted + 2 * reach],
    [
      'on a spare line',
      meet(...['y = x^2', 'z = xy', 'xz = y^2'].map((text) => equation(text))),
      [1.01, 2.94, -2.98],
      23.47,
      10,
      twisted,
    ],
  ])('with a double point %s that a column meets exactly', (_, entity, axis, angle, factor, length) => {
    const tilted = node('transform.scale', { entity: node('transform.rotate', { entity, axis, angle }), factor });
    expectLength(curveOf(tilted, reach * factor, MODEL), length * factor);
  });

  it('any two agree with DCGA where one is a sphere', () =>
    forAll(
      {
        radii: fc.array(between(0.5, 3), { minLength: 3, maxLength: 3 }),
        kind: fc.constantFrom('ellipsoid', 'cone', 'cylinder', 'hyperbolic-paraboloid', 'hyperboloid-one-sheet'),
        center: vector(2),
        radius: between(0.5, 4),
      },
      ({ radii, kind, center, radius }) => {
        const entity = meet(node(`quadric.${kind}`, { radii }), sphere(center, radius));
        expect(errorOf(entity, MODEL)).toBeUndefined();
        expectLength(curveOf(entity, 50, MODEL), totalLength(curveOf(entity, 50)));
      },
    ));
});

describe('quadrics meet in points', () => {
  const all = (...texts) => meet(...texts.map((text) => equation(text)));
  const corners = (x, y, z) => [x, -x].flatMap((a) => [y, -y].flatMap((b) => [z, -z].map((c) => [a, b, c])));
  it.each([
    ['three cylinders', all('x^2 + y^2 = 2', 'y^2 + z^2 = 2', 'x^2 + z^2 = 2'), corners(1, 1, 1)],
    [
      'three that touch',
      all('t^2 = 1', 'x^2 + y^2/4 + z^2/9 = 1', 'x^2 + xy + y^2 + 3z^2 + yz = 1'),
      [
        [1, 0, 0],
        [-1, 0, 0],
      ],
    ],
    ['two ellipsoids that touch outside', all('x^2 + 2y^2 + 3z^2 = 1', '(x-3)^2/4 + y^2 + z^2/2 = 1'), [[1, 0, 0]]],
    ['two that are apart', all('x^2 + 2y^2 + 3z^2 = 1', '(x-3.001)^2/4 + y^2 + z^2/2 = 1'), []],
    [
      "a plane through the crossing of Viviani's curve",
      all('t^2 = 4', '(x-1)^2 + y^2 = 1', 'y = 0'),
      [
        [2, 0, 0],
        [0, 0, 2],
        [0, 0, -2],
      ],
    ],
    [
      "a quadric through the crossing of Viviani's curve",
      all('t^2 = 4', '(x-1)^2 + y^2 = 1', 'yz + y(x + 5) = 0'),
      [
        [2, 0, 0],
        [0, 0, 2],
        [0, 0, -2],
      ],
    ],
    ['three with a root of multiplicity 4', all('y = x^2 + z^2', 'z = y^2', 'z + xz = 0'), [[0, 0, 0]]],
    ['three with a root of multiplicity 8', all('y = x^2', 'z = y^2', 'z^2 + y = x^2'), [[0, 0, 0]]],
    ['a quadric through a cusp', all('y^2 + z^2 = 2xz', 't^2 = 2z', 'x^2 + 3y^2 + 5z^2 + z = 0'), [[0, 0, 0]]],
    ['three with five roots at infinity', all('y = x^2', 'z = y^2', 'xy = 8'), [[2, 4, 16]]],
    [
      'three cylinders that touch in four places',
      all('x^2 + y^2 = 2', 'y^2 + z^2 = 1', 'x^2 + z^2 = 3'),
      [1, -1].flatMap((x) => [1, -1].map((z) => [x * Math.SQRT2, 0, z])),
    ],
    ['three cylinders that just miss', all('x^2 + y^2 = 2', 'y^2 + z^2 = 1', 'x^2 + z^2 = 3.00001'), []],
    ['three cones with only their apex in common', all('xy = 0', 'z^2 = x^2', 'y^2 + xz = 0'), [[0, 0, 0]]],
    ['close pairs', all('x^2 = 0.000001', 'y^2 = 1', 'z^2 = 4'), corners(0.001, 1, 2)],
    ['a long thin box', all('x^2 = 10000', 'y^2 = 1', 'z^2 = 0.01'), corners(100, 1, 0.1)],
    [
      'four quadrics',
      all('x^2 = 1', 'y^2 = 1', 'z^2 = 1', 'xy = z'),
      corners(1, 1, 1).filter(([x, y, z]) => x * y === z),
    ],
    ['a quadric and a tangent', meet(equation('z = xy'), line([1, 1, 1], [1, 1, 2])), [[1, 1, 1]]],
  ])('%s', (_, entity, expected) =>
    forAll(
      { move: similarity },
      ({ move }) => expectSamePoints(pointsOf(move.entity(entity), MODEL), expected.map(move.point), 1e-6 * move.size),
      15,
    ),
  );

  it('three that touch are still found when barely turned', () => {
    const touching = all('t^2 = 1', 'x^2 + y^2/4 + z^2/9 = 1', 'x^2 + xy + y^2 + 3z^2 + yz = 1');
    const [axis, angle, offset] = [[1.03, -0.71, -0.23], -0.01, [-44.6, -46.5, -36.9]];
    const moved = (entity) =>
      node('transform.translate', {
        entity: node('transform.scale', { entity: node('transform.rotate', { entity, axis, angle }), factor: 10 }),
        offset,
      });
    const expected = [10, -10].map((x) => plus(turned([x, 0, 0], axis, angle), offset));
    expectSamePoints(pointsOf(moved(touching), MODEL), expected, 1e-5);
  });

  it('seven chosen points are among those of three quadrics through them', () =>
    forAll(
      { seed: between(0, 100), move: similarity },
      ({ seed, move }) => {
        const points = Array.from({ length: 7 }, (_, i) =>
          move.point([0, 1, 2].map((axis) => 3 * sin(seed + (i + 1) ** 2 * (axis + 1.37)))),
        );
        const found = pointsOf(span(points), MODEL);
        expect(found).toHaveLength(8);
        for (const p of points) expect(Math.min(...found.map((q) => apart(p, q)))).toBeLessThan(1e-6 * move.size);
      },
      40,
    ));
});

describe('QCGA', () => {
  it.each([
    ['x^2 + y^2 = 1', '(x-3)^2/4 + y^2 = 1', 'line'],
    ['x^2 + y^2 - z^2 = 1', 'z = xy', 'four lines'],
    ['x^2 + y^2 = z^2', 'x^2 + y^2 = z', 'circle and point'],
    ['xy = 0', 'xz = 0', 'line and plane'],
    ['x^2 + y^2 = 1', 'x^2 + z^2 = 1', 'two ellipses'],
    ['x^2 + 2y^2 + 3z^2 = 1', 'x^2 + 3y^2 + 4z^2 = 9', 'empty'],
  ])('names where %s meets %s: %s', (a, b, name) => expect(nameOf(meet(equation(a), equation(b)), MODEL)).toBe(name));

  it('finds the circle where a sphere touches a cylinder that is barely tilted', () => {
    const tilted = node('transform.rotate', {
      entity: meet(equation('t^2 = 1'), equation('x^2 + y^2 = 1')),
      axis: [-0.63, 0.08, 0.07],
      angle: -0.07,
    });
    const entity = node('transform.translate', {
      entity: node('transform.scale', { entity: tilted, factor: 1000 }),
      offset: [-4690, 2400, 60],
    });
    expect(nameOf(entity, MODEL)).toBe('circle');
  });

  it('differentiates, and says where inversion is to be had', () => {
    expectCoefficients(
      printed(node('calculus.derivative', { entity: equation('x^2 + 3xy - yz + y'), direction: [0, 2, 0] }), MODEL)
        .polynomial,
      { x: 3, z: -1, 1: 1 },
    );
    expect(errorOf(reflect(point([1, 2, 3]), sphere([0, 0, 0], 1)), MODEL)).toMatch(/dcga-3d/);
  });
});
