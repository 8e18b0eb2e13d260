import { CyclideError } from '../../engine/error';
import type { Exact } from '../../engine/exact/numbers/exact';
import { exactDot } from '../../engine/exact/numbers/exact-roots';
import { sphereEquation } from '../../engine/geometry/figures/round';
import type { Model } from '../../engine/models/shared/model';
import { AXES, axisVector, dot, ORIGIN, type Vector } from '../../engine/numeric/vector';
import { Polynomial } from '../../engine/polynomial/polynomial';
import { easterHitzer2017, parkinPaper } from '../define/citations';
import { defineNode, type NodeDefinition, type NodeFamily } from '../define/definition';
import { across, directionHandle, offsetHandle, placeHandle, radiiHandles, radiusHandles } from '../define/handles';
import { axisName, center, direction, model, nonNegative, number, out, several, vector } from '../define/sockets';
import { axesIn, checkRadii, QUADRIC_FORMS, withAxes } from './aligned-quadrics';

const RADII = 'The unit of length along x, y and z.';

function stated(form: string): (inputs: { axis?: number }, model: Model) => string {
  const statements = [2, 3].map((dimension) =>
    AXES.map((_, axis) => withAxes(`entity(${form})`, form, axis, dimension)),
  );
  return ({ axis = 2 }, { dimension }) => statements[dimension - 2][axis];
}

const ellipsoidStatement = stated(QUADRIC_FORMS.ellipsoid);

const ellipsoid = defineNode({
  id: 'quadric.ellipsoid',
  title: 'Ellipsoid',
  summary: 'An ellipsoid with its axes along x, y and z.',
  statement: (_, model) => ellipsoidStatement({}, model),
  source: easterHitzer2017('(40) and (70)'),
  keywords: ['quadric', 'oval'],
  traits: ['placed'],
  inputs: { center: center(), radii: vector([3, 2, 1.5], 'The semi-axes along x, y and z.'), model: model() },
  outputs: out('entity', 'The ellipsoid.'),
  handles: ({ center, radii }) => [placeHandle('center', center), ...radiiHandles(radii, center)],
  check: ({ radii }, model) => checkRadii(radii, QUADRIC_FORMS.ellipsoid, 2, model),
});

function aligned(
  name: keyof typeof QUADRIC_FORMS,
  title: string,
  summary: string,
  place: string,
  ...keywords: string[]
): NodeDefinition {
  return defineNode({
    id: `quadric.${name}`,
    title,
    summary,
    statement: stated(QUADRIC_FORMS[name]),
    source: easterHitzer2017(place),
    keywords: ['quadric', ...keywords],
    traits: ['placed'],
    inputs: {
      center: center(),
      radii: vector([1, 1, 1], RADII),
      axis: axisName('The coordinate w. The other two, u and v, follow it cyclically.'),
      model: model(),
    },
    outputs: out('entity', 'The surface.'),
    handles: ({ center, radii, axis }) => [
      placeHandle('center', center),
      ...radiiHandles(radii, center, axesIn(QUADRIC_FORMS[name], axis)),
    ],
    check: ({ radii, axis }, model) => checkRadii(radii, QUADRIC_FORMS[name], axis, model),
  });
}

const planes = defineNode({
  id: 'quadric.parallel-planes',
  title: 'Parallel planes',
  summary: 'Two planes across one axis, as a single quadric.',
  statement: ({ axis = 2 }) => `entity((${AXES[axis]} - first) (${AXES[axis]} - second))`,
  source: easterHitzer2017('(91)'),
  keywords: ['quadric', 'pair', 'slab'],
  inputs: {
    axis: { ...axisName('The coordinate s that the planes are across.'), startInPlane: 'y' },
    first: number(-1, 'Where one plane crosses the axis.'),
    second: number(1, 'Where the other does.'),
    model: model(),
  },
  outputs: out('entity', 'The pair of planes.'),
  handles: ({ axis, first, second }) => [
    offsetHandle('first', first, ORIGIN, axisVector(axis)),
    offsetHandle('second', second, ORIGIN, axisVector(axis)),
  ],
});

