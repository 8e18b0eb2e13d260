import { concerning, CyclideError, withBetterModel } from '../error';
import { combine } from '../geometry/figures/round';
import { axialShape, familyShape, flatShape, roundShape, type FitShape } from '../geometry/fit/fit-shapes';
import { fittedFigure, type FittedFigure } from '../geometry/fit/fitted-figure';
import type { Task } from '../numeric/task';
import { ORIGIN, resized, type Vector } from '../numeric/vector';
import { Polynomial } from '../polynomial/polynomial';
import { roundEntity } from './shared/conversion';
import { Entity } from './shared/entity';
import { intersection } from './shared/meet';
import type { Model } from './shared/model';
import { perform } from './shared/operations';
import { anchored, withProvenance } from './shared/provenance';

export const FIT_SHAPE_NAMES = [
  'line',
  'plane',
  'circle',
  'sphere',
  'ellipse',
  'conic',
  'cylinder',
  'cone',
  'ellipsoid',
  'quadric',
  'torus',
  'cyclide',
  'cubic',
  'any',
];

/** In a model of the plane, a surface stands for its curve: a sphere for a circle, and a quadric for a conic. */
function fitShapeFor(name: string, model: Model, count: number): FitShape {
  const dimension = /^(line|circle|ellipse|conic)$/.test(name) ? 2 : model.dimension;
  const [closed, quadric, cyclide, kind] =
    dimension === 2
      ? ['ellipse', 'conic', 'bicircular quartic', 'curve']
      : ['ellipsoid', 'quadric', 'cyclide', 'surface'];
  if (name === 'line' || name === 'plane') return flatShape(dimension);
  if (name === 'circle' || name === 'sphere') return roundShape(dimension);
  if (name === 'ellipse' || name === 'ellipsoid') return familyShape(closed, dimension, 2, { isClosed: true });
  if (name === 'cyclide') return familyShape(cyclide, dimension, 2, { radial: true });
  if (name === 'cubic') return familyShape(`cubic ${kind}`, dimension, 3);
  if (name === 'cylinder' || name === 'cone' || name === 'torus') {
    if (dimension === 2)
      throw withBetterModel(`shape: a ${name} needs space. The model dcga-3d can hold it.`, 'dcga-3d');
    return axialShape(name);
  }
  const degree = model.cgaCopies;
  if (name !== 'any' || !degree) return familyShape(quadric, dimension, 2);
  if (degree === 1) return roundShape(dimension);
  // Too few points for the terms with t² still fix a figure of the model's own degree, as nine do a cubic in TCGA.
  const general = familyShape(`${kind} of ${model.name}`, dimension, degree, { radial: true });
  return count >= general.freedom
    ? general
    : familyShape(degree === 2 ? quadric : `${kind} of degree ${degree}`, dimension, degree);
}

/** The entity of one shape that has the least sum of squared distances from the points. */
export function* fittedEntity(
  model: Model,
  points: readonly Vector[],
  name: string,
  robust: boolean,
): Task<FittedFigure & { entity: Entity }> {
  const { dimension } = model;
  const shape = fitShapeFor(name, model, points.length);
  if (dimension === 2 && points.some((point) => (point[2] ?? 0) !== (points[0][2] ?? 0)))
    throw withBetterModel(
      'points: their heights z differ, and this is a model of the plane. The model dcga-3d can hold them.',
      'dcga-3d',
    );
  try {
    const fit = yield* fittedFigure(points, shape, dimension, robust);
    const { pose, size, doubt } = fit;
    const entity = anchored({ near: aboutOrigin(model, fit, shape), origin: resized(pose.origin, dimension), size });
    return { ...fit, entity: doubt ? withProvenance(entity, { doubt }) : entity };
  } catch (error) {
    throw concerning(error instanceof CyclideError && error.betterModel ? 'shape' : 'points', error);
  }
}

/** The figure, with the origin of its pose taken to that of space. */
function aboutOrigin(model: Model, { figure, pose: { axes } }: FittedFigure, shape: FitShape): Entity {
  if (!(figure instanceof Polynomial))
    return roundEntity(model, {
      center: ORIGIN,
      directions: figure.directions.map((direction) => combine(axes, direction, ORIGIN)),
      radius: figure.radius,
    });
  const turned = figure
    .inFrame(
      ORIGIN,
      [0, 1, 2].map((axis) => axes.map((own) => own[axis])),
    )
    .trimmed();
  const lead = turned
    .part(turned.degree)
    .monomials()
    .reduce((most, { coefficient }) => (Math.abs(coefficient) > Math.abs(most) ? coefficient : most), 0);
  const surface = model.fromPolynomial(turned.over(shape.name === 'torus' ? turned.coefficient(0, 0, 0, 0) : lead));
  return shape.dimension < model.dimension ? intersection([surface, perform(model, 'plane', axes[2], 0)]) : surface;
}
