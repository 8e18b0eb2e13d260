import type { HeldEntity } from './shared/entity';

export const gradePart = (entity: HeldEntity, grade: number): HeldEntity =>
  entity.kind === 'parts'
    ? entity.scaled(Number(entity.grades()[0] === grade))
    : entity.with(entity.multivector.grade(grade));
