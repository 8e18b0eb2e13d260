import { pointsIn } from '../geometry/classify/measurement';
import { Bearings, orientedShape } from '../geometry/classify/order-and-sign';
import { shapeOf } from '../geometry/classify/shape';
import type { Shape } from '../geometry/classify/shape-parts';
import { memoised } from '../numeric/memoised';
import type { Vector } from '../numeric/vector';
import type { Entity } from './shared/entity';

export const bearingsOf = ({ orientation, model }: Entity): Bearings => new Bearings(orientation, model.dimension);

/** The shape with the order and signs that the nodes and the inspector both give. */
export const orientedShapeOf = memoised((entity: Entity): Shape =>
  orientedShape(shapeOf(entity.locus), bearingsOf(entity)),
);

/** In order. Those that inversion left come last, since the inspector does not number them. */
export function orderedPointsOf(entity: Entity): Vector[] {
  const shape = shapeOf(entity.locus);
  const points = bearingsOf(entity).inOrder(pointsIn(shape));
  return points.sort((a, b) => Number(shape.handles.includes(a)) - Number(shape.handles.includes(b)));
}
