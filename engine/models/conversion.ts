import { CyclideError } from '../error';
import type { Locus, Zeros } from '../geometry/locus';
import { inDimension, moved, normalsOf, sphereEquation, type Round } from '../geometry/round';
import { shapeOf } from '../geometry/shape';
import { dot, resized, scale } from '../geometry/vector';
import type { Entity } from './entity';
import type { Model } from './model';
import { kindOf } from './points';
import { inFormOf } from './raw-products';

/** The same point set in another model. The only road between models, and it goes through the locus. */
export function convert(entity: Entity, model: Model): Entity {
  if (entity.model === model) return entity;
  if (entity.model.dimension !== model.dimension) {
    throw new CyclideError(`${entity.model.id} and ${model.id} have different dimensions, so no point set is in both.`);
  }
  const { locus } = entity;
  if (locus.kind === 'empty' && locus.name === 'point at infinity') return model.infinity();
  // A standard sphere's polynomial is a power of the sphere's own, so rounds are rebuilt as rounds.
  if (locus.kind === 'round')
    return inFormOf(
      entity,
      locus.name === 'flat point' ? cutBy(model, [], locus.round) : roundEntity(model, locus.round),
    );
  try {
    const polynomial = entity.model.polynomialOf(entity);
    if (polynomial) return inFormOf(entity, model.fromPolynomial(polynomial));
    if (locus.kind === 'zeros') return inFormOf(entity, sectionEntity(model, locus));
    throw new CyclideError(`It is ${kindOf(entity)}, which has no equation to carry over to ${model.name}.`);
  } catch (error) {
    const { rounds } = shapeOf(locus);
    if (error instanceof CyclideError && rounds.length === 1) return inFormOf(entity, roundEntity(model, rounds[0]));
    throw error;
  }
}

/** The entity rebuilt as a surface of its own degree, cut by planes only. Undefined if its locus has no such form. */
export function asFlatSection(model: Model, locus: Locus, maxDegree: number): Entity | undefined {
  if (locus.kind === 'zeros' && !locus.carrier.radius && locus.polynomial.degree <= maxDegree)
    return sectionEntity(model, locus);
  const { rounds, surfaces, curves } = shapeOf(locus);
  if (rounds.length !== 1 || surfaces.length || curves.length) return undefined;
  const { center, directions, radius } = rounds[0];
  if (radius && maxDegree < 2) return undefined;
  const surface = radius ? [model.fromPolynomial(sphereEquation(resized(center, model.dimension), radius))] : [];
  return cutBy(model, surface, { center, directions });
}

function roundEntity(model: Model, round: Round): Entity {
  return round.directions.length ? cutBy(model, [], round) : model.point(resized(round.center, model.dimension));
}

function sectionEntity(model: Model, { origin, polynomial, carrier }: Zeros): Entity {
  return cutBy(model, [model.fromPolynomial(polynomial.around(scale(origin, -1)))], moved(carrier, origin));
}

function cutBy(model: Model, surfaces: readonly Entity[], round: Round): Entity {
  const { center, directions, radius } = inDimension(round, model.dimension);
  const planes = normalsOf(directions, model.dimension).map((normal) => model.plane(normal, dot(normal, center)));
  return model.intersect([...surfaces, ...(radius ? [model.sphere(center, radius)] : []), ...planes]);
}
