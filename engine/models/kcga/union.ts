import { wedge } from '../../algebra/products';
import { CyclideError } from '../../error';
import { asStandard } from '../shared/conversion';
import { asHeld, BladeEntity, type Entity } from '../shared/entity';
import { shapePhrase } from '../shared/points';
import { kcga } from './kcga-model';

/** One CGA entity in each copy of DCGA. Easter and Hitzer 2017, section 3.8. */
export function union(a: Entity, b: Entity): Entity {
  if (a.model.dimension !== b.model.dimension) throw new CyclideError('a and b are in models of different dimensions.');
  const target = kcga(a.model.dimension, 2);
  const [first, second] = [a, b].map((entity, copy) => {
    const standard = entity.model.elementOf && asStandard(entity);
    const blade = standard && entity.model.elementOf?.(asHeld(standard));
    if (!blade) {
      throw new CyclideError(
        `${'ab'[copy]}: must be a CGA point, sphere, plane, line or circle, and this is ${shapePhrase(entity)} of ${entity.model.name}.`,
      );
    }
    return target.copies.place(blade, copy);
  });
  return new BladeEntity(target, wedge(first, second));
}
