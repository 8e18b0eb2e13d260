import { extentOf } from '../../engine/geometry/draw/figures-of-locus';
import { previewOf } from '../../engine/geometry/draw/preview';
import { asHeld, type Entity } from '../../engine/models/shared/entity';
import { isFar, VISIBLE_LOSS } from '../../engine/models/shared/provenance';

export const TYPED_FAR =
  'So far from the origin, an equation loses the digits of its size. Type it about the origin, and translate it.';

/** A typed equation has no twin, and its size may be gone before it is read. A figure that shows none is given a size of 1. */
export function isTypedTooFar(equation: string, parameters: ReadonlyMap<string, number>, entity: Entity): boolean {
  const hasFarNumber = /(?<![.\d])\d{5}|\d[eE]\+?\d|10\^/.test(equation) || isFar([...parameters.values()]);
  const extent = hasFarNumber && extentOf(previewOf(entity.locus));
  if (!extent || !isFar(extent.center)) return false;
  const polynomial = entity.model.polynomialOf(asHeld(entity))!;
  const size = (extent.bounded && extent.radius) || 1;
  const ownScale = polynomial.sizeOf(polynomial.degree).size * size ** polynomial.degree;
  return Number.EPSILON * Math.abs(polynomial.constant) > VISIBLE_LOSS * ownScale;
}
