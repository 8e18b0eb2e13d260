import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { useWorkspace } from './workspace';

export interface Notice {
  readonly tone: 'error' | 'info';
  readonly title: string;
  readonly lines: readonly string[];
  /** A notice that offers something outlasts an Undo. Any other may tell of what was undone, and goes. */
  readonly action?: { readonly label: string; run(): void };
  /** It answers a gesture, and goes away by itself. */
  readonly passing?: boolean;
}

const PASSING_MS = 9000;

/** The one message over the page. A newer one takes its place. */
export const useNotices = defineStore('notices', () => {
  const current = shallowRef<Notice>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function dismiss(): void {
    clearTimeout(timer);
    current.value = undefined;
  }

  function show(notice: Notice): void {
    dismiss();
    current.value = notice;
    if (notice.passing) timer = setTimeout(dismiss, PASSING_MS);
  }

  const workspace = useWorkspace();
  watch(
    () => [workspace.open, workspace.open.undos],
    ([open], [before]) => open === before && !current.value?.action && dismiss(),
    { flush: 'sync' },
  );

  return { current, show, dismiss };
});
