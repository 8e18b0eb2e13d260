import { Algebra } from '../../algebra/algebra';
import { Multivector } from '../../algebra/multivector';
import { CyclideError, withBetterModel } from '../../error';
import { equationsOf } from '../../geometry/figures/round';
import { scale, type Vector } from '../../numeric/vector';
import { asFlatSection } from '../shared/conversion';
import { asHeld, type Entity, type HeldEntity } from '../shared/entity';
import { intersection } from '../shared/meet';
import { kcgaId, MOST_COPIES } from '../shared/model-advice';
import { pointPosition, shapePhrase } from '../shared/points';
import { inFormOf, undual } from '../shared/raw-products';
import { copyBasis } from './cga';
import { ConformalModel } from './conformal-model';

const extendedAlgebras = new Map<number, Algebra>();

/**
 * Easter and Hitzer 2018, section 3.8. Each copy gains a vector w, the direction is turned toward it, and what
 * reaches w is dropped: a rotor shortens e_d by cos θ, which stretches the figure, and a boost lengthens it by cosh φ.
 */
export function stretch(model: ConformalModel, entity: HeldEntity, direction: Vector, factor: number): Entity {
  const { dimension, copyCount } = model;
  const width = dimension + 2;
  // The versor leaves t² alone, so the entity must be written without it.
  const isPlain = model.isPlain(entity);
  const plain = isPlain ? entity : asFlatSection(model, entity.locus, copyCount);
  if (!plain) return stretchedByParts(model, entity, direction, factor);

  const square = factor > 1 ? 1 : -1;
  const key = square * dimension;
  if (!extendedAlgebras.has(key))
    extendedAlgebras.set(key, new Algebra([...copyBasis(dimension, 0), { name: 'w', square }]));
  const [even, odd] = [Math.sqrt((1 + 1 / factor) / 2), Math.sqrt(Math.abs(1 - 1 / factor) / 2)];
  const plane = direction.map((value, axis): [number, number] => [(1 << axis) | (1 << width), odd * value]);
  const versor = Multivector.of(extendedAlgebras.get(key)!, [[0, even], ...plane]);
  const result = model.transformed(plain.form === 'ipns' ? asHeld(plain) : undual(plain), versor, 1, width);

  const wasPoint = !isPlain && entity.locus.kind === 'round' && !entity.locus.round.directions.length;
  return wasPoint ? model.point(pointPosition(result)) : inFormOf(entity, result);
}

/** A curve on a sphere is stretched with its sphere, which is then an ellipsoid, so the result has no blade. */
function stretchedByParts(model: ConformalModel, entity: HeldEntity, direction: Vector, factor: number): Entity {
  if (entity.cutFrom) return intersection(entity.cutFrom.map((part) => stretch(model, part, direction, factor)));
  const { locus } = entity;
  const degree = locus.kind === 'zeros' ? Math.max(locus.polynomial.degree, locus.carrier.radius ? 2 : 1) : 2;
  if (locus.kind === 'zeros' && degree <= model.copyCount) {
    const surfaces = [locus.polynomial, ...equationsOf(locus.carrier, model.dimension)].map((polynomial) =>
      model.fromPolynomial(polynomial.around(scale(locus.origin, -1))),
    );
    return intersection(surfaces.map((surface) => stretch(model, surface, direction, factor)));
  }
  const limit = `entity: ${model.name} stretches surfaces up to degree ${model.copyCount} and their sections, and this is ${shapePhrase(entity)}.`;
  if (degree <= model.copyCount) throw new CyclideError(`${limit} Stretch each of its parts.`);
  if (degree > MOST_COPIES)
    throw new CyclideError(`${limit} No model goes beyond degree ${MOST_COPIES}. Stretch it before it is inverted.`);
  const id = kcgaId(model.dimension, degree);
  throw withBetterModel(`${limit} The model ${id} goes up to degree ${degree}.`, id);
}
