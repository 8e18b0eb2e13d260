import { CompactEntity } from './kcga/compact-entity';
import { Entity } from './shared/entity';

export const gradePart = (entity: Entity, grade: number): Entity =>
  entity instanceof CompactEntity
    ? entity.scaled(Number(entity.grades()[0] === grade))
    : entity.with(entity.multivector.grade(grade));
