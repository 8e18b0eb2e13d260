import type { GraphNode } from '../engine/document/types';
import { linksOf } from '../engine/document/wires';
import { MAX_LIST_ITEMS, MAX_WORK, Meter, type Cost } from './meter';

/** Even in a small graph a share is small, so that the shares add little to the budget. */
const FEWEST_SHARES = 100;
/** Far more than rounding can add to a running sum of work. */
const DRIFT = 1000;

/** The number of shares doubles as the graph grows, so it seldom changes. */
const sharesFor = (nodes: number): number =>
  FEWEST_SHARES * 2 ** Math.max(0, Math.ceil(Math.log2(nodes / FEWEST_SHARES)));

/**
 * Divides the graph's list items and work among its nodes, so that no result depends on what was asked for first.
 *
 * Every node may spend an equal share, and while all keep to it they stay lazy and independent. A node that wants more
 * is heavy. It gets what the nodes before it in the file have left, which only an audit of them all can tell.
 */
export class Budget {
  /** The nodes that wanted more than their share when they last ran. */
  readonly heavy = new Set<string>();
  readonly #meters = new Map<string, Meter>();
  /** What the audits since the last edit have allowed. */
  readonly #grants = new Map<string, Cost>();
  readonly #refused = new Set<string>();
  /** The sums of all meters, without the items of a node that was refused. */
  readonly #total = { items: 0, work: 0 };
  /** Until the next edit, a node may spend all that the others have left. */
  #isAmple = false;
  #shares = 0;
  #share: Cost = { items: 0, work: 0 };

  /** Returns whether the shares have changed, and so every node must run again. */
  divideAmong(nodes: number): boolean {
    const shares = sharesFor(nodes);
    if (shares === this.#shares) return false;
    this.#shares = shares;
    this.#share = { items: MAX_LIST_ITEMS / shares, work: MAX_WORK / shares };
    return true;
  }

  /** The node's meter, which it keeps until `close`. */
  open(id: string): Meter {
    if (!this.#meters.has(id)) this.#meters.set(id, new Meter());
    return this.#meters.get(id)!;
  }

  close(id: string): void {
    this.#addToTotal(this.open(id), -1);
    this.#meters.delete(id);
    this.heavy.delete(id);
    this.#refused.delete(id);
  }

  revokeGrants(): void {
    this.#grants.clear();
    this.#isAmple = false;
  }

  beforeRun(id: string, meter: Meter): void {
    this.#addToTotal(meter, -1);
    meter.restart(this.#grants.get(id) ?? (this.#isAmple ? this.#leftAfter(this.#total) : this.#share));
  }

  afterRun(id: string, meter: Meter): void {
    this.#addToTotal(meter, 1);
    if (!meter.isWithin(this.#share)) this.heavy.add(id);
    else if (this.heavy.size) this.heavy.delete(id);
    if (meter.lacked) this.#refused.add(id);
    else if (this.#refused.size) this.#refused.delete(id);
  }

  /**
   * Where there is enough for all, their order is of no account, and an edit needs no audit. `catchUp` must bring every
   * node up to date.
   */
  sufficesFor(catchUp: () => void): boolean {
    if (this.#refused.size) return false;
    this.#isAmple = true;
    catchUp();
    const { items, work } = this.#total;
    return (this.#isAmple = !this.#refused.size && items <= MAX_LIST_ITEMS && work + DRIFT <= MAX_WORK);
  }

  /** `run` brings a node up to date, and with `again` computes it even if it is. */
  audit(nodes: readonly GraphNode[], run: (id: string, again: boolean) => void): void {
    const spent = { items: 0, work: 0 };
    for (const id of sourcesFirst(nodes)) {
      const grant = this.#leftAfter(spent);
      const meter = this.open(id);
      this.#grants.set(id, grant);
      run(id, false);
      if (!meter.endsAlikeWith(grant)) run(id, true);
      if (!meter.lacked) spent.items += meter.items;
      spent.work += meter.lacked === 'work' ? MAX_WORK : meter.work;
    }
  }

  #leftAfter({ items, work }: Cost): Cost {
    return {
      items: Math.max(MAX_LIST_ITEMS - items, this.#share.items),
      work: Math.max(MAX_WORK - work, this.#share.work),
    };
  }

  #addToTotal({ items, work, lacked }: Meter, sign: 1 | -1): void {
    if (!lacked) this.#total.items += sign * items;
    this.#total.work += sign * Math.min(work, MAX_WORK);
  }
}

/** The ids in the given order, but each after those that it has wires from. */
function sourcesFirst(nodes: readonly GraphNode[]): string[] {
  const unseen = new Map(nodes.map((node) => [node.id, node]));
  const order: string[] = [];
  const pending = nodes.map(({ id }) => ({ id, isReady: false })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unseen.get(next.id);
    if (next.isReady) order.push(next.id);
    else if (node) {
      unseen.delete(node.id);
      pending.push({ id: node.id, isReady: true });
      for (const { wire } of linksOf(node).reverse()) pending.push({ id: wire.from, isReady: false });
    }
  }
  return order;
}
