import type { Task } from '../numeric/task';

/** Short enough that a click or Ctrl+C is answered at once, and long enough that the pauses cost little. */
const SLICE_MS = 40;

/** Runs a task a slice at a time, with events let in between. It rejects with the signal's reason if that aborts. */
export async function runInSlices<T>(
  task: Task<T>,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<T> {
  let share = 0;
  for (;;) {
    await nextTurn();
    signal.throwIfAborted();
    const deadline = performance.now() + SLICE_MS;
    do {
      const step = task.next();
      if (step.done) return step.value;
      // A task may have to start a stage again, but a bar that runs backward only alarms.
      share = Math.max(share, step.value);
    } while (performance.now() < deadline);
    onProgress(share);
  }
}

/** By a message, since a timer in a background tab fires only once a second. */
function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}
