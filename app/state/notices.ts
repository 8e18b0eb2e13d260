import { defineStore } from 'pinia';
import { shallowRef } from 'vue';

export interface Notice {
  readonly tone: 'error' | 'info';
  readonly title: string;
  readonly lines: readonly string[];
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

  return { current, show, dismiss };
});
