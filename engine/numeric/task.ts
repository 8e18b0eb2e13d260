/** Long work that pauses often to report the share that is done, from 0 to 1. To cancel it, stop resuming it. */
export type Task<T> = Generator<number, T, void>;

/** A loop over vertices, cells or triangles pauses after this many, which is a few milliseconds. */
export const BATCH = 1024;

/** The task as the stretch from `start` to `end` of a longer one. */
export function* during<T>(start: number, end: number, task: Task<T>): Task<T> {
  for (let step = task.next(); ; step = task.next()) {
    if (step.done) return step.value;
    yield start + (end - start) * step.value;
  }
}

/** Visits the numbers from 0 up to `count`. */
export function* counting(count: number, visit: (index: number) => void): Task<void> {
  for (let index = 0; index < count; index++) {
    if (index % BATCH === 0) yield index / count;
    visit(index);
  }
}

/** Runs a task to its end, with no pause. */
export function finished<T>(task: Iterator<number, T, void>): T {
  for (let step = task.next(); ; step = task.next()) if (step.done) return step.value;
}

/** A task that several may wait for. It is done once, and each goes on from where the last left it. */
export class SharedTask<T> {
  #end?: { value: T } | { error: unknown };

  constructor(private readonly task: Task<T>) {}

  get isDone(): boolean {
    return this.#end !== undefined;
  }

  get result(): T {
    return this.#end && 'value' in this.#end ? this.#end.value : finished(this[Symbol.iterator]());
  }

  *[Symbol.iterator](): Task<T> {
    while (!this.#end) {
      try {
        const step = this.task.next();
        if (step.done) this.#end = { value: step.value };
        else yield step.value;
      } catch (error) {
        this.#end = { error };
      }
    }
    if ('error' in this.#end) throw this.#end.error;
    return this.#end.value;
  }
}

/** Runs a task to its end, or to its first pause that is late. */
export function runUntil<T>(task: Task<T>, isLate: () => boolean): IteratorResult<number, T> {
  for (let step = task.next(); ; step = task.next()) if (step.done || isLate()) return step;
}

/** A result, or a task that gives it. Work that is mostly quick is spared the cost of a generator this way. */
export type MaybeTask<T extends object> = T | Task<T>;

export const isTask = <T extends object>(work: MaybeTask<T>): work is Task<T> => Symbol.iterator in work;

export const resultAtOnce = <T extends object>(work: MaybeTask<T>): T => (isTask(work) ? finished(work) : work);

/** Work that starts only after a pause. */
export function* later<T extends object>(start: () => MaybeTask<T>): Task<T> {
  yield 0;
  const work = start();
  return isTask(work) ? yield* work : work;
}

export function* thereafter<T, Result>(task: Task<T>, change: (value: T) => Result): Task<Result> {
  return change(yield* task);
}
