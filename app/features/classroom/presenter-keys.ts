import { onMounted, onUnmounted } from 'vue';
import { isWithin, letterOf } from '../../ui/keys';

export interface PresenterActions {
  by(steps: number): void;
  reset(): void;
  toggleGraph(): void;
  toggleFullScreen(): void;
  leave(): void;
}

/** Clickers send Page Up and Page Down, or the arrows. */
const STEPS: Readonly<Record<string, number>> = {
  PageDown: 1,
  PageUp: -1,
  ArrowRight: 1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowUp: -1,
  ' ': 1,
  Home: -Infinity,
  End: Infinity,
};

/**
 * A slider or the picture keeps the focus after a drag, and the clicker must still turn the page. So a control gets the
 * arrows and Space only if it was reached by Tab.
 */
export function usePresenterKeys(actions: PresenterActions): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let isTabbing = false;
  let isDragging = false;

  function actionFor(event: KeyboardEvent): (() => void) | undefined {
    const { key } = event;
    if (Object.hasOwn(STEPS, key)) {
      const isForControl =
        isTabbing && (key === ' ' ? isWithin(event, 'button, a') : isWithin(event, 'input, .picture, .graph-pane'));
      return isForControl && !(key.startsWith('Page') && !isWithin(event, '.picture'))
        ? undefined
        : () => actions.by(STEPS[key]);
    }
    if (key === 'Escape') return isDragging ? undefined : actions.leave;
    return { R: actions.reset, G: actions.toggleGraph, F: actions.toggleFullScreen }[letterOf(event) ?? ''];
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key === 'Tab') isTabbing = true;
    if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
    if (isWithin(event, 'input:not([type=range]), textarea, select, [role=dialog], [role=menu]')) return;
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  onMounted(() => {
    addEventListener('keydown', onKey, options);
    addEventListener('pointerdown', () => ([isTabbing, isDragging] = [false, true]), options);
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => (isDragging = false), options);
  });
  onUnmounted(() => listening.abort());
}
