import { extentOf } from '../../engine/geometry/draw/figures-of-locus';
import { soFar } from '../../engine/geometry/draw/preview';
import { UNSOLVED, type Locus } from '../../engine/geometry/figures/locus';
import { pointAt } from '../../engine/geometry/figures/round';
import { Entity, Versor } from '../../engine/models/shared/entity';
import type { Task } from '../../engine/numeric/task';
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

const named = new WeakSet<Entity>();

/** Reads each entity and finds its shape or its preview, which a card or a picture then has at once. */
export function* naming(value: Value): Task<void> {
  for (const leaf of leavesOf(value)) {
    if (!(leaf instanceof Entity) || named.has(leaf)) continue;
    yield 0;
    extentOf(soFar(leaf.locus));
    named.add(leaf);
  }
}

/** The value to name now: each entity whose locus is not yet proved has the preview of it, or before that, no shape. */
export function valueSoFar(value: Value, isNamed = true): Value {
  if (value instanceof List) return new List(value.items.map((item) => valueSoFar(item, isNamed)));
  return value instanceof Entity ? value.readAs(isNamed ? soFar(value.locus) : UNSOLVED) : value;
}
