import { Algebra } from '../../algebra/algebra';
import { Multivector } from '../../algebra/multivector';
import { sandwich } from '../../algebra/sandwich';
import { CyclideError } from '../../error';
import type { Vector } from '../../numeric/vector';
import { asFlatSection } from '../shared/conversion';
import { Entity } from '../shared/entity';
import { pointPosition, shapePhrase } from '../shared/points';
import { inFormOf } from '../shared/raw-products';
import { copyBasis } from './cga';
import type { KcgaModel } from './kcga-model';

const extendedAlgebras = new Map<number, Algebra>();

/**
 * Easter and Hitzer 2018, section 3.8. Each copy gains a vector w, the direction is turned toward it, and what
 * reaches w is dropped: a rotor shortens e_d by cos θ, which stretches the figure, and a boost lengthens it by cosh φ.
 */
export function stretch(model: KcgaModel, entity: Entity, direction: Vector, factor: number): Entity {
  const { dimension, copies, algebra } = model;
  // The versor leaves t² alone, so the entity must be written without it.
  const isPlain = entity.ipns.terms().every(([blade]) => !(blade & algebra.origins));
  const plain = isPlain ? entity : asFlatSection(model, entity.locus, copies.count);
  if (!plain) {
    throw new CyclideError(
      `entity: ${model.name} stretches surfaces up to degree ${copies.count} and their plane sections, and this is ${shapePhrase(entity)}.${copies.count < 4 && dimension === 3 ? ' The model 4cga-3d goes up to degree 4.' : copies.count < 3 ? ' The model tcga-2d goes up to degree 3.' : ''}`,
    );
  }

  const square = factor > 1 ? 1 : -1;
  const key = square * dimension;
  if (!extendedAlgebras.has(key))
    extendedAlgebras.set(key, new Algebra([...copyBasis(dimension, 0), { name: 'w', square }]));
  const [even, odd] = [Math.sqrt((1 + 1 / factor) / 2), Math.sqrt(Math.abs(1 - 1 / factor) / 2)];
  const plane = direction.map((value, axis): [number, number] => [(1 << axis) | (1 << copies.width), odd * value]);
  const versor = Multivector.of(extendedAlgebras.get(key)!, [[0, even], ...plane]);
  const result = new Entity(model, sandwich(versor, plain.ipns, copies.width));

  const wasPoint = !isPlain && entity.locus.kind === 'round' && !entity.locus.round.directions.length;
  return wasPoint ? model.point(pointPosition(result)) : inFormOf(entity, result);
}
