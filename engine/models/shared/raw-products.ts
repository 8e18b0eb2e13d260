import type { Multivector } from '../../algebra/multivector';
import { wedge } from '../../algebra/products';
import { shapeOf } from '../../geometry/classify/shape';
import { Entity } from './entity';

/** A product takes the outer form from either factor, as V X V⁻¹ takes that of X. */
export function multiply(product: (a: Multivector, b: Multivector) => Multivector, a: Entity, b: Entity): Entity {
  return new Entity(a.model, product(a.multivector, b.multivector), a.form === 'opns' ? a.form : b.form);
}

/** A point has both forms, and a wedge of points means the figure through them. */
export function rawWedge(a: Entity, b: Entity): Entity {
  const result = multiply(wedge, a, b);
  const mayBePoints = result.form === 'ipns' && [a, b].every((entity) => a.model.mayBePoint?.(entity) ?? true);
  return mayBePoints && isPoint(a) && isPoint(b) ? new Entity(a.model, result.multivector, 'opns') : result;
}

function isPoint({ locus }: Entity): boolean {
  const kind = locus.kind === 'zeros' ? undefined : shapeOf(locus).kind;
  return kind === 'point' || kind === 'infinity';
}

export function combination(a: Entity, aFactor: number, b: Entity, bFactor: number): Entity {
  return a.scaled(aFactor).plus(b, bFactor);
}

export const dual = (entity: Entity): Entity => entity.inOtherForm('dual');
export const undual = (entity: Entity): Entity => entity.inOtherForm('undual');

/** An IPNS entity, dualised if `like` is in the outer form. */
export function inFormOf(like: Entity, entity: Entity): Entity {
  return like.form === entity.form ? entity : dual(entity);
}
