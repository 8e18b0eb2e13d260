import type { DataflowRules } from '../../engine/dataflow/dataflow';
import { DEFAULT_OUTPUT, type Wire } from '../../engine/document/types';
import { CyclideError } from '../../engine/error';
import type { MaybeTask } from '../../engine/numeric/task';
import type { Results } from '../define/definition';
import { sameValue, type Value } from '../define/values';
import { groupOfCell } from './group-limits';

export type Outputs = Readonly<Record<string, Value>>;

/** `origin` is the node where the trouble began. `refusals` say why outputs are missing, where the others are not. */
export type NodeResult =
  | {
      readonly outputs: Outputs;
      readonly refusals?: Readonly<Record<string, string>>;
      readonly error?: undefined;
      readonly unfinished?: undefined;
    }
  | {
      readonly error: string;
      readonly origin: string;
      readonly betterModel?: string;
      /** Nothing is wrong, but the origin's long work has not ended. */
      readonly unfinished?: 'working' | 'cancelled';
      readonly outputs?: undefined;
      readonly refusals?: undefined;
    };

export type ReadResult = (id: string) => NodeResult | undefined;

/** How a node gets its result: a cell of a dataflow, whose work may be a task. */
export interface NodeWork {
  readonly dependencies: readonly string[];
  needs?(index: number, read: ReadResult): boolean;
  /** A task stays good while these stay the same. By default they are the results of its dependencies. */
  key?(read: ReadResult): readonly unknown[];
  compute(read: ReadResult): MaybeTask<NodeResult>;
}

/** How many nodes of a cycle its message names. */
const CYCLE_NAMES = 6;

export const RULES: DataflowRules<NodeResult> = { equal: sameResult, inCycle };

export function resultOf(results: Results): NodeResult {
  let refusals: Record<string, string> | undefined;
  for (const name in results) {
    const value = results[name];
    if (value instanceof CyclideError) (refusals ??= {})[name] = value.message;
  }
  if (!refusals) return { outputs: results as Outputs };
  return {
    outputs: Object.fromEntries(Object.entries(results).filter(([name]) => !refusals[name])) as Outputs,
    refusals,
  };
}

export function valueOn({ from, output = DEFAULT_OUTPUT }: Wire, source: NodeResult | undefined): Value {
  const outputs = source?.outputs;
  if (!outputs) throw new CyclideError(`its wire comes from "${from}", and there is no such node.`);
  if (typeof output === 'string' && Object.hasOwn(outputs, output)) return outputs[output];
  const refusal = refusalOn({ from, output }, source);
  if (refusal) throw new CyclideError(`"${from}" gives no ${output}. ${refusal}`);
  throw new CyclideError(
    `"${from}" has no output ${JSON.stringify(output)}. It has ${Object.keys({ ...outputs, ...source.refusals }).join(', ') || 'none'}.`,
  );
}

/** Why a node that has a result gives nothing on this wire. */
export function refusalOn({ output = DEFAULT_OUTPUT }: Wire, source: NodeResult | undefined): string | undefined {
  return source?.refusals && Object.hasOwn(source.refusals, output) ? source.refusals[output] : undefined;
}

function inCycle(id: string, cycle: readonly string[]): NodeResult {
  const group = groupOfCell(id);
  if (group !== undefined) return { error: `The group “${group}” is inside itself.`, origin: id };
  const names = cycle
    .slice(0, CYCLE_NAMES)
    .map((member) => `"${member}"`)
    .join(', ');
  return {
    error: `The wires make a cycle through ${names}${cycle.length > CYCLE_NAMES ? ' and more' : ''}. Remove one of them.`,
    origin: id,
  };
}

function sameResult(a: NodeResult, b: NodeResult): boolean {
  if (!a.outputs || !b.outputs)
    return !a.outputs && !b.outputs && a.error === b.error && a.origin === b.origin && a.unfinished === b.unfinished;
  // Most edits change a plain number, and need go no further.
  if (typeof a.outputs.out === 'number' && a.outputs.out !== b.outputs.out) return false;
  for (const name in a.outputs) {
    if (!Object.hasOwn(b.outputs, name) || !sameValue(a.outputs[name], b.outputs[name])) return false;
  }
  if (a.refusals !== b.refusals && JSON.stringify(a.refusals) !== JSON.stringify(b.refusals)) return false;
  return Object.keys(a.outputs).length === Object.keys(b.outputs).length;
}
