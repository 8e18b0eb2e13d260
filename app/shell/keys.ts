import { onMounted, onUnmounted } from 'vue';

/** Listens to the keyboard, for as long as the calling component is mounted. */
export function onKey(listener: (event: KeyboardEvent) => void): void {
  onMounted(() => addEventListener('keydown', listener));
  onUnmounted(() => removeEventListener('keydown', listener));
}

export function isWithin({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

/** Whether a plain key or a paste is free to act on the graph: no field, dialog or other control has a use for it. */
export function isForPage(event: Event): boolean {
  return (
    !event.defaultPrevented &&
    !isWithin(event, 'input, textarea, select, [role=dialog], [role=alertdialog], [role=menu]')
  );
}
