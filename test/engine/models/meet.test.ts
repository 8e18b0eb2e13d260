import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expandEquation } from '../../../engine/language/domains/equation-values';
import {
  circle,
  curveOf,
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
  sphere,
  torus,
  translate,
} from '../../support/build';
import {
  apart,
  expectLength,
  expectSamePoints,
  inverted,
  lengthAlong,
  minus,
  plus,
  times,
  torusPoint,
  totalLength,
  turned,
} from '../../support/euclid';
import { between, direction, forAll, similarity, vector } from '../../support/random';

const { PI, cos, sqrt, hypot } = Math;
const isClosed = (line) => apart(line[0], line.at(-1)) === 0;
const onTorus = (major, minor) => (u, v) => torusPoint(major, minor, u, v);
const offTorus =
  (major, minor) =>
  ([x, y, z]) =>
    hypot(hypot(x, y) - major, z) - minor;

/** The length of the curve on a closed surface where a function changes sign, from a fine grid of triangles. */
function lengthOn(surface, side, cells = 420) {
  const grid = Array.from({ length: cells + 1 }, (_, i) =>
    Array.from({ length: cells + 1 }, (_, j) => {
      const point = surface((2 * PI * (i + 0.31)) / cells, (2 * PI * (j + 0.17)) / cells);
      return { point, value: side(point) };
    }),
  );
  let length = 0;
  for (let i = 0; i < cells; i++) {
    for (let j = 0; j < cells; j++) {
      for (const corner of [grid[i + 1][j], grid[i][j + 1]]) {
        const three = [grid[i][j], corner, grid[i + 1][j + 1]];
        if (three.every(({ value }) => value < 0 === corner.value < 0)) continue;
        const [a, b] = three.flatMap((p, n) => {
          const q = three[(n + 1) % 3];
          return p.value < 0 === q.value < 0
            ? []
            : [plus(p.point, times(minus(q.point, p.point), p.value / (p.value - q.value)))];
        });
        length += apart(a, b);
      }
    }
  }
  return length;
}

describe('two surfaces meet in every loop that a fine grid sees', () => {
  it('two tori, at any size and place', () =>
    forAll(
      { axis: direction(), angle: between(5, 175), shift: vector(3), minor: between(0.3, 2), move: similarity },
      ({ axis, angle, shift, minor, move }) => {
        const other = translate(rotate(torus(3, minor), axis, angle), shift);
        const length = lengthOn(onTorus(4, 1), (p) => offTorus(3, minor)(turned(minus(p, shift), axis, -angle)));
        const lines = curveOf(meet(move.entity(torus(4, 1)), move.entity(other)));
        expect(lines.every(isClosed)).toBe(true);
        expect(Math.abs(totalLength(lines) / move.size - length)).toBeLessThan(0.02 + 0.002 * length);
      },
      15,
    ));

  it.each([
    ['4cga-3d', 'x^4 + y^4 + z^4 - 5(x^2+y^2+z^2) + 11.8'],
    ['6cga-3d', '4(2.618x^2-y^2)(2.618y^2-z^2)(2.618z^2-x^2) - 4.236(x^2+y^2+z^2-1)^2'],
    ['8cga-3d', 'x^8 + y^8 - z^8 + 3 x^2 y z^4 - 1'],
  ])('a torus and a surface of %s', (model, text) =>
    forAll(
      { shift: vector(0.8) },
      ({ shift }) => {
        const polynomial = expandEquation(text, new Map(), 3);
        const length = lengthOn(onTorus(1.5, 0.6), (p) => polynomial.at(plus(p, shift)));
        const lines = curveOf(meet(translate(torus(1.5, 0.6), shift), equation(text)), 50, model);
        expect(Math.abs(totalLength(lines) - length)).toBeLessThan(0.02 + 0.003 * length);
      },
      4,
    ),
  );

  it.each([1e-2, 1e-4, 1e-6, 1e-8])(
    'a loop where one dips %d into the other, and none where it stays as far out',
    (depth) => {
      const touching = (gap) => meet(torus(4, 1), ellipsoid([1, 2, 1.5], [6 + gap, 0, 0]));
      const [[loop, ...others], none] = [-depth, depth].map((gap) => curveOf(touching(gap)));
      expect([isClosed(loop), others, none]).toEqual([true, [], []]);
      expect(Math.max(...loop.map(([, , z]) => z)) / sqrt(depth / (1 / 2 + 1 / 4.5))).toBeCloseTo(1, 1);
    },
  );

  it('a curve with no end', () => {
    const lines = curveOf(meet(equation('y = x^2'), equation('z = x^3 + x y^2')), 10, '4cga-3d');
    const [reach] = lines[0][0].map(Math.abs);
    expect(hypot(...lines[0][0])).toBeCloseTo(10, 6);
    expect(lines).toHaveLength(1);
    expectLength(lines, 2 * lengthAlong((t) => ((x) => [x, x * x, x ** 3 + x ** 5])((reach * t) / (2 * PI))));
  });
});

