import { about, CyclideError } from '../engine/error';
import { Entity, Versor } from '../engine/models/entity';
import type { Model } from '../engine/models/model';
import { findModel, MODELS } from '../engine/models/registry';
import type { Argument, Arguments } from './arguments';
import type { InputSpec, NodeDefinition } from './definition';
import { fits, leavesOf, List, NOUNS, typeOf, type Value } from './values';

export type Outputs = Readonly<Record<string, Value>>;

export const MAX_LIST_ITEMS = 100_000;
const MAX_LIST_DEPTH = 8;

export function modelNamed(id: unknown): Model {
  const model = typeof id === 'string' ? findModel(id) : undefined;
  if (!model)
    throw new CyclideError(
      `model: there is no model ${JSON.stringify(id)}. Choose from ${MODELS.map((known) => known.id).join(', ')}.`,
    );
  return model;
}

/** Runs a node. Where it is given lists in place of single values, it runs once for each index. */
export function invoke(definition: NodeDefinition, given: Arguments, fileModel: string): Outputs {
  let produced = 0;
  const run = (single: readonly Argument[], depth: number): Outputs => {
    const lists = single.filter(({ value }) => value instanceof List);
    if (!lists.length) {
      const outputs = evaluateOnce(definition, { ...given, single }, fileModel);
      produced += outputs.out instanceof List ? outputs.out.items.length : 1;
      if (produced > MAX_LIST_ITEMS)
        throw new CyclideError(`The result has more than the limit of ${MAX_LIST_ITEMS} list items.`);
      return outputs;
    }
    if (depth >= MAX_LIST_DEPTH) throw new CyclideError(`Lists are nested more than ${MAX_LIST_DEPTH} deep.`);
    const runs = Array.from({ length: commonLength(lists) }, (_, i) =>
      about(`Item ${i + 1}`, () =>
        run(
          single.map((argument) => itemOf(argument, i)),
          depth + 1,
        ),
      ),
    );
    return Object.fromEntries(
      Object.keys(definition.outputs).map((name) => [name, new List(runs.map((outputs) => outputs[name]))]),
    );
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
  const { value } = argument;
  return value instanceof List ? { ...argument, value: value.items[value.items.length === 1 ? 0 : index] } : argument;
}

function evaluateOnce(definition: NodeDefinition, { single, spread }: Arguments, fileModel: string): Outputs {
  const operands = [...single.map(({ value }) => value), ...[...spread.values()].flat()].filter(
    (value) => value instanceof Entity || value instanceof Versor,
  );
  const chosen = single.find(({ input }) => input === 'model')?.value;
  const model =
    chosen === undefined && operands.length && !definition.inputs.model
      ? operands[0].model
      : modelNamed(chosen ?? fileModel);
  const stranger = operands.find((operand) => (definition.mixesModels ? false : operand.model !== model));
  if (stranger) {
    throw new CyclideError(
      `The inputs are in different models, ${model.id} and ${stranger.model.id}. Put a Convert node before one of them.`,
    );
  }

  const inputs: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(definition.inputs)) {
    if (spec.holds === 'map') inputs[name] = new Map();
    if (spec.holds === 'list')
      inputs[name] = spread.get(name)!.map((value, i) => read(`${name}: item ${i + 1}`, spec, value, model));
  }
  for (const { input, key, value } of single) {
    const received = read(key === undefined ? input : `${input}: ${key}`, definition.inputs[input], value, model);
    if (key === undefined) inputs[input] = received;
    else (inputs[input] as Map<string, unknown>).set(key, received);
  }

  const outputs = definition.evaluate(inputs, model);
  const numbers = Object.values(outputs).flatMap(leavesOf).flat();
  if (numbers.some((value) => typeof value === 'number' && !Number.isFinite(value))) {
    throw new CyclideError('The result is too large to be a number. Use smaller inputs.');
  }
  return outputs;
}

function read(subject: string, spec: InputSpec, value: Value, model: Model): unknown {
  return about(subject, () => {
    const type = typeOf(value as Exclude<Value, List>);
    if (!fits(type, spec.type)) throw new CyclideError(`takes ${NOUNS[spec.type]}, and was given ${NOUNS[type]}.`);
    if (typeof value === 'number' && !Number.isFinite(value)) throw new CyclideError('must be a finite number.');
    return spec.read(value as never, model);
  });
}
