import type { Multivector } from '../engine/algebra/multivector';
import type { Json } from '../engine/document/types';
import { monomialKey } from '../engine/geometry/monomials';
import { Entity, Versor } from '../engine/models/entity';
import { summaryOf } from './display';
import { Curve, List, type Value } from './values';

/** A value as `cyclide eval --json` prints it. */
export function toJson(value: Value): Json {
  if (value instanceof List) return value.items.map(toJson);
  if (value instanceof Curve) return value.polylines;
  if (value instanceof Versor) {
    const { multivector } = value.expanded();
    const { model, factors } = value;
    return {
      model: model.id,
      grades: multivector.grades(),
      shape: summaryOf(value),
      factors: factors.map(bladeMap),
      blades: bladeMap(multivector),
    };
  }
  if (!(value instanceof Entity)) return value;

  const { model, form, multivector } = value;
  const monomials = model
    .polynomialOf(value)
    ?.monomials()
    .filter(({ coefficient }) => coefficient)
    .reverse();
  const polynomial =
    monomials && Object.fromEntries(monomials.map(({ powers, coefficient }) => [monomialKey(powers), coefficient]));
  return {
    model: model.id,
    form,
    grades: multivector.grades(),
    shape: summaryOf(value),
    blades: bladeMap(multivector),
    polynomial,
  };
}

function bladeMap(multivector: Multivector): Record<string, number> {
  return Object.fromEntries(multivector.terms().map(([blade, value]) => [multivector.algebra.keyOf(blade), value]));
}
