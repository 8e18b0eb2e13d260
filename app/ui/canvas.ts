/** The canvas's context, cleared and with its first settings. Safari has `reset()` only from 17.2. */
export function freshContext(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d')!;
  if (typeof context.reset === 'function') context.reset();
  else canvas.setAttribute('width', String(canvas.width));
  return context;
}

/** A move to another screen changes the ratio without resizing anything. */
export function onPixelRatioChange(listener: () => void, signal: AbortSignal): void {
  const follow = (): void => {
    onPixelRatioChange(listener, signal);
    listener();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', follow, { once: true, signal });
}
