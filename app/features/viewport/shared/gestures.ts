/** What a view does for each gesture. Distances and places are in pixels of the element. */
export interface Gestures {
  /** A plain drag, or an arrow key. */
  drag(dx: number, dy: number): void;
  /** The same with Shift, another button or two fingers. */
  pan(dx: number, dy: number): void;
  /** The wheel or a pinch, about a place, or a key. */
  zoom(factor: number, about?: readonly [x: number, y: number]): void;
  /** A gesture that moved the view is over. */
  rest(): void;
  /** A press that did not wander. */
  click(x: number, y: number, event: PointerEvent): void;
}

const ARROWS = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);
const KEY_ZOOMS = new Map([
  ['+', 1.2],
  ['=', 1.2],
  ['-', 1 / 1.2],
]);
const PIXELS_PER_KEY = 24;
const PIXELS_PER_WHEEL_LINE = 32;
/** The wheel and the keys have no end of their own, so a pause this long is one. */
const PAUSE_MS = 250;
/** A press that wanders less than this, in pixels, is a click. */
const SLACK = { mouse: 3, touch: 8 };

export function listenForGestures(
  element: HTMLElement,
  { drag, pan, zoom, rest, click }: Gestures,
  signal: AbortSignal,
): void {
  const pointers = new Map<number, { x: number; y: number }>();
  let isClick = false;
  let pause: ReturnType<typeof setTimeout> | undefined;
  const restSoon = (): void => {
    clearTimeout(pause);
    pause = setTimeout(rest, PAUSE_MS);
  };
  signal.addEventListener('abort', () => clearTimeout(pause));
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, { signal, passive: false });
  const positionOf = (event: MouseEvent): { x: number; y: number } => {
    const { left, top } = element.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };

  on('pointerdown', (event) => {
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, positionOf(event));
    isClick = pointers.size === 1;
  });
  on('pointerup', (event) => {
    const place = pointers.get(event.pointerId);
    if (place && isClick && event.button === 0) click(place.x, place.y, event);
  });
  on('lostpointercapture', (event) => {
    if (pointers.delete(event.pointerId) && !pointers.size && !isClick) rest();
  });
  on('contextmenu', (event) => event.preventDefault());

  on('pointermove', (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) return;
    const to = positionOf(event);
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    isClick &&= Math.hypot(dx, dy) <= (event.pointerType === 'mouse' ? SLACK.mouse : SLACK.touch);
    if (isClick) return;
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((pointer) => pointer !== to);
    if (other) {
      const spread = (finger: typeof to): number => Math.max(1, Math.hypot(finger.x - other.x, finger.y - other.y));
      pan(dx / 2, dy / 2);
      zoom(spread(to) / spread(from), [(to.x + other.x) / 2, (to.y + other.y) / 2]);
    } else {
      const move = event.shiftKey || event.buttons > 1 ? pan : drag;
      move(dx, dy);
    }
  });

  on('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    // A trackpad pinch arrives as a wheel with Ctrl held, in much smaller steps.
    const exponent = Math.max(-0.5, Math.min(0.5, -pixels * (event.ctrlKey ? 0.01 : 0.0015)));
    const { x, y } = positionOf(event);
    zoom(Math.exp(exponent), [x, y]);
    restSoon();
  });

  on('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS.get(event.key);
    const factor = KEY_ZOOMS.get(event.key);
    const move = event.shiftKey ? pan : drag;
    if (arrow) move(arrow[0] * PIXELS_PER_KEY, arrow[1] * PIXELS_PER_KEY);
    else if (factor) zoom(factor);
    else return;
    event.preventDefault();
    restSoon();
  });
}
