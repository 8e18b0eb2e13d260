import { describe, expect, it } from 'vitest';
import { distanceToPolyline } from '../../../engine/geometry/figures/polyline';
import { MODELS } from '../../../engine/models/registry';
import {
  circle,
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
  pointsOf,
  printed,
  reflect,
  sphere,
  torus,
} from '../../support/build';
import { apart, times } from '../../support/euclid';
import { between, forAll, similarity, vector } from '../../support/random';

const { PI, cos, sin, hypot, sqrt, abs } = Math;
const local = (name, entity, position, output = 'out') => node(`local.${name}`, { entity, position }, output);
const near = (got, want, within = 1e-7) => expect(apart([got].flat(9), [want].flat(9))).toBeLessThan(within);

describe('local geometry', () => {
  it.each(MODELS.map(({ id, dimension }) => [id, dimension]))(
    'works on a round and a quadric in %s',
    (model, dimension) => {
      const at = (name, entity, output?) => printed(local(name, entity, [5, 0, 0], output), model);
      const flat = dimension === 3 ? 'plane' : 'line';
      const figures = [[sphere([0, 0, 0], 2), 0.5], ...(model.startsWith('cga') ? [] : [[ellipsoid([2, 1, 1]), 2]])];
      for (const [entity, curvature] of figures) {
        near(
          [at('nearest', entity), at('tangent', entity, 'normal')],
          [
            [2, 0, 0],
            [1, 0, 0],
          ].map((v) => v.slice(0, dimension)),
        );
        near(at('curvature', entity, dimension === 3 ? 'mean' : 'curvature'), curvature);
        expect([at('tangent', entity).shape, at('polar', entity).shape]).toEqual([flat, flat]);
        expect(holds(local('polar', entity, [5, 0, 0]), [0.8, 7, 0], model)).toBe(true);
      }
    },
  );

  it('has the feet and the curvatures of a torus in any position', () =>
    forAll(
      { move: similarity, u: between(0, 6.28), v: between(0, 6.28), height: between(-0.9, 1.5) },
      ({ move, u, v, height }) => {
        const at = (r) => move.point([(3 + r * cos(v)) * cos(u), (3 + r * cos(v)) * sin(u), r * sin(v)]);
        const value = (name, output?) => printed(local(name, move.entity(torus(3, 1)), at(1 + height), output));
        near(value('nearest'), at(1), 1e-7 * move.size);
        near(value('tangent', 'normal'), move.direction([cos(v) * cos(u), cos(v) * sin(u), sin(v)]));
        near(value('curvature', 'gaussian') * move.size ** 2, cos(v) / (3 + cos(v)), 1e-6);
        near(value('curvature', 'mean') * move.size, (1 + cos(v) / (3 + cos(v))) / 2, 1e-6);
      },
      25,
    ));

  it.each([
    ['x^4 - 5x^2 + y^4 - 5y^2 + z^4 - 5z^2 + 11.8', '4cga-3d'],
    ['x^2 y^2 + y^2 z^2 + z^2 x^2 = 3 x y z', '4cga-3d'],
    ['x^3 + y^3 + z^3 + 1 = (x + y + z + 1)^3', 'tcga-3d'],
    ['(x^2 + 9/4 y^2 + z^2 - 1)^3 = x^2 z^3 + 9/80 y^2 z^3', '6cga-3d'],
    ['x^2 + 2y^2 - z^2 = 0', 'dcga-3d'],
  ])('finds no point of %s, along any line, that is nearer than the nearest', (text, model) =>
    forAll(
      { from: vector(2.5), toward: vector(1) },
      ({ from, toward }) => {
        const foot = printed(local('nearest', equation(text), from), model);
        expect(abs(printed(node('measure.value', { entity: equation(text), position: foot }), model))).toBeLessThan(
          1e-7,
        );
        for (const nudge of [0.03, 0.3, 30]) {
          const direction = foot.map((value, i) => value - from[i] + nudge * (toward[i] + 0.003));
          for (const point of pointsOf(meet(equation(text), line(from, direction)), model))
            expect(apart(point, from)).toBeGreaterThan(apart(foot, from) - 1e-6);
        }
      },
      8,
    ),
  );

  it.each([
    [equation('(x^2-1)^2 + y^2 (x^2+1) = 0.25'), '4cga-2d', 2],
    [equation('y^2 = x^3 - x'), 'tcga-2d', 2],
    [meet(torus(2, 1), plane([1, 0, 0.3], 1.2)), 'dcga-3d', 3],
    [meet(torus(2, 1), equation('x^2 + z^2 = 0.5')), 'dcga-3d', 3],
    [meet(equation('y = x^2'), equation('z = x y')), 'qcga-3d', 3],
  ])('finds no vertex of a traced curve that is nearer than the nearest (%#)', (curve, model, dimension) => {
    const lines = curveOf(curve, 12, model);
    forAll(
      { from: vector(3, dimension) },
      ({ from }) => {
        const gap = printed(local('nearest', curve, from, 'distance'), model);
        const least = Math.min(...lines.flat().map((vertex) => apart(vertex, from)));
        expect(gap).toBeLessThan(least + 1e-9);
        expect(gap).toBeGreaterThan(Math.min(...lines.map((polyline) => distanceToPolyline(polyline, from))) - 0.01);
      },
      5,
    );
  });

  it('gives one of many points that are equally near', () => {
    near(printed(local('nearest', torus(3, 1), [0, 0, 4], 'distance')), 4);
    near(printed(local('nearest', ellipsoid([3, 2, 1]), [0, 0, 0], 'distance')), 1);
    near(printed(local('curvature', sphere([1, 1, 1], 2), [1, 1, 1], 'gaussian')), 0.25);
  });

  it('reaches the thin parts of a surface, and not the point that inversion leaves', () => {
    near(printed(local('nearest', equation('x^2 = y^2 z'), [0.1, 0.1, -3]), 'tcga-3d'), [0, 0, -3]);
    near(printed(local('nearest', reflect(ellipsoid([3, 2, 1]), sphere([0, 0, 0], 1)), [0.01, 0, 0])), [1 / 3, 0, 0]);
  });

  it('bends the twisted cubic, and Viviani’s curve', () => {
    const cubic = meet(equation('y = x^2'), equation('z = x y'));
    near(printed(local('curvature', cubic, [1, 1, 1], 'curvature'), 'qcga-3d'), sqrt(76) / 14 ** 1.5);
    const t = PI / 3;
    const viviani = meet(sphere([0, 0, 0], 2), equation('(x-1)^2 + y^2 = 1'));
    const circleThere = local('curvature', viviani, [1 + cos(t), sin(t), 2 * sin(t / 2)], 'circle');
    near(1 / printed(node('measure.radius', { entity: circleThere })), sqrt(13 + 3 * cos(t)) / (3 + cos(t)) ** 1.5);
    expect(nameOf(local('tangent', circle([0, 0, 0], [0, 0, 1], 1), [3, 3, 3]))).toBe('line');
  });

  it.each([
    ['y^2 = x^3', 'tcga-2d', [-1, 0]],
    ['y^2 = x^3 + x^2', 'tcga-2d', [0, 0]],
    ['x y = 0', 'dcga-2d', [0, 0]],
    ['y^2 = x^3 - x^2', 'tcga-2d', [-0.2, 0]],
    ['x^2 + y^2 = z^2', 'dcga-3d', [0, 0, 0]],
    ['x^2 + y^2 = z^3', 'tcga-3d', [0.1, 0, -1]],
    ['(x^2+y^2+z^2)^2 = 4(x^2+y^2)', 'dcga-3d', [0, 0, 0]],
  ])('has a nearest point and no tangent where %s is singular', (text, model, position) => {
    expect(hypot(...printed(local('nearest', equation(text), position), model))).toBeLessThan(1e-4);
    expect(errorOf(local('tangent', equation(text), position), model)).toMatch(/singular at its nearest point, \(0, 0/);
  });

  it('refuses only the outputs that a figure lacks', () => {
    expect(errorOf(node('measure.center', { entity: local('curvature', torus(3, 1), [5, 0, 0], 'circle') }))).toMatch(
      /gives no circle.*Intersect/,
    );
    expect(printed(local('curvature', equation('y = x^3'), [0, 0], 'curvature'), 'tcga-2d')).toBe(0);
    expect(errorOf(local('nearest', equation('x^2 + y^2 + z^2 = -1'), [0, 0, 0]))).toMatch(/no real point/);
  });

  it('cuts a torus by its polar where the lines of sight touch it', () => {
    const eye = [1, 5, 3];
    for (const vertex of curveOf(meet(torus(3, 1), local('polar', torus(3, 1), eye))).flat()) {
      const normal = vertex.map((value, i) => value - (i < 2 ? times(vertex, 3 / hypot(vertex[0], vertex[1]))[i] : 0));
      expect(abs(normal.reduce((sum, value, i) => sum + value * (eye[i] - vertex[i]), 0))).toBeLessThan(1e-6);
    }
  });
});
