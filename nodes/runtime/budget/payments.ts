import { Multivector } from '../../../engine/algebra/multivector';
import { CyclideError } from '../../../engine/error';
import { Entity, Versor } from '../../../engine/models/shared/entity';
import type { Model } from '../../../engine/models/shared/model';
import type { Tariff } from '../../../engine/models/shared/tariff';
import { finished, type Task } from '../../../engine/numeric/task';
import { hasTrait, type InputSpec, type NodeDefinition, type Results } from '../../define/definition';
import { isOperand, leavesOf, List, sizeOf, type Value } from '../../define/values';
import type { Meter } from './meter';
import {
  priceOfExpanding,
  priceOfInverse,
  priceOfMaking,
  priceOfNaming,
  priceOfPairs,
  priceOfParsing,
  priceOfUsing,
} from '../../define/prices';

// When a node pays its meter, and for what. Wherever a price is known beforehand, it pays before it works.

type Given = readonly { readonly spec: InputSpec; readonly wire?: object; readonly value: Value }[];

/** Handing a node one value, and copying one item of a list. */
const [INPUT, ITEM] = [0.25, 0.05];
/** How many entities of one input a refusal names. */
const NAMED_IN_REFUSAL = 2;

/** Once for a node: the lists and formulas that are typed in it, and the lists that are spread into it. */
export function payForInputs(meter: Meter, given: Given): void {
  for (const { spec, wire, value } of given) {
    if (spec.holds === 'list') meter.pay(2 * ITEM * sizeOf(value));
    else if (wire) continue;
    else if (value instanceof List) meter.count(value.size);
    if (spec.widget !== 'formula' && spec.widget !== 'code') continue;
    if (typeof value === 'string') meter.pay(priceOfParsing(value));
    else for (const text of leavesOf(value)) meter.pay(priceOfParsing(String(text)));
  }
}

/** An entity keeps its shape, so each is paid for once, however many runs it is given to. */
export function* payForNaming(meter: Meter, given: Given, most?: number): Task<void> {
  for (const { value } of given) {
    const leaves = leavesOf(value);
    meter.pay(ITEM * leaves.length);
    for (const leaf of leaves.slice(0, most)) {
      if (leaf instanceof Entity) meter.pay(priceOfNaming(leaf));
      if (meter.isDue()) yield 0;
    }
  }
}

/** A refusal may name what it was given. */
export function payForRefusal(meter: Meter, definition: NodeDefinition, given: Given): void {
  if (!meter.lacked && !hasTrait(definition, 'names-figures')) finished(payForNaming(meter, given, NAMED_IN_REFUSAL));
}

export const payForMapping = (meter: Meter, values: number): void => meter.pay(INPUT * values);

/** Setting up one node of a group, each time that the group runs. */
export const payForMember = (meter: Meter, wires: number): void => meter.pay(10 + INPUT * wires);

export function payForValue(meter: Meter, spec: InputSpec, value: Value): void {
  meter.pay(isOperand(value) ? INPUT + priceOfUsing(value) : INPUT);
  if (spec.type === 'entity' && value instanceof Versor) meter.pay(priceOfExpanding(value));
  if (spec.type === 'vector' && value instanceof Entity) meter.pay(priceOfNaming(value));
}

export function paidPoint(meter: Meter, point: Entity): Entity {
  meter.pay(priceOfMaking(point));
  return point;
}

export class MeteredTariff implements Tariff {
  constructor(private readonly meter: Meter) {}

  product(a: Multivector, b: Multivector): void {
    this.meter.pay(1 + priceOfPairs(a.values.length * b.values.length));
  }

  inverse(x: Multivector): void {
    this.meter.pay(priceOfInverse(x));
  }

  expansion(versor: Versor): void {
    this.meter.pay(priceOfExpanding(versor));
  }

  steps(count: number): void {
    this.meter.pay(8 + count);
  }

  use(entity: Entity, times = 1): void {
    this.meter.pay(times * priceOfUsing(entity));
  }
}

export function payForRun(
  meter: Meter,
  definition: NodeDefinition,
  inputs: Record<string, unknown>,
  model: Model,
): void {
  if (definition.itemCount) meter.count(definition.itemCount(inputs));
  meter.pay(1 + (definition.price?.(inputs, model) ?? 0));
}

export function payForResults(meter: Meter, definition: NodeDefinition, outputs: Results): void {
  for (const name in outputs) {
    const value = outputs[name];
    if (value instanceof CyclideError) continue;
    if (value instanceof List && !hasTrait(definition, 'keeps-items')) meter.count(value.size);
    meter.pay(priceOfMaking(value));
  }
}
