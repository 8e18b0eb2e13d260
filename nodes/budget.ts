import type { GraphNode } from '../engine/document/types';
import { linksOf } from '../engine/document/wires';
import { MAX_LIST_ITEMS, MAX_WORK, Meter, type Cost } from './meter';

/** Even in a small graph a share is small, so that the shares add little to the budget. */
const FEWEST_SHARES = 100;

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
    this.#meters.delete(id);
    this.heavy.delete(id);
  }

  revokeGrants(): void {
    this.#grants.clear();
  }

  beforeRun(id: string, meter: Meter): void {
    meter.restart(this.#grants.get(id) ?? this.#share);
  }

  afterRun(id: string, meter: Meter): void {
    if (!meter.isWithin(this.#share)) this.heavy.add(id);
    else if (this.heavy.size) this.heavy.delete(id);
  }

  /** `run` brings a node up to date, and with `again` computes it even if it is. */
  audit(nodes: readonly GraphNode[], run: (id: string, again: boolean) => void): void {
    let [items, work] = [MAX_LIST_ITEMS, MAX_WORK];
    for (const id of sourcesFirst(nodes)) {
      const grant = { items: Math.max(items, this.#share.items), work: Math.max(work, this.#share.work) };
      const meter = this.open(id);
      this.#grants.set(id, grant);
      run(id, false);
      if (!meter.endsAlikeWith(grant)) run(id, true);
      if (!meter.lacked) items -= meter.items;
      work = meter.lacked === 'work' ? 0 : work - meter.work;
    }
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
