/** A press that wanders less than this, in pixels, is a click. */
const SLACK = { mouse: 3, finger: 8 };

export interface PointerDrag {
  move?(event: PointerEvent): void;
  drop?(event: PointerEvent): void;
  click?(): void;
  /** Runs last, however the press ends: Escape, a second finger and a lost pointer included. */
  end?(): void;
}

/** Follows one press of the pointer, anywhere on the page, and tells a drag from a click. */
export function followPointer(down: PointerEvent, drag: PointerDrag): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const slack = down.pointerType === 'touch' ? SLACK.finger : SLACK.mouse;
  let moved = false;
  const end = (): void => {
    listening.abort();
    drag.end?.();
  };
  const move = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    moved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > slack;
    if (moved) drag.move?.(event);
  };
  const up = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    if (moved) drag.drop?.(event);
    else drag.click?.();
    end();
  };
  addEventListener('pointermove', move, options);
  addEventListener('pointerup', up, options);
  addEventListener('pointercancel', end, options);
  // A second finger makes it a pinch.
  addEventListener('pointerdown', (event) => event !== down && end(), options);
  addEventListener('keydown', (event) => event.key === 'Escape' && (event.preventDefault(), end()), options);
}
