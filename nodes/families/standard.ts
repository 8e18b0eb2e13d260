import { easterHitzer2017 } from '../define/citations';
import { defineNode, type NodeFamily } from '../define/definition';
import {
  across,
  directionHandle,
  placeHandle,
  planeHandles,
  radiusHandles,
  spaceDirectionHandles,
} from '../define/handles';
import {
  center,
  direction,
  model,
  nonNegative,
  number,
  out,
  positive,
  spaceDirection,
  vector,
} from '../define/sockets';

const sphere = defineNode({
  id: 'standard.sphere',
  title: 'Sphere',
  summary: 'A standard sphere. It can cut any entity, and invert it.',
  statement: 'sphere(center, radius)',
  source: easterHitzer2017('(48)'),
  keywords: ['ball', 'round'],
  topic: 'sphere',
  traits: ['placed'],
  inputs: { center: center(), radius: nonNegative(2, 'The radius. With 0 the sphere is a point.'), model: model() },
  outputs: out('entity', 'The sphere.'),
  handles: ({ center, radius }, model) => [
    placeHandle('center', center),
    ...radiusHandles('radius', radius, center, across([0, 0, 1], model)),
  ],
});

const plane = defineNode({
  id: 'standard.plane',
  title: 'Plane',
  summary: 'A standard plane. It can cut any entity, and reflect it.',
  statement: 'plane(normal, distance)',
  source: easterHitzer2017('(72)'),
  keywords: ['flat'],
  topic: 'plane',
  inputs: {
    normal: direction([0, 0, 1], 'The direction that the plane faces.'),
    distance: number(0, 'How far it is from the origin, along the normal.'),
    model: model(),
  },
  outputs: out('entity', 'The plane.'),
  handles: ({ normal, distance }) => planeHandles('normal', normal, 'distance', distance),
});

const line = defineNode({
  id: 'standard.line',
  title: 'Line',
  summary: 'A standard line. It meets a surface in points.',
  statement: 'line(point, direction)',
  source: easterHitzer2017('(71)'),
  keywords: ['ray', 'axis', 'flat'],
  topic: 'line',
  traits: ['placed', 'free-sign'],
  inputs: {
    point: vector([0, 0, 0], 'A point of the line.'),
    direction: direction([1, 0, 0], 'Its direction.'),
    model: model(),
  },
  outputs: out('entity', 'The line.'),
  handles: ({ point, direction }) => [placeHandle('point', point), directionHandle('direction', direction, point)],
});

const circle = defineNode({
  id: 'standard.circle',
  title: 'Circle',
  summary: 'A standard circle: a sphere cut through its centre.',
  statement: 'circle(center, normal, radius)',
  source: easterHitzer2017('(74)'),
  keywords: ['round'],
  topic: 'circle',
  traits: ['placed'],
  inputs: {
    center: center(),
    normal: spaceDirection('The normal of its plane.'),
    radius: positive(2, 'The radius.'),
    model: model(),
  },
  outputs: out('entity', 'The circle.'),
  handles: ({ center, normal, radius }, model) => [
    placeHandle('center', center),
    ...radiusHandles('radius', radius, center, across(normal, model)),
    ...spaceDirectionHandles('normal', normal, center),
  ],
  price: (_, { algebra }) => 2 ** algebra.names.length / 4000,
});

export const standard: NodeFamily = { title: 'Standard entities', nodes: [sphere, plane, line, circle] };
