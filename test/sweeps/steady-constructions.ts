import {
  circle,
  dilate,
  dual,
  ellipsoid,
  equation,
  formula,
  line,
  meet,
  node,
  plane,
  point,
  reflect,
  rotate,
  span,
  sphere,
  torus,
  translate,
  vectorOf,
} from '../support/build';

const ROUNDS = ['cga-2d', 'dcga-2d', 'tcga-2d', '4cga-2d', '5cga-2d', '8cga-2d'];
const CONICS = ['dcga-2d', 'tcga-2d', '6cga-2d', 'parkin-2d'];
const PLANE = [...ROUNDS, 'parkin-2d'];
const SPHERES = ['cga-3d', 'dcga-3d', 'tcga-3d', '6cga-3d'];
const SPANS = [...SPHERES, 'qcga-3d'];
const SPACE = [...SPANS, 'parkin-3d'];
const QUADRICS = SPACE.slice(1);
const [X, Z, SKEW, O] = [
  [1, 0, 0],
  [0, 0, 1],
  [1, 2, 3],
  [0, 0, 0],
];

const item = (list, index) => node('list.item', { list: [list], index });
const points = (...entities) =>
  node('measure.points', { entity: entities.length > 1 ? meet(...entities) : entities[0] });
const axis = (entity) => node('measure.axis', { entity });
const named = (entity, name) => node('measure.named', { entity, name });
const tangent = (entity, position, output = 'out') => node('local.tangent', { entity, position }, output);
const normal = (entity, position) => tangent(entity, position, 'normal');
const converted = (entity, model) => node('model.convert', { entity, model });
const orbit = (s, start, about = Z) => node('point.position', { entity: rotate(point(start), about, s) });
const typed = (text, s) => equation(text, { a: s });
const BALL = sphere(O, 2);
const ELLIPSE = equation('x^2/9 + y^2/4 = 1');
const CHORD = line([0, 0.5, 0.3], X);
const TURN = [0, 360];

