import { Dataflow } from '../../engine/dataflow/dataflow';
import { during, isTask, later, runUntil, type Task } from '../../engine/numeric/task';
import type { Meter } from './budget/meter';
import { RULES, type NodeResult, type NodeWork, type ReadResult } from './node-result';

const PAUSED: NodeResult = { error: 'Paused.', origin: '' };

/**
 * The nodes that one node runs, as a group node and Trace do. A dataflow cannot stop halfway, so when one of them must
 * pause, the rest are passed over until it has ended. They run in the same order as without a pause.
 */
export class InnerFlow {
  readonly #flow = new Dataflow(RULES);
  #paused?: { readonly id: string; readonly task: Task<NodeResult> };
  readonly #passedOver: string[] = [];
  readonly #ended = new Map<string, NodeResult>();
  #size = 0;
  #done = 0;

  constructor(private readonly meter: Meter) {}

  set(id: string, run: NodeWork): void {
    this.#size++;
    const compute = (read: ReadResult): NodeResult => this.#compute(id, run, read);
    this.#flow.set(id, { dependencies: run.dependencies, needs: run.needs?.bind(run), compute });
  }

  /** Only for a node that `settle` has reached. */
  get(id: string): NodeResult | undefined {
    return this.#flow.get(id);
  }

  /** Brings a node up to date. */
  *settle(id: string): Task<void> {
    for (this.#flow.get(id); this.#paused; this.#flow.get(id)) {
      const [start, end] = [this.#done, this.#done + 1].map((count) => Math.min(1, count / this.#size));
      yield start;
      this.#ended.set(this.#paused.id, yield* during(start, end, this.#paused.task));
      this.#paused = undefined;
      for (const other of this.#passedOver.splice(0)) this.#flow.touch(other);
    }
  }

  #compute(id: string, run: NodeWork, read: ReadResult): NodeResult {
    const result = this.#paused ? undefined : (this.#ended.get(id) ?? this.#start(id, run, read));
    if (!result) return (this.#passedOver.push(id), PAUSED);
    this.#ended.delete(id);
    this.#done++;
    return result;
  }

  #start(id: string, run: NodeWork, read: ReadResult): NodeResult | undefined {
    const { meter } = this;
    const task = meter.isDue() && meter.isLate() ? later(() => run.compute(read)) : run.compute(read);
    if (!isTask(task)) return task;
    const step = runUntil(task, meter.isLate);
    if (!step.done) this.#paused = { id, task };
    return step.done ? step.value : undefined;
  }
}
