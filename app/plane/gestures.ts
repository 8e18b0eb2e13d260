import { panned, zoomed, type Pixel, type PlaneCamera, type PlaneView } from './plane-view';

export type Steer = (move: (view: PlaneView) => PlaneCamera) => void;

const KEY_PAN = 24;
const KEY_ZOOM = 1.2;
const PIXELS_PER_WHEEL_LINE = 32;
const KEYS = new Map<string, (view: PlaneView) => PlaneCamera>([
  ['ArrowLeft', (view) => panned(view, -KEY_PAN, 0)],
  ['ArrowRight', (view) => panned(view, KEY_PAN, 0)],
  ['ArrowUp', (view) => panned(view, 0, -KEY_PAN)],
  ['ArrowDown', (view) => panned(view, 0, KEY_PAN)],
  ['+', (view) => zoomed(view, KEY_ZOOM)],
  ['=', (view) => zoomed(view, KEY_ZOOM)],
  ['-', (view) => zoomed(view, 1 / KEY_ZOOM)],
]);

/** Any drag pans. The wheel or a pinch zooms about the pointer. The keyboard does both. */
export function listenForGestures(element: HTMLElement, steer: Steer, signal: AbortSignal): void {
  const pointers = new Map<number, Pixel>();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, { signal, passive: false });
  const pixelUnder = ({ clientX, clientY }: MouseEvent): Pixel => {
    const { left, top } = element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };

  on('pointerdown', (event) => {
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pixelUnder(event));
  });
  on('lostpointercapture', (event) => pointers.delete(event.pointerId));
  on('contextmenu', (event) => event.preventDefault());

  on('pointermove', (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) return;
    const to = pixelUnder(event);
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((pointer) => pointer !== to);
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    if (!other) return steer((view) => panned(view, dx, dy));
    const spread = ([x, y]: Pixel): number => Math.max(1, Math.hypot(x - other[0], y - other[1]));
    steer((view) => panned(view, dx / 2, dy / 2));
    steer((view) => zoomed(view, spread(to) / spread(from), [(to[0] + other[0]) / 2, (to[1] + other[1]) / 2]));
  });

  on('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    // A trackpad pinch arrives as a wheel with Ctrl held, in much smaller steps.
    const exponent = Math.max(-0.5, Math.min(0.5, -pixels * (event.ctrlKey ? 0.01 : 0.0015)));
    steer((view) => zoomed(view, Math.exp(exponent), pixelUnder(event)));
  });

  on('keydown', (event) => {
    const move = KEYS.get(event.key);
    if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    steer(move);
  });
}
