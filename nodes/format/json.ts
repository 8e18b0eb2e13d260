import type { Json } from '../../engine/document/types';
import { unlessRefused } from '../../engine/error';
import { asHeld, Entity, Versor } from '../../engine/models/shared/entity';
import { monomialKey } from '../../engine/polynomial/monomials';
import { Curve, List, type Value } from '../define/values';
import { doubtAbout, whyUnlisted } from './report';
import { summaryOf } from './summary';

/** A value as `cyclide eval --json` prints it. */
export function toJson(value: Value): Json {
  if (value instanceof List) return value.items.map(toJson);
  if (value instanceof Curve) return value.polylines;
  if (value instanceof Versor) {
    const product = value.multipliesOut ? value.expanded() : undefined;
    const factors = value.factorBlades('null').map(Object.fromEntries);
    return {
      model: value.model.id,
      grades: product?.grades(),
      shape: summaryOf(value),
      factors,
      blades: product && Object.fromEntries(product.blades('null')!),
    };
  }
  if (!(value instanceof Entity)) return value;

  const { model, form } = value;
  const blades = value.blades('null');
  const monomials = unlessRefused(() => model.polynomialOf(asHeld(value)), undefined)
    ?.monomials()
    .filter(({ coefficient }) => coefficient)
    .reverse();
  const polynomial =
    monomials && Object.fromEntries(monomials.map(({ powers, coefficient }) => [monomialKey(powers), coefficient]));
  return {
    model: model.id,
    form,
    grades: value.grades(),
    shape: summaryOf(value),
    blades: Object.fromEntries(blades ?? []),
    note: blades ? undefined : whyUnlisted(value),
    polynomial,
    doubt: doubtAbout(value),
  };
}
