import { CyclideError } from '../../engine/error';
import { union } from '../../engine/models/kcga/union';
import { convert } from '../../engine/models/shared/conversion';
import { intersection } from '../../engine/models/shared/meet';
import { easterHitzer2017 } from '../define/citations';
import { defineNode, type NodeFamily } from '../define/definition';
import { carrying } from '../define/handles';
import { direction, each, entity, model, out, several } from '../define/sockets';

const intersect = defineNode({
  id: 'meet.intersect',
  title: 'Intersect',
  summary:
    'Where any figures meet. It is their wedge if all but one are planes, spheres, lines or circles, and otherwise it keeps them, as their common points.',
  formula: String.raw`\mathbf X = \mathbf\Omega \wedge \mathbf B_1 \wedge \dots \wedge \mathbf B_n`,
  source: easterHitzer2017('(61)'),
  keywords: ['meet', 'cut', 'section', 'slice', 'wedge'],
  inputs: { entities: several(entity('The entities, in either form.')), each },
  outputs: out('entity', 'Their common points, in IPNS form.'),
  evaluate: ({ entities }) => {
    if (!entities.length) throw new CyclideError('entities: the list is empty.');
    return { out: intersection(entities) };
  },
});

const unite = defineNode({
  id: 'meet.union',
  title: 'Union',
  summary: 'Two CGA entities as one DCGA entity, with one in each copy. Standard DCGA entities will do as well.',
  formula: String.raw`\mathbf U = \mathbf A_{\mathcal C^1} \wedge \mathbf B_{\mathcal C^2}`,
  source: easterHitzer2017('section 3.8'),
  keywords: ['join', 'both'],
  mixesModels: true,
  inputs: { a: entity('A point, sphere, plane, line or circle.'), b: entity('Another.') },
  outputs: out('entity', 'The points of both.'),
  evaluate: ({ a, b }) => ({ out: union(a, b) }),
});

const derivative = defineNode({
  id: 'calculus.derivative',
  title: 'Derivative',
  summary: "The surface on which an entity's function stops changing along a direction.",
  formula: String.raw`\partial_{\mathbf n}\mathbf\Omega = D_{\mathbf n} \times \mathbf\Omega,\quad D_x = 2\,T_x T_{x^2}^{-1}`,
  source: easterHitzer2017('(62) and (63)'),
  keywords: ['differentiate', 'gradient', 'partial', 'polar'],
  inputs: {
    entity: entity('A surface.'),
    direction: direction([1, 0, 0], 'The direction. Its length does not matter.'),
  },
  outputs: out('entity', 'The derivative.'),
  evaluate: ({ entity, direction }, model) => ({ out: model.derivative(entity, direction) }),
});

const conversion = defineNode({
  id: 'model.convert',
  title: 'Convert',
  summary: 'The same set of points in another algebra.',
  keywords: ['model', 'algebra', 'cga', 'dcga'],
  supersedes: 'entity',
  mixesModels: true,
  inputs: { entity: entity('What to convert.'), model: model({ advanced: false }) },
  outputs: out('entity', 'The entity in that model.'),
  handles: (_, model) => [carrying('entity', model, (point) => point)],
  evaluate: ({ entity }, model) => ({ out: convert(entity, model) }),
});

export const operations: NodeFamily = { title: 'Operations', nodes: [intersect, unite, derivative, conversion] };
