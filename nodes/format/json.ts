import type { Multivector } from '../../engine/algebra/multivector';
import type { Json } from '../../engine/document/types';
import { unlessRefused } from '../../engine/error';
import { Entity, Versor } from '../../engine/models/shared/entity';
import { monomialKey } from '../../engine/polynomial/monomials';
import { Curve, List, type Value } from '../define/values';
import { doubtAbout } from './report';
import { summaryOf } from './summary';

/** A value as `cyclide eval --json` prints it. */
export function toJson(value: Value): Json {
  if (value instanceof List) return value.items.map(toJson);
  if (value instanceof Curve) return value.polylines;
  if (value instanceof Versor) {
    const product = value.multipliesOut ? value.expanded().multivector : undefined;
    const factors = value.factors.map(bladeMap);
    return {
      model: value.model.id,
      grades: product?.grades(),
      shape: summaryOf(value),
      factors,
      blades: product && bladeMap(product),
    };
  }
  if (!(value instanceof Entity)) return value;

  const { model, form, multivector } = value;
  const monomials = unlessRefused(() => model.polynomialOf(value), undefined)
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
    doubt: doubtAbout(value),
  };
}

function bladeMap(multivector: Multivector): Record<string, number> {
  return Object.fromEntries(multivector.terms().map(([blade, value]) => [multivector.algebra.keyOf(blade), value]));
}
