import { isWithin } from './keys';

/** A browser pastes within moments of the release. */
const AFTERMATH_MS = 300;

/** On Linux, releasing the middle button pastes the last selection into whatever has the focus. Here that button pans. */
export function ignoreMiddleClickPaste(): void {
  let press: PointerEvent | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const follow = (next?: PointerEvent): void => {
    clearTimeout(timer);
    press = next;
  };
  const refuse = (event: Event): void => {
    // A middle click in a field that starts no pan is meant to paste.
    if (!press || (isWithin(press, 'input, textarea') && !press.defaultPrevented)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const options = { capture: true };
  addEventListener('pointerdown', (event) => follow(event.button === 1 ? event : undefined), options);
  addEventListener('pointerup', () => (timer = press && setTimeout(follow, AFTERMATH_MS)), options);
  addEventListener('keydown', () => follow(), options);
  addEventListener('paste', refuse, options);
}
