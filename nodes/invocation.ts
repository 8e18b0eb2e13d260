import { concerning, CyclideError } from '../engine/error';
import { memoised } from '../engine/geometry/memo';
import { Entity, Versor } from '../engine/models/entity';
import type { Model } from '../engine/models/model';
import { findModel, MODELS } from '../engine/models/registry';
import { subjectOf, type Argument, type Arguments } from './arguments';
import type { InputSpec, NodeDefinition } from './definition';
import { Meter } from './meter';
import {
  INPUT,
  ITEM,
  priceOfExpanding,
  priceOfMaking,
  priceOfNaming,
  priceOfReading,
  priceOfUsing,
  RUN,
} from './prices';
import { fits, leavesOf, List, NOUNS, sizeOf, typeOf, type Value } from './values';

export type Outputs = Readonly<Record<string, Value>>;

const MAX_LIST_DEPTH = 8;
/** How many entities of one input a message names. */
const NAMED_IN_REFUSAL = 2;

function modelNamed(id: unknown): Model {
  const model = typeof id === 'string' ? findModel(id) : undefined;
  if (!model)
    throw new CyclideError(
      `model: there is no model ${JSON.stringify(id)}. Choose from ${MODELS.map((known) => known.id).join(', ')}.`,
    );
  return model;
}

const isList = ({ value }: Argument): boolean => value instanceof List;

/** Runs a node. Where it is given lists in place of single values, it runs once for each index. */
export function invoke(definition: NodeDefinition, given: Arguments, fileModel: string, meter = new Meter()): Outputs {
  if (definition.namesEntities) payForNaming(given, meter);
  try {
    return given.single.some(isList)
      ? mapped(definition, given, fileModel, meter)
      : evaluateOnce(definition, given, fileModel, meter);
  } catch (error) {
    // A refusal may name the entity that it is about.
    if (!meter.lacked && !definition.namesEntities) payForNaming(given, meter, NAMED_IN_REFUSAL);
    throw error;
  }
}

/** An entity keeps its shape, so each is paid for once, however many runs it is given to. */
function payForNaming({ single, spread }: Arguments, meter: Meter, most = Infinity): void {
  for (const values of [...single.map(({ value }) => leavesOf(value)), ...spread.values()]) {
    meter.pay(ITEM * values.length);
    for (const value of values.slice(0, most)) {
      if (!(value instanceof Entity)) continue;
      meter.pay(priceOfReading(value));
      meter.pay(priceOfNaming(value.locus));
    }
  }
}

function mapped(definition: NodeDefinition, given: Arguments, fileModel: string, meter: Meter): Outputs {
  // The items of the longest list were counted where it was made. Any more come of crossing nested lists.
  let counted = given.single.reduce((most, { value }) => Math.max(most, sizeOf(value)), 0);
  const names = Object.keys(definition.outputs);
  const run = (single: readonly Argument[], depth: number): Outputs => {
    if (!single.some(isList)) {
      if (--counted < 0) meter.count(1);
      return evaluateOnce(definition, { single, spread: given.spread }, fileModel, meter);
    }
    if (depth >= MAX_LIST_DEPTH) throw new CyclideError(`Lists are nested more than ${MAX_LIST_DEPTH} deep.`);
    const length = commonLength(single.filter(isList));
    meter.pay(INPUT * single.length * length);
    const columns = names.map((): Value[] => []);
    for (let i = 0; i < length; i++) {
      try {
        const outputs = run(
          single.map((argument) => itemOf(argument, i)),
          depth + 1,
        );
        names.forEach((name, column) => columns[column].push(outputs[name]));
      } catch (error) {
        throw concerning(`Item ${i + 1}`, error);
      }
    }
    return Object.fromEntries(names.map((name, column) => [name, new List(columns[column])]));
  };
  return run(given.single, 0);
}

