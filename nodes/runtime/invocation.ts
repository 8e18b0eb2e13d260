import type { Graph } from '../../engine/document/graph';
import { concerning, CyclideError } from '../../engine/error';
import { shapeOf } from '../../engine/geometry/classify/shape';
import { solutionOf, thinPartSearch } from '../../engine/geometry/draw/preview';
import { dimensionOf } from '../../engine/geometry/figures/round';
import { Entity } from '../../engine/models/shared/entity';
import type { Model } from '../../engine/models/shared/model';
import { shapePhrase, singlePoint } from '../../engine/models/shared/points';
import { memoised } from '../../engine/numeric/memoised';
import { during, finished, isTask, type MaybeTask, type Task } from '../../engine/numeric/task';
import type { Vector } from '../../engine/numeric/vector';
import { hasTrait, type InputSpec, type NodeDefinition, type Results } from '../define/definition';
import { each, sized } from '../define/sockets';
import { isOperand, leavesOf, List, NOUNS, serves, sizeOf, typeOf, type Value } from '../define/values';
import { registryOf, type Registry } from '../registry';
import { subjectOf, type Argument } from './arguments';
import { Meter } from './budget/meter';
import {
  MeteredTariff,
  paidPoint,
  payForInputs,
  payForMapping,
  payForNaming,
  payForRefusal,
  payForResults,
  payForRun,
  payForValue,
} from './budget/payments';
import { needsCare, runWithCare, type Inputs } from './far-figures';

const MAX_LIST_DEPTH = 8;
/** A list that is spread into an input is read in a task, if it is longer than this. */
const SHORT_LIST = 16;

const isMapped = ({ spec, value, item }: Argument): boolean =>
  value instanceof List && (spec.holds !== 'list' || item !== undefined);

/** With `each`, every wire of a `[]` input is an argument of its own, so that its list is paired by index too. */
function paired(given: readonly Argument[]): readonly Argument[] {
  const isPaired = given.find(({ spec }) => spec === each)?.value;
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
) => MaybeTask<Results>;

/** Points are quick to name, and all else may not be. */
const isSlow = memoised(
  (definition: NodeDefinition) =>
    !!definition.task || (hasTrait(definition, 'names-figures') && !hasTrait(definition, 'spans')),
);
const isLongList = ({ spec, value }: Argument): boolean => spec.holds === 'list' && sizeOf(value) > SHORT_LIST;

/** Runs a node. Where it is given lists in place of single values, it runs once for each index. */
export function invoke(
  definition: NodeDefinition,
  given: readonly Argument[],
  setting: Setting,
  meter = new Meter(),
  once?: RunOnce,
): MaybeTask<Results> {
  payForInputs(meter, given);
  let isLong = isSlow(definition);
  let isRepeated = false;
  for (const argument of given) {
    isLong ||= isLongList(argument);
    isRepeated ||= isMapped(argument) || (argument.spec === each && argument.value === true);
  }
  if (isLong || isRepeated)
    return invoking(definition, given, setting, meter, once ?? (isLong ? runAsTask : runAtOnce));
  if (hasTrait(definition, 'names-figures')) finished(payForNaming(meter, given));
  try {
    return (once ?? runAtOnce)(definition, given, setting, meter);
  } catch (error) {
    payForRefusal(meter, definition, given);
    throw error;
  }
}

function* invoking(
  definition: NodeDefinition,
  given: readonly Argument[],
  setting: Setting,
  meter: Meter,
  once: RunOnce,
): Task<Results> {
  if (hasTrait(definition, 'names-figures')) yield* payForNaming(meter, given);
  try {
    const level = definition.inputs.each ? paired(given) : given;
    const run = (items: readonly Argument[]): MaybeTask<Results> => once(definition, items, setting, meter);
    const work = level.some(isMapped) ? mapped(definition, level, meter, run) : run(level);
    return isTask(work) ? yield* work : work;
  } catch (error) {
    payForRefusal(meter, definition, given);
    throw error;
  }
}

