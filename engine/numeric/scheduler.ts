import { runUntil, type Task } from './task';

// All long work shares the page by these rules. Work that is wanted now gets some patience. What outlasts it goes on in
// slices, which take turns, with events and frames let in between.

/** A frame still fits beside a slice. */
export const SLICE_MS = 12;
/** An edit's work may hold the page this long, so that most sliders show every step whole. */
const PATIENCE_MS = 50;
/** After that, each further piece of work gets `GRACE_MS`, and all of them `OVERTIME_MS`. So quick nodes stay live beside a slow one. */
const [GRACE_MS, OVERTIME_MS] = [8, 15];

/** Of the script that is running now. */
let turn: { readonly end: number; overtime: number } | undefined;

/** Gives `work` a way to ask whether it has held the page for too long, and must leave the rest to `runInSlices`. */
export function withPatience<T>(work: (isLate: () => boolean) => T): T {
  const start = performance.now();
  if (!turn) queueMicrotask(() => (turn = undefined));
  const own = (turn ??= { end: start + PATIENCE_MS, overtime: 0 });
  const deadline = own.overtime > OVERTIME_MS ? start : Math.max(own.end, start + GRACE_MS);
  try {
    return work(() => performance.now() >= deadline);
  } finally {
    if (start > own.end) own.overtime += performance.now() - start;
  }
}

let lastSlice: Promise<void> = Promise.resolve();

/** Waits for the page, and for the slices that were asked for before. It throws if the work has been cancelled. */
export async function nextSlice(signal?: AbortSignal): Promise<void> {
  await (lastSlice = lastSlice.then(nextMessage));
  signal?.throwIfAborted();
}

/** A timer would not do: in a background tab, it fires only once a second. */
function nextMessage(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

/** Runs a task a slice at a time. It rejects with the signal's reason if that aborts. */
export async function runInSlices<T>(
  task: Task<T>,
  signal?: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<T> {
  for (let share = 0; ; onProgress?.(share)) {
    await nextSlice(signal);
    const deadline = performance.now() + SLICE_MS;
    const step = runUntil(task, () => performance.now() >= deadline);
    if (step.done) return step.value;
    // A task may have to start a stage again, but a bar that runs backward only alarms.
    share = Math.max(share, step.value);
  }
}
