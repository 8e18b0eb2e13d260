import type { Signal } from 'rete';

/**
 * Makes a scope's signal wait only for the pipes that return a promise. Rete's own waits for each, in transpiled
 * generators, which was a fifth of the time to open a large graph.
 */
export function skipNeedlessWaits<T>(signal: Signal<T>): void {
  const pass = (context: T | undefined, first: number): T | undefined | Promise<T | undefined> => {
    for (let i = first; i < signal.pipes.length && context !== undefined; i++) {
      const answer = signal.pipes[i](context);
      if (answer instanceof Promise)
        return i + 1 < signal.pipes.length ? answer.then((next) => pass(next, i + 1)) : answer;
      context = answer;
    }
    return context;
  };
  signal.emit = (context) => Promise.resolve(pass(context, 0)) as Promise<typeof context | undefined>;
}