function mapped(
  definition: NodeDefinition,
  given: readonly Argument[],
  meter: Meter,
  once: (items: readonly Argument[]) => MaybeTask<Results>,
): Task<Results> {
  // The items of the longest list were counted where it was made. Any more come of crossing nested lists.
  let counted = given.filter(isMapped).reduce((most, { value }) => Math.max(most, sizeOf(value)), 1);
  const names = Object.keys(definition.outputs);
  function* run(level: readonly Argument[], depth: number): Task<Results> {
    if (depth >= MAX_LIST_DEPTH) throw new CyclideError(`Lists are nested more than ${MAX_LIST_DEPTH} deep.`);
    const length = commonLength(level.filter(isMapped));
    payForMapping(meter, level.length * length);
    const columns = names.map((): Value[] | CyclideError => []);
    const areMapped = level.map(isMapped);
    for (let i = 0; i < length; i++) {
      if (meter.isDue()) yield i / length;
      try {
        const items = new Array<Argument>(level.length);
        let isNested = false;
        for (let k = 0; k < level.length; k++) {
          items[k] = areMapped[k] ? itemOf(level[k], i) : level[k];
          isNested ||= areMapped[k] && isMapped(items[k]);
        }
        if (!isNested && --counted < 0) meter.count(1);
        const work = isNested ? run(items, depth + 1) : once(items);
        const outputs = isTask(work) ? yield* during(i / length, (i + 1) / length, work) : work;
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
  }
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

const runAtOnce: RunOnce = (definition, given, setting, meter) => {
  const model = modelFor(definition, given, setting);
  return resultsOn(definition, given, receivedInputs(definition, given, model, meter), model, meter);
};

/** The same, with pauses: in reading long lists, in solving the figures that it names, and in its own task. */
function* runAsTask(
  definition: NodeDefinition,
  given: readonly Argument[],
  setting: Setting,
  meter: Meter,
): Task<Results> {
  const model = modelFor(definition, given, setting);
  const lists = new Map<Argument, unknown[]>();
  for (const argument of given) {
    if (isLongList(argument)) lists.set(argument, yield* readingAll(argument, model, meter));
  }
  const inputs = receivedInputs(definition, given, model, meter, lists);
  const run = (own: Inputs): Task<Results> => running(definition, own, model, meter);
  return checked(
    yield* needsCare(definition, given, inputs) ? runWithCare(definition, given, inputs, run) : run(inputs),
  );
}

function* running(definition: NodeDefinition, inputs: Inputs, model: Model, meter: Meter): Task<Results> {
  payForRun(meter, definition, inputs, model);
  if (hasTrait(definition, 'names-figures')) {
    const more = hasTrait(definition, 'seeks-thin-parts') ? thinPartSearch : undefined;
    yield 0;
    for (const value of hasTrait(definition, 'needs-no-solver') ? [] : Object.values(inputs)) {
      if (value instanceof Entity && value.complexity.degree > 1) yield* during(0, 0.9, solutionOf(value.locus, more));
    }
  }
  const task = definition.task?.(inputs, model);
  const outputs = task
    ? yield* meter.keep?.([model, ...Object.values(inputs)], task) ?? task
    : definition.evaluate(inputs, model, new MeteredTariff(meter));
  payForResults(meter, definition, outputs);
  return outputs;
}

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

export function resultsOn(
  definition: NodeDefinition,
  given: readonly Argument[],
  inputs: Inputs,
  model: Model,
  meter: Meter,
): Results {
  if (needsCare(definition, given, inputs))
    return checked(finished(runWithCare(definition, given, inputs, (own) => running(definition, own, model, meter))));
  payForRun(meter, definition, inputs, model);
  const outputs = definition.evaluate(inputs, model, new MeteredTariff(meter));
  payForResults(meter, definition, outputs);
  return checked(outputs);
}

function checked(outputs: Results): Results {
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

function readAll(argument: Argument, model: Model, meter: Meter): unknown[] {
  const values: unknown[] = leavesOf(argument.value);
  for (let i = 0; i < values.length; i++) values[i] = readFor(argument, values[i] as Value, model, meter, i + 1);
  return values;
}

function* readingAll(argument: Argument, model: Model, meter: Meter): Task<unknown[]> {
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