describe('tangencies and shared parts are found in any position', () => {
  const cylinder = (radius, center = [0, 0, 0]) => node('quadric.cylinder', { radii: [radius, radius, 1], center });
  it.each([
    ['a point of contact', [torus(4, 1), ellipsoid([1, 2, 1.5], [6, 0, 0])], 'point', 0],
    ['a circle of contact', [torus(4, 1), cylinder(5)], 'circle', 10 * PI],
    ['coaxial circles', [torus(4, 1), cylinder(4.5)], 'two circles', 18 * PI],
    ['coaxial tori', [torus(4, 1), torus(5, 1)], 'two circles', 18 * PI],
    ['tori that touch all round', [torus(4, 1), torus(6, 1)], 'circle', 10 * PI],
    [
      'linked tori that touch',
      [torus(2, 1), translate(rotate(torus(2, 1), [1, 0, 0], 90), [2, 0, 0])],
      'two circles',
      4 * PI,
    ],
    ['tori that miss', [torus(4, 1), torus(1, 0.5)], 'empty', 0],
    ['a figure of eight', [torus(4, 1), cylinder(0.5, [4.5, 0, 0])], 'space curve', undefined],
    ['a torus and itself', [torus(4, 1), rotate(torus(4, 1), [0, 0, 1], 30)], 'torus', undefined],
    ['a circle on a torus', [torus(4, 1), circle([0, 0, 1], [0, 0, 1], 4)], 'circle', 8 * PI],
    ['two lines that cross', [line([1, 2, 3], [1, 1, 0]), line([1, 2, 3], [0, 1, 2])], 'point', 0],
    ['skew lines', [line([0, 0, 0], [1, 0, 0]), line([0, 0, 1], [0, 1, 0])], 'empty', 0],
    ["a line in a circle's plane", [line([0, 1, 0], [1, 0, 0]), circle([0, 0, 0], [0, 0, 1], 2)], 'point pair', 0],
    ['two circles on a sphere', [circle([0, 0, 0], [0, 0, 1], 2), circle([0, 0, 0], [0, 1, 1], 2)], 'point pair', 0],
    ['two conics in a plane', [3, 1].map((r) => node('conic.ellipse', { radii: [r, 4 - r] })), 'four points', 0],
    ['two ellipsoids', [ellipsoid([3, 2, 1]), ellipsoid([2, 3, 1])], 'two ellipses', undefined],
    ['three surfaces that share a circle', [torus(4, 1), cylinder(5), ellipsoid([5, 5, 2])], 'circle', 10 * PI],
    [
      'surfaces with a plane in common',
      [equation('z(x^2 + y^2 + z^2 - 4)'), equation('z(x - 1)')],
      'plane and circle',
      undefined,
    ],
  ])('%s', (_, entities, name, length) =>
    forAll(
      { move: similarity, model: fc.constantFrom('dcga-3d', 'dcga-3d', '6cga-3d') },
      ({ move, model }) => {
        const result = meet(...entities.map(move.entity));
        expect(nameOf(result, model)).toBe(name);
        if (length) expectLength(curveOf(result, 1e6, model), length * move.size);
      },
      5,
    ),
  );
});

