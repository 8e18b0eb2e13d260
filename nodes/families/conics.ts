import { orthographic, perspective } from '../../engine/models/projection';
import { intersection } from '../../engine/models/shared/meet';
import { alignedQuadric, QUADRIC_FORMS, type QuadricForm } from '../../engine/models/surfaces';
import { easterHitzer2017 } from '../define/citations';
import { defineNode, type NodeDefinition, type NodeFamily } from '../define/definition';
import { placeHandle, radiiHandles } from '../define/handles';
import { center, entity, model, out, vector } from '../define/sockets';

function conic(title: string, form: QuadricForm, equation: string, place: string): NodeDefinition {
  const name = title.toLowerCase();
  return defineNode({
    id: `conic.${name}`,
    title,
    summary: `The ${name} in which a level plane through the centre cuts an upright cylinder.`,
    formula: String.raw`\mathbf\Pi^{z = p_z} \wedge \mathbf H,\quad \mathbf H:\ ${equation} = 0,\quad (u, v) = \left(\tfrac{x - p_x}{r_x}, \tfrac{y - p_y}{r_y}\right)`,
    source: easterHitzer2017(place),
    keywords: ['conic', 'curve'],
    inputs: {
      center: center(),
      radii: vector([3, 2], 'The unit of length along x and y.', { components: 2 }),
      model: model(),
    },
    outputs: out('entity', `The ${name}.`),
    handles: ({ center, radii }) => [placeHandle('center', center), ...radiiHandles(radii, center)],
    evaluate: ({ center, radii }, model) => {
      const cylinder = model.fromPolynomial(alignedQuadric(form, center, radii, 2));
      return { out: model.dimension === 2 ? cylinder : intersection([model.plane([0, 0, 1], center[2]), cylinder]) };
    },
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
  formula: String.raw`(\boldsymbol\kappa \cdot \mathbf\Pi) \wedge \mathbf\Pi`,
  source: easterHitzer2017('(66)'),
  keywords: ['shadow', 'parallel'],
  inputs: viewed,
  outputs: { ...image, cylinder: { type: 'entity', help: 'The cylinder of rays through the conic.' } },
  evaluate: ({ conic, plane }) => {
    const { image, rays } = orthographic(conic, plane);
    return { out: image, cylinder: rays };
  },
});

const central = defineNode({
  id: 'project.perspective',
  title: 'Perspective projection',
  summary: 'Projects a conic onto a plane, as seen from an eye.',
  formula: String.raw`(\boldsymbol\kappa \cdot \mathbf S) \wedge \mathbf\Pi`,
  source: easterHitzer2017('(67)'),
  keywords: ['shadow', 'central', 'view'],
  inputs: { ...viewed, eye: vector([0, 0, 8], 'The centre of projection.') },
  outputs: { ...image, cone: { type: 'entity', help: 'The cone of rays from the eye through the conic.' } },
  handles: ({ eye }) => [placeHandle('eye', eye)],
  evaluate: ({ conic, plane, eye }) => {
    const { image, rays } = perspective(conic, plane, eye);
    return { out: image, cone: rays };
  },
});

export const conics: NodeFamily = {
  title: 'Conics',
  nodes: [
    conic('Ellipse', QUADRIC_FORMS.cylinder, 'u^2 + v^2 - 1', '(51)'),
    conic('Parabola', QUADRIC_FORMS['parabolic-cylinder'], 'u^2 - v', '(94)'),
    conic('Hyperbola', QUADRIC_FORMS['hyperbolic-cylinder'], 'u^2 - v^2 - 1', '(95)'),
    parallel,
    central,
  ],
};
