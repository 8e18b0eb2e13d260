import { expect, it } from 'vitest';
import { runInSlices, SLICE_MS } from '../../../engine/numeric/scheduler';

it('lets tasks take turns, and cancels one alone', async () => {
  const order = [];
  const controller = new AbortController();
  function* slow(name) {
    for (let i = 0; i < 3; i++) {
      if (order.push(name) === 4) controller.abort();
      for (const end = performance.now() + SLICE_MS; performance.now() < end;);
      yield i / 3;
    }
    return name;
  }
  const ends = await Promise.allSettled([runInSlices(slow('a'), controller.signal), runInSlices(slow('b'))]);
  expect([order.join(''), ends[0].reason.name, ends[1].value]).toEqual(['ababb', 'AbortError', 'b']);
});
