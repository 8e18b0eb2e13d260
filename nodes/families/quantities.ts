import { about, CyclideError } from '../../engine/error';
import {
  axisOfShape,
  centerOfShape,
  fociOfShape,
  lengthOfShape,
  radiiOfShape,
  radiusOfShape,
} from '../../engine/geometry/classify/quantities';
import { shapeOf } from '../../engine/geometry/classify/shape';
import { hasPoints, type Shape } from '../../engine/geometry/classify/shape-parts';
import { measuresIn, type Measure } from '../../engine/geometry/figures/measure';
import { lengthOf } from '../../engine/geometry/figures/polyline';
import { dimensionOf } from '../../engine/geometry/figures/round';
import { measureName, withArticle } from '../../engine/geometry/figures/shape-words';
import { orientedShapeOf } from '../../engine/models/oriented-shape';
import { angleBetween } from '../../engine/models/separation';
import { Entity } from '../../engine/models/shared/entity';
import type { Model } from '../../engine/models/shared/model';
import { shapePhrase } from '../../engine/models/shared/points';
import { norm, resized, type Vector } from '../../engine/numeric/vector';
import { formatNumber } from '../../engine/text/number';
import { defineNode } from '../define/definition';
import { pointHandle } from '../define/handles';
import { anyVector, entity, figure, number, out, text, wholeNumber } from '../define/sockets';
import { Curve, List, MarkedList } from '../define/values';

export function measured<T>(subject: Entity, measure: (shape: Shape) => T): T {
  if (subject.locus.kind === 'unknown' || shapeOf(subject.locus).kind === 'out-of-range')
    throw new CyclideError(`entity: is ${shapePhrase(subject)}, with no known geometry to measure.`);
  return about('entity', () => measure(shapeOf(subject.locus)));
}

/** The figure's measures, by the names that the inspector gives them. */
const measuresByName = (shape: Shape, { dimension }: Model): Map<string, Measure> =>
  new Map(measuresIn(dimension, shape.measures).map((measure) => [measureName(measure), measure]));

/** A refusal that names the node that would work. */
function lacking(what: string, shape: Shape, model: Model): CyclideError {
  const names = [...measuresByName(shape, model).keys()];
  const advice =
    what === 'single radius' && radiiOfShape(shape)
      ? 'Radii gives its radii.'
      : what === 'length' && shape.surfaces.length + shape.curves.length + shape.rounds.filter(dimensionOf).length
        ? 'Trace curve gives the part of a curve inside a ball, and Intersect cuts a curve from a surface.'
        : names.length
          ? `Named measure gives its ${names.slice(0, 6).join(', ')}.`
          : hasPoints(shape)
            ? 'Nearest point and Curvature work on any figure.'
            : '';
  return new CyclideError(`is ${withArticle(shape.kind)}, which has no ${what}. ${advice}`.trim());
}

function required<T>(subject: Entity, what: string, measure: (shape: Shape) => T | undefined): T {
  return measured(subject, (shape) => {
    const found = measure(shape);
    if (found === undefined) throw lacking(what, shape, subject.model);
    return found;
  });
}

const centre = defineNode({
  id: 'measure.center',
  title: 'Centre',
  summary: 'The centre of a circle, sphere, point pair, conic, quadric or torus, or the apex of a cone.',
  keywords: ['middle', 'midpoint', 'apex'],
  traits: ['names-figures'],
  inputs: { entity: entity('A figure with a centre.') },
  measures: ['center', 'apex'],
  outputs: out('vector', 'The centre.'),
  exact: (run) => run.model.sphereOf(run.one('entity')).center,
  evaluate: ({ entity }, { dimension }) => ({ out: resized(required(entity, 'centre', centerOfShape), dimension) }),
});

const radius = defineNode({
  id: 'measure.radius',
  title: 'Radius',
  summary: 'The radius of a circle, sphere, point pair or circular cylinder.',
  keywords: ['size', 'diameter'],
  traits: ['names-figures'],
  inputs: { entity: entity('A figure with one radius.') },
  measures: ['radius'],
  outputs: out('number', 'The radius.'),
  exact: (run) => run.model.radiusOf(run.one('entity')),
  evaluate: ({ entity }) => ({ out: required(entity, 'single radius', radiusOfShape) }),
});

const radii = defineNode({
  id: 'measure.radii',
  title: 'Radii',
  summary: "The semi-axes of a conic or a quadric, the longest first. A torus's major radius, and then its minor.",
  keywords: ['semi-axes', 'major', 'minor'],
  traits: ['names-figures'],
  inputs: { entity: entity('A conic, a quadric or a torus.') },
  measures: ['radii'],
  outputs: out('number', 'The lengths.', true),
  evaluate: ({ entity }) => ({ out: new List(required(entity, 'radii', radiiOfShape)) }),
});

