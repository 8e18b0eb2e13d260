import type { Page } from '@playwright/test';

/** What the page holds once its garbage is collected. `megabytes` counts the script's objects and their array buffers. */
export async function heapOf(page: Page): Promise<{ megabytes: number; elements: number; listeners: number }> {
  const session = await page.context().newCDPSession(page);
  // An element goes in the collection after the one that takes its last script reference.
  for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  await session.detach();
  return { megabytes: (usedSize + backingStorageSize) / 1e6, elements: nodes, listeners: jsEventListeners };
}
