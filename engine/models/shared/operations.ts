import type { Multivector } from '../../algebra/multivector';
import { CyclideError } from '../../error';
import type { Vector } from '../../numeric/vector';
import type { Entity, HeldEntity, Versor } from './entity';
import type { Model } from './model';
import type { Term } from './terms';

/** What a model may do beyond its core. It has the methods that it can do, and no others. */
export interface Operations {
  infinity(): HeldEntity;
  sphere(center: Vector, radius: number): HeldEntity;
  plane(normal: Vector, distance: number): HeldEntity;
  line(point: Vector, direction: Vector): HeldEntity;
  circle(center: Vector, normal: Vector, radius: number): HeldEntity;
  /** The wedge of points, with infinity if `flat`. Like a mirror, they are read as figures, so a `Meet` may be one. */
  span(points: readonly Entity[], flat: boolean): HeldEntity;
  /** The wedge. Throws a `NoBlade` where that is not the intersection. */
  intersect(entities: readonly HeldEntity[]): HeldEntity;

  /** T^s, for which T^s · T_r is 1 if s = r and otherwise 0. */
  reciprocal(term: Term): HeldEntity;
  /** α_s of an entity that is one surface. */
  coefficient(entity: HeldEntity, term: Term): number;
  /** T·X at one point, where that is a scalar. */
  valueAt(entity: HeldEntity, position: Vector): number | undefined;
  /** From the inner product of the two embedded points. */
  distance(a: Vector, b: Vector): number;
  derivative(entity: HeldEntity, direction: Vector): HeldEntity;
  /** The twin of an element, in a model of two copies of homogeneous space. */
  overbar(x: Multivector): Multivector;

  translator(offset: Vector): Versor;
  /** A right-handed turn about the line through `center`, then `advance` along it. The axis has three components. */
  motor(axis: Vector, angle: number, advance: number, center: Vector): Versor;
  dilator(factor: number, center: Vector): Versor;
  /** Not every model does these two by a versor. */
  translate(entity: HeldEntity, offset: Vector): HeldEntity;
  rotate(entity: HeldEntity, axis: Vector, angle: number, center: Vector): HeldEntity;
  reflect(entity: HeldEntity, mirror: Entity): HeldEntity;
  /** Dilates along one direction only, about the origin. */
  stretch(entity: HeldEntity, direction: Vector, factor: number): Entity;
}

export type Operation = keyof Operations;

const WORDS: Partial<Record<Operation, string>> = {
  infinity: 'point at infinity',
  span: 'wedge of points that passes through them',
  reciprocal: 'reciprocal operators',
  valueAt: 'value at a point',
  overbar: 'over-bar',
  translate: 'translation',
  rotate: 'rotation',
  reflect: 'reflection or inversion',
  stretch: 'anisotropic dilation',
};

export const lacking = (
  { name, dimension }: Pick<Model, 'name' | 'dimension'>,
  thing: string,
  better = 'dcga',
): CyclideError => new CyclideError(`${name} has no ${thing}. Convert to ${better}-${dimension}d, which has.`);

/** Does an operation, or refuses and names a model that has it. */
export function perform<Name extends Operation>(
  model: Model,
  name: Name,
  ...operands: Parameters<Operations[Name]>
): ReturnType<Operations[Name]> {
  const operation = model[name];
  if (operation) return Reflect.apply(operation, model, operands);
  if (name === 'translator' && model.translate)
    throw new CyclideError(
      `${model.name} has no translator. The Translate node moves a figure by its formula, and dcga-${model.dimension}d has the versor.`,
    );
  throw lacking(model, WORDS[name] ?? name, name === 'overbar' ? 'parkin' : undefined);
}
