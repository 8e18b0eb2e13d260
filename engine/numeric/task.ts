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
