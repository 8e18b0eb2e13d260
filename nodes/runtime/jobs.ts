import { OverBudget } from '../../engine/error';
import { finished, SharedTask, type Task } from '../../engine/numeric/task';
import { Meter } from './budget/meter';

/** A node's long work has not ended. Like a budget that has run out, it is the fault of no input. */
export class Unfinished extends OverBudget {
  constructor(readonly state: 'working' | 'cancelled') {
    super(state === 'working' ? 'It is still at work.' : 'Its work was cancelled.');
  }
}

/** A node may hold the page this long before its work is put off. */
const PATIENCE_MS = 50;

interface Job {
  readonly key: readonly unknown[];
  readonly task: SharedTask<unknown>;
  share: number;
  isCancelled: boolean;
}

/** The long tasks of nodes, which are run a slice at a time. A node that runs again finds those that have ended. */
export class Jobs {
  /** Each node's, in the order that it asks for them. */
  readonly #all = new Map<string, Job[]>();
  /** The one that each node is waiting for. */
  readonly #awaited = new Map<string, Job>();

  /** `onAwait` is called when there is work for `advance`, and `onChange` when a node should run again. */
  constructor(
    private readonly onAwait: () => void,
    private readonly onChange: (id: string) => void,
  ) {}

  /** What one run of a node finishes its tasks with. */
  finisherFor(id: string): NonNullable<Meter['finish']> {
    let [index, deadline] = [0, 0];
    this.#awaited.delete(id);
    return <T>(key: readonly unknown[], start: () => Task<T>): T => {
      const jobs = this.#all.get(id) ?? this.#all.set(id, []).get(id)!;
      if (!jobs[index] || !isSameKey(jobs[index].key, key))
        jobs[index] = { key, task: new SharedTask(start()), share: 0, isCancelled: false };
      const job = jobs[index++];
      deadline ||= performance.now() + PATIENCE_MS;
      if (!job.isCancelled && runUntil(job, deadline)) return job.task.result as T;
      this.#awaited.set(id, job);
      if (!job.isCancelled) this.onAwait();
      throw new Unfinished(job.isCancelled ? 'cancelled' : 'working');
    };
  }

  /** For the same node in a copy of the graph, which finishes its tasks at once, but does none a second time. */
  lenderFor(id: string): NonNullable<Meter['finish']> {
    return <T>(key: readonly unknown[], start: () => Task<T>): T => {
      const job = this.#all.get(id)?.find((known) => isSameKey(known.key, key));
      return job ? (job.task.result as T) : finished(start());
    };
  }

  /** The share that is done, for each node at work. */
  progress(): Map<string, number> {
    return new Map([...this.#awaited].flatMap(([id, { share, isCancelled }]) => (isCancelled ? [] : [[id, share]])));
  }

  /** Works for about this long. True if there is more to do. */
  advance(milliseconds: number): boolean {
    const [id] = this.progress().keys();
    if (id !== undefined && runUntil(this.#awaited.get(id)!, performance.now() + milliseconds)) {
      this.#awaited.delete(id);
      this.onChange(id);
    }
    return this.progress().size > 0;
  }

  /** A cancelled job keeps what it has done. */
  setCancelled(id: string, isCancelled: boolean): void {
    const job = this.#awaited.get(id);
    if (!job) return;
    job.isCancelled = isCancelled;
    this.onChange(id);
  }

  forget(id: string): void {
    this.#all.delete(id);
    this.#awaited.delete(id);
  }
}

/** True if the job has ended, with a result or an error. */
function runUntil(job: Job, deadline: number): boolean {
  try {
    for (const share of job.task) {
      job.share = Math.max(job.share, share);
      if (performance.now() >= deadline) break;
    }
  } catch {
    // The task keeps its error, and throws it to the node that asks for its result.
  }
  return job.task.isDone;
}

function isSameKey(a: unknown, b: unknown): boolean {
  return (
    a === b ||
    (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => isSameKey(item, b[i])))
  );
}
