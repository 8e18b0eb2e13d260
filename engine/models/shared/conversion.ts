import { CyclideError } from '../../error';
import { quadricZeros } from '../../geometry/classify/classify-quadric';
import { shapeOf } from '../../geometry/classify/shape';
import { hasOnlyRounds } from '../../geometry/classify/shape-parts';
import { previewOf } from '../../geometry/draw/preview';
import type { Locus, Zeros } from '../../geometry/figures/locus';
import { Orientation, sidesOfRound } from '../../geometry/figures/orientation';
import { inDimension, moved, normalsOf, sphereEquation, type Round } from '../../geometry/figures/round';
import { dot, resized, scale, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { expandRadialTerms } from '../../polynomial/radial-terms';
import { asHeld, type Entity, type HeldEntity } from './entity';
import { intersection } from './meet';
import type { Model } from './model';
import { perform } from './operations';
import { shapePhrase, singlePoint } from './points';
import { inFormOf } from './raw-products';

/** The same point set in another model. The only road between models, and it goes through the locus. */
export function convert(entity: Entity, model: Model): Entity {
  return entity.model === model ? entity : rebuilt(entity, model).oriented(entity.orientation);
}

function rebuilt(entity: Entity, model: Model): Entity {
  if (entity.model.dimension !== model.dimension) {
    throw new CyclideError(`${entity.model.id} and ${model.id} have different dimensions, so no point set is in both.`);
  }
  if (entity.cutFrom) return inFormOf(entity, intersection(entity.cutFrom.map((part) => convert(part, model))));
  const { locus } = entity;
  if (locus.kind === 'empty' && locus.isInfinity) return perform(model, 'infinity');
  const position = singlePoint(entity);
  if (position) return model.point(position);
  try {
    return inFormOf(entity, byEquations(asHeld(entity), model));
  } catch (error) {
    // The figure may be simpler than its equations: a circle, or a surface without its handle point.
    const { rounds, surfaces, curves } = shapeOf(locus);
    if (!(error instanceof CyclideError) || curves.length || rounds.length + surfaces.length !== 1) throw error;
    return inFormOf(
      entity,
      rounds.length ? roundEntity(model, rounds[0]) : surfaceAt(model, surfaces[0].polynomial, surfaces[0].origin),
    );
  }
}

function byEquations(entity: HeldEntity, model: Model): Entity {
  const { locus } = entity;
  // A standard sphere's polynomial is a power of the sphere's own, so rounds are rebuilt as rounds.
  if (locus.kind === 'round') return roundEntity(model, locus.round);
  const terms = entity.model.surfaceTerms(entity)?.terms;
  const surface = terms && model.fromPolynomial(expandRadialTerms(terms, model.dimension));
  if (surface && entity.model.polynomialOf(entity)) return surface;
  if (surface && locus.kind === 'zeros') return cutBy(model, [surface], moved(locus.carrier, locus.origin));
  const quadrics = locus.kind === 'unknown' ? undefined : entity.model.quadricsOf?.(entity);
  if (quadrics) return intersection(quadrics.map((quadric) => cutterOf(model, quadric)));
  throw new CyclideError(`It is ${shapePhrase(entity)}, which has no equation to carry over to ${model.name}.`);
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

/** A quadric that is a plane or a sphere becomes the standard one, which any model lets cut. */
function cutterOf(model: Model, quadric: Polynomial): Entity {
  const { kind, rounds } = quadricZeros(quadric, model.dimension);
  const isStandard = quadric.degree === 1 || kind === (model.dimension === 3 ? 'sphere' : 'circle');
  return isStandard ? roundEntity(model, rounds[0]) : model.fromPolynomial(quadric);
}

export function roundEntity(model: Model, round: Round): Entity {
  const { center, directions, radius } = inDimension(round, model.dimension);
  const isLine = directions.length === 1 && !radius && model.dimension === 3;
  const entity = isLine ? perform(model, 'line', center, directions[0]) : cutBy(model, [], round);
  return entity.oriented(new Orientation(() => sidesOfRound(round, model.dimension)));
}

function surfaceAt(model: Model, polynomial: Polynomial, origin: Vector): Entity {
  return model.fromPolynomial(polynomial.around(scale(origin, -1)));
}

function sectionEntity(model: Model, { origin, polynomial, carrier }: Zeros): Entity {
  return cutBy(model, [surfaceAt(model, polynomial, origin)], moved(carrier, origin));
}

function cutBy(model: Model, surfaces: readonly Entity[], round: Round): Entity {
  const { center, directions, radius } = inDimension(round, model.dimension);
  const planes = normalsOf(directions, model.dimension).map((normal) =>
    perform(model, 'plane', normal, dot(normal, center)),
  );
  const parts = [...surfaces, ...(radius ? [perform(model, 'sphere', center, radius)] : []), ...planes];
  return parts.length ? intersection(parts) : model.fromTerms([]);
}

/** The standard entity with the same points, if these are one plane, sphere, line, circle or point, however it was made. */
export function asStandard(entity: Entity): Entity | undefined {
  const { locus } = entity;
  if (locus.kind === 'round' && entity.grades().length) return entity;
  // A curve or a surface that shows in a preview is no round, and need not be proved.
  if (!hasOnlyRounds(shapeOf(previewOf(locus)))) return undefined;
  const shape = shapeOf(locus);
  return hasOnlyRounds(shape) && shape.rounds.length === 1 && shape.kind !== 'space'
    ? roundEntity(entity.model, shape.rounds[0]).oriented(entity.orientation)
    : undefined;
}
