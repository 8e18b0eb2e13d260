import { CyclideError } from '../../engine/error';
import type { ExactVersor } from '../../engine/exact/models/exact-versor';
import { composed, GeneralVersor } from '../../engine/models/shared/general-versor';
import type { Model } from '../../engine/models/shared/model';
import { singlePoint } from '../../engine/models/shared/points';
import type { Vector } from '../../engine/numeric/vector';
import { easter2015, easterHitzer2017 } from '../define/citations';
import { defineNode, type NodeFamily } from '../define/definition';
import {
  across,
  angleHandle,
  carrying,
  offsetHandle,
  placeHandle,
  radiusHandles,
  spaceDirectionHandles,
  type Handle,
} from '../define/handles';
import { priceOfUsing } from '../define/prices';
import {
  angle,
  center,
  entity,
  model,
  number,
  out,
  positive,
  several,
  spaceDirection,
  vector,
  versor,
} from '../define/sockets';

export const translation = { offset: vector([1, 0, 0], 'How far to move, and which way.') };
export const rotation = {
  axis: spaceDirection('The direction of the axis.'),
  angle: angle(45, 'The angle, by the right-hand rule.'),
  center: center('A point of the axis.', { advanced: true }),
};
export const dilation = {
  factor: positive(2, 'What every length is multiplied by.'),
  center: center('The point that stays where it is.', { advanced: true }),
};

export function rotationHandles({ axis, angle, center }: { axis: Vector; angle: number; center: Vector }): Handle[] {
  return [
    placeHandle('center', center),
    angleHandle('angle', angle, center, axis),
    ...spaceDirectionHandles('axis', axis, center),
  ];
}

/** The factor's handle is where a point goes that is one unit from the centre. */
export function dilationHandles({ factor, center }: { factor: number; center: Vector }, model: Model): Handle[] {
  return [placeHandle('center', center), ...radiusHandles('factor', factor, center, across([0, 0, 1], model))];
}

const translator = defineNode({
  id: 'versor.translator',
  title: 'Translator',
  summary: 'The versor of a translation.',
  statement: 'translator(offset)',
  source: easterHitzer2017('(16) and (58)'),
  keywords: ['move', 'shift'],
  topic: 'translator',
  inputs: { ...translation, model: model() },
  outputs: out('versor', 'The translator.'),
  handles: ({ offset }) => [placeHandle('offset', offset)],
});

const rotor = defineNode({
  id: 'versor.rotor',
  title: 'Rotor',
  summary: 'The versor of a rotation about any line.',
  statement: 'rotor(axis, angle, center)',
  source: easterHitzer2017('(20) and (58)'),
  keywords: ['turn', 'spin'],
  topic: 'rotor',
  inputs: { ...rotation, model: model() },
  outputs: out('versor', 'The rotor.'),
  handles: rotationHandles,
});

const dilator = defineNode({
  id: 'versor.dilator',
  title: 'Dilator',
  summary: 'The versor of a uniform scaling about a point.',
  statement: 'dilator(factor, center)',
  source: easterHitzer2017('(22) and (58)'),
  keywords: ['scale', 'scalor', 'zoom'],
  inputs: { ...dilation, model: model() },
  outputs: out('versor', 'The dilator.'),
  handles: dilationHandles,
});

const motor = defineNode({
  id: 'versor.motor',
  title: 'Motor',
  summary: 'The versor of a screw motion: a turn about a line, and a slide along it.',
  statement: (_, { dimension }) => `motor(axis, angle, ${dimension === 3 ? 'distance' : 0}, center)`,
  source: easter2015('sections 2.4.4 and 6.4'),
  keywords: ['screw', 'helix', 'twist'],
  inputs: {
    axis: rotation.axis,
    angle: rotation.angle,
    distance: number(1, 'How far to slide along the axis.', { spaceOnly: true }),
    center: rotation.center,
    model: model(),
  },
  outputs: out('versor', 'The motor.'),
  handles: (given, { dimension }) => [
    ...rotationHandles(given),
    ...(dimension === 3 ? [offsetHandle('distance', given.distance, given.center, given.axis)] : []),
  ],
});

/** A versor that is kept as its factors takes time for each, whenever it is applied or named. */
const MAX_FACTORS = 10_000;

const compose = defineNode({
  id: 'versor.compose',
  title: 'Compose',
  summary: 'One versor that does several in turn. The first acts first.',
  tex: String.raw`V = V_n \cdots V_2 V_1`,
  source: easterHitzer2017('section 3.4'),
  keywords: ['product', 'chain', 'versor'],
  inputs: { versors: several(versor('The versors, in the order that they act.')) },
  outputs: out('versor', 'Their product.'),
  // Each factor is copied for every versor that follows it.
  price: ({ versors }) =>
    versors[0]?.multipliesOut
      ? 0
      : versors.reduce((sum, { factorCount }, i) => sum + factorCount * (versors.length - i), 0) / 20,
  exact: (run) => run.all<ExactVersor>('versors').reduce((first, next) => first.followedBy(next)),
  evaluate: ({ versors }) => {
    if (!versors.length) throw new CyclideError('versors: the list is empty.');
    const factors = versors.reduce((sum, versor) => sum + versor.factorCount, 0);
    if (versors.some((versor) => !versor.multipliesOut || versor instanceof GeneralVersor) && factors > MAX_FACTORS) {
      throw new CyclideError(
        `versors: their product has more than the limit of ${MAX_FACTORS} factors. Versor power repeats a motion with few.`,
      );
    }
    return { out: versors.reduce(composed) };
  },
});

const inverse = defineNode({
  id: 'versor.inverse',
  title: 'Inverse versor',
  summary: 'The versor that undoes another.',
  statement: 'inverse(versor)',
  source: easterHitzer2017('section 3.4'),
  keywords: ['undo', 'back'],
  inputs: { versor: versor('The versor to undo.') },
  outputs: out('versor', 'Its inverse.'),
});

const fraction = defineNode({
  id: 'versor.power',
  title: 'Versor power',
  summary:
    'Does a part or a multiple of a motion. The power 1/n is the n-th root. A composed versor turns the short way.',
  statement: 'versor**exponent',
  tex: String.raw`V^t = e^{t \log V}`,
  source: easter2015('section 2.4.4'),
  keywords: ['root', 'interpolate', 'slerp', 'exponent'],
  inputs: {
    versor: versor('The whole motion.'),
    exponent: number(0.5, 'How much of it.', { range: { min: 0, max: 1, step: 0.01 } }),
  },
  outputs: out('versor', 'The power.'),
  price: () => 30,
});

const apply = defineNode({
  id: 'versor.apply',
  title: 'Apply versor',
  summary: 'Moves an entity by the sandwich product.',
  statement: 'versor entity inverse(versor)',
  source: easterHitzer2017('(24)'),
  keywords: ['sandwich', 'transform'],
  supersedes: 'entity',
  inputs: { versor: versor('The motion.'), entity: entity('What to move, in either form.') },
  outputs: out('entity', 'The moved entity.'),
  handles: ({ versor }, model) => [
    carrying('entity', model, (point) => singlePoint(versor.applyTo(model.point(point)))),
  ],
  price: ({ versor, entity }) => versor.factorCount * priceOfUsing(entity),
  evaluate: ({ versor, entity }) => ({ out: entity.moved((part) => versor.applyTo(part)) }),
});

export const versors: NodeFamily = {
  title: 'Versors',
  nodes: [translator, rotor, dilator, motor, apply, compose, inverse, fraction],
};
