import { soFar } from '../../engine/geometry/draw/preview';
import type { Locus } from '../../engine/geometry/figures/locus';
import { pointAt } from '../../engine/geometry/figures/round';
import { Entity, Versor } from '../../engine/models/shared/entity';
import { resized } from '../../engine/numeric/vector';
import { Curve, leavesOf, List, type Value } from './values';

const plainLoci = new WeakMap<object, Locus>();

/** Everything in a value that can be drawn. */
export function lociOf(value: Value): Locus[] {
  return leavesOf(value).flatMap((leaf) => {
    if (typeof leaf !== 'object' || leaf instanceof Versor) return [];
    if (leaf instanceof Entity) return leaf.locus;
    if (!plainLoci.has(leaf)) {
      plainLoci.set(
        leaf,
        leaf instanceof Curve
          ? { kind: 'polylines', polylines: leaf.polylines.map((line) => line.map((point) => resized(point, 3))) }
          : { kind: 'round', round: { ...pointAt(resized(leaf, 3)), error: 0, tilt: 0 } },
      );
    }
    return plainLoci.get(leaf)!;
  });
}

/** The value to name now: each entity whose locus is not yet proved has the preview of it. */
export function valueSoFar(value: Value): Value {
  if (value instanceof List) return new List(value.items.map(valueSoFar));
  return value instanceof Entity ? value.readAs(soFar(value.locus)) : value;
}
