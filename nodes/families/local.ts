import { about, CyclideError } from '../../engine/error';
import { surfaceCurvatures } from '../../engine/geometry/local/curvature';
import { nearestOn } from '../../engine/geometry/local/nearest';
import { bendAt, contactWith, firstPolar, osculatingCircle, tangentAt } from '../../engine/models/local-geometry';
import { Entity } from '../../engine/models/shared/entity';
import { withoutNoise } from '../../engine/numeric/noise';
import { norm, ORIGIN, resized, type Vector } from '../../engine/numeric/vector';
import { easterHitzer2017 } from '../define/citations';
import { defineNode, type NodeFamily } from '../define/definition';
import { footHandles, placeHandle, type Handle } from '../define/handles';
import { lociOf } from '../define/loci';
import { priceOfNearest, priceOfUsing } from '../define/prices';
import { entity, figure, orRefusal, out, vector } from '../define/sockets';

const position = vector([2, 1, 3], 'A place on the figure, or near it.');
const atFoot = {
  inputs: { entity: entity('A curve or a surface.'), position },
  handles: ({ entity, position }: { entity: Entity; position: Vector }): Handle[] =>
    footHandles('position', position, entity.locus),
};

const nearest = defineNode({
  id: 'local.nearest',
  title: 'Nearest point',
  summary: 'The point of a figure that is nearest to a position. A double-click on a figure in the picture makes one.',
  tex: String.raw`\mathbf T \cdot \mathbf\Omega = 0,\quad (\mathbf p - \mathbf t) \wedge \nabla F = 0`,
  keywords: ['closest', 'foot', 'project', 'glider', 'on', 'distance'],
  traits: ['names-figures', 'at-foot'],
  inputs: { entity: figure('Any figure.'), position },
  outputs: { ...out('vector', 'The point.'), distance: { type: 'number', help: 'How far it is from the position.' } },
  handles: ({ entity, position }) => footHandles('position', position, lociOf(entity)[0]),
  price: ({ entity }) => priceOfNearest(entity),
  evaluate: ({ entity, position }, { dimension }) => {
    const { point, distance, size } = about('entity', () => nearestOn(lociOf(entity)[0], resized(position, 3)));
    return {
      out: resized(point, dimension).map((value) => withoutNoise(value, size)),
      distance: withoutNoise(distance, size),
    };
  },
});

const tangent = defineNode({
  ...atFoot,
  id: 'local.tangent',
  title: 'Tangent',
  summary: 'The plane that touches a surface, or the line that touches a curve, at its point nearest to a position.',
  cgaTex: String.raw`\mathbf n_i = \mathbf T \cdot (D_i \times \mathbf\Omega)`,
  source: easterHitzer2017('(62) and (63)'),
  keywords: ['normal', 'gradient', 'touch', 'plane', 'line'],
  traits: ['names-figures', 'follows-shifts', 'at-foot'],
  outputs: {
    ...out('entity', 'A standard plane or line.'),
    normal: {
      type: 'vector',
      help: 'The unit normal: outward on a closed figure, to the positive side of an open one, and toward the centre of curvature of a curve in space.',
    },
  },
  price: ({ entity }) => priceOfNearest(entity),
  evaluate: ({ entity, position }) => {
    const { flat, normal } = tangentAt(
      entity,
      about('entity', () => contactWith(entity, position)),
    );
    return { out: flat, normal: normal.map((value) => withoutNoise(value, 1)) };
  },
});

const curvature = defineNode({
  ...atFoot,
  id: 'local.curvature',
  title: 'Curvature',
  summary:
    'How a surface or a curve bends at its point nearest to a position, and the circle that fits a curve best there.',
  cgaTex: String.raw`H_{ij} = \mathbf T \cdot \left(D_i \times (D_j \times \mathbf\Omega)\right)`,
  source: easterHitzer2017('(62) and (63)'),
  keywords: ['osculating', 'circle', 'gaussian', 'mean', 'evolute', 'bend'],
  traits: ['names-figures', 'follows-shifts', 'at-foot'],
  outputs: {
    gaussian: { type: 'number', help: 'Of a surface: the product of its principal curvatures.' },
    mean: { type: 'number', help: 'Of a surface: their mean, which is 1/r on a sphere.' },
    curvature: { type: 'number', help: 'Of a curve: 1 over the radius of its circle.' },
    circle: { type: 'entity', help: 'Of a curve: its osculating circle.', drawn: true },
  },
  price: ({ entity }) => priceOfNearest(entity),
  evaluate: ({ entity, position }) => {
    const contact = about('entity', () => contactWith(entity, position));
    if (contact.jets.length === 1) {
      const absent = new CyclideError(
        'A surface has gaussian and mean. For a curve on it, put Intersect before this node.',
      );
      return { ...surfaceCurvatures(contact.jets[0]), curvature: absent, circle: absent };
    }
    const absent = new CyclideError('A curve has curvature and circle.');
    return {
      gaussian: absent,
      mean: absent,
      curvature: norm(bendAt(contact) ?? ORIGIN),
      circle: orRefusal(() => osculatingCircle(entity, contact)),
    };
  },
});

const polar = defineNode({
  id: 'local.polar',
  title: 'Polar',
  summary:
    'The first polar of a position. It meets the figure in its outline as seen from there. That of a quadric is a plane.',
  cgaTex: String.raw`nF + (\mathbf p - \mathbf t) \cdot \nabla F`,
  source: easterHitzer2017('(62) and (63)'),
  keywords: ['outline', 'silhouette', 'contour', 'pole', 'eye', 'tangents'],
  traits: ['names-figures', 'follows-shifts'],
  inputs: { entity: entity('A surface, or a curve of the plane.'), position: vector([6, 3, 4], 'The eye, or pole.') },
  outputs: out('entity', 'A figure of one degree less.'),
  handles: ({ position }) => [placeHandle('position', position)],
  price: ({ entity }) => 200 + 10 * priceOfUsing(entity),
  evaluate: ({ entity, position }) => ({ out: about('entity', () => firstPolar(entity, position)) }),
});

export const local: NodeFamily = { title: 'Tangents and curvature', nodes: [nearest, tangent, curvature, polar] };
