import { Multivector } from '../../algebra/multivector';
import { termKey } from '../../models/shared/terms';
import { NotExact, type Exact } from '../numbers/exact';
import { exactDot } from '../numbers/exact-roots';
import type { ExactBlades } from './exact-blades';
import type { ExactEntity } from './exact-entity';
import { coordinateTerms, type ExactModel, type ExactTerm } from './exact-model';

/** The components of P·B, for a point P of the first copy. */
function equationsOfElement(model: ExactModel, element: ExactBlades): Exact[] {
  const { exact, place, symbols } = model;
  const vector = (name: string): ExactBlades =>
    exact.fixed(Multivector.of(exact.algebra, [[exact.algebra.parseKey(name).blade, 1]]));
  const point = exact.combination([
    ...place.map((coordinate, axis) => [coordinate, exact.unit(1 << axis)] as const),
    [symbols.one, vector('eo1')],
    [exactDot(place, place).over(2), vector('einf1')],
  ]);
  return [...exact.product('inner', point, element).values()];
}

/** Polynomials in x, y and z that are all 0 on just this figure. It gives none where it cannot tell them. */
export function exactEquations(model: ExactModel, entity: ExactEntity): (readonly ExactTerm[])[] {
  if (entity.parts) return entity.parts().flatMap((part) => exactEquations(model, part));
  const element = model.elementOf(entity);
  const terms = element ? undefined : model.termsOf(entity);
  return element ? equationsOfElement(model, element).map(coordinateTerms) : terms?.length ? [terms] : [];
}

/** A surface's equation as `square` t² + `linear`·(x, y, z) + `constant`, if it is so for all values. */
export function roundEquation(
  model: ExactModel,
  entity: ExactEntity,
): { square: Exact; linear: Exact[]; constant: Exact } {
  const { place, symbols } = model;
  const [terms, other] = exactEquations(model, entity);
  if (!terms || other) throw new NotExact('It is no single surface.');
  const whole = model.sumOfTerms(terms);
  const coefficients = new Map(coordinateTerms(whole).map((term) => [termKey(term), term.coefficient]));
  const [square, constant, ...linear] = ['x^2', '1', 'x', 'y', 'z']
    .slice(0, 2 + place.length)
    .map((key) => coefficients.get(key) ?? symbols.zero);
  if (
    !whole
      .minus(square.times(exactDot(place, place)))
      .minus(exactDot(linear, place))
      .minus(constant).isZero
  )
    throw new NotExact('It is a plane or a sphere only at these values.');
  return { square, linear, constant };
}

/** Of a sphere, a circle of the plane, or a point. */
export function exactSphereOf(model: ExactModel, entity: ExactEntity): { center: Exact[]; radiusSquared: Exact } {
  const { square, linear, constant } = roundEquation(model, entity);
  const center = linear.map((part) => part.over(square).over(-2));
  return { center, radiusSquared: exactDot(center, center).minus(constant.over(square)) };
}
