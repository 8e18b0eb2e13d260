import type { Dataflow } from '../../../engine/dataflow/dataflow';
import type { Graph } from '../../../engine/document/graph';
import { sourcesFirst } from '../../../engine/document/wires';
import { MAX_LIST_ITEMS } from '../../define/values';
import { MAX_WORK, Meter, type Cost } from './meter';

/** Even in a small graph a share is small, so that the shares add little to the budget. */
const FEWEST_SHARES = 100;
/** Far more than rounding can add to a running sum of work. */
const DRIFT = 1000;

/**
 * Divides the graph's list items and work among its nodes, so that no result depends on what was asked for first.
 *
 * Every node may spend an equal share, and while all keep to it they stay lazy and independent. A node that wants more
 * is heavy. It gets what the nodes before it in the file have left, which only an audit of them all can tell.
 */
export class Budget {
  /** The nodes that wanted more than their share when they last ran. Any edit may leave them more or less. */
  readonly heavy = new Set<string>();
  readonly #refused = new Set<string>();
  readonly #meters = new Map<string, Meter>();
  /** The sums of all meters, without the items of a node that was refused. */
  readonly #total = { items: 0, work: 0 };
  /** Since the last edit: the groups that were audited, with `undefined` for the outermost nodes, and what each node got. */
  readonly #audited = new Set<string | undefined>();
  readonly #grants = new Map<string, Cost>();
  /** While there are heavy nodes: those that edits have reached since all were last up to date. */
  #behind?: Set<string>;
  /** Until the next edit, a node may spend all that the others have left. */
  #isAmple = false;
  #share: Cost = { items: 0, work: 0 };

  constructor(
    private readonly graph: Graph,
    private readonly flow: Pick<Dataflow<unknown>, 'get' | 'touch'>,
  ) {}

  /** The number of shares doubles as the graph grows. Returns whether it has changed, and so every node must run again. */
  divide(): boolean {
    const shares = FEWEST_SHARES * 2 ** Math.max(0, Math.ceil(Math.log2(this.graph.size / FEWEST_SHARES)));
    const before = this.#share;
    this.#share = { items: MAX_LIST_ITEMS / shares, work: MAX_WORK / shares };
    return this.#share.work !== before.work;
  }

  meterOf(id: string): Meter {
    if (!this.#meters.has(id)) this.#meters.set(id, new Meter());
    return this.#meters.get(id)!;
  }

  /** Runs a node on what it may spend. A run that is resumed keeps its allowance, and what it has spent. */
  spend<T>(id: string, meter: Meter, run: () => T, isResumed = false): T {
    this.#addToTotal(meter, -1);
    if (!isResumed) meter.restart(this.#grants.get(id) ?? (this.#isAmple ? this.#leftAfter(this.#total) : this.#share));
    try {
      return run();
    } finally {
      this.#addToTotal(meter, 1);
      setMember(this.heavy, id, !meter.isWithin(this.#share));
      setMember(this.#refused, id, meter.lacked !== undefined);
    }
  }

  /** `reached` is asked for only while there are heavy nodes. */
  followEdit(ids: Iterable<string>, reached: () => Iterable<string>): void {
    for (const id of ids) {
      if (this.graph.node(id)) continue;
      this.spend(id, this.meterOf(id), () => {});
      this.#meters.delete(id);
    }
    this.#audited.clear();
    this.#grants.clear();
    this.#isAmple = false;
    if (!this.heavy.size) this.#behind = undefined;
    if (this.#behind) for (const id of reached()) this.#behind.add(id);
  }

  /** Brings all the nodes of a group up to date, each on what those before it have left. */
  audit(group: string | undefined): void {
    if (this.#audited.has(group)) return;
    this.#audited.add(group);
    if (group === undefined && this.#sufficesForAll()) return;
    const spent = { items: 0, work: 0 };
    for (const { id } of sourcesFirst(this.graph.nodesIn(group))) {
      const [grant, meter] = [this.#leftAfter(spent), this.meterOf(id)];
      this.#grants.set(id, grant);
      this.flow.get(id);
      if (!meter.endsAlikeWith(grant)) this.flow.touch(id);
      this.flow.get(id);
      if (!meter.lacked) spent.items += meter.items;
      spent.work += meter.lacked === 'work' ? MAX_WORK : meter.work;
    }
  }

  /** Where there is enough for all, their order is of no account, and an edit costs only what it reached. */
  #sufficesForAll(): boolean {
    const behind = this.#behind;
    this.#behind = new Set();
    if (!behind || this.#refused.size) return false;
    this.#isAmple = true;
    for (const id of behind) if (this.graph.node(id)?.group === undefined) this.flow.get(id);
    const { items, work } = this.#total;
    return (this.#isAmple = !this.#refused.size && items <= MAX_LIST_ITEMS && work + DRIFT <= MAX_WORK);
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

function setMember(set: Set<string>, id: string, isMember: boolean): void {
  if (isMember) set.add(id);
  else if (set.size) set.delete(id);
}
