export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

export const eased = (share: number): number => share * share * (3 - 2 * share);

export const mixed = (from: number, to: number, share: number): number => from + share * (to - from);

/** Calls `draw` on each frame with a share that ends at exactly 1, or at once where motion is unwanted. Returns a way to stop. */
export function animate(duration: number, draw: (share: number) => void): () => void {
  let frame = 0;
  const start = performance.now();
  const next = (): void => {
    const share = prefersStillness() ? 1 : Math.min(1, (performance.now() - start) / duration || 0);
    if (share < 1) frame = requestAnimationFrame(next);
    draw(eased(share));
  };
  if (duration) next();
  else draw(1);
  return () => cancelAnimationFrame(frame);
}
