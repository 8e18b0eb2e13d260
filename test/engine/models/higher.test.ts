import { describe, expect, it } from 'vitest';
import { extentOf, figuresOf } from '../../../engine/geometry/draw/figures-of-locus';
import { NAMED_SURFACES } from '../../../engine/models/named-surfaces';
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
  pointsOf,
  printed,
  reflect,
  sphere,
  torus,
  valueOf,
} from '../../support/build';
import {
  apart,
  distanceToZeros,
  expectLength,
  expectSamePoints,
  inverted,
  lengthAlong,
  polynomialAt,
  times,
  unit,
} from '../../support/euclid';
import { direction, forAll, similarity } from '../../support/random';

const { PI, cos, sin, sqrt, abs } = Math;
const mirror = sphere([1.3, 0.4, 2.2], 2);
const named = (name) => node('surface.named', { name });
const cube = equation('x^4 + y^4 + z^4 = 1');

describe.each(['tcga-3d', '4cga-3d'])('%s', (model) => {
  it.each([
    ['torus', torus(4, 1)],
    ['sphere', sphere([1, 2, 3], 2)],
    ['line', line([1, 2, 3], [1, 0, 1])],
    ['Dupin cyclide', reflect(torus(4, 1), mirror)],
    ['Darboux cyclide', reflect(ellipsoid([1, 2, 3]), mirror)],
    ['sphere', reflect(equation('z = 1'), mirror)],
    ['ellipse', meet(ellipsoid([1, 2, 3]), plane([1, 1, 1], 0.3))],
    ['two circles', meet(torus(5, 3), plane([-3, 0, 4], 0))],
    ['two circles', meet(reflect(torus(4, 1), sphere([1, 0, 0], 2)), plane([0, 1, 0], 0))],
    ['two circles', meet(reflect(torus(4, 1), sphere([0, 0, 2], 3)), plane([0, 0, 1], 1.1))],
    ['plane', equation('(x - 1)^3 = 0')],
    ['cubic surface', named('cayley')],
    ['sextic surface', model === 'tcga-3d' ? reflect(named('cayley'), mirror) : equation('t^6 + x^3 + y z = 1')],
  ])('names a %s in any position and size (%#)', (name, entity) =>
    forAll({ move: similarity }, ({ move }) => expect(nameOf(move.entity(entity), model)).toBe(name), 6),
  );

  it('names the two circles of an inverted torus that is barely turned', () => {
    const section = meet(reflect(torus(4, 1), sphere([0, 0, 2], 3)), plane([0, 0, 1], 1.1));
    const turned = node('transform.rotate', { entity: section, axis: [0.05, -2.13, 2.92], angle: -0.08 });
    const entity = node('transform.translate', {
      entity: node('transform.scale', { entity: turned, factor: 1000 }),
      offset: [-350, 3590, 4990],
    });
    expect(nameOf(entity, model)).toBe('two circles');
  });

  it('cuts a cubic with planes, spheres and lines', () =>
    forAll(
      { move: similarity },
      ({ move }) => {
        const saddle = equation('z = x^3 - 3x y^2');
        const radius = (t) => {
          let r = 1;
          for (let i = 0; i < 30; i++)
            r -= (r * r + r ** 6 * cos(3 * t) ** 2 - 1) / (2 * r + 6 * r ** 5 * cos(3 * t) ** 2);
          return r;
        };
        const wave = lengthAlong((t) => [radius(t) * cos(t), radius(t) * sin(t), radius(t) ** 3 * cos(3 * t)]);
        expectLength(curveOf(move.entity(meet(saddle, sphere([0, 0, 0], 1))), 1e6, model), wave * move.size);
        const hits = [0, sqrt(3), -sqrt(3)].map((x) => move.point([x, 1, 0]));
        expectSamePoints(
          pointsOf(move.entity(meet(saddle, line([0, 1, 0], [1, 0, 0]))), model),
          hits,
          1e-6 * move.size,
        );
      },
      5,
    ));
});

