import type { View } from './camera';

// Pens, dots and type have fixed sizes. To enlarge them all, a picture is laid out smaller and drawn magnified.

/** In CSS pixels: the shorter side of a picture that an audience can read at the usual sizes. */
const READABLE_SIDE = 360;
const FOR_PHONES = 1.25;
const FOR_PROJECTORS = 2.25;

/** In quarters, so that viewports of nearly one size share their lettering. */
export function magnificationOf({ width, height }: { width: number; height: number }, presenting: boolean): number {
  if (!presenting) return 1;
  const wanted = Math.round((4 * Math.min(width, height)) / READABLE_SIDE) / 4;
  return Math.max(FOR_PHONES, Math.min(FOR_PROJECTORS, wanted));
}

/** The same view, in pixels that are `magnification` times as large. */
export function coarsened(view: View, magnification: number): View {
  const [width, height, focalLength] = [view.width, view.height, view.focalLength].map((n) => n / magnification);
  return { ...view, width, height, focalLength };
}
