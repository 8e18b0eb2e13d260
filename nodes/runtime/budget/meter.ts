import { OverBudget } from '../../../engine/error';
import type { SharedTask, Task } from '../../../engine/numeric/task';
import { MAX_LIST_ITEMS } from '../../define/values';

/** What evaluating costs. Work is counted from the prices in `prices.ts`, and never from a clock. */
export interface Cost {
  readonly items: number;
  readonly work: number;
}

export const MAX_WORK = 5_000_000;

/** A pause costs a hundredth of this, and a price that is ten times too low still holds nothing up. */
const WORK_TO_A_PAUSE = 100;

const WHOLE: Cost = { items: MAX_LIST_ITEMS, work: MAX_WORK };
const never = (): boolean => false;

const REFUSALS: Readonly<Record<keyof Cost, string>> = {
  items: `With this node, the graph has more than the limit of ${MAX_LIST_ITEMS} list items in all. Shorten a list.`,
  work:
    `With this node, the graph passes its limit of work, which is about that of ${MAX_LIST_ITEMS} list items ` +
    'through 20 simple nodes. Shorten a list, or use fewer costly nodes, such as products of many terms.',
};

/** Adds up what one node costs, and stops it at its allowance. Wherever the price is known, pay before working. */
export class Meter implements Cost {
  items = 0;
  work = 0;
  /** What it ran out of. */
  lacked?: keyof Cost;
  allowance: Cost = WHOLE;
  /** Whether the run must pause when it next can. Only the editor's ever must. */
  isLate = never;
  /** In the editor: the task that was started with this key, if it has been kept, and else this one. */
  keep?: <T>(key: readonly unknown[], task: Task<T>) => SharedTask<T>;
  #pausedAt = 0;

  restart(allowance: Cost): void {
    this.items = this.work = this.#pausedAt = 0;
    this.lacked = undefined;
    this.allowance = allowance;
  }

  count(items: number): void {
    if ((this.items += items) > this.allowance.items) throw new OverBudget(REFUSALS[(this.lacked = 'items')]);
  }

  pay(work: number): void {
    if ((this.work += work) > this.allowance.work) throw new OverBudget(REFUSALS[(this.lacked = 'work')]);
  }

  /** For a loop whose rounds may be quick: whether they have done enough since it last paused. */
  isDue(): boolean {
    if (this.work < this.#pausedAt + WORK_TO_A_PAUSE) return false;
    this.#pausedAt = this.work;
    return true;
  }

  isWithin({ items, work }: Cost): boolean {
    return !this.lacked && this.items <= items && this.work <= work;
  }

  /** Whether the same run would certainly have cost the same and ended the same way with another allowance. */
  endsAlikeWith(allowance: Cost): boolean {
    if (this.lacked === 'work') return this.work > allowance.work && this.items <= allowance.items;
    if (this.lacked === 'items') return allowance.items === this.allowance.items && this.work <= allowance.work;
    return this.isWithin(allowance);
  }
}
