import { CyclideError } from '../../engine/error';
import { curvesIn, cylinderOf, isFlat } from '../../engine/geometry/classify/measurement';
import { orderedPointsOf, orientedShapeOf } from '../../engine/models/oriented-shape';
import { asHeld } from '../../engine/models/shared/entity';
import { perform } from '../../engine/models/shared/operations';
import { isOn, shapePhrase } from '../../engine/models/shared/points';
import { resized } from '../../engine/numeric/vector';
import { easterHitzer2017, parkinPaper } from '../define/citations';
import { defineNode, type NodeFamily } from '../define/definition';
import { placeHandle } from '../define/handles';
import { entity, out, positive, vector } from '../define/sockets';
import { Curve, List } from '../define/values';
import { measured, quantities } from './quantities';

const probe = vector([0, 0, 0], 'The point to test.');

const value = defineNode({
  id: 'measure.value',
  title: 'Value at a point',
  summary:
    "A surface's function at a point: zero on it, and of opposite signs on its two sides unless the function is a square.",
  statement: 'probe(position) | ipns(entity)',
  tex: String.raw`F(\mathbf t) = \mathbf T \cdot \mathbf\Omega`,
  source: easterHitzer2017('section 3.3.2'),
  keywords: ['evaluate', 'inside', 'outside'],
  topic: 'valueAt',
  traits: ['arithmetic', 'follows-shifts', 'tied-to-model'],
  inputs: { entity: entity('A surface.'), position: probe },
  outputs: out('number', 'The value.'),
  handles: ({ position }) => [placeHandle('position', position)],
  evaluate: ({ entity, position }, model) => {
    const result = perform(model, 'valueAt', asHeld(entity), position);
    if (result === undefined) {
      throw new CyclideError(
        `entity: is ${shapePhrase(entity)}, whose product with a point is no single number. Contains tests any entity.`,
      );
    }
    return { out: result };
  },
});

const contains = defineNode({
  id: 'measure.contains',
  title: 'Contains',
  summary: 'Whether a point is on an entity, to about nine digits.',
  tex: String.raw`\mathbf T \cdot \mathbf X = 0 \quad\text{or}\quad \mathbf T \wedge \mathbf X^* = 0`,
  source: easterHitzer2017('section 3.3'),
  keywords: ['incidence', 'test', 'on'],
  topic: 'contains',
  traits: ['names-figures', 'needs-no-solver'],
  inputs: { entity: entity('Any entity.'), position: probe },
  outputs: out('boolean', 'Whether it is.'),
  handles: ({ position }) => [placeHandle('position', position)],
  evaluate: ({ entity, position }) => ({ out: isOn(entity, position) }),
});

const points = defineNode({
  id: 'measure.points',
  title: 'Points of',
  summary: 'The real, finite, isolated points of an entity, each once.',
  keywords: ['roots', 'solve', 'intersection'],
  traits: ['names-figures', 'seeks-thin-parts', 'follows-shifts'],
  inputs: { entity: entity('Such as a surface cut by a line or a circle.') },
  outputs: out('vector', 'Their positions, in an order that follows the orientation of what was intersected.', true),
  evaluate: ({ entity }, model) => {
    const found = measured(entity, () => orderedPointsOf(entity));
    return { out: new List(found.map((point) => resized(point, model.dimension))) };
  },
});

const curve = defineNode({
  id: 'measure.curve',
  title: 'Trace curve',
  summary: 'The polylines of a curve. A closed one repeats its first vertex.',
  keywords: ['polyline', 'sample'],
  traits: ['names-figures', 'seeks-thin-parts'],
  inputs: {
    entity: entity('A section, a line or a circle.'),
    radius: positive(20, 'Only what is this near the origin is traced.'),
  },
  outputs: out('curve', 'The polylines.'),
  evaluate: ({ entity, radius }, model) => {
    const polylines = measured(entity, (shape) => curvesIn(shape, radius));
    return { out: new Curve(polylines.map((line) => line.map((point) => resized(point, model.dimension)))) };
  },
});

const cylinder = defineNode({
  id: 'measure.cylinder',
  title: 'Cylinder measures',
  summary: 'The axis and radius of a circular cylinder.',
  source: parkinPaper('(2.6) to (2.9)'),
  keywords: ['decompose', 'axis', 'radius'],
  traits: ['names-figures'],
  inputs: { entity: entity('A circular cylinder.') },
  outputs: {
    center: { type: 'vector', help: 'The point of the axis that is nearest the origin.' },
    axis: { type: 'vector', help: 'The unit direction of the axis.' },
    radius: { type: 'number', help: 'The radius.' },
  },
  evaluate: ({ entity }) => measured(entity, () => cylinderOf(orientedShapeOf(entity))),
});

const flat = defineNode({
  id: 'measure.flat',
  title: 'Is flat',
  summary: 'Whether an entity is a plane, a line or a flat point.',
  source: parkinPaper('section 7'),
  keywords: ['flatness', 'test'],
  traits: ['names-figures'],
  inputs: { entity: entity('Any entity.') },
  outputs: out('boolean', 'Whether it is.'),
  evaluate: ({ entity }) => ({ out: measured(entity, isFlat) }),
});

export const measures: NodeFamily = {
  title: 'Measures',
  nodes: [...quantities, value, contains, points, curve, cylinder, flat],
};