/** Each has a continuous result, a vector or a list of them, over the whole range of its slider `s`. */
export const CONSTRUCTIONS = [
  ['a circle and a sliding line', PLANE, [-1.8, 1.8], (s) => points(BALL, line(vectorOf(0, s), X))],
  ['a line of turning direction and a circle', PLANE, TURN, (s) => points(line([0, 0.5, 0], orbit(s, X)), BALL)],
  ['a four-bar linkage', PLANE, TURN, (s) => points(rotate(sphere(X, 2.5), Z, s), sphere([2, 2, 0], 2.5))],
  ['a linkage of circles in space', SPANS, TURN, (s) => points(circle(orbit(s, X), Z, 2.5), circle([2, 2, 0], Z, 2.5))],
  ['a circle and a line in its plane', SPANS, TURN, (s) => points(circle(O, Z, 2), line([0, 0.5, 0], orbit(s, X)))],
  [
    'a line through two points',
    [...ROUNDS, ...SPANS],
    TURN,
    (s) => points(BALL, span([orbit(s, X), [0.2, 0.1, 0]], true)),
  ],
  ['its direction', [...ROUNDS, ...SPANS], TURN, (s) => axis(span([orbit(s, X), orbit(s, [0, 2, 1])], true))],
  ['a pair of points', [...ROUNDS, ...SPANS], TURN, (s) => points(span([orbit(s, X), orbit(s, [-1, 0, 0])]))],
  [
    'a circle through points that pass a line',
    ROUNDS,
    [-1, 1],
    (s) => points(span([[-3, 0, 0], vectorOf(0, s), [3, 0, 0]]), BALL),
  ],
  ['the same, given last', ROUNDS, [-1, 1], (s) => points(BALL, span([[-3, 0, 0], vectorOf(0, s), [3, 0, 0]]))],
  ['a circle through three points', SPANS, TURN, (s) => axis(span([X, [-1, 0, 0], orbit(s, [0, 2, 0], X)]))],
  ['that circle and a plane', SPANS, TURN, (s) => points(span([X, [-1, 0, 0], orbit(s, [0, 2, 0], X)]), plane(X, 0.2))],
  ['a plane through three points', SPANS, TURN, (s) => axis(span([X, O, orbit(s, [0, 2, 0], X)], true))],
  [
    'a sphere through points that pass a plane',
    SPANS,
    [-1, 1],
    (s) => points(span([[3, 0, 0], [0, 3, 0], [-3, -3, 0], vectorOf(0, 0, s)]), circle(O, X, 1.8)),
  ],
  ['a turning circle and a sphere', SPANS, TURN, (s) => points(rotate(circle([2, 0, 0], Z, 1), X, s), BALL)],
  ['a sphere and two planes', SPACE, TURN, (s) => points(plane(orbit(s, X), 0.5), BALL, plane(Z, 0.3))],
  ['a section, cut again', SPACE, TURN, (s) => points(meet(BALL, plane(Z, 0.3)), plane(orbit(s, X), 0.5))],
  [
    'three turning spheres',
    SPACE,
    TURN,
    (s) => points(...[O, [2, 0, 0], [1, 2, 0]].map((center) => rotate(sphere(center, 2), X, s))),
  ],
  ['the circle of two spheres', SPACE, TURN, (s) => axis(meet(BALL, sphere(orbit(s, [2, 0, 0]), 2)))],
  ['the line of two planes', SPACE, TURN, (s) => axis(meet(plane(Z, 1), plane(orbit(s, X), 1)))],
  ['a turning intersection', SPACE, TURN, (s) => points(rotate(meet(BALL, CHORD), SKEW, s))],
  ['a line through an ellipsoid', QUADRICS, TURN, (s) => points(ellipsoid([3, 2, 1]), rotate(CHORD, SKEW, s))],
  ['a line through a cylinder', QUADRICS, TURN, (s) => points(rotate(CHORD, Z, s), equation('x^2 + y^2 = 4'))],
  ['a line through a torus', ['dcga-3d', '5cga-3d'], TURN, (s) => points(torus(4, 1), rotate(CHORD, Z, s))],
  [
    'a torus and two planes',
    ['dcga-3d'],
    TURN,
    (s) => points(meet(torus(4, 1), plane(Z, 0.3)), plane(orbit(s, X), 0.5)),
  ],
  [
    'an ellipse in space and a plane',
    QUADRICS,
    TURN,
    (s) => points(meet(ellipsoid([3, 2, 1]), plane(Z, 0.3)), plane(orbit(s, X), 0.5)),
  ],
  ['a parabola and a typed line', CONICS, [-2, 2], (s) => points(equation('y = x^2'), typed('y = a x + 2', s))],
  ['typed circles', PLANE, [-1, 1], (s) => points(equation('x^2 + y^2 = 4'), typed('(x - a)^2 + (y - 2)^2 = 4', s))],
  ['a parabola that passes a line', CONICS, [-1, 1], (s) => points(ELLIPSE, typed('y = a x^2', s))],
  ['two ellipses with four crossings', CONICS, [20, 160], (s) => points(ELLIPSE, rotate(ELLIPSE, Z, s))],
  ['an ellipse and a growing circle', CONICS, [2.1, 2.9], (s) => points(ELLIPSE, sphere(O, s))],
  ['a circle and a hyperbola', CONICS, [0.2, 1.5], (s) => points(BALL, typed('x y = a', s))],
  [
    'a cubic and a line',
    ['tcga-2d', '5cga-2d'],
    [-0.5, 0.5],
    (s) => points(equation('y = x^3 - 3x'), typed('y = a x + a', s)),
  ],
  ['a line in a turning mirror', ROUNDS, TURN, (s) => points(BALL, reflect(CHORD, rotate(line(O, X), Z, s)))],
  ['a plane in a turning mirror', SPHERES, TURN, (s) => axis(reflect(plane(Z, 1), rotate(plane(Z, 0), X, s)))],
  [
    'a turning line, inverted',
    ROUNDS,
    TURN,
    (s) => points(reflect(rotate(line([0, 1, 0], X), Z, s), BALL), sphere(O, 3)),
  ],
  [
    'a line that passes the centre of inversion',
    ROUNDS,
    [-0.5, 0.5],
    (s) => points(reflect(line(vectorOf(0, s), X), BALL), sphere(O, 3)),
  ],
  [
    'an inverted pair',
    [...ROUNDS, ...SPHERES],
    TURN,
    (s) => points(reflect(meet(BALL, rotate(CHORD, Z, s)), sphere([5, 0, 0], 3))),
  ],
  ['an inverted circle', SPHERES, TURN, (s) => axis(reflect(rotate(circle(O, Z, 1), X, s), sphere([0, 0, 3], 2)))],
  [
    'an inverted ellipse and a circle',
    ['dcga-2d', '5cga-2d'],
    TURN,
    (s) => points(reflect(ELLIPSE, BALL), rotate(sphere([2, 0, 0], 1.5), Z, s)),
  ],
  [
    'a scaled, shifted and dualised line',
    [...ROUNDS, ...SPANS],
    TURN,
    (s) => axis(dual(translate(dilate(rotate(CHORD, Z, s), 3), [9, -7, 0]))),
  ],
  [
    'a stretched line',
    ['dcga-3d', 'tcga-2d'],
    TURN,
    (s) => axis(node('transform.stretch', { entity: rotate(CHORD, Z, s), factor: 1.5 })),
  ],
  [
    'a line under a versor',
    SPACE,
    TURN,
    (s) => axis(node('versor.apply', { versor: node('versor.rotor', { axis: SKEW, angle: s }), entity: CHORD })),
  ],
  ...SPACE.map((model) => [
    `a line converted to ${model}`,
    ['dcga-3d', 'qcga-3d'],
    TURN,
    (s) => axis(converted(rotate(CHORD, Z, s), model)),
  ]),
  [
    'a wedge of points in a formula',
    ['cga-2d', 'dcga-2d', 'dcga-3d'],
    TURN,
    (s) => axis(formula('P ^ Q ^ N', { P: point(orbit(s, X)), Q: point(O), N: node('point.infinity') })),
  ],
  [
    'a wedge of circles in a formula',
    ['cga-2d', 'dcga-2d'],
    TURN,
    (s) => points(formula('A ^ B', { A: BALL, B: sphere(orbit(s, X), 2) })),
  ],
  [
    'a sandwich by hand',
    ['cga-3d', 'tcga-2d'],
    TURN,
    (s) => axis(formula('M L M', { M: rotate(plane(X, 0), Z, s), L: CHORD })),
  ],
  ['the normal of a typed line', PLANE, [-2, 2], (s) => normal(typed('y = a x + 1', s), [1, 1, 0])],
  [
    'the normal of a turning parabola',
    CONICS,
    TURN,
    (s) => normal(rotate(equation('y = x^2'), Z, s), orbit(s, [1, 0, 0])),
  ],
  ['the normal of a turning plane', SPACE, TURN, (s) => normal(rotate(plane(Z, 1), X, s), SKEW)],
  [
    'the normal of a turning cylinder',
    QUADRICS,
    TURN,
    (s) => normal(rotate(equation('x^2 + y^2 = 1'), X, s), [3, 0, 0]),
  ],
  ['the normal of a line in space', SPACE, TURN, (s) => normal(rotate(CHORD, Z, s), SKEW)],
  ['the tangent of an ellipse', CONICS, TURN, (s) => axis(tangent(ELLIPSE, orbit(s, [4, 0, 0])))],
  ['a tangent, cutting a circle', PLANE, TURN, (s) => points(tangent(sphere(O, 1), orbit(s, [4, 0, 0])), BALL)],
  [
    'the tangent of a section',
    QUADRICS,
    TURN,
    (s) => axis(tangent(meet(ellipsoid([3, 2, 1]), plane(Z, 0.3)), orbit(s, [4, 0, 0]))),
  ],
  [
    'the tangent plane of an ellipsoid',
    QUADRICS,
    TURN,
    (s) => axis(tangent(ellipsoid([3, 2, 1.5]), orbit(s, [4, 0, 1]))),
  ],
  [
    'an osculating circle',
    QUADRICS.slice(0, -1),
    TURN,
    (s) =>
      axis(
        node(
          'local.curvature',
          { entity: meet(ellipsoid([3, 2, 1]), plane(Z, 0.3)), position: orbit(s, [4, 0, 0]) },
          'circle',
        ),
      ),
  ],
  [
    'the points of contact from an eye',
    CONICS,
    TURN,
    (s) => points(ELLIPSE, node('local.polar', { entity: ELLIPSE, position: orbit(s, [5, 0, 0]) })),
  ],
  ['the axis of a turning parabola', CONICS, TURN, (s) => axis(rotate(equation('y = x^2'), Z, s))],
  ['the axis of a turning saddle', QUADRICS, TURN, (s) => axis(rotate(equation('z = x^2 - y^2/2'), SKEW, s))],
  // Nothing orients the rest, and they stay on one side of the fixed direction.
  ['the foci of an ellipse', CONICS, [-30, 140], (s) => node('measure.foci', { entity: rotate(ELLIPSE, Z, s) })],
  [
    'the foci of a section',
    QUADRICS,
    [-30, 140],
    (s) => node('measure.foci', { entity: rotate(meet(ellipsoid([3, 2, 1]), plane(Z, 0.3)), Z, s) }),
  ],
  [
    'the foci of a spheroid',
    QUADRICS,
    [-30, 140],
    (s) => node('measure.foci', { entity: rotate(ellipsoid([3, 2, 2]), Z, s) }),
  ],
  ['the second axis of an ellipsoid', QUADRICS, [-100, 45], (s) => named(rotate(ellipsoid([3, 2, 1]), Z, s), 'axis 2')],
  ['the axis of a cone', QUADRICS, TURN, (s) => axis(rotate(rotate(equation('x^2 + y^2 = z^2'), X, 45), Z, s))],
  ['the axis of a torus', ['dcga-3d', '5cga-3d'], TURN, (s) => axis(rotate(rotate(torus(4, 1), X, 45), Z, s))],
  [
    'the axis of a growing cylinder',
    QUADRICS,
    [1, 3],
    (s) => node('measure.cylinder', { entity: rotate(typed('x^2 + y^2 = a', s), X, 45) }, 'axis'),
  ],
  [
    'one of two parallel lines',
    QUADRICS,
    [-0.9, 0.9],
    (s) => named(meet(equation('x^2 + y^2 = 1'), plane([1, -1, 0], s)), 'through 1'),
  ],
  ['the first point, by name', SPACE, TURN, (s) => named(meet(BALL, rotate(CHORD, SKEW, s)), 'point 1')],
  ['the last point, by Item', SPACE, TURN, (s) => item(points(BALL, rotate(CHORD, SKEW, s)), -1)],
];