describe('4cga-3d', () => {
  const model = '4cga-3d';
  const onCube = (d) => times(d, d.reduce((sum, v) => sum + v ** 4, 0) ** -0.25);

  it('inverts a quartic into an octic that holds the inverted points, within its extent', () => {
    const octic = reflect(cube, mirror);
    const { center, radius, bounded } = extentOf(valueOf(octic, model).locus);
    expect([nameOf(octic, model), bounded]).toEqual(['octic surface', true]);
    forAll(
      { d: direction() },
      ({ d }) => {
        const p = inverted(onCube(unit(d)), [1.3, 0.4, 2.2], 2);
        expect([holds(octic, p, model), apart(p, center) < radius]).toEqual([true, true]);
      },
      15,
    );
  });

  it('traces the sections of a quartic and of its inverse', () => {
    const square = (t) => onCube([cos(t), sin(t), 0]);
    const section = meet(cube, plane([0, 0, 1], 0));
    expectLength(curveOf(section, 20, model), lengthAlong(square));
    expectLength(
      curveOf(reflect(section, mirror), 20, model),
      lengthAlong((t) => inverted(square(t), [1.3, 0.4, 2.2], 2)),
    );
    expectLength(
      curveOf(meet(equation('(x^2 + 4y^2 - 1)^2 = z'), plane([0, 0, 1], 0)), 20, model),
      lengthAlong((t) => [cos(t), sin(t) / 2]),
    );
    expectLength(curveOf(meet(named('roman'), plane([0, 0, 1], 0)), 2, model), 8);
  });

  it.each([
    ['empty', 'x^4 + y^4 + z^4 + xyz = -1'],
    ['point', 'x^4 + y^4 + z^4 + t^2 = 0'],
    ['ellipsoid', '(x^2 + 2y^2 + 3z^2 - 1)^2 = 0'],
    ['quartic surface', 'x^4 + y^4 + z^4 - 4x + 2.9999 = 0'],
  ])('names %s: %s', (name, text) =>
    forAll({ move: similarity }, ({ move }) => expect(nameOf(move.entity(equation(text)), model)).toBe(name), 6),
  );

  it.each(Object.keys(NAMED_SURFACES))('draws the %s surface', (name) =>
    expect(
      figuresOf(
        valueOf(
          named(name),
          { heart: '6cga-3d', barth: '6cga-3d', togliatti: '5cga-3d', chmutov: '8cga-3d' }[name] ?? model,
        ).locus,
        { center: [0, 0, 0], radius: 3 },
      ),
    ).toMatchObject([
      { kind: 'surface' },
      ...(
        { 'whitney-umbrella': ['curve'], roman: ['curve'], 'cross-cap': ['curve'], tooth: ['points'] }[name] ?? []
      ).map((kind) => ({ kind })),
    ]),
  );

  it('has the known nodes of the Cayley and Kummer surfaces', () => {
    const isNode = (name, p) => {
      const { polynomial } = printed(named(name), model);
      return [
        [0, 0, 0],
        [1e-4, 0, 0],
        [0, 1e-4, 0],
        [0, 0, 1e-4],
      ].every(
        (step) =>
          abs(
            polynomialAt(
              polynomial,
              p.map((v, i) => v + step[i]),
            ),
          ) < 1e-6,
      );
    };
    expect(
      [
        [-1, -1, -1],
        [1, 1, -1],
        [1, -1, 1],
        [-1, 1, 1],
      ].every((p) => isNode('cayley', p)),
    ).toBe(true);
    // Two of its tangent planes meet in the line z = 1, x = 0, which cuts the sphere t² = μ² in nodes.
    expect(isNode('kummer', [0, sqrt(0.5), 1])).toBe(true);
    expect(
      distanceToZeros(printed(named('roman'), model).polynomial, [
        cos(1) * sin(1) * sin(PI / 5) ** 2,
        sin(1) * sin(PI / 5) * cos(PI / 5),
        cos(1) * sin(PI / 5) * cos(PI / 5),
      ]),
    ).toBeLessThan(1e-12);
  });

  it('is named where a lower model falls short', () => {
    expect(errorOf(named('clebsch'))).toMatch(/tcga-3d/);
    expect(errorOf(named('kummer'), 'tcga-3d')).toMatch(/4cga-3d/);
  });
});
