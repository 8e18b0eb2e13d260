import { onScopeDispose, ref, type Ref } from 'vue';

/** Whether a button is held anywhere on the page, and whether the last press or key was on a handle. */
export function usePointerWork(): { isDown: Ref<boolean>; isOnHandle: Ref<boolean> } {
  const [isDown, isOnHandle] = [ref(false), ref(false)];
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(type, ({ buttons }) => (isDown.value = buttons > 0), options);
  const noteTarget = ({ target }: Event): void => {
    isOnHandle.value = target instanceof Element && target.closest('.picture .handles') !== null;
  };
  for (const type of ['pointerdown', 'keydown', 'drop']) addEventListener(type, noteTarget, options);
  onScopeDispose(() => listeners.abort());
  return { isDown, isOnHandle };
}
