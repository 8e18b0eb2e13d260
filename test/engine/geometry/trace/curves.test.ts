import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  circle,
  curveOf,
  dual,
  ellipsoid,
  equation,
  errorOf,
  line,
  meet,
  node,
  plane,
  pointsOf,
  printed,
  reflect,
  sphere,
  torus,
} from '../../../support/build';
import {
  apart,
  cross,
  distanceToZeros,
  dot,
  expectLength,
  expectSamePoints,
  inverted,
  lengthAlong,
  minus,
  plus,
  times,
  torusPoint,
  totalLength,
  unit,
} from '../../../support/euclid';
import { between, direction, forAll, similarity, vector } from '../../../support/random';

const { PI, cos, sin, sqrt } = Math;
const isClosed = (polyline) => apart(polyline[0], polyline.at(-1)) === 0;

/** The length of a torus's section, by marching squares on the torus's own angles. */
function sectionLength(R, r, level, steps = 500) {
  const angle = (i) => (2 * PI * (i + 0.37)) / steps;
  const values = Array.from({ length: steps + 1 }, (_, i) =>
    Array.from({ length: steps + 1 }, (_, j) => level(torusPoint(R, r, angle(i), angle(j)))),
  );
  let total = 0;
  for (let i = 0; i < steps; i++) {
    for (let j = 0; j < steps; j++) {
      const [a, b, c, d] = [values[i][j], values[i + 1][j], values[i + 1][j + 1], values[i][j + 1]];
      if (a * b > 0 && b * c > 0 && c * d > 0) continue;
      const edges = [
        [a, b, (t) => [i + t, j]],
        [b, c, (t) => [i + 1, j + t]],
        [c, d, (t) => [i + 1 - t, j + 1]],
        [d, a, (t) => [i, j + 1 - t]],
      ];
      const hits = edges
        .filter(([p, q]) => p * q < 0)
        .map(([p, q, at]) => torusPoint(R, r, ...at(p / (p - q)).map(angle)));
      for (let k = 1; k < hits.length; k += 2) total += apart(hits[k], hits[k - 1]);
    }
  }
  return total;
}

describe('a traced curve has its true length in any position, size and form', () => {
  const cylinder = equation('(x - 1)^2 + y^2 = 1');
  const ellipse = meet(ellipsoid([3, 1, 5]), plane([0, 0, 1], 0));
  it.each([
    ['Villarceau circles', meet(torus(5, 3), plane([-3, 0, 4], 0)), 20 * PI],
    ['a lemniscate, with its crossing', meet(torus(2, 1), plane([1, 0, 0], 1)), 5.2441151086 * sqrt(8)],
    [
      "Viviani's curve",
      meet(cylinder, sphere([0, 0, 0], 2)),
      lengthAlong((t) => [1 + cos(t), sin(t), 2 * sin(t / 2)], 4 * PI),
    ],
    ['a cardioid, with its cusp', meet(equation('(t^2 - 2x)^2 = 4t^2'), plane([0, 0, 1], 0)), 16],
    ['two circles a thousandth apart', meet(torus(4, 1), plane([0, 0, 1], sqrt(1 - 0.0005 ** 2))), 16 * PI],
    [
      'a tiny oval',
      meet(torus(4, 1), plane([1, 0, 0], 5 - 1e-5)),
      lengthAlong((t) => [sqrt(1e-4) * cos(t), sqrt(2e-5) * sin(t)]),
    ],
    [
      'a thin ellipse',
      meet(ellipsoid([3, 0.003, 1]), plane([0, 0, 1], 0)),
      lengthAlong((t) => [3 * cos(t), 0.003 * sin(t)]),
    ],
    [
      'an ellipse inverted onto a sphere',
      reflect(ellipse, sphere([1, 2, 2], 3)),
      lengthAlong((t) => inverted([3 * cos(t), sin(t), 0], [1, 2, 2], 3)),
    ],
    [
      'an ellipse inverted in its plane, without its handle point',
      reflect(ellipse, sphere([1, 0, 0], 2)),
      lengthAlong((t) => inverted([3 * cos(t), sin(t), 0], [1, 0, 0], 2)),
    ],
    [
      'a section by a sphere a thousand times larger',
      meet(torus(4, 1), sphere([5003.5, 0, 0], 5000)),
      sectionLength(4, 1, (p) => apart(p, [5003.5, 0, 0]) - 5000),
    ],
  ])('%s', (_, entity, length) =>
    forAll(
      { move: similarity, opns: fc.boolean() },
      ({ move, opns }) => {
        const polylines = curveOf(move.entity(opns ? dual(entity) : entity));
        expectLength(polylines, length * move.size);
        expect(polylines.every(isClosed)).toBe(true);
      },
      20,
    ),
  );
});

describe('any section of a torus', () => {
  const agrees = (r, cutter, level) => {
    const polylines = curveOf(meet(torus(4, r), cutter));
    expect(Math.abs(totalLength(polylines) - sectionLength(4, r, level))).toBeLessThan(0.05);
    const { polynomial } = printed(torus(4, r));
    for (const vertex of polylines.flat())
      expect(Math.abs(level(vertex)) + distanceToZeros(polynomial, vertex)).toBeLessThan(1e-7);
  };

  it('by a plane agrees with one found on the torus itself', () =>
    forAll(
      { r: between(0.3, 3.5), normal: direction(), d: between(-4, 4) },
      ({ r, normal, d }) => {
        fc.pre(Math.abs(d) !== r);
        agrees(r, plane(normal, d), (p) => dot(p, unit(normal)) - d);
      },
      25,
    ));

  it('by a sphere does too', () =>
    forAll(
      { r: between(0.3, 3.5), center: vector(5), radius: between(0.5, 7) },
      ({ r, center, radius }) => {
        fc.pre(Math.hypot(center[0], center[1]) > 0.1);
        agrees(r, sphere(center, radius), (p) => apart(p, center) - radius);
      },
      25,
    ));
});

