import { CyclideError } from '../../engine/error';
import type { Exact } from '../../engine/exact/numbers/exact';
import { union } from '../../engine/models/kcga/union';
import { convert } from '../../engine/models/shared/conversion';
import { asHeld, type Entity } from '../../engine/models/shared/entity';
import { intersection } from '../../engine/models/shared/meet';
import { perform } from '../../engine/models/shared/operations';
import { easterHitzer2017 } from '../define/citations';
import { defineNode, type NodeFamily } from '../define/definition';
import { carrying } from '../define/handles';
import { direction, each, entity, model, out, several } from '../define/sockets';

const intersect = defineNode({
  id: 'meet.intersect',
  title: 'Intersect',
  summary:
    'Where any figures meet. It is their wedge if all but one are planes, spheres, lines or circles, and otherwise it keeps them, as their common points.',
  cgaTex: String.raw`\mathbf X = \mathbf\Omega \wedge \mathbf B_1 \wedge \dots \wedge \mathbf B_n`,
  source: easterHitzer2017('(61)'),
  keywords: ['meet', 'cut', 'section', 'slice', 'wedge'],
  topic: 'intersect',
  traits: ['free-sign', 'follows-shifts'],
  inputs: { entities: several(entity('The entities, in either form.')), each },
  outputs: out('entity', 'Their common points, in IPNS form.'),
  exact: (run) => run.model.intersection(run.all('entities'), run.value as Entity),
  evaluate: ({ entities }) => {
    if (!entities.length) throw new CyclideError('entities: the list is empty.');
    return { out: intersection(entities) };
  },
});

const unite = defineNode({
  id: 'meet.union',
  title: 'Union',
  summary: 'Two CGA entities as one DCGA entity, with one in each copy. Standard DCGA entities will do as well.',
  cgaTex: String.raw`\mathbf U = \mathbf A_{\mathcal C^1} \wedge \mathbf B_{\mathcal C^2}`,
  source: easterHitzer2017('section 3.8'),
  keywords: ['join', 'both'],
  traits: ['free-sign', 'follows-shifts', 'tied-to-model'],
  mixesModels: true,
  inputs: { a: entity('A point, sphere, plane, line or circle.'), b: entity('Another.') },
  outputs: out('entity', 'The points of both.'),
  price: () => 60,
  exact: (run) => run.values.in((run.value as Entity).model).union(run.one('a'), run.one('b')),
  evaluate: ({ a, b }) => ({ out: union(a, b) }),
});

const derivative = defineNode({
  id: 'calculus.derivative',
  title: 'Derivative',
  summary: "The surface on which an entity's function stops changing along a direction.",
  cgaTex: String.raw`\partial_{\mathbf n}\mathbf\Omega = D_{\mathbf n} \times \mathbf\Omega,\quad D_x = 2\,T_x T_{x^2}^{-1}`,
  source: easterHitzer2017('(62) and (63)'),
  keywords: ['differentiate', 'gradient', 'partial', 'polar'],
  topic: 'derivative',
  traits: ['arithmetic', 'follows-shifts'],
  inputs: {
    entity: entity('A surface.'),
    direction: direction([1, 0, 0], 'The direction. Its length does not matter.'),
  },
  outputs: out('entity', 'The derivative.'),
  exact: (run) => run.model.derivative(run.one('entity'), run.one<Exact[]>('direction')),
  evaluate: ({ entity, direction }, model) => ({ out: perform(model, 'derivative', asHeld(entity), direction) }),
});

const conversion = defineNode({
  id: 'model.convert',
  title: 'Convert',
  summary: 'The same set of points in another algebra.',
  keywords: ['model', 'algebra', 'cga', 'dcga'],
  traits: ['names-figures', 'needs-no-solver', 'free-sign', 'follows-shifts'],
  supersedes: 'entity',
  mixesModels: true,
  inputs: { entity: entity('What to convert.'), model: model({ advanced: false }) },
  outputs: out('entity', 'The entity in that model.'),
  handles: (_, model) => [carrying('entity', model, (point) => point)],
  exact: (run) => run.model.converted(run.one('entity'), run.numeric.entity as Entity, run.value as Entity),
  evaluate: ({ entity }, model) => ({ out: convert(entity, model) }),
});

export const operations: NodeFamily = { title: 'Operations', nodes: [intersect, unite, derivative, conversion] };
