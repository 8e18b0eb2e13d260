import { defineStore } from 'pinia';
import { ref } from 'vue';

/** The way that predates the clipboard API, and still works on insecure origins. */
function copyBySelecting(text: string): boolean {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement('textarea'), { value: text, className: 'visually-hidden' });
  document.body.prepend(field);
  field.focus({ preventScroll: true });
  field.select();
  const copied = document.execCommand('copy');
  field.remove();
  if (focused instanceof HTMLElement) focused.focus();
  return copied;
}

/** Puts text on the clipboard. */
export const useCopying = defineStore('copying', () => {
  /** Text that the browser would not take, to be shown for copying by hand. */
  const refused = ref<string>();

  async function copy(text: string): Promise<boolean> {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      if (copyBySelecting(text)) return true;
      refused.value = text;
      return false;
    }
  }

  return { refused, copy };
});
