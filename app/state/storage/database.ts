import { createStore, promisifyRequest } from 'idb-keyval';
import { draftFrom } from './draft';
import type { DraftStore } from './draft-store';

/** Some browsers neither open the database nor refuse to. It is counted in ticks, so a page that stalls uses up only one. */
const PATIENCE = { ticks: 10, ms: 1000 };
const LATEST = 'latest';

/** Storage has neither failed nor answered. The work may yet be done. */
export class SlowStorage extends Error {
  constructor() {
    super('The browser’s storage is slow to answer.');
  }
}

const withStore = createStore('cyclide', 'drafts');

/** Runs `work` as one transaction, which no other tab can come between. It may await nothing but the store. */
export async function withDraftStore<T>(
  mode: IDBTransactionMode,
  work: (drafts: DraftStore) => Promise<T>,
): Promise<T> {
  let timer: ReturnType<typeof setInterval> | undefined;
  const silence = new Promise<never>((_, reject) => {
    let ticks = 0;
    timer = setInterval(() => ++ticks === PATIENCE.ticks && reject(new SlowStorage()), PATIENCE.ms);
  });
  try {
    return await Promise.race([withStore(mode, (store) => transact(store, work)), silence]);
  } finally {
    clearInterval(timer);
  }
}

function transact<T>(store: IDBObjectStore, work: (drafts: DraftStore) => Promise<T>): Promise<T> {
  const { transaction } = store;
  return new Promise((resolve, reject) => {
    const result = work(draftsIn(store));
    // Full storage shows only here, after every request has succeeded.
    transaction.onabort = () => reject(transaction.error ?? new Error('The browser stopped the change.'));
    transaction.oncomplete = () => resolve(result);
    result.catch((error: unknown) => {
      reject(error);
      try {
        transaction.abort();
      } catch {
        // It has aborted already, which is why the work failed.
      }
    });
  });
}

function draftsIn(store: IDBObjectStore): DraftStore {
  return {
    async get(id) {
      const record: unknown = await promisifyRequest(store.get(id));
      return record === undefined ? undefined : draftFrom(id, record);
    },
    async all() {
      const [ids, records] = await Promise.all([
        promisifyRequest(store.getAllKeys()),
        promisifyRequest(store.getAll()),
      ]);
      return ids.flatMap((id, i) => (id === LATEST ? [] : draftFrom(String(id), records[i])));
    },
    put: (draft) => void store.put(draft, draft.id),
    remove: (id) => void store.delete(id),
    async latest() {
      const id: unknown = await promisifyRequest(store.get(LATEST));
      return typeof id === 'string' ? id : undefined;
    },
    setLatest: (id) => void store.put(id, LATEST),
  };
}
