import type { Graph } from '../../engine/document/graph';
import { concerning, CyclideError } from '../../engine/error';
import { shapeOf } from '../../engine/geometry/classify/shape';
import { dimensionOf } from '../../engine/geometry/figures/round';
import { Entity } from '../../engine/models/shared/entity';
import type { Model } from '../../engine/models/shared/model';
import { shapePhrase, singlePoint } from '../../engine/models/shared/points';
import { memoised } from '../../engine/numeric/memoised';
import type { Vector } from '../../engine/numeric/vector';
import type { InputSpec, NodeDefinition, Results } from '../define/definition';
import { each, sized } from '../define/sockets';
import { isOperand, leavesOf, List, NOUNS, serves, sizeOf, typeOf, type Value } from '../define/values';
import { registryOf, type Registry } from '../registry';
import { subjectOf, type Argument } from './arguments';
import { Meter } from './budget/meter';
import { paidPoint, paidRun, payForInputs, payForMapping, payForNaming, payForValue } from './budget/payments';
import { needsCare, runWithCare } from './far-figures';

const MAX_LIST_DEPTH = 8;

const isMapped = ({ spec, value, item }: Argument): boolean =>
  value instanceof List && (spec.holds !== 'list' || item !== undefined);

/** With `each`, every wire of a `[]` input is an argument of its own, so that its list is paired by index too. */
function paired(given: readonly Argument[]): readonly Argument[] {
  let isPaired: Value | undefined;
  for (const { spec, value } of given) if (spec === each) isPaired = value;
  if (isPaired instanceof List) throw new CyclideError('each: takes one value, and was given a list.');
  if (isPaired !== true) return given;
  return given.flatMap((argument) =>
    argument.spec.holds === 'list' && sizeOf(argument.value)
      ? (argument.value as List).items.map((value, item) => ({ ...argument, value, item }))
      : argument,
  );
}

/** Where a node finds its model, if it has none from its inputs. */
export interface Setting {
  readonly registry: Registry;
  readonly fileModel: string;
}

export const settingOf = (graph: Graph): Setting => ({ registry: registryOf(graph), fileModel: graph.settings.model });

/** Runs a node on one value for each input. */
export type RunOnce = (
  definition: NodeDefinition,
  given: readonly Argument[],
  setting: Setting,
  meter: Meter,
) => Results;

/** Runs a node. Where it is given lists in place of single values, it runs once for each index. */
export function invoke(
  definition: NodeDefinition,
  given: readonly Argument[],
  setting: Setting,
  meter = new Meter(),
  once: RunOnce = runInFloats,
): Results {
  payForInputs(meter, given);
  payForNaming(meter, definition, given, false);
  try {
    const level = definition.inputs.each ? paired(given) : given;
    if (!level.some(isMapped)) return once(definition, level, setting, meter);
    return mapped(definition, level, meter, (items) => once(definition, items, setting, meter));
  } catch (error) {
    payForNaming(meter, definition, given, true);
    throw error;
  }
}

function mapped(
  definition: NodeDefinition,
  given: readonly Argument[],
  meter: Meter,
  once: (items: readonly Argument[]) => Results,
): Results {
  // The items of the longest list were counted where it was made. Any more come of crossing nested lists.
  let counted = given.filter(isMapped).reduce((most, { value }) => Math.max(most, sizeOf(value)), 1);
  const names = Object.keys(definition.outputs);
  const run = (level: readonly Argument[], depth: number): Results => {
    if (depth >= MAX_LIST_DEPTH) throw new CyclideError(`Lists are nested more than ${MAX_LIST_DEPTH} deep.`);
    const length = commonLength(level.filter(isMapped));
    payForMapping(meter, level.length * length);
    const columns = names.map((): Value[] | CyclideError => []);
    const areMapped = level.map(isMapped);
    for (let i = 0; i < length; i++) {
      try {
        const items = new Array<Argument>(level.length);
        let isNested = false;
        for (let k = 0; k < level.length; k++) {
          items[k] = areMapped[k] ? itemOf(level[k], i) : level[k];
          isNested ||= areMapped[k] && isMapped(items[k]);
        }
        if (!isNested && --counted < 0) meter.count(1);
        const outputs = isNested ? run(items, depth + 1) : once(items);
        for (let k = 0; k < names.length; k++) {
          const column = columns[k];
          const value = outputs[names[k]];
          if (!Array.isArray(column)) continue;
          if (value instanceof CyclideError) columns[k] = concerning(`Item ${i + 1}`, value) as CyclideError;
          else column.push(value);
        }
      } catch (error) {
        throw concerning(`Item ${i + 1}`, error);
      }
    }
    return Object.fromEntries(
      columns.map((column, i) => [names[i], Array.isArray(column) ? new List(column) : column]),
    );
  };
  return run(given, 0);
}

