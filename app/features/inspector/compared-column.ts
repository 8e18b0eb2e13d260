import type { Locus } from '../../../engine/geometry/figures/locus';
import { Entity, Versor } from '../../../engine/models/shared/entity';
import { lociOf, valueSoFar } from '../../../nodes/define/loci';
import { leavesOf } from '../../../nodes/define/values';
import { reportOn, type Report } from '../../../nodes/format/report';
import { headlineOf } from '../../../nodes/format/summary';
import type { NodeResult } from '../../../nodes/runtime/node-result';

/** What the comparison shows of one node: one of its values, counted through all its outputs and lists. */
export interface ComparedColumn {
  readonly summary: string;
  readonly loci?: readonly Locus[];
  readonly error?: string;
  readonly report?: Report;
  readonly index: number;
  readonly count: number;
  /** Set where the node has several. */
  readonly output?: string;
}

/** So that a slider costs nothing for the columns that it leaves alone. */
const reports = new WeakMap<Entity | Versor, Report>();

export function columnOf({ outputs, error }: NodeResult, wanted = 0): ComparedColumn {
  if (!outputs) return { summary: 'error', error, index: 0, count: 0 };
  const names = Object.keys(outputs);
  const items = names.flatMap((name) => leavesOf(outputs[name]).map((value) => ({ name, value })));
  if (!items.length) return { summary: 'empty list', index: 0, count: 0 };
  const index = Math.min(wanted, items.length - 1);
  const { name, value: given } = items[index];
  const value = valueSoFar(given);
  const column = {
    loci: lociOf(given),
    summary: headlineOf(value),
    index,
    count: items.length,
    output: names.length > 1 ? name : undefined,
  };
  if (!(value instanceof Entity || value instanceof Versor)) return column;
  if (!reports.has(value)) reports.set(value, reportOn(value));
  return { ...column, report: reports.get(value) };
}
