import { orthographic, perspective } from '../../engine/models/projection';
import { easterHitzer2017 } from '../define/citations';
import { defineNode, type NodeDefinition, type NodeFamily } from '../define/definition';
import { placeHandle, radiiHandles } from '../define/handles';
import { center, entity, model, out, vector } from '../define/sockets';
import { checkRadii, QUADRIC_FORMS, withAxes } from './aligned-quadrics';

function conic(title: string, form: string, place: string): NodeDefinition {
  const name = title.toLowerCase();
  const [inPlane, inSpace] = ['H', 'meet(plane(e3, center_z), H)'].map((result) =>
    withAxes(`${result}; H = entity(${form})`, form, 2, 3),
  );
  return defineNode({
    id: `conic.${name}`,
    title,
    summary: `The ${name} in which a level plane through the centre cuts an upright cylinder.`,
    statement: (_, { dimension }) => (dimension > 2 ? inSpace : inPlane),
    source: easterHitzer2017(place),
    keywords: ['conic', 'curve'],
    traits: ['placed'],
    inputs: {
      center: center(),
      radii: vector([3, 2], 'The unit of length along x and y.', { components: 2 }),
      model: model(),
    },
    outputs: out('entity', `The ${name}.`),
    handles: ({ center, radii }) => [placeHandle('center', center), ...radiiHandles(radii, center)],
    price: () => 60,
    check: ({ radii }, model) => checkRadii(radii, form, 2, model),
  });
}

const viewed = {
  conic: entity('A quadric cut by a plane, or a circle.'),
  plane: entity('The standard plane to project onto.'),
};
const image = out('entity', 'The projected conic.');

const parallel = defineNode({
  id: 'project.orthographic',
  title: 'Orthographic projection',
  summary: 'Drops a conic straight onto a plane.',
  statement: 'cylinder ^ ipns(plane); cylinder = ipns(conic) | ipns(plane)',
  source: easterHitzer2017('(66)'),
  keywords: ['shadow', 'parallel'],
  traits: ['tied-to-model'],
  inputs: viewed,
  outputs: { ...image, cylinder: { type: 'entity', help: 'The cylinder of rays through the conic.' } },
  price: () => 500,
  evaluate: ({ conic, plane }) => {
    const { image, rays } = orthographic(conic, plane);
    return { out: image, cylinder: rays };
  },
});

const central = defineNode({
  id: 'project.perspective',
  title: 'Perspective projection',
  summary: 'Projects a conic onto a plane, as seen from an eye.',
  statement: 'cone ^ ipns(plane); cone = ipns(conic) | point(eye)',
  source: easterHitzer2017('(67)'),
  keywords: ['shadow', 'central', 'view'],
  traits: ['tied-to-model'],
  inputs: { ...viewed, eye: vector([0, 0, 8], 'The centre of projection.') },
  outputs: { ...image, cone: { type: 'entity', help: 'The cone of rays from the eye through the conic.' } },
  handles: ({ eye }) => [placeHandle('eye', eye)],
  price: () => 500,
  evaluate: ({ conic, plane, eye }) => {
    const { image, rays } = perspective(conic, plane, eye);
    return { out: image, cone: rays };
  },
});

export const conics: NodeFamily = {
  title: 'Conics',
  nodes: [
    conic('Ellipse', QUADRIC_FORMS.cylinder, '(51)'),
    conic('Parabola', QUADRIC_FORMS['parabolic-cylinder'], '(94)'),
    conic('Hyperbola', QUADRIC_FORMS['hyperbolic-cylinder'], '(95)'),
    parallel,
    central,
  ],
};
