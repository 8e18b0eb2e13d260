import { afterEach, expect, it, vi } from 'vitest';
import { SlowStorage, withDraftStore } from '../../../../app/state/storage/database';

afterEach(() => void vi.useRealTimers().unstubAllGlobals());

it('tells storage that refuses from storage that is slow', async () => {
  const outcome = () => withDraftStore('readonly', (drafts) => drafts.all()).catch((error) => error);
  const refusal = new DOMException('Blocked.', 'SecurityError');
  vi.stubGlobal('indexedDB', { open: vi.fn(() => ({})).mockThrowOnce(refusal) });
  expect(await outcome()).toBe(refusal);

  vi.useFakeTimers();
  const waiting = outcome();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(await waiting).toBeInstanceOf(SlowStorage);
});