/** A list of one item stands for that item at every index. */
function commonLength(lists: readonly Argument[]): number {
  const lengths = lists.map(({ value }) => (value as List).items.length);
  const [length = 1, ...others] = lengths.filter((count) => count !== 1);
  if (others.some((count) => count !== length)) {
    const counts = lists.map(
      ({ input, key, item }, i) => `${key ?? input}${item === undefined ? '' : ` ${item + 1}`} has ${lengths[i]}`,
    );
    throw new CyclideError(`Lists are paired by index, so they need the same number of items: ${counts.join(', ')}.`);
  }
  return length;
}

function itemOf(argument: Argument, index: number): Argument {
  const { input, key, spec, wire, item } = argument;
  const { items } = argument.value as List;
  return { input, key, spec, wire, item, value: items[items.length === 1 ? 0 : index] };
}

const runInFloats: RunOnce = (definition, given, setting, meter) => {
  const model = modelFor(definition, given, setting);
  return resultsOn(definition, given, receivedInputs(definition, given, model, meter), model, meter);
};

/** Each input as its socket reads it. */
export function receivedInputs(
  definition: NodeDefinition,
  given: readonly Argument[],
  model: Model,
  meter: Meter,
): Record<string, unknown> {
  const inputs: Record<string, unknown> = {};
  for (const name of mapInputsOf(definition)) inputs[name] = new Map();
  for (const argument of given) {
    const { input, key, spec, value } = argument;
    try {
      const received = spec.holds === 'list' ? readAll(spec, value, model, meter) : read(spec, value, model, meter);
      if (argument.item) inputs[input] = (inputs[input] as unknown[]).concat(received);
      else if (key === undefined) inputs[input] = received;
      else (inputs[input] as Map<string, unknown>).set(key, received);
    } catch (error) {
      throw concerning(subjectOf(argument), error);
    }
  }
  return inputs;
}

export function resultsOn(
  definition: NodeDefinition,
  given: readonly Argument[],
  inputs: Record<string, unknown>,
  model: Model,
  meter: Meter,
): Results {
  const outputs = needsCare(definition, given, inputs)
    ? runWithCare(definition, given, inputs, (shifted) => paidRun(meter, definition, shifted, model))
    : paidRun(meter, definition, inputs, model);
  for (const name in outputs) {
    if (!isFinite(outputs[name])) throw new CyclideError('The result is too large to be a number. Use smaller inputs.');
  }
  return outputs;
}

function isFinite(value: Value | CyclideError): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return value instanceof List
    ? value.isDeferred || value.items.every(isFinite)
    : !Array.isArray(value) || value.every(isFinite);
}

const mapInputsOf = memoised(({ inputs }: NodeDefinition) =>
  Object.keys(inputs).filter((name) => inputs[name].holds === 'map'),
);

function modelNamed(id: unknown, registry: Registry): Model {
  const model = typeof id === 'string' ? registry.model(id) : undefined;
  if (!model)
    throw new CyclideError(
      `model: there is no model ${JSON.stringify(id)}. Choose from ${registry.models.map((known) => known.id).join(', ')}.`,
    );
  return model;
}

export function modelFor(
  definition: NodeDefinition,
  given: readonly Argument[],
  { registry, fileModel }: Setting,
): Model {
  let chosen: Value | undefined;
  let first: Model | undefined;
  for (const { input, spec, value } of given) {
    if (input === 'model') chosen = value;
    // A point that serves as a vector is only a place, and may be of any model.
    if (spec.type !== 'vector') first ??= modelOtherThan(undefined, value);
  }
  if (!first) return modelNamed(chosen ?? fileModel, registry);
  const follows = !definition.inputs.model || definition.inputs.model.followsOperands;
  const model = chosen === undefined && follows ? first : modelNamed(chosen ?? fileModel, registry);
  for (const { spec, value } of definition.mixesModels ? [] : given) {
    const other = spec.type !== 'vector' && modelOtherThan(model, value);
    if (other)
      throw new CyclideError(
        `The inputs are in different models, ${model.id} and ${other.id}. Put a Convert node before one of them.`,
      );
  }
  return model;
}

/** That of the first entity or versor in a value that is not of this model. */
function modelOtherThan(model: Model | undefined, value: Value): Model | undefined {
  if (Array.isArray(value)) return undefined;
  if (isOperand(value)) return value.model === model ? undefined : value.model;
  if (!(value instanceof List)) return undefined;
  for (const item of value.items) {
    const other = modelOtherThan(model, item);
    if (other) return other;
  }
  return undefined;
}

function readAll(spec: InputSpec, list: Value, model: Model, meter: Meter): unknown[] {
  // A scan is too long to check point by point, so it is done in one sweep.
  const { items } = list as List;
  if (spec.takesAnySize && items?.every((item) => Array.isArray(item) && item.length >= 2 && item.length <= 3))
    return (payForMapping(meter, items.length), items as unknown[]);
  const values: unknown[] = leavesOf(list);
  for (let i = 0; i < values.length; i++) {
    try {
      values[i] = read(spec, values[i] as Value, model, meter);
    } catch (error) {
      throw concerning(`item ${i + 1}`, error);
    }
  }
  return values;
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
