import { concerning, CyclideError } from '../../engine/error';
import { during, isTask, type MaybeTask, type Task } from '../../engine/numeric/task';
import type { NodeDefinition, Results } from '../define/definition';
import { each } from '../define/sockets';
import { List, sizeOf, type Value } from '../define/values';
import type { Argument } from './arguments';
import { Meter } from './budget/meter';
import { payForMapping } from './budget/payments';

const MAX_LIST_DEPTH = 8;

export const isMapped = ({ spec, value, item }: Argument): boolean =>
  value instanceof List && (spec.holds !== 'list' || item !== undefined);

/** With `each`, every wire of a `[]` input is an argument of its own, so that its list is paired by index too. */
export function paired(given: readonly Argument[]): readonly Argument[] {
  const isPaired = given.find(({ spec }) => spec === each)?.value;
  if (isPaired instanceof List) throw new CyclideError('each: takes one value, and was given a list.');
  if (isPaired !== true) return given;
  return given.flatMap((argument) =>
    argument.spec.holds === 'list' && sizeOf(argument.value)
      ? (argument.value as List).items.map((value, item) => ({ ...argument, value, item }))
      : argument,
  );
}

/** Runs `once` for each index of the lists, and gathers each output into a list of the same shape. */
export function mapped(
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
