import { draftInHistory } from './address';
import { SlowStorage, withDraftStore } from './database';
import type { Draft, Save } from './draft';
import { storeSave } from './draft-store';
import { rescues, settleRescue, tabMemory } from './tab-storage';

/** A draft to bring back, or a save that storage still has no room for. */
export type Recovered = { readonly draft: Draft; readonly stranded?: Save };

/** Stores what closing tabs have left behind, and returns what could not be stored. */
export async function storeRescues(): Promise<Save[]> {
  const waiting = rescues();
  for (const [i, save] of waiting.entries()) {
    try {
      await withDraftStore('readwrite', async (drafts) => {
        const { draft, written } = await storeSave(drafts, save);
        if (written) drafts.setLatest(draft.id);
      });
    } catch {
      return waiting.slice(i);
    }
    settleRescue(save);
  }
  return [];
}

/** What this tab had open, or in a new tab, what any tab had open last. Throws if storage is too slow to tell. */
export async function recover(stranded: readonly Save[]): Promise<Recovered | undefined> {
  const memory = tabMemory();
  const id = draftInHistory() ?? memory.id;
  const own = id === memory.id ? memory.parting : undefined;
  const unstored = own ?? stranded.findLast(({ draft }) => id === undefined || draft.id === id);
  try {
    if (unstored) return await withDraftStore('readwrite', (drafts) => storeSave(drafts, unstored));
    return await withDraftStore('readonly', async (drafts) => {
      const draft = (id && (await drafts.get(id))) || (await drafts.get((await drafts.latest()) ?? ''));
      return draft && { draft };
    });
  } catch (error) {
    if (!unstored && error instanceof SlowStorage) throw error;
    return unstored && { draft: unstored.draft, stranded: unstored };
  }
}
