import { describe, expect, it } from 'vitest';
import { MODELS } from '../../../engine/models/registry';
import { itemsToPick, measuringNode } from '../../../nodes/edits/measuring-nodes';
import { reportOn } from '../../../nodes/format/report';
import {
  circle,
  ellipsoid,
  equation,
  errorOf,
  line,
  meet,
  node,
  plane,
  point,
  printed,
  sphere,
  torus,
  valueOf,
} from '../../support/build';
import { apart, plus, times } from '../../support/euclid';
import { forAll, similarity } from '../../support/random';

const measure = (name, entity, model?) => printed(node(`measure.${name}`, { entity }), model);
const angle = (a, b, model?) => printed(node('measure.angle', { a, b }), model);
const distance = (a, b) => printed(node('point.distance', { a, b }));
const near = (got, want, within = 1e-7) => expect(apart([got].flat(9), [want].flat(9))).toBeLessThan(within);

describe('measures as wires', () => {
  it.each(MODELS.map(({ id, dimension }) => [id, dimension]))('measure a circle in %s', (model, dimension) => {
    const round =
      dimension === 2 ? circle([1, 2, 3], [0, 0, 1], 1.5) : meet(sphere([1, 2, 3], 1.5), plane([0, 0, 1], 3));
    near(measure('center', round, model), [1, 2, 3].slice(0, dimension));
    near([measure('radius', round, model), measure('length', round, model)], [1.5, 3 * Math.PI]);
    near(angle(round, line([1, 2.75, 3], [1, 0, 0]), model), 60);
  });

  it('follow a torus and an ellipsoid through any similarity', () =>
    forAll(
      { move: similarity },
      ({ move }) => {
        const [ring, egg] = [torus(3, 1), ellipsoid([1, 3, 2])].map(move.entity);
        near(measure('center', ring), move.point([0, 0, 0]), 1e-7 * move.size);
        near(measure('radii', ring), times([3, 1], move.size), 1e-7 * move.size);
        near(measure('radii', egg), times([3, 2, 1], move.size), 1e-7 * move.size);
        expect(
          Math.min(...[1, -1].map((sign) => apart(measure('axis', egg), move.direction([0, sign, 0])))),
        ).toBeLessThan(1e-7);
      },
      15,
    ));

  it.each([
    ['x^2 + y^2 + 4z^2 = 4', [0, 0, 1]],
    ['x^2 - y^2 + 2z^2 = 1', [0, 1, 0]],
    ['x^2 - y^2 - 2z^2 = 1', [1, 0, 0]],
    ['x = y^2 + z^2', [1, 0, 0]],
  ])('give the axis of %s', (text, axis) => near(measure('axis', equation(text)).map(Math.abs), axis));

  it.each([
    [
      'x^2/25 + y^2/9 = 1',
      'dcga-2d',
      [
        [-4, 0],
        [4, 0],
      ],
    ],
    [
      'x^2/9 - y^2/16 = 1',
      'parkin-2d',
      [
        [-5, 0],
        [5, 0],
      ],
    ],
    ['y = x^2', 'tcga-2d', [[0, 0.25]]],
    [
      'x^2/25 + y^2/9 + z^2/9 = 1',
      'qcga-3d',
      [
        [-4, 0, 0],
        [4, 0, 0],
      ],
    ],
    ['4z = x^2 + y^2', 'dcga-3d', [[0, 0, 1]]],
  ])('give the foci of %s', (text, model, foci) => near(measure('foci', equation(text), model).sort(), foci));

  it.each([
    // 4a E(m), from tables of the elliptic integral; then 8a, 6a and twice the lemniscate constant.
    ['x^2/4 + y^2 = 1', 'dcga-2d', 9.688448220547675, 1e-12],
    ['x^2/10000 + y^2 = 1', 'dcga-2d', 400.1098329722652, 1e-9],
    ['(x^2+y^2-x)^2 = x^2+y^2', 'dcga-2d', 8, 1e-4],
    ['(x^2+y^2-1)^3 + 27x^2y^2 = 0', '4cga-2d', 6, 1e-3],
    ['(x^2+y^2)^2 = x^2 - y^2', 'dcga-2d', 5.244115108584239, 1e-4],
  ])('give the length of %s', (text, model, length, within) =>
    near(measure('length', equation(text), model), length, within),
  );

  it('take two points for a pair, however they were found', () => {
    const pair = meet(ellipsoid([2, 3, 4]), line([0, 0, 0], [0, 1, 0]));
    near([measure('center', pair), measure('radius', pair)], [0, 0, 0, 3]);
  });

  it('give angles between rounds and flats, far from the origin too', () => {
    const far = [300, -200, 100];
    near(angle(sphere(far, 3), sphere(plus(far, [5, 0, 0]), 4)), 90, 1e-5);
    near(angle(line(far, [1, 0, 1]), plane([0, 0, 1], 0)), 45);
    near(angle(line([0, 0, 0], [1, 0, 0]), line([0, 0, 5], [-1, 1, 0])), 45);
    near(angle(plane([0, 0, 1], 0), plane([0, 0, -1], 4)), 0);
    near(angle(circle([0, 0, 0], [0, 0, 1], 1), circle([1, 0, 1], [1, 0, 0], 1)), 0, 1e-5);
    expect(errorOf(node('measure.angle', { a: sphere([0, 0, 0], 1), b: sphere([5, 0, 0], 1) }))).toMatch(/do not meet/);
  });

  it('give the distance from a point to a figure, and between flats', () => {
    near(distance([0, 0, 4], torus(3, 1)), 4);
    near(distance(line([0, 0, 0], [1, 0, 0]), line([7, 0, 5], [1, 1, 0])), 5);
    near(distance(plane([0, 0, 1], 1), line([0, 0, 3], [1, 1, 0])), 2);
    near(distance(plane([0, 0, 1], 1), plane([0, 1, 1], 3)), 0);
  });

  it.each([
    ['radius', torus(3, 1), /Radii gives/],
    ['center', equation('z = x^2 + y^2'), /Named measure gives its vertex/],
    ['length', line([0, 0, 0], [1, 0, 0]), /Trace curve/],
    ['axis', sphere([0, 0, 0], 1), /no axis/],
  ])('refuse the %s of what has none, and name a way', (name, entity, advice) =>
    expect(errorOf(node(`measure.${name}`, { entity }))).toMatch(advice),
  );

  it.each([
    torus(3, 1),
    ellipsoid([1, 3, 2]),
    equation('x^2/4 - y^2/9 - z^2 = 1'),
    equation('z = x^2 + 2y^2'),
    equation('x^2 + y^2 = z^2'),
    equation('x^2 + y^2 = 4'),
    node('cyclide.dupin'),
    node('conic.hyperbola'),
    meet(torus(3, 1), plane([0, 0, 1], 0.5)),
    meet(sphere([0, 0, 0], 2), line([0, 1, 0], [1, 0, 0])),
    plane([1, 2, 2], 3),
    line([0, 1, 0], [1, 0, 1]),
    point([1, 2, 3]),
  ])('has a node for every row of the inspector (%#)', (entity) => {
    const { measures } = reportOn(valueOf(entity));
    expect(measures).not.toEqual([]);
    for (const { measure } of measures) {
      const { type, inputs } = measuringNode(measure, entity);
      near(printed(node(type, inputs)), measure.value, 1e-12);
    }
  });

  it('measures a whole list only if every item has the measure', () => {
    const [radius] = reportOn(valueOf(sphere([0, 0, 0], 2))).measures.filter(({ name }) => name === 'radius');
    const picksBeside = (other) =>
      itemsToPick(radius.measure, {
        whole: () => valueOf(node('list.join', { list: [other, sphere([0, 0, 0], 2)] })),
        path: [1],
      });
    expect(picksBeside(sphere([1, 0, 0], 3))).toEqual([]);
    expect(picksBeside(plane([0, 0, 1], 0))).toEqual([2]);
  });

  it('writes a number in words that stay text', () =>
    expect(
      valueOf(node('measure.label', { value: Math.PI, text: '<b>r</b> = # $& mm', digits: 3 })).marks.texts,
    ).toEqual(['<b>r</b> = 3.14 $& mm']));
});

describe('points and vectors', () => {
  it('serve for each other, across models', () => {
    const vectors = [
      [1, 0, 0],
      [-1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ].map(([x, y, z]) => node('input.vector', { x, y, z }));
    near(measure('radius', node('span.points', { points: vectors })), 1);
    near(measure('center', sphere(node('point.embed', { position: [1, 2, 3], model: 'cga-3d' }), 1)), [1, 2, 3]);
  });

  it('say how to get a point from another figure', () => {
    expect(errorOf(sphere(torus(3, 1), 1))).toMatch(/a torus\. Centre or Nearest point/);
    expect(errorOf(sphere(meet(sphere([0, 0, 0], 2), line([0, 0, 0], [1, 0, 0])), 1))).toMatch(
      /a point pair\. Points of/,
    );
  });
});
