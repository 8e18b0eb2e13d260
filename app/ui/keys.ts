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

/** The key's Latin letter, in capitals. With Alt, or on a keyboard with other letters, its place stands for it. */
export function letterOf({ key, code }: KeyboardEvent): string | undefined {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  return /^[!-~]$/.test(key) ? undefined : /^Key(.)$/.exec(code)?.[1];
}

/** Safari sends the Enter that confirms a composition after its end, with only this to tell it by. */
const INPUT_METHOD_KEY_CODE = 229;

/** While an input method composes text, Enter, Escape and the arrows are its own, so no field or shortcut hears them. */
export function leaveKeysToInputMethods(): void {
  const withhold = (event: KeyboardEvent): void => {
    if (event.isComposing || event.keyCode === INPUT_METHOD_KEY_CODE) event.stopImmediatePropagation();
  };
  addEventListener('keydown', withhold, { capture: true });
}
