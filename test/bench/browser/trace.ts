import type { Page } from '@playwright/test';

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Its start and its length, in microseconds of the thread's own processor time. */
  readonly tts?: number;
  readonly tdur?: number;
  readonly args?: { readonly data?: { readonly type?: string } };
}

/** Milliseconds of the main thread's processor time. */
export interface Cost {
  /** Handlers, frame callbacks, timers and microtasks, with the garbage collection that falls in them. */
  readonly script: number;
  /** The same, and the browser's styling, layout and painting. */
  readonly total: number;
}

const CATEGORIES = ['devtools.timeline', 'v8.execute'];
const SCRIPT = new Set(['FunctionCall', 'RunMicrotasks', 'EventDispatch', 'FireAnimationFrame', 'TimerFire']);
const RENDERING = new Set(['UpdateLayoutTree', 'Layout', 'PrePaint', 'Paint', 'Layerize', 'Commit']);

/** How much of the time between two instants lies in any of these events, which are sorted and may nest. */
function covered(events: readonly TraceEvent[], from: number, to: number): number {
  let [sum, reached] = [0, from];
  for (const { tts, tdur } of events) {
    const [start, end] = [Math.max(reached, tts!), Math.min(to, tts! + tdur!)];
    if (end > start) [sum, reached] = [sum + end - start, end];
  }
  return sum / 1000;
}

/** Traces the page during `work`, and gives the cost from each `input` event to the next, or to the end. */
export async function costOfInputs<T>(page: Page, work: () => Promise<T>): Promise<{ result: T; costs: Cost[] }> {
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: CATEGORIES });
  const result = await work();
  const all: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;

  const events = all.filter(({ tts, tdur }) => tts && tdur).sort((a, b) => a.tts! - b.tts!);
  const inputs = events.filter(({ name, args }) => name === 'EventDispatch' && args?.data?.type === 'input');
  if (!inputs.length) throw new Error('The trace has no input event with a processor time.');
  const own = events.filter(({ pid, tid }) => pid === inputs[0].pid && tid === inputs[0].tid);
  const busy = own.filter(({ name }) => SCRIPT.has(name) || RENDERING.has(name));
  const rendering = own.filter(({ name }) => RENDERING.has(name));
  const costs = inputs.map(({ tts }, i) => {
    const span = [tts!, inputs[i + 1]?.tts ?? Infinity] as const;
    const total = covered(busy, ...span);
    return { script: total - covered(rendering, ...span), total };
  });
  return { result, costs };
}