/** A list of one item stands for that item at every index. */
function commonLength(lists: readonly Argument[]): number {
  const lengths = lists.map(({ value }) => (value as List).items.length);
  const [length = 1, ...others] = lengths.filter((count) => count !== 1);
  if (others.some((count) => count !== length)) {
    const counts = lists.map(({ input, key }, i) => `${key ?? input} has ${lengths[i]}`);
    throw new CyclideError(`Lists are paired by index, so they need the same number of items: ${counts.join(', ')}.`);
  }
  return length;
}

function itemOf(argument: Argument, index: number): Argument {
  const { input, key, spec, value } = argument;
  return value instanceof List
    ? { input, key, spec, value: value.items[value.items.length === 1 ? 0 : index] }
    : argument;
}

function evaluateOnce(definition: NodeDefinition, given: Arguments, fileModel: string, meter: Meter): Outputs {
  meter.pay(RUN + (definition.price ?? 0) + INPUT * given.single.length);
  const model = modelFor(definition, given, fileModel);
  const inputs: Record<string, unknown> = {};
  for (const name of mapInputsOf(definition)) inputs[name] = new Map();
  for (const [name, values] of given.spread)
    inputs[name] = readAll(name, definition.inputs[name], values, model, meter);
  for (const argument of given.single) {
    const { input, key, spec, value } = argument;
    try {
      const received = read(spec, value, model, meter);
      if (key === undefined) inputs[input] = received;
      else (inputs[input] as Map<string, unknown>).set(key, received);
    } catch (error) {
      throw concerning(subjectOf(argument), error);
    }
  }

  const outputs = definition.evaluate(inputs, model, meter);
  for (const name in outputs) {
    if (!isFinite(outputs[name])) throw new CyclideError('The result is too large to be a number. Use smaller inputs.');
    meter.pay(priceOfMaking(outputs[name]));
  }
  return outputs;
}

function isFinite(value: Value): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return value instanceof List ? value.items.every(isFinite) : !Array.isArray(value) || value.every(isFinite);
}

const mapInputsOf = memoised(({ inputs }: NodeDefinition) =>
  Object.keys(inputs).filter((name) => inputs[name].holds === 'map'),
);

const isOperand = (value: Value): value is Entity | Versor =>
  typeof value === 'object' && (value instanceof Entity || value instanceof Versor);

function modelFor(definition: NodeDefinition, { single, spread }: Arguments, fileModel: string): Model {
  const operands: (Entity | Versor)[] = [];
  let chosen: Value | undefined;
  for (const { input, value } of single) {
    if (input === 'model') chosen = value;
    if (isOperand(value)) operands.push(value);
  }
  if (spread.size) {
    for (const values of spread.values()) for (const value of values) if (isOperand(value)) operands.push(value);
  }
  if (!operands.length) return modelNamed(chosen ?? fileModel);
  const model = chosen === undefined && !definition.inputs.model ? operands[0].model : modelNamed(chosen ?? fileModel);
  const stranger = definition.mixesModels ? undefined : operands.find((operand) => operand.model !== model);
  if (stranger) {
    throw new CyclideError(
      `The inputs are in different models, ${model.id} and ${stranger.model.id}. Put a Convert node before one of them.`,
    );
  }
  return model;
}

function readAll(name: string, spec: InputSpec, values: readonly Value[], model: Model, meter: Meter): unknown[] {
  meter.pay(INPUT * values.length);
  return values.map((value, i) => {
    try {
      return read(spec, value, model, meter);
    } catch (error) {
      throw concerning(`${name}: item ${i + 1}`, error);
    }
  });
}

function read(spec: InputSpec, value: Value, model: Model, meter: Meter): unknown {
  const type = typeOf(value as Exclude<Value, List>);
  if (!fits(type, spec.type)) throw new CyclideError(`takes ${NOUNS[spec.type]}, and was given ${NOUNS[type]}.`);
  if (typeof value === 'number' && !Number.isFinite(value)) throw new CyclideError('must be a finite number.');
  if (isOperand(value)) meter.pay(priceOfUsing(value));
  if (value instanceof Versor && spec.type === 'entity') meter.pay(priceOfExpanding(value));
  return spec.read(value as never, model);
}
