import type { Wire } from '../../engine/document/types';
import { isNumbered, measuresIn, type Measure } from '../../engine/geometry/figures/measure';
import { measureName } from '../../engine/geometry/figures/shape-words';
import { orientedShapeOf } from '../../engine/models/oriented-shape';
import { Entity } from '../../engine/models/shared/entity';
import { leavesOf, type Value } from '../define/values';
import { FAMILIES } from '../families/catalogue';
import type { Blueprint } from './typed-nodes';

/** Where the figure that the inspector shows comes from. */
export interface MeasuredSource {
  readonly wire: Wire;
  /** All that the wire carries. It is asked for late, so that a slider's step does not make a new source. */
  readonly whole: () => Value;
  /** The figure's place in each list on the way down to it, counted from 0. */
  readonly path: readonly number[];
}

/** The Item nodes to put before a measure, by their indices. It needs none if every item of the list has that measure. */
export function itemsToPick(measure: Measure, { whole, path }: MeasuredSource): number[] {
  const hasIt = (leaf: Value): boolean =>
    leaf instanceof Entity &&
    measuresIn(leaf.model.dimension, orientedShapeOf(leaf).measures).some(
      (own) => measureName(own) === measureName(measure),
    );
  return leavesOf(whole()).every(hasIt) ? [] : path.map((index) => index + 1);
}

/** The node that gives one row of the inspector's measures. A hyperboloid's row of radii is in the order of its axes, and Radii is not. */
export function measuringNode(measure: Measure, entity: Wire): Blueprint {
  const { quantity, value } = measure;
  const isOutOfOrder = quantity === 'radii' && value.some((radius, i) => i && radius > value[i - 1]);
  const own = FAMILIES.flatMap(({ nodes }) => nodes).find(({ measures }) => measures?.includes(quantity));
  const type = isNumbered(measure) || isOutOfOrder ? undefined : own?.id;
  const name = measureName(measure);
  return type ? { type, inputs: { entity } } : { type: 'measure.named', label: name, inputs: { entity, name } };
}