describe('a sphere or a circle cuts an octic', () => {
  const chebyshev = (x) => `128${x}^8 - 256${x}^6 + 160${x}^4 - 32${x}^2 + 1`;
  const text = `${['x', 'y', 'z'].map(chebyshev).join(' + ')} + 0.3`;
  const side = (p) => p.reduce((sum, x) => sum + cos(8 * Math.acos(x)), 0.3);

  it('in every loop and every point', () =>
    forAll(
      { center: vector(0.2), radius: between(0.3, 0.75) },
      ({ center, radius }) => {
        const at = (u, v) => plus(center, torusPoint(0, radius, u, v / 2 - PI / 2));
        const length = totalLength(curveOf(meet(equation(text), sphere(center, radius)), 9, '8cga-3d'));
        expect(Math.abs(length - lengthOn(at, side))).toBeLessThan(0.02 + 0.003 * length);
        const signs = Array.from({ length: 20_001 }, (_, i) => side(at((PI * i) / 1e4, PI)) < 0);
        const points = pointsOf(meet(equation(text), circle(center, [0, 0, 1], radius)), '8cga-3d');
        expect(points).toHaveLength(signs.slice(1).filter((sign, i) => sign !== signs[i]).length);
      },
      5,
    ));
});

describe('plane curves meet', () => {
  it.each([
    [
      'y = x^2',
      'y = x + 2',
      [
        [-1, 1],
        [2, 4],
      ],
    ],
    [
      'y = x^3',
      'x = y^3',
      [
        [-1, -1],
        [0, 0],
        [1, 1],
      ],
    ],
    [
      'x^4 + y^4 = 2',
      'x y = 1',
      [
        [1, 1],
        [-1, -1],
      ],
    ],
    [
      'x^4 + y^4 = 1',
      'x^2 + 2y^2 = 1',
      [
        [1, 0],
        [-1, 0],
      ],
    ],
    [
      'y^2 = x^3',
      'y = x^2',
      [
        [0, 0],
        [1, 1],
      ],
    ],
    [
      'y = x^3',
      'y = -x^3 + y^2 x',
      [
        [0, 0],
        [2 ** 0.25, 2 ** 0.75],
        [-(2 ** 0.25), -(2 ** 0.75)],
      ],
    ],
    [
      'x^2 + 2y^2 = 3',
      'x y^2 = 1',
      [
        [1, 1],
        [1, -1],
      ],
    ],
  ])('%s and %s', (first, second, points) =>
    forAll(
      {
        angle: between(0, 360),
        shift: vector(2, 2),
        size: fc.constantFrom(0.01, 1, 100),
        model: fc.constantFrom('4cga-2d', '7cga-2d'),
      },
      ({ angle, shift, size, model }) => {
        const move = (text) => dilate(translate(rotate(equation(text), [0, 0, 1], angle), shift), size);
        const image = (p) => times(plus(turned([...p, 0], [0, 0, 1], angle).slice(0, 2), shift), size);
        expectSamePoints(pointsOf(meet(move(first), move(second)), model), points.map(image), 1e-6 * size);
      },
      12,
    ),
  );

  it("in all 64 points that Bézout's theorem allows", () => {
    const chebyshev = (x) => `128${x}^8 - 256${x}^6 + 160${x}^4 - 32${x}^2 + 1`;
    const points = pointsOf(meet(equation(`y = ${chebyshev('x')}`), equation(`x = ${chebyshev('y')}`)), '8cga-2d');
    const angles = [
      ...Array.from({ length: 32 }, (_, i) => (2 * PI * i) / 63),
      ...Array.from({ length: 32 }, (_, i) => (2 * PI * (i + 1)) / 65),
    ];
    expectSamePoints(
      points,
      angles.map((angle) => [cos(angle), cos(8 * angle)]),
      1e-9,
    );
  });
});

