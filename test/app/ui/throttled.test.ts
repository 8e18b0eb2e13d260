import { afterEach, expect, it, vi } from 'vitest';
import { effectScope, ref } from 'vue';
import { throttled } from '../../../app/ui/throttled';

afterEach(() => vi.useRealTimers());

it('shows a lone change at once, and of a quick run of costly ones the first and the last', () => {
  vi.useFakeTimers();
  const [source, made] = [ref(0), []];
  const shown = effectScope().run(() =>
    throttled(
      () => source.value,
      (value) => (made.push(value), value),
      (value) => value > 0,
    ),
  );
  const after = (value) => ((source.value = value), shown.value);
  expect([0, 1, 2, 3].map(after)).toEqual([0, 1, 1, 1]);
  vi.advanceTimersByTime(300);
  expect([shown.value, after(4), after(-1)]).toEqual([3, 3, -1]);
  expect(made).toEqual([0, 1, 3, -1]);
});
