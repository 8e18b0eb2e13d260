import { isWorthListing, randomId, type Draft, type Save, type Stamp } from './draft';

/** The stored drafts, as one transaction sees them. */
export interface DraftStore {
  get(id: string): Promise<Draft | undefined>;
  all(): Promise<Draft[]>;
  put(draft: Draft): void;
  remove(id: string): void;
  /** The id of the draft that was opened or changed last, in any tab. */
  latest(): Promise<string | undefined>;
  setLatest(id: string): void;
}

/** Where a save has put its graph. */
export interface SaveResult {
  readonly draft: Draft;
  readonly written: boolean;
  /** Another writer had changed the draft, so this is a copy. */
  readonly forked: boolean;
}

/** Untouched graphs are stored only to be brought back after a crash. This is more than anyone has tabs of them. */
const UNLISTED_KEPT = 20;

export const newestFirst = (a: Draft, b: Draft): number => b.time - a.time;

const sameStamp = (a?: Stamp, b?: Stamp): boolean =>
  a !== undefined && a.writer === b?.writer && a.sequence === b.sequence;

/** Stores a save without overwriting what its writer has not seen. A repeated or a late save changes nothing. */
export async function storeSave(drafts: DraftStore, save: Save): Promise<SaveResult> {
  const { writer, sequence } = save.draft.stamp;
  for (const id of [save.draft.id, save.spareId]) {
    const stored = await drafts.get(id);
    if (!stored) return add(drafts, save, id);
    const isOwn = stored.stamp?.writer === writer;
    if (!isOwn && !sameStamp(stored.stamp, save.base)) continue;
    const written = sequence > (isOwn ? stored.stamp!.sequence : 0);
    const draft = written ? { ...save.draft, id, thumbnail: stored.thumbnail } : stored;
    if (written) drafts.put(draft);
    return { draft, written, forked: id !== save.draft.id };
  }
  return add(drafts, save, randomId());
}

async function add(drafts: DraftStore, save: Save, id: string): Promise<SaveResult> {
  const draft = { ...save.draft, id };
  const forked = id !== save.draft.id;
  const others = await drafts.all();
  const isSameFile = ({ state, fileName, text }: Draft): boolean =>
    state === 'opened' && draft.state === 'opened' && fileName === draft.fileName && text === draft.text;
  const twin = others.find(isSameFile);
  if (twin) {
    drafts.put({ ...twin, time: draft.time });
    return { draft: twin, written: false, forked };
  }
  const unlisted = others.filter((other) => !isWorthListing(other)).sort(newestFirst);
  for (const old of unlisted.slice(UNLISTED_KEPT)) drafts.remove(old.id);
  drafts.put(draft);
  return { draft, written: true, forked };
}
