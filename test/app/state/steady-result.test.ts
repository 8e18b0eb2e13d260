import { afterEach, expect, it, vi } from 'vitest';
import { effectScope, shallowRef } from 'vue';
import { useSteadyResult } from '../../../app/state/steady-result';

afterEach(() => vi.useRealTimers());

it('keeps a result through brief work, but not through long work or an error', () => {
  vi.useFakeTimers();
  const [first, second, failed] = [{ outputs: { out: 1 } }, { outputs: { out: 2 } }, { error: 'No.' }];
  const working = { error: 'It is still at work.', unfinished: 'working' };
  const source = shallowRef(first);
  const shown = effectScope().run(() => useSteadyResult(() => source.value));
  const after = (result, milliseconds) => {
    source.value = result;
    void shown.value;
    vi.advanceTimersByTime(milliseconds);
    return shown.value;
  };
  expect([after(first, 0), after(working, 200), after(second, 200)]).toEqual([first, first, second]);
  expect([after(working, 200), after(working, 100), after(first, 0), after(failed, 0)]).toEqual([
    second,
    working,
    first,
    failed,
  ]);
});
