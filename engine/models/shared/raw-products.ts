import type { Multivector } from '../../algebra/multivector';
import { wedge } from '../../algebra/products';
import { shapeOf } from '../../geometry/classify/shape';
import { meetOrientation, spanOrientation, type Orientation } from '../../geometry/figures/orientation';
import { asHeld, BladeEntity, type Entity, type HeldEntity } from './entity';
import { singlePoint } from './points';

/** A product takes the outer form from either factor, as V X V⁻¹ takes that of X. */
export function multiply(
  product: (a: Multivector, b: Multivector) => Multivector,
  a: BladeEntity,
  b: BladeEntity,
): BladeEntity {
  return new BladeEntity(a.model, product(a.multivector, b.multivector), a.form === 'opns' ? a.form : b.form);
}

/** A point has both forms, and a wedge of points means the figure through them. */
export function rawWedge(a: BladeEntity, b: BladeEntity): BladeEntity {
  const result = multiply(wedge, a, b);
  const mayBePoints = result.form === 'ipns' && [a, b].every((entity) => a.model.mayBePoint?.(entity) ?? true);
  const isSpan = result.form === 'opns' || (mayBePoints && isPoint(a) && isPoint(b));
  const { dimension } = a.model;
  if (!isSpan) return result.oriented(meetOrientation([a.orientation, b.orientation], dimension));
  const span = new BladeEntity(a.model, result.multivector, 'opns');
  const [first, second] = [a, b].map(placesOf);
  // In QCGA, a wedge of points alone is no round.
  const isRound = first && second && a.model.cgaCopies;
  return isRound ? span.oriented(spanOrientation([...first, ...second], dimension)) : span;
}

/** The points that it is the wedge of, where they are known. */
function placesOf(entity: BladeEntity): Orientation['places'] {
  if (entity.form === 'opns') return entity.orientation.places;
  return (entity.model.mayBePoint?.(entity) ?? false) && isPoint(entity) ? [singlePoint(entity)] : undefined;
}

function isPoint({ locus }: Entity): boolean {
  const kind = locus.kind === 'zeros' ? undefined : shapeOf(locus).kind;
  return kind === 'point' || kind === 'infinity';
}

export const dual = (entity: Entity): HeldEntity => asHeld(entity).inOtherForm('dual');
export const undual = (entity: Entity): HeldEntity => asHeld(entity).inOtherForm('undual');

/** An IPNS entity, dualised if `like` is in the outer form. */
export function inFormOf(like: Entity, entity: Entity): Entity {
  return like.form === entity.form ? entity : dual(entity);
}
