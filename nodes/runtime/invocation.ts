import { CyclideError } from '../../engine/error';
import { solutionOf, thinPartSearch } from '../../engine/geometry/draw/preview';
import { Entity } from '../../engine/models/shared/entity';
import type { Model } from '../../engine/models/shared/model';
import { memoised } from '../../engine/numeric/memoised';
import { during, finished, isTask, type MaybeTask, type Task } from '../../engine/numeric/task';
import { hasTrait, type NodeDefinition, type Results } from '../define/definition';
import { each } from '../define/sockets';
import { List, sizeOf, type Value } from '../define/values';
import type { Argument } from './arguments';
import { Meter } from './budget/meter';
import { MeteredTariff, payForInputs, payForNaming, payForRefusal, payForResults, payForRun } from './budget/payments';
import { needsCare, runWithCare, type Inputs } from './far-figures';
import { isMapped, mapped, paired } from './list-mapping';
import { modelFor, type Setting } from './node-model';
import { readingAll, receivedInputs } from './received-inputs';

/** A list that is spread into an input is read in a task, if it is longer than this. */
const SHORT_LIST = 16;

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
