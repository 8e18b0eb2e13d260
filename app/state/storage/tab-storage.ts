import { isRecord } from '../../../engine/document/wires';
import { saveFrom, type Save } from './draft';

// A closing page cannot wait for IndexedDB. It leaves its last save in Web Storage, and the next page stores it.

const TAB = 'cyclide.tab';
const RESCUE = 'cyclide.rescue.';

/** Web Storage throws when it is full, and on the very mention of it when it is blocked. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** What this tab had open: the draft's id, and the graph itself if the page had time to leave it. */
export function tabMemory(): { id?: string; parting?: Save } {
  const memory: unknown = attempt(() => JSON.parse(sessionStorage.getItem(TAB) ?? ''));
  if (!isRecord(memory) || typeof memory.id !== 'string') return {};
  return { id: memory.id, parting: saveFrom(memory.parting) };
}

export function rememberInTab(id: string, parting?: Save): void {
  attempt(() => sessionStorage.setItem(TAB, JSON.stringify({ id, parting })));
}

/** Leaves a save for whichever tab starts next. False if there is no room for it. */
export function leaveRescue(save: Save): boolean {
  const left = attempt(() => {
    localStorage.setItem(RESCUE + save.draft.stamp.writer, JSON.stringify(save));
    return true;
  });
  return left ?? false;
}

export function forgetRescue(writer: string): void {
  attempt(() => localStorage.removeItem(RESCUE + writer));
}

/** The oldest first. */
export function rescues(): Save[] {
  return (attempt(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(RESCUE))
    .flatMap((key) => attempt(() => saveFrom(JSON.parse(localStorage.getItem(key) ?? ''))) ?? [])
    .sort((a, b) => a.draft.time - b.draft.time);
}

/** Forgets a rescue that has been stored, unless its tab still lives and has left a later one. */
export function settleRescue({ draft: { stamp } }: Save): void {
  const left = attempt(() => saveFrom(JSON.parse(localStorage.getItem(RESCUE + stamp.writer) ?? '')));
  if (left && left.draft.stamp.sequence <= stamp.sequence) forgetRescue(stamp.writer);
}
