import { inner } from '../../algebra/products';
import { CyclideError } from '../../error';
import { shapeOf } from '../../geometry/classify/shape';
import { contains } from '../../geometry/figures/locus';
import { withArticle } from '../../geometry/figures/shape-words';
import { resized, type Vector } from '../../numeric/vector';
import { asBlades, type Entity } from './entity';

/** Where an entity is, if it is a single finite point, whatever its scale, grade or form. */
export function singlePoint(entity: Entity): Vector | undefined {
  const { rounds, surfaces, curves } = shapeOf(entity.locus);
  const isPoint = rounds.length === 1 && !rounds[0].directions.length && !surfaces.length && !curves.length;
  return isPoint ? resized(rounds[0].center, entity.model.dimension) : undefined;
}

export function pointPosition(entity: Entity): Vector {
  const position = singlePoint(entity);
  if (!position) throw new CyclideError(`is ${shapePhrase(entity)}, not a single finite point.`);
  return position;
}

/** "a torus", for messages. */
export function shapePhrase(entity: Entity): string {
  return withArticle(shapeOf(entity.locus).kind);
}

export function isOn(entity: Entity, position: Vector): boolean {
  return (
    contains(entity.locus, resized(position, 3)) ??
    inner(asBlades(entity.model.point(position)).multivector, asBlades(entity).ipns).isZero
  );
}
