import { concerning, CyclideError } from '../../engine/error';
import { shapeOf } from '../../engine/geometry/classify/shape';
import { dimensionOf } from '../../engine/geometry/figures/round';
import { Entity } from '../../engine/models/shared/entity';
import type { Model } from '../../engine/models/shared/model';
import { shapePhrase, singlePoint } from '../../engine/models/shared/points';
import { memoised } from '../../engine/numeric/memoised';
import type { Task } from '../../engine/numeric/task';
import type { Vector } from '../../engine/numeric/vector';
import type { InputSpec, NodeDefinition } from '../define/definition';
import { sized } from '../define/sockets';
import { leavesOf, List, NOUNS, serves, typeOf, type Value } from '../define/values';
import { subjectOf, type Argument } from './arguments';
import { Meter } from './budget/meter';
import { paidPoint, payForMapping, payForValue } from './budget/payments';
import type { Inputs } from './far-figures';

const mapInputsOf = memoised(({ inputs }: NodeDefinition) =>
  Object.keys(inputs).filter((name) => inputs[name].holds === 'map'),
);

/** Each input as its socket reads it. `lists` are those that have been read already. */
export function receivedInputs(
  definition: NodeDefinition,
  given: readonly Argument[],
  model: Model,
  meter: Meter,
  lists?: ReadonlyMap<Argument, unknown[]>,
): Inputs {
  const inputs: Inputs = {};
  for (const name of mapInputsOf(definition)) inputs[name] = new Map();
  for (const argument of given) {
    const { input, key, spec, value } = argument;
    const received =
      spec.holds === 'list'
        ? (lists?.get(argument) ?? readAll(argument, model, meter))
        : readFor(argument, value, model, meter);
    if (argument.item) inputs[input] = (inputs[input] as unknown[]).concat(received);
    else if (key === undefined) inputs[input] = received;
    else (inputs[input] as Map<string, unknown>).set(key, received);
  }
  return inputs;
}

function readAll(argument: Argument, model: Model, meter: Meter): unknown[] {
  const values: unknown[] = leavesOf(argument.value);
  for (let i = 0; i < values.length; i++) values[i] = readFor(argument, values[i] as Value, model, meter, i + 1);
  return values;
}

export function* readingAll(argument: Argument, model: Model, meter: Meter): Task<unknown[]> {
  const { spec, value: list } = argument;
  // A scan is too long to check point by point, so it is done in one sweep.
  const { items } = list as List;
  if (spec.takesAnySize && items?.every((item) => Array.isArray(item) && item.length >= 2 && item.length <= 3))
    return (payForMapping(meter, items.length), items as unknown[]);
  const received: unknown[] = [];
  for (const value of leavesOf(list)) {
    if (meter.isDue()) yield 0;
    received.push(readFor(argument, value, model, meter, received.length + 1));
  }
  return received;
}

function readFor(argument: Argument, value: Value, model: Model, meter: Meter, item?: number): unknown {
  try {
    return read(argument.spec, value, model, meter);
  } catch (error) {
    throw concerning(subjectOf(argument), item ? concerning(`item ${item}`, error) : error);
  }
}

function read(spec: InputSpec, value: Value, model: Model, meter: Meter): unknown {
  const type = typeOf(value as Exclude<Value, List>);
  if (type !== spec.type && !serves(type, spec))
    throw new CyclideError(`takes ${NOUNS[spec.type]}, and was given ${NOUNS[type]}.`);
  if (typeof value === 'number' && !Number.isFinite(value)) throw new CyclideError('must be a finite number.');
  payForValue(meter, spec, value);
  if (type === 'vector' && spec.type === 'entity')
    return paidPoint(meter, model.point(sized(value as Vector, model.dimension)));
  return spec.read((type === 'entity' && spec.type === 'vector' ? placeOf(value as Entity) : value) as never, model);
}

function placeOf(entity: Entity): Vector {
  const position = singlePoint(entity);
  if (position) return position;
  const advice =
    entity.complexity.dimension || shapeOf(entity.locus).rounds.some(dimensionOf)
      ? 'Centre or Nearest point gives a point of it'
      : 'Points of, and then Item, picks one of its points';
  throw new CyclideError(`takes a vector or a point, and was given ${shapePhrase(entity)}. ${advice}.`);
}
