import { shallowRef } from 'vue';
import { Evaluation } from '../../../nodes/runtime/evaluation';
import { Jobs } from '../../../nodes/runtime/jobs';

/** Short enough that the page answers at once. */
const SLICE_MS = 25;

/** Advances the long work of a graph's nodes between frames, and tells how far each has got. */
export class BackgroundWork {
  readonly progress = shallowRef<ReadonlyMap<string, number>>(new Map());
  readonly #jobs: Jobs;
  #isScheduled = false;

  constructor(evaluation: Evaluation) {
    this.#jobs = evaluation.putOffLongWork(() => this.#schedule());
  }

  setCancelled(id: string, isCancelled: boolean): void {
    this.#jobs.setCancelled(id, isCancelled);
    this.progress.value = this.#jobs.progress();
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    setTimeout(() => {
      this.#isScheduled = false;
      if (this.#jobs.advance(SLICE_MS)) this.#schedule();
      this.progress.value = this.#jobs.progress();
    });
  }
}