const axis = defineNode({
  id: 'measure.axis',
  title: 'Axis',
  summary:
    "A line's direction, a plane's or a circle's normal, or an axis of symmetry. Of three unequal axes, it is the longest.",
  keywords: ['direction', 'normal'],
  traits: ['names-figures'],
  inputs: { entity: entity('A figure with a direction.') },
  measures: ['axis', 'normal', 'direction'],
  outputs: out('vector', 'A unit vector.'),
  evaluate: ({ entity }, { dimension }) => {
    const inModel = (found?: Vector): Vector | undefined =>
      found && norm(resized(found, dimension)) > 0.5 ? resized(found, dimension) : undefined;
    return { out: required(entity, 'axis', () => inModel(axisOfShape(orientedShapeOf(entity)))) };
  },
});

const foci = defineNode({
  id: 'measure.foci',
  title: 'Foci',
  summary: 'The foci of a conic, or of the quadric that it makes by turning about them.',
  keywords: ['focus'],
  traits: ['names-figures'],
  inputs: { entity: entity('An ellipse, a parabola or a hyperbola.') },
  outputs: out('vector', 'Their positions.', true),
  evaluate: ({ entity }, { dimension }) => ({
    out: new List(
      required(entity, 'foci', () => fociOfShape(orientedShapeOf(entity))).map((focus) => resized(focus, dimension)),
    ),
  }),
});

const length = defineNode({
  id: 'measure.length',
  title: 'Length',
  summary: 'The length of a bounded curve: exact for circles and ellipses, and to about five digits for others.',
  keywords: ['perimeter', 'circumference', 'arc'],
  traits: ['names-figures'],
  inputs: { entity: figure('A bounded curve, or a polyline.') },
  outputs: out('number', 'The length of all its parts.'),
  evaluate: ({ entity }) => ({
    out: entity instanceof Curve ? lengthOf(entity.polylines) : required(entity, 'length', lengthOfShape),
  }),
});

const angle = defineNode({
  id: 'measure.angle',
  title: 'Angle',
  summary: 'The acute angle at which two lines, planes, circles or spheres meet.',
  tex: String.raw`\cos\theta = \frac{|A \cdot B|}{|A|\,|B|}`,
  keywords: ['degrees', 'dihedral'],
  traits: ['names-figures'],
  inputs: { a: entity('A line, plane, circle or sphere.'), b: entity('Another.') },
  outputs: out('number', 'From 0 to 90 degrees.'),
  price: () => 150,
  evaluate: ({ a, b }) => ({ out: (angleBetween(a, b) * 180) / Math.PI }),
});

const namedMeasure = defineNode({
  id: 'measure.named',
  title: 'Named measure',
  summary: "Any row of the inspector's measures, by its name. Dragging a row onto the canvas makes one.",
  keywords: ['eccentricity', 'vertex', 'focal'],
  traits: ['names-figures'],
  inputs: {
    entity: entity('Any figure.'),
    name: text('centre', 'As the inspector has it, such as focus 2 or eccentricity.'),
  },
  outputs: {
    out: {
      type: 'any',
      help: 'A number, a list of numbers or a vector.',
      typeFrom: (inputs) => (/radi|length|ecc|angle|μ/i.test(String(inputs?.name)) ? 'number' : 'vector'),
    },
  },
  evaluate: ({ entity, name }, model) => {
    const wanted = name.trim().toLowerCase().replace('center', 'centre');
    const { kind, value } = required(entity, `measure named "${name}"`, () =>
      measuresByName(orientedShapeOf(entity), model).get(wanted),
    );
    return { out: kind !== 'numbers' ? value : value.length > 1 ? new List(value) : value[0] };
  },
});

const label = defineNode({
  id: 'measure.label',
  title: 'Label',
  summary: 'Writes a number in the picture.',
  keywords: ['text', 'tag', 'show', 'annotate', 'display'],
  traits: ['keeps-items'],
  inputs: {
    value: number(0, 'The number.'),
    position: anyVector('Where to write it.'),
    text: text('', 'Words to go before it, or around a # that stands for it.'),
    digits: { ...wholeNumber(4, 'How many significant digits.', 1, 15), advanced: true },
  },
  outputs: out('vector', 'Its place.', true),
  handles: ({ position }, { dimension }) => [pointHandle('position', resized(position, dimension))],
  evaluate: ({ value, position, text, digits }) => {
    const written = formatNumber(value, digits);
    return {
      out: new MarkedList([position], {
        texts: [text.includes('#') ? text.replace('#', written) : `${text} ${written}`.trim()],
      }),
    };
  },
});

export const quantities = [centre, radius, radii, axis, foci, length, angle, namedMeasure, label];
