import type { Wire } from '../../engine/document/types';
import { isNumbered, type Measure, type Quantity } from '../../engine/geometry/figures/measure';
import { measureName } from '../../engine/geometry/figures/shape-words';
import type { Blueprint } from './typed-nodes';

const OWN_NODES: Partial<Record<Quantity, string>> = {
  center: 'measure.center',
  apex: 'measure.center',
  radius: 'measure.radius',
  axis: 'measure.axis',
  normal: 'measure.axis',
  direction: 'measure.axis',
};

/** The node that gives one row of the inspector's measures. A hyperboloid's row of radii is in the order of its axes, and Radii is not. */
export function measuringNode(measure: Measure, entity: Wire): Blueprint {
  const { quantity, value } = measure;
  const isLongestFirst = quantity === 'radii' && value.every((radius, i) => !i || radius <= value[i - 1]);
  const type = isNumbered(measure) ? undefined : isLongestFirst ? 'measure.radii' : OWN_NODES[quantity];
  const name = measureName(measure);
  return type ? { type, inputs: { entity } } : { type: 'measure.named', label: name, inputs: { entity, name } };
}
