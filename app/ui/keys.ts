import { onMounted, onUnmounted } from 'vue';

/** Listens to the keyboard, for as long as the calling component is mounted. */
export function onKey(listener: (event: KeyboardEvent) => void): void {
  onMounted(() => addEventListener('keydown', listener));
  onUnmounted(() => removeEventListener('keydown', listener));
}

export function isWithin({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

const TAKES_TYPING =
  'input:not([type=range], [type=checkbox]), textarea, select, [contenteditable=true], [role=dialog], [role=alertdialog], [role=menu]';
/** A slider keeps the focus after a drag, and has a use for these keys only. */
const SLIDER_KEYS = /^(Arrow|Page|Home$|End$| $)/;

/** Whether a plain key or a paste is free to act on the graph: no field, dialog or other control has a use for it. */
export function isForPage(event: Event): boolean {
  const isForSlider = event instanceof KeyboardEvent && SLIDER_KEYS.test(event.key) && isWithin(event, 'input');
  return !event.defaultPrevented && !isForSlider && !isWithin(event, TAKES_TYPING);
}