describe('a curve is cut off at the ball', () => {
  it.each([
    ['a line', line([0, 0, 3], [1, 2, 0]), 5, 8],
    ['a circle', circle([5, 0, 0], [0, 0, 1], 5), 5, (10 * PI) / 3],
    ['a huge circle', circle([1e5, 0, 0], [0, 0, 1], 1e5), 1, 2],
    ['a parabola', node('conic.parabola', { radii: [1, 1] }), sqrt(20), 2 * lengthAlong((t) => [t, t * t], 2)],
    [
      'a hyperbola',
      node('conic.hyperbola', { radii: [1, 1] }),
      20,
      4 * lengthAlong((t) => [Math.cosh(t), Math.sinh(t)], Math.acosh(400) / 2),
    ],
    ['a hyperbola that hugs its asymptotes', node('conic.hyperbola', { radii: [0.001, 0.001] }), 20, 80],
    ['an ellipse far larger than the ball', node('conic.ellipse', { center: [1000, 0, 0], radii: [1000, 700] }), 2, 4],
    ['an ellipse outside it', node('conic.ellipse', { radii: [30, 40] }), 20, 0],
  ])('%s', (_, entity, radius, length) => {
    const polylines = curveOf(entity, radius);
    expectLength(polylines, length);
    for (const end of polylines.flatMap((polyline) => [polyline[0], polyline.at(-1)]))
      expect(Math.hypot(...end) / radius).toBeCloseTo(1, 8);
  });

  it('and a surface is no curve', () =>
    expect(errorOf(node('measure.curve', { entity: torus(4, 1) }))).toMatch(/torus, not a curve/));
});

describe('points', () => {
  it('are found on any line or circle through points of a torus', () =>
    forAll(
      { angles: fc.array(between(0, 6), { minLength: 6, maxLength: 6 }), move: similarity },
      ({ angles, move }) => {
        const [a, b, c] = [0, 2, 4].map((i) => torusPoint(4, 1.5, angles[i], angles[i + 1]));
        // Points that nearly share a meridian or a parallel give a circle that nearly lies on the torus.
        const spread = [0, 1, 2, 3, 4, 5].every((i) => Math.abs(angles[i] - angles[(i + 2) % 6]) > 0.3);
        fc.pre(spread && Math.hypot(...cross(minus(b, a), minus(c, a))) > 0.5);
        const through = (points, flat) =>
          node('span.points', { points: points.map((p) => node('point.embed', { position: move.point(p) })), flat });
        for (const points of [
          [a, b],
          [a, b, c],
        ]) {
          const found = pointsOf(meet(move.entity(torus(4, 1.5)), through(points, points.length === 2)));
          expect(found.length).toBeLessThanOrEqual(4);
          for (const p of points)
            expect(Math.min(...found.map((q) => apart(q, move.point(p))))).toBeLessThan(1e-6 * move.size);
        }
      },
    ));

  it.each([
    [
      'a line that touches twice',
      meet(torus(4, 1), line([0, 0, 1], [1, 0, 0])),
      [
        [4, 0, 1],
        [-4, 0, 1],
      ],
    ],
    [
      'a line that barely cuts',
      meet(torus(4, 1), line([0, 0, sqrt(1 - 1e-6)], [1, 0, 0])),
      [-4.001, -3.999, 3.999, 4.001].map((x) => [x, 0, sqrt(1 - 1e-6)]),
    ],
    ['a line that barely misses', meet(torus(4, 1), line([0, 0, 1 + 1e-6], [1, 0, 0])), []],
    [
      'a line that touches inside and cuts twice',
      meet(torus(4, 1), line([3, 0, 0], [0, 1, 0])),
      [
        [3, 0, 0],
        [3, 4, 0],
        [3, -4, 0],
      ],
    ],
    ['a fourfold root', meet(torus(4, 1), line([4, 0, 1], [0, 1, 0])), [[4, 0, 1]]],
    [
      'a circle that touches',
      meet(ellipsoid([1, 2, 3]), circle([0, 0, 0], [0, 0, 1], 2)),
      [
        [0, 2, 0],
        [0, -2, 0],
      ],
    ],
    [
      'a line along a paraboloid, which meets it once',
      meet(equation('z = x^2 + y^2'), line([1, 1, 0], [0, 0, 1])),
      [[1, 1, 2]],
    ],
    [
      'a section cut again',
      meet(meet(torus(4, 1), plane([0, 0, 1], 0)), plane([1, 0, 0], 0)),
      [3, 5, -3, -5].map((y) => [0, y, 0]),
    ],
    ['a point on a torus', meet(torus(4, 1), node('point.embed', { position: [0, 4, 1] })), [[0, 4, 1]]],
    [
      'a point off it',
      meet(torus(4, 1), node('point.embed', { position: plus([0, 4, 1], times([0, 0, 1], 0.01)) })),
      [],
    ],
  ])('are counted once each for %s', (_, entity, expected) =>
    forAll(
      { move: similarity },
      ({ move }) => expectSamePoints(pointsOf(move.entity(entity)), expected.map(move.point), 1e-6 * move.size),
      25,
    ),
  );
});