describe('an intersection with no blade', () => {
  const pipe = node('quadric.cylinder', { radii: [0.5, 0.5, 1], center: [4, 0, 0] });
  const curve = meet(torus(4, 1), pipe);
  const onCurve = [4.5, 0, sqrt(0.75)];

  it('says so, and why', () => {
    expect(printed(curve)).toMatchObject({ shape: 'space curve', grades: [], blades: {} });
    expect(printed(curve).note).toMatch(/DCGA has no blade .* all its factors but one/);
    expect(printed(meet(line([0, 0, 0], [1, 0, 0]), line([0, 0, 0], [0, 1, 0]))).note).toMatch(/wedge is zero/);
    expect(errorOf(dual(curve))).toMatch(/before they are intersected/);
  });

  it('moves, is inverted, is converted and is cut again', () => {
    const versor = node('versor.rotor', { axis: [1, 2, 3], angle: 50 });
    expect(holds(node('versor.apply', { versor, entity: curve }), turned(onCurve, [1, 2, 3], 50))).toBe(true);
    const image = reflect(curve, sphere([1, 1, 0], 3));
    expect(
      curveOf(image)
        .flat()
        .every((p) => Math.abs(offTorus(4, 1)(inverted(p, [1, 1, 0], 3))) < 1e-9),
    ).toBe(true);
    expect(curveOf(image).map(isClosed)).toEqual([true, true]);
    expectLength(curveOf(node('model.convert', { entity: curve, model: '5cga-3d' })), totalLength(curveOf(curve)));
    const ends = [3.5, 4.5].flatMap((x) => [1, -1].map((side) => [x, 0, side * onCurve[2]]));
    expectSamePoints(pointsOf(meet(curve, plane([0, 1, 0], 0))), ends, 1e-9);
  });

  it('becomes a wedge in a model that has one', () => {
    const quadrics = meet(ellipsoid([3, 2, 1]), ellipsoid([1, 2.5, 2]));
    expect(printed(node('model.convert', { entity: quadrics, model: 'qcga-3d' })).grades).toEqual([2]);
    expectLength(curveOf(quadrics, 9, 'parkin-3d'), totalLength(curveOf(quadrics, 9, 'qcga-3d')));
  });

  it('is never what the raw wedge gives', () =>
    expect(printed(node('algebra.wedge', { a: torus(4, 1), b: pipe }))).toMatchObject({
      grades: [4],
      shape: 'multivector',
    }));
});

describe('a round cuts and mirrors, however it was made', () => {
  it.each(['dcga-3d', '5cga-3d'])('in %s', (model) => {
    const rounds = [
      equation('2z = 1'),
      equation('(x-4)^2 + y^2 + z^2 = 4'),
      ellipsoid([3.5, 3.5, 3.5]),
      equation('y^2 + z^2 = 0'),
      meet(ellipsoid([4, 4, 1]), plane([0, 0, 1], 0.1)),
    ];
    for (const round of rounds) {
      expect(printed(meet(torus(4, 1), round), model).grades).not.toEqual([]);
      expect(nameOf(reflect(sphere([1, 2, 2], 0.5), round), model)).toBe('sphere');
    }
  });
});

describe('each', () => {
  const planes = plane([0, 0, 1], [-0.5, 0, 1, 2]);
  const names = (call) => printed(call).map(({ shape }) => shape);

  it('pairs a list by index, where it would be spread', () => {
    expect(nameOf(meet(torus(4, 1), planes))).toBe('empty');
    expect(names(node('meet.intersect', { entities: [torus(4, 1), planes], each: true }))).toEqual([
      'two circles',
      'two circles',
      'circle',
      'empty',
    ]);
    const points = [
      point([
        [1, 0, 0],
        [2, 0, 0],
      ]),
      point([
        [0, 1, 0],
        [0, 2, 0],
      ]),
    ];
    expect(names(node('span.points', { points, flat: true, each: true }))).toEqual(['line', 'line']);
  });

  it('refuses lists of different lengths', () =>
    expect(errorOf(node('meet.intersect', { entities: [sphere([0, 0, 0], [1, 2]), planes], each: true }))).toMatch(
      /entities 1 has 2, entities 2 has 4/,
    ));
});
