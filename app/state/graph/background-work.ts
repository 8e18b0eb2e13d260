import { shallowRef } from 'vue';
import { runInSlices, SLICE_MS } from '../../../engine/numeric/scheduler';
import type { Task } from '../../../engine/numeric/task';
import type { Evaluation } from '../../../nodes/runtime/evaluation';
import type { Jobs } from '../../../nodes/runtime/jobs';

/** Advances the long work of a graph's nodes between frames, and tells how far each has got. */
export class BackgroundWork {
  readonly progress = shallowRef<ReadonlyMap<string, number>>(new Map());
  /** A graph that is no longer shown leaves the page to the one that is. */
  #isShown = true;
  #isScheduled = false;
  readonly #jobs: Jobs;

  constructor(evaluation: Evaluation) {
    this.#jobs = evaluation.putOffLongWork(() => this.#schedule());
  }

  setCancelled(id: string, isCancelled: boolean): void {
    this.#jobs.setCancelled(id, isCancelled);
    this.progress.value = this.#jobs.progress();
  }

  setShown(isShown: boolean): void {
    this.#isShown = isShown;
    if (this.#jobs.progress().size) this.#schedule();
  }

  #schedule(): void {
    if (!this.#isScheduled) void runInSlices(this.#working());
    this.#isScheduled = true;
  }

  *#working(): Task<void> {
    for (; this.#isShown && this.#jobs.advance(SLICE_MS); yield 0) this.progress.value = this.#jobs.progress();
    this.progress.value = this.#jobs.progress();
    this.#isScheduled = false;
  }
}
