import { constants } from 'node:os';
import { runInSlices } from '../../engine/numeric/scheduler';
import type { Task } from '../../engine/numeric/task';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\u001b[K';

function draw(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
}

function drawBar(share: number): void {
  draw(`Exporting [${'#'.repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH)}] ${Math.floor(100 * share)}%  Ctrl+C cancels`);
}

/**
 * Runs the task with a bar on the terminal, and hands its result to `finish`. If a signal stops either, it returns
 * the exit status that shells expect: 128 and the signal's number.
 */
export async function runInterruptibly<T>(
  task: Task<T>,
  finish: (result: T, signal: AbortSignal) => Promise<void>,
): Promise<number | undefined> {
  const controller = new AbortController();
  const stop = (name: NodeJS.Signals): void => controller.abort(128 + constants.signals[name]);
  for (const name of STOP_SIGNALS) process.on(name, stop);
  try {
    await finish(await runInSlices(task, controller.signal, drawBar).finally(() => draw('')), controller.signal);
    return undefined;
  } catch (error) {
    if (controller.signal.aborted) return controller.signal.reason as number;
    throw error;
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}
