import { withPatience } from '../../engine/numeric/scheduler';
import { isTask, later, runUntil, SharedTask, type Task } from '../../engine/numeric/task';
import type { Meter } from './budget/meter';
import type { NodeResult, NodeWork, ReadResult } from './node-result';

/** A run of a node that has outlasted the page's patience. */
interface Job {
  /** What it started from. */
  readonly key: readonly unknown[];
  readonly task: Task<NodeResult>;
  share: number;
  isCancelled: boolean;
}

interface KeptTask {
  readonly key: readonly unknown[];
  readonly task: SharedTask<unknown>;
}

export interface JobHost {
  /** Computes a node again, whatever has changed. */
  rerun(id: string): void;
  /** These nodes have new results. */
  announce(ids: ReadonlySet<string>): void;
  /** There is work for `advance`. */
  onAwait(): void;
}

const keyOf = (run: NodeWork, read: ReadResult): readonly unknown[] => run.key?.(read) ?? run.dependencies.map(read);

/** Puts off the runs that take long, and goes on with them a slice at a time. Until one ends, its node is "unfinished". */
export class Jobs {
  readonly #jobs = new Map<string, Job>();
  /** The `task`s of each node's definition, in the order that its last run asked for them. */
  readonly #kept = new Map<string, KeptTask[]>();
  #slice?: { readonly id: string; readonly isLate: () => boolean };

  constructor(private readonly host: JobHost) {}

  /** Whether the node has a job, and that is for its present inputs. */
  isUnderWay(id: string, run: NodeWork, read: ReadResult): boolean {
    const job = this.#jobs.get(id);
    if (job && !isSameKey(job.key, keyOf(run, read))) this.#jobs.delete(id);
    return this.#jobs.has(id);
  }

  start(id: string, run: NodeWork, read: ReadResult, meter: Meter): NodeResult {
    return withPatience((isLate) => {
      meter.isLate = isLate;
      const mustWait = isLate() && !run.dependencies.some((source) => read(source)?.unfinished);
      const task = mustWait ? later(() => run.compute(read)) : run.compute(read);
      if (!isTask(task)) return task;
      const step = runUntil(task, isLate);
      return step.done ? step.value : this.#putOff(id, { key: keyOf(run, read), task, share: 0, isCancelled: false });
    });
  }

  resume(id: string, meter: Meter): NodeResult {
    const job = this.#jobs.get(id)!;
    // It goes to the back of the line, or else has ended.
    this.#jobs.delete(id);
    if (this.#slice?.id === id) {
      const step = runUntil(job.task, (meter.isLate = this.#slice.isLate));
      if (step.done) return step.value;
      job.share = Math.max(job.share, step.value);
    }
    return this.#putOff(id, job);
  }

  /** For one run of a node, which then does no task again whose inputs are as they were. A copy of the graph only `borrows`. */
  keeperFor(id: string, borrows: boolean): NonNullable<Meter['keep']> {
    let index = 0;
    return <T>(key: readonly unknown[], task: Task<T>): SharedTask<T> => {
      const kept = this.#kept.get(id) ?? [];
      const found = (borrows ? kept : kept.slice(index, index + 1)).find((known) => isSameKey(known.key, key));
      const own = found ?? { key, task: new SharedTask(task) };
      if (!borrows) this.#kept.set(id, kept).get(id)![index++] = own;
      return own.task as SharedTask<T>;
    };
  }

  /** The share that is done, for each node at work. */
  progress(): Map<string, number> {
    return new Map([...this.#jobs].flatMap(([id, { share, isCancelled }]) => (isCancelled ? [] : [[id, share]])));
  }

  /** Works for about this long. True if there is more to do. */
  advance(milliseconds: number): boolean {
    const deadline = performance.now() + milliseconds;
    const isLate = (): boolean => performance.now() >= deadline;
    const ended = new Set<string>();
    for (const id of this.progress().keys()) {
      const job = this.#jobs.get(id);
      this.#slice = { id, isLate };
      this.host.rerun(id);
      this.#slice = undefined;
      if (this.#jobs.get(id) !== job) ended.add(id);
      if (isLate()) break;
    }
    if (ended.size) this.host.announce(ended);
    return this.progress().size > 0;
  }

  /** A cancelled job keeps what it has done. */
  setCancelled(id: string, isCancelled: boolean): void {
    const job = this.#jobs.get(id);
    if (!job) return;
    job.isCancelled = isCancelled;
    this.host.rerun(id);
    this.host.announce(new Set([id]));
  }

  drop(id: string, isDeleted = false): void {
    this.#jobs.delete(id);
    if (isDeleted) this.#kept.delete(id);
  }

  #putOff(id: string, job: Job): NodeResult {
    this.#jobs.set(id, job);
    if (job.isCancelled) return { error: 'Its work was cancelled.', origin: id, unfinished: 'cancelled' };
    this.host.onAwait();
    return { error: 'It is still at work.', origin: id, unfinished: 'working' };
  }
}

export function isSameKey(a: unknown, b: unknown): boolean {
  return (
    a === b ||
    (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => isSameKey(item, b[i])))
  );
}
