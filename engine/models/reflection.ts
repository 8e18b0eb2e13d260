import { reflectionIn, type PointMap } from '../geometry/figures/point-map';
import { asStandard } from './shared/conversion';
import type { Entity } from './shared/entity';
import { perform } from './shared/operations';

/** The image in a flat, or the inverse in a round. */
export function reflected(entity: Entity, mirror: Entity): Entity {
  const back = (): PointMap | undefined => {
    const locus = asStandard(mirror)?.locus;
    return locus?.kind === 'round' ? reflectionIn(locus.round, mirror.model.dimension) : undefined;
  };
  return entity.moved((part) => perform(entity.model, 'reflect', part, mirror), back);
}
