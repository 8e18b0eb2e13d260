import { projectOnto } from '../../engine/geometry/figures/round';
import { reflected } from '../../engine/models/reflection';
import { asStandard } from '../../engine/models/shared/conversion';
import type { Entity } from '../../engine/models/shared/entity';
import { perform } from '../../engine/models/shared/operations';
import { rotated } from '../../engine/numeric/rotation';
import { add, addScaled, dot, norm, resized, scale, subtract, type Vector } from '../../engine/numeric/vector';
import { easterHitzer2017, easterHitzer2018 } from '../define/citations';
import { defineNode, type NodeFamily } from '../define/definition';
import { carrying, directionHandle, placeHandle, radiusHandles } from '../define/handles';
import { direction, entity, out, positive } from '../define/sockets';
import { dilation, dilationHandles, rotation, rotationHandles, translation } from './versors';

const subject = entity('What to transform, in either form.');
const common = { supersedes: 'entity', outputs: out('entity', 'The transformed entity.') };

const translate = defineNode({
  ...common,
  id: 'transform.translate',
  title: 'Translate',
  summary: "Moves an entity by an offset. Parkin's model, which has no translator, uses his formula (6.15).",
  statement: 'translate(entity, offset)',
  source: easterHitzer2017('(16) and (24)'),
  keywords: ['move', 'shift'],
  topic: 'translate',
  traits: ['moves'],
  inputs: { entity: subject, ...translation },
  handles: ({ offset }) => [placeHandle('offset', offset)],
  imageOf: (point, { offset }) => add(point, offset),
});

const rotate = defineNode({
  ...common,
  id: 'transform.rotate',
  title: 'Rotate',
  summary: 'Turns an entity about a line.',
  statement: 'rotate(entity, axis, angle, center)',
  source: easterHitzer2017('(20) and (24)'),
  keywords: ['turn', 'tilt', 'spin'],
  topic: 'rotate',
  traits: ['moves'],
  inputs: { entity: subject, ...rotation },
  handles: rotationHandles,
  imageOf: (point, { axis, angle, center }) => rotated(point, axis, angle, center),
});

const dilate = defineNode({
  ...common,
  id: 'transform.scale',
  title: 'Scale',
  summary: 'Enlarges or shrinks an entity about a point.',
  statement: 'D entity inverse(D); D = dilator(factor, center)',
  source: easterHitzer2017('(22) and (24)'),
  keywords: ['dilate', 'resize'],
  traits: ['moves'],
  inputs: { entity: subject, ...dilation },
  handles: dilationHandles,
  imageOf: (point, { factor, center }) => addScaled(center, subtract(point, center), factor),
  evaluate: ({ entity, factor, center }, model) => ({
    out: entity.moved((part) => perform(model, 'dilator', factor, center).applyTo(part)),
  }),
});

/** Nothing for a round mirror: an inversion takes a centre to no centre, and a radius to no radius. */
function mirrored(point: Vector, mirror: Entity): Vector | undefined {
  const locus = asStandard(mirror)?.locus;
  if (locus?.kind !== 'round' || locus.round.radius !== undefined) return undefined;
  return addScaled(scale(point, -1), projectOnto(locus.round, resized(point, 3)), 2);
}

const reflect = defineNode({
  ...common,
  id: 'transform.reflect',
  title: 'Reflect',
  summary: 'Reflects an entity in a plane, or inverts it in a sphere.',
  statement: 'reflect(entity, mirror)',
  cgaTex: String.raw`\mathbf S\,\mathbf X\,\mathbf S^{-1}`,
  source: easterHitzer2017('(59) and (60)'),
  keywords: ['invert', 'inversion', 'mirror'],
  traits: ['moves'],
  inputs: {
    entity: subject,
    mirror: entity('A plane or sphere, however it was made. A line or circle does two reflections at once.'),
  },
  handles: ({ mirror }, model) => [carrying('entity', model, (point) => mirrored(point, mirror))],
  price: () => 30,
  evaluate: ({ entity, mirror }) => ({ out: reflected(entity, mirror) }),
});

const stretch = defineNode({
  ...common,
  id: 'transform.stretch',
  title: 'Stretch',
  summary:
    'Scales along one direction only. With k copies of CGA it works up to degree k: on quadrics in DCGA, and cubics in TCGA.',
  statement: 'translate(stretch(entity, direction, factor), (1 - factor) (direction|center) direction)',
  cgaTex: String.raw`\left\langle B\,\mathbf X\,B^{-1}\right\rangle_{\text{no }\mathbf w},\quad B = e^{\frac12 \varphi\,\hat{\mathbf d}\,\mathbf w}`,
  source: easterHitzer2018('section 3.8'),
  keywords: ['anisotropic', 'dilation', 'squash', 'boost'],
  traits: ['moves', 'free-sign'],
  inputs: {
    entity: subject,
    direction: direction([1, 0, 0], 'The direction to scale along.'),
    factor: positive(2, 'What lengths in that direction are multiplied by.'),
    center: dilation.center,
  },
  handles: ({ direction, factor, center }, model) => [
    placeHandle('center', center),
    ...radiusHandles('factor', factor, center, [direction]),
    directionHandle('direction', direction, center),
    carrying('entity', model, (point) =>
      addScaled(point, direction, (factor - 1) * dot(direction, subtract(point, center))),
    ),
  ],
  price: () => 30,
  evaluate: ({ entity, direction, factor, center }, model) => {
    const stretched = entity.moved((part) => perform(model, 'stretch', part, direction, factor));
    // About a centre it is the stretch about the origin, and the shift that puts the centre back.
    const shift = scale(direction, (1 - factor) * dot(direction, center));
    return { out: norm(shift) ? stretched.moved((part) => perform(model, 'translate', part, shift)) : stretched };
  },
});

export const transforms: NodeFamily = { title: 'Transforms', nodes: [translate, rotate, dilate, reflect, stretch] };
