import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { commitTyping } from '../ui/fields/commit-typing';
import { storeThumbnail } from './draft-thumbnail';
import { useNotices } from './notices';
import { pointAddressAt } from './storage/address';
import { SlowStorage, withDraftStore } from './storage/database';
import { isWorthListing, type Save } from './storage/draft';
import { storeSave, type SaveResult } from './storage/draft-store';
import { DraftWriter, type DraftStart } from './storage/draft-writer';
import { attempt, forgetRescue, leaveRescue, rememberInTab, settleRescue } from './storage/tab-storage';
import { useViewports } from './viewports';
import { useWorkspace } from './workspace';

/** From the first change, not the last, so that a long drag is saved as it goes. */
const DELAY_MS = 300;
const RETRY_MS = 5000;
/** From the last save. Reading the picture back would make a drag stutter. */
const THUMBNAIL_MS = 2000;

type Trouble = 'full' | 'slow' | 'blocked';

function troubleOf(error: unknown): Trouble {
  if (error instanceof SlowStorage) return 'slow';
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

/** Keeps the open graph in the browser's storage. */
export const useAutosave = defineStore('autosave', () => {
  const workspace = useWorkspace();
  const notices = useNotices();
  const writer = shallowRef(new DraftWriter(workspace.open, { state: 'untouched' }));
  const trouble = ref<Trouble>();
  /** Moves whenever any tab changes what is stored. */
  const storeChanges = ref(0);
  /** Firefox refuses the channel where cookies are blocked. Nothing is stored there, so there is nothing to tell. */
  const otherTabs = attempt(() => new BroadcastChannel('cyclide.drafts'));
  /** The browser has not promised to keep what is stored. */
  const mayBeEvicted = ref(false);
  let hasAskedToKeep = false;
  /** The writer whose graph is still just what the address links to. */
  let linked: DraftWriter | undefined;
  let isBegun = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let thumbnailTimer: ReturnType<typeof setTimeout> | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function announce(id: string): void {
    storeChanges.value++;
    otherTabs?.postMessage(id);
    // A deletion may have made room.
    if (trouble.value) void save();
  }

  /** Firefox asks the user, so this waits until there is work to lose. */
  async function askToKeep(): Promise<void> {
    if (hasAskedToKeep) return;
    hasAskedToKeep = true;
    mayBeEvicted.value = !(await attempt(() => navigator.storage.persist())?.catch(() => false));
  }

  function remember(): void {
    rememberInTab(writer.value.id);
    if (writer.value !== linked) pointAddressAt(writer.value.id);
  }

  function saveIn(delay: number): void {
    timer ??= setTimeout(() => void save(), delay);
  }

  function cancelTimer(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  /** A save that only answers another tab is `passive`: it does not make this graph the one that was open last. */
  function save(passive = false): Promise<unknown> {
    cancelTimer();
    const saving = writer.value;
    return (queue = queue.then(() => store(saving, passive)));
  }

  async function store(saving: DraftWriter, passive: boolean): Promise<void> {
    const write = async (save: Save): Promise<SaveResult> => {
      const result = await withDraftStore('readwrite', async (drafts) => {
        const stored = await storeSave(drafts, save);
        if (!passive) drafts.setLatest(stored.draft.id);
        return stored;
      });
      settleRescue(save);
      return result;
    };
    try {
      const { draft, written, forked } = await saving.storeBy(write);
      trouble.value = undefined;
      if (written) announce(draft.id);
      if (isWorthListing(draft)) void askToKeep();
      if (saving !== writer.value) return;
      remember();
      clearTimeout(thumbnailTimer);
      thumbnailTimer = isWorthListing(draft) ? setTimeout(keepThumbnail, THUMBNAIL_MS) : undefined;
      if (forked && isWorthListing(draft)) {
        const lines = ['This tab goes on with a copy of its own. Recent has both.'];
        notices.show({ tone: 'info', title: 'Another tab has changed this graph', lines, passing: true });
      }
    } catch (error) {
      trouble.value = troubleOf(error);
      if (saving === writer.value) rescue();
      saveIn(trouble.value === 'slow' ? DELAY_MS : RETRY_MS);
    }
  }

  /** Takes the picture for Recent, if the draft has been saved since its last. */
  async function keepThumbnail(): Promise<void> {
    if (thumbnailTimer === undefined) return;
    clearTimeout(thumbnailTimer);
    thumbnailTimer = undefined;
    await storeThumbnail(writer.value.id, useViewports().viewerAt(0));
    storeChanges.value++;
  }

  /** Puts what is not yet stored where it outlives the tab. False if that fails. */
  function rescue(): boolean {
    const { isPending, state } = writer.value;
    return !isPending || state === 'untouched' || leaveRescue(writer.value.snapshot());
  }

  /** Starts a draft for the graph that has just opened. */
  function begin(start: DraftStart, isLinked = false): void {
    forgetRescue(writer.value.name);
    writer.value = new DraftWriter(workspace.open, start);
    isBegun = true;
    linked = isLinked ? writer.value : undefined;
    remember();
    rescue();
    void save();
  }

  /** Stores the open graph before another takes its place. False if it has work that could not be stored. */
  async function finish(): Promise<boolean> {
    if (isBegun && writer.value.isPending && !writer.value.isAtRisk) void save();
    while (writer.value.isAtRisk) {
      await save();
      if (trouble.value) return !writer.value.isAtRisk;
    }
    void keepThumbnail();
    return true;
  }

  function verify(): void {
    writer.value.doubt();
    void save(true);
  }

  function install(): void {
    watch(
      () => [writer.value, writer.value.open.changes] as const,
      ([now], [before]) => {
        if (now !== before) return;
        if (linked) {
          linked = undefined;
          remember();
        }
        saveIn(DELAY_MS);
      },
      { flush: 'sync' },
    );
    // A tab whose draft is changed or deleted elsewhere stores its own graph again, which makes that a copy.
    otherTabs?.addEventListener('message', ({ data }) => {
      storeChanges.value++;
      if (data === writer.value.id) verify();
    });
    const hurry = (): void => {
      commitTyping();
      rescue();
      if (writer.value.isPending) void save();
    };
    // The tab that was looked at last is the one to bring back after a crash.
    document.addEventListener('visibilitychange', () => (document.hidden ? hurry() : void save()));
    addEventListener('pagehide', () => {
      hurry();
      rememberInTab(writer.value.id, writer.value.snapshot());
    });
    addEventListener('pageshow', ({ persisted }) => persisted && verify());
    addEventListener('beforeunload', (event) => {
      commitTyping();
      if (writer.value.isAtRisk && (!rescue() || trouble.value)) event.preventDefault();
    });
  }

  return { writer, trouble, mayBeEvicted, storeChanges, announce, begin, finish, install };
});
