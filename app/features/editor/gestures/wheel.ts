/** Events closer together than this are one scroll, from one device. */
const SAME_SCROLL_MS = 250;
/** A wheel's notch scrolls at least this many pixels, except where it says that it is a notch. */
const LEAST_NOTCH = 50;
const NOTCH = 120;
const PIXELS_PER_LINE = 33;
/** How many pixels of scroll make the view e times as large. */
const [WHEEL_PIXELS, PINCH_PIXELS] = [800, 100];

type Scroll = Pick<WheelEvent, 'deltaX' | 'deltaY' | 'deltaMode' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'timeStamp'> & {
  readonly wheelDeltaY?: number;
};

export type WheelAction = { readonly zoom: number } | { readonly x: number; readonly y: number };

/**
 * A mouse's wheel zooms, two fingers on a trackpad pan, and a pinch, which comes with Ctrl, zooms. Browsers do not name
 * the device, so it is told from a scroll's first event: a trackpad starts gently, or goes sideways.
 */
export function wheelReader(): (event: Scroll) => WheelAction {
  let [last, isTrackpad] = [-Infinity, false];
  return ({ deltaX, deltaY, deltaMode, wheelDeltaY, ctrlKey, metaKey, shiftKey, timeStamp }) => {
    const [x, y] = [deltaX, deltaY].map((delta) => (deltaMode ? PIXELS_PER_LINE * delta : delta));
    const isNotch = deltaMode !== 0 || Math.abs(y) >= LEAST_NOTCH || (!!wheelDeltaY && wheelDeltaY % NOTCH === 0);
    isTrackpad = x !== 0 || (timeStamp - last < SAME_SCROLL_MS ? isTrackpad : !isNotch);
    last = timeStamp;
    if (ctrlKey || metaKey) return { zoom: Math.exp(-y / (Math.abs(y) < LEAST_NOTCH ? PINCH_PIXELS : WHEEL_PIXELS)) };
    if (isTrackpad) return { x: -x, y: -y };
    return shiftKey
      ? { x: -y, y: 0 }
      : { zoom: Math.exp((-Math.sign(y) * Math.max(LEAST_NOTCH, Math.abs(y))) / WHEEL_PIXELS) };
  };
}
