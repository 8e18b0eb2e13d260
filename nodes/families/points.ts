import { about } from '../../engine/error';
import { leastDistance } from '../../engine/models/separation';
import type { Entity } from '../../engine/models/shared/entity';
import { perform } from '../../engine/models/shared/operations';
import { pointPosition } from '../../engine/models/shared/points';
import { ORIGIN, resized } from '../../engine/numeric/vector';
import { easterHitzer2017 } from '../define/citations';
import { defineNode, type NodeFamily } from '../define/definition';
import { pointHandle } from '../define/handles';
import { priceOfNearest } from '../define/prices';
import { boolean, each, entity, model, out, pointEntity, several, vector } from '../define/sockets';
import { fit } from './fit';

const embed = defineNode({
  id: 'point.embed',
  title: 'Point',
  summary: 'Embeds a position as a point of the algebra.',
  statement: 'point(position)',
  source: easterHitzer2017('(25) and (26)'),
  keywords: ['embed', 'null'],
  topic: 'point',
  inputs: { position: vector([1, 1, 1], 'Where the point is.'), model: model() },
  typedAt: (component) => (component === undefined ? undefined : { input: 'position', component }),
  outputs: out('entity', 'The point.'),
  handles: ({ position }) => [pointHandle('position', position)],
  evaluate: ({ position }, model) => ({ out: model.point(position) }),
});

const origin = defineNode({
  id: 'point.origin',
  title: 'Origin',
  summary: 'The point at the origin.',
  source: easterHitzer2017('(28)'),
  topic: 'origin',
  inputs: { model: model() },
  outputs: out('entity', 'The point.'),
  exact: (run) => run.model.fixed(run.value as Entity),
  evaluate: (_, model) => ({ out: model.point(resized(ORIGIN, model.dimension)) }),
});

const infinity = defineNode({
  id: 'point.infinity',
  title: 'Infinity',
  summary: 'The point at infinity, which is on every line and plane.',
  source: easterHitzer2017('(28)'),
  topic: 'infinity',
  inputs: { model: model() },
  outputs: out('entity', 'The point.'),
  exact: (run) => run.model.fixed(run.value as Entity),
  evaluate: (_, model) => ({ out: perform(model, 'infinity') }),
});

const position = defineNode({
  id: 'point.position',
  title: 'Position',
  summary: 'Reads the position of a point, whatever its scale.',
  cgaTex: String.raw`\mathbf p = \mathcal D^{-1}(\mathbf P)`,
  source: easterHitzer2017('(30)'),
  keywords: ['coordinates', 'project'],
  traits: ['names-figures'],
  inputs: { entity: entity('A point, or a flat point.') },
  outputs: out('vector', 'Its position.'),
  exact: (run) => run.model.sphereOf(run.one('entity')).center,
  evaluate: ({ entity }) => ({ out: about('entity', () => pointPosition(entity)) }),
});

const distance = defineNode({
  id: 'point.distance',
  title: 'Distance',
  summary:
    'The distance between two points, from their inner product. Or the least from a point to any figure, or between two flats.',
  source: easterHitzer2017('(29)'),
  keywords: ['length', 'measure', 'gap'],
  topic: 'distance',
  traits: ['names-figures'],
  inputs: { a: pointEntity('A point, or a figure.'), b: pointEntity('Another.') },
  outputs: out('number', 'The distance.'),
  price: ({ a, b }) =>
    [a, b].reduce((sum, given) => sum + (given.complexity.degree > 1 ? priceOfNearest(given) : 0), 0),
  exact: (run) => run.model.distance(run.one('a'), run.one('b')),
  evaluate: ({ a, b }) => ({ out: leastDistance(a, b) }),
});

const span = defineNode({
  id: 'span.points',
  title: 'Through points',
  summary:
    'The wedge of points: a pair, a circle or a sphere, or with infinity a flat point, a line or a plane. In QCGA, nine give a quadric.',
  cgaTex: String.raw`\mathbf X^* = \mathbf P_1 \wedge \dots \wedge \mathbf P_n \;(\wedge\, \mathbf e_\infty)`,
  source: easterHitzer2017('(35) to (38)'),
  keywords: ['span', 'join', 'opns', 'wedge', 'nine', 'quadric'],
  topic: 'span',
  traits: ['names-figures', 'follows-shifts', 'spans'],
  inputs: { points: several(pointEntity('The points.')), flat: boolean(false, 'Adds the point at infinity.'), each },
  outputs: out('entity', 'The entity through them, in OPNS form.'),
  price: () => 500,
  exact: (run) => run.model.span(run.all('points'), run.numeric.flat as boolean),
  evaluate: ({ points, flat }, model) => ({ out: perform(model, 'span', points, flat) }),
});

export const points: NodeFamily = { title: 'Points', nodes: [embed, origin, infinity, span, fit, position, distance] };