const ofRevolution = defineNode({
  id: 'quadric.spheroid',
  title: 'Spheroid',
  summary: 'A quadric of revolution about any axis: a sphere at λ = 0, a cylinder at −1, and a hyperboloid below that.',
  statement: (_, { dimension }) =>
    `entity(v|v + lambda (axis|v)**2 - radius**2); v = x e1 + y e2${dimension > 2 ? ' + z e3' : ''} - center`,
  source: parkinPaper('(2.1)'),
  keywords: ['quadric', 'revolution', 'oblate', 'prolate'],
  traits: ['placed'],
  inputs: {
    center: center(),
    axis: direction([0, 0, 1], 'The axis of revolution.'),
    radius: nonNegative(2, 'The radius of the equator.'),
    lambda: number(1, 'How much it is flattened along the axis.', { range: { min: -4, max: 4, step: 0.1 } }),
    model: model(),
  },
  outputs: out('entity', 'The surface.'),
  handles: ({ center, axis, radius }, model) => [
    placeHandle('center', center),
    ...radiusHandles('radius', radius, center, across(axis, model)),
    directionHandle('axis', axis, center),
  ],
});

const generalised = defineNode({
  id: 'quadric.generalised-spheroid',
  title: 'Generalised spheroid',
  summary:
    'A sphere, flattened or drawn out along several axes at once. With enough of them it is any central quadric.',
  tex: String.raw`(\mathbf x - \mathbf c)^2 + \textstyle\sum_i \lambda_i\,(\hat{\mathbf a}_i \cdot (\mathbf x - \mathbf c))^2 - r^2 = 0`,
  source: parkinPaper('(2.10)'),
  keywords: ['quadric', 'ellipsoid', 'generalized'],
  traits: ['placed'],
  inputs: {
    center: center(),
    radius: nonNegative(2, 'The radius across all the axes.'),
    axes: several(direction([1, 0, 0], 'The axes.'), {
      default: [
        [1, 1, 0],
        [0, 1, 1],
      ],
    }),
    lambdas: several(number(1, 'How much it is flattened along each.'), { default: [2, -0.5] }),
    model: model(),
  },
  outputs: out('entity', 'The surface.'),
  handles: ({ center }) => [placeHandle('center', center)],
  exact: (run) => {
    const [center, lambdas] = [run.one<Exact[]>('center'), run.all<Exact>('lambdas')];
    const offset = run.model.place.map((coordinate, axis) => coordinate.minus(center[axis]));
    const along = (axis: Exact[]): Exact => exactDot(axis, offset);
    const sphere = along(offset).minus(run.one<Exact>('radius').power(2));
    return run.model.fromPolynomial(
      run.all<Exact[]>('axes').reduce((sum, axis, i) => sum.plus(along(axis).power(2).times(lambdas[i])), sphere),
    );
  },
  evaluate: ({ center, radius, axes, lambdas }, model) => {
    if (axes.length !== lambdas.length)
      throw new CyclideError(`lambdas: there are ${lambdas.length}, for ${axes.length} axes.`);
    const along = (axis: Vector): Polynomial => Polynomial.linear(-dot(axis, center), axis);
    const sphere = sphereEquation(center, radius);
    return {
      out: model.fromPolynomial(axes.reduce((sum, axis, i) => sum.plus(along(axis).power(2), lambdas[i]), sphere)),
    };
  },
});

export const quadrics: NodeFamily = {
  title: 'Quadrics',
  nodes: [
    ellipsoid,
    aligned('cylinder', 'Cylinder', 'An elliptic cylinder along an axis.', '(76)', 'tube', 'elliptic'),
    aligned('cone', 'Cone', 'An elliptic cone with its apex at the centre.', '(78)', 'elliptic'),
    aligned('elliptic-paraboloid', 'Elliptic paraboloid', 'A bowl that opens along the axis.', '(50)', 'dish'),
    aligned('hyperbolic-paraboloid', 'Hyperbolic paraboloid', 'A saddle.', '(80)', 'ruled'),
    aligned('hyperboloid-one-sheet', 'Hyperboloid of one sheet', 'A waist around the axis.', '(82)', 'ruled'),
    aligned('hyperboloid-two-sheets', 'Hyperboloid of two sheets', 'Two bowls that face apart along the axis.', '(84)'),
    aligned('parabolic-cylinder', 'Parabolic cylinder', 'A parabola, drawn out along the axis.', '(86)', 'trough'),
    aligned('hyperbolic-cylinder', 'Hyperbolic cylinder', 'A hyperbola, drawn out along the axis.', '(88)'),
    aligned(
      'crossing-planes',
      'Crossing planes',
      'Two planes that meet along the axis, as a single quadric.',
      '(93)',
      'pair',
    ),
    planes,
    ofRevolution,
    generalised,
  ],
};
