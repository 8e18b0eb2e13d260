import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distance, dot, norm, unit } from '../../../engine/numeric/vector';
import { reportOn } from '../../../nodes/format/report';
import { openGraph } from '../../../nodes/library';
import {
  circle,
  ellipsoid,
  equation,
  fileOf,
  formula,
  line,
  meet,
  node,
  plane,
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
import { forAll, similarity } from '../../support/random';

const PLANE = ['cga-2d', 'dcga-2d', 'tcga-2d', '6cga-2d', 'parkin-2d'];
const SPHERES = ['cga-3d', 'dcga-3d', 'tcga-3d', '6cga-3d'];
const [O, X, Y, Z] = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const BALL = sphere(O, 5);
const CROSSINGS = [
  [BALL, line(Y, [-1, 0, 2])],
  [BALL, sphere([6, 0, 0], 5), sphere([0, 4, 1], 4)],
  [circle(O, Z, 5), circle([6, 0, 0], Z, 5)],
  [span([X, Y, Z]), equation('x^2 + y^2 + (z - 1)^2 = 1')],
  [equation('z = 1'), BALL, equation('x = y')],
];

const close = (value) => (Array.isArray(value) ? value.map(close) : expect.closeTo(value, 6));
const axisOf = (entity, model?) => printed(node('measure.axis', { entity }), model);
const negated = (entity) => node('algebra.scale', { entity, factor: -2 });

describe.each(PLANE)('in %s', (model) => {
  const ordered = (...entities) => pointsOf(meet(...entities), model);

  it('points run along a line, whichever is given first', () => {
    const backward = line([0, 3, 0], [-1, 0, 0]);
    expect(ordered(BALL, backward)).toEqual(
      close([
        [4, 3],
        [-4, 3],
      ]),
    );
    expect(ordered(backward, BALL)).toEqual(
      close([
        [4, 3],
        [-4, 3],
      ]),
    );
    expect(ordered(BALL, negated(backward))).toEqual(
      close([
        [-4, 3],
        [4, 3],
      ]),
    );
  });

  it('a typed line has its greater side on its left', () => {
    expect(ordered(BALL, equation('y = 3'))).toEqual(
      close([
        [-4, 3],
        [4, 3],
      ]),
    );
    expect(ordered(BALL, equation('3 = y'))).toEqual(
      close([
        [4, 3],
        [-4, 3],
      ]),
    );
    expect(printed(node('local.tangent', { entity: equation('3 = y') }, 'normal'), model)).toEqual(close([0, -1]));
  });

  it('the first point of two circles is where the second, running clockwise, enters the first', () => {
    expect(ordered(BALL, sphere([6, 0, 0], 5))).toEqual(
      close([
        [3, -4],
        [3, 4],
      ]),
    );
    expect(ordered(equation('(x - 6)^2 + y^2 = 25'), BALL)).toEqual(
      close([
        [3, 4],
        [3, -4],
      ]),
    );
  });
});

it.each(PLANE.slice(1))('four crossings go by their sign, and then from left to right, in %s', (model) =>
  expect(pointsOf(meet(BALL, equation('x y = 12')), model)).toEqual(
    close([
      [-3, -4],
      [3, 4],
      [-4, -3],
      [4, 3],
    ]),
  ),
);

describe.each([...SPHERES, 'qcga-3d'])('in %s', (model) => {
  const [down, back] = [
    [0, 0, -1],
    [-1, 0, 0],
  ];

  it('a figure has the direction that it was given', () => {
    for (const figure of [
      line(Y, down),
      plane(down, 1),
      circle(X, down, 2),
      meet(BALL, plane(down, 1)),
      meet(plane(down, 1), BALL),
      equation('1 = z'),
    ])
      expect(axisOf(figure, model)).toEqual(close(down));
  });

  it('a span runs through its points in order', () => {
    expect(axisOf(span([X, O], true), model)).toEqual(close(back));
    expect(pointsOf(span([X, Y]), model)).toEqual(close([X, Y]));
    for (const flat of [false, true]) expect(axisOf(span([O, Y, X], flat), model)).toEqual(close(down));
    const bottom = meet(plane(X, 0), span([X, Y, back]));
    expect(pointsOf(bottom, model)).toEqual(close([Y, [0, -1, 0]]));
  });

  it('the tangent of a circle through three points runs their way', () =>
    expect(axisOf(node('local.tangent', { entity: span([X, Y, back]), position: [0, 2, 0] }), model)).toEqual(
      close(back),
    ));
});

describe.each(SPHERES)('a mirror image in %s', (model) => {
  it.each([[plane(X, 1)], [sphere([1, 1, 9], 3)], [line(O, Z)], [circle([1, 0, 1], Y, 2)]])(
    'has the images of the points in their order (%#)',
    (mirror) => {
      const parts = [BALL, line([0, 3, 0], [-1, 0, 0])];
      const images = [
        [4, 3, 0],
        [-4, 3, 0],
      ].map((position) => pointsOf(reflect(node('point.embed', { position }), mirror), model)[0]);
      expect(pointsOf(reflect(meet(...parts), mirror), model)).toEqual(close(images));
      expect(pointsOf(meet(...parts.map((part) => reflect(part, mirror))), model)).toEqual(close(images));
    },
  );
});

it.each(['cga-2d', 'dcga-2d', 'tcga-2d'])(
  'an inversion that is a versor orders points as Reflect does, in %s',
  (model) => {
    const [mirror, pair] = [sphere([1, 9, 0], 3), meet(BALL, line([0, 3, 0], [-1, 0, 0]))];
    const versor = node('algebra.formula', { formula: 'S', parameters: { S: mirror } }, 'versor');
    expect(pointsOf(node('versor.apply', { versor, entity: pair }), model)).toEqual(
      close(pointsOf(reflect(pair, mirror), model)),
    );
  },
);

it.each(['cga-2d', 'dcga-2d'])('a circle through three points of the plane runs through them, in %s', (model) => {
  const entity = span([X, Y, [-1, 0, 0]]);
  expect(axisOf(node('local.tangent', { entity, position: [0, 2] }), model)).toEqual(close([-1, 0]));
});

it('an axis that nothing orients points to the side of (1, √2, π)', () => {
  for (const angle of [0, 180]) {
    expect(axisOf(rotate(torus(4, 1), X, angle))).toEqual(close(Z));
    expect(axisOf(rotate(ellipsoid([1, 3, 2]), X, angle))).toEqual(close(Y));
  }
});

it('a line that is turned round keeps its blades in DCGA, and still reverses what follows it', () => {
  const { id, document } = fileOf(node('measure.axis', { entity: translate(line(O, X), Y) }));
  const graph = openGraph(document);
  expect(graph.value(id)).toEqual(close(X));
  graph.set(document.nodes[0].id, 'direction', [-1, 0, 0]);
  expect(graph.value(id)).toEqual(close([-1, 0, 0]));
});

it('is carried along a chain of moves that is longer than the stack', () => {
  const nodes = [{ id: '0', type: 'standard.line', inputs: { direction: [-1, 0] } }];
  for (let i = 1; i <= 6000; i++)
    nodes.push({ id: `${i}`, type: 'transform.rotate', inputs: { entity: { from: `${i - 1}` }, angle: 0.015 } });
  nodes.push({ id: 'axis', type: 'measure.axis', inputs: { entity: { from: '6000' } } });
  expect(openGraph({ format: 'cyclide-graph', version: 2, model: 'cga-2d', nodes }).value('axis')).toEqual(
    close([0, -1]),
  );
});

it.each([
  [meet(torus(4, 1), line([0, 0.5, 0], [-1, 0, 0]))],
  [meet(BALL, sphere([6, 0, 0], 5), plane([0, 0, -1], 1))],
  [meet(circle(O, Z, 2.5), ellipsoid([3, 2, 1]))],
  [formula('A ^ B', { A: line(Y, [-1, 0, 0]), B: BALL })],
])('the inspector numbers points as Points of does (%#)', (entity) => {
  const rows = reportOn(valueOf(entity)).measures;
  expect(rows.length).toBeGreaterThan(1);
  expect(rows.map(({ measure }) => measure.value)).toEqual(close(pointsOf(entity)));
  for (const { name, measure } of rows) expect(printed(node('measure.named', { entity, name }))).toEqual(measure.value);
});

it.each([
  [line(Y, [-1, 0, 0]), 'direction'],
  [circle(Y, [0, -1, 0], 1), 'normal'],
  [rotate(torus(4, 1), X, 200), 'axis'],
])('the inspector signs a direction as Axis does (%#)', (entity, name) =>
  expect(reportOn(valueOf(entity)).measures.find((row) => row.name === name).measure.value).toEqual(axisOf(entity)),
);

it('a line along the fixed direction has a normal too', () => {
  const direction = [-1, -Math.SQRT2, -Math.PI];
  const normal = printed(node('local.tangent', { entity: line(O, direction) }, 'normal'));
  expect([norm(normal), dot(normal, direction)]).toEqual(close([1, 0]));
  expect(axisOf(line(O, direction))).toEqual(close(unit(direction)));
});

it.each(['cga-3d', 'dcga-3d', 'qcga-3d', '6cga-3d'])('any similarity keeps the order of points, in %s', (model) =>
  forAll(
    { move: similarity, parts: fc.constantFrom(...CROSSINGS) },
    ({ move, parts }) => {
      const images = pointsOf(meet(...parts), model).map(move.point);
      for (const moved of [move.entity(meet(...parts)), meet(...parts.map(move.entity))]) {
        const found = pointsOf(moved, model);
        expect(found.map((point, i) => distance(point, images[i]) / move.size)).toEqual(close([0, 0]));
      }
    },
    12,
  ),
);

it('measures the curvature of a section that has no blade', () => {
  const entity = meet(equation('x^2 + y^2 = 4'), plane(Z, 1));
  expect(printed(node('local.curvature', { entity }, 'curvature'), 'parkin-3d')).toBeCloseTo(0.5, 9);
});
