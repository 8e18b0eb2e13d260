import type { Polyline } from '../../../../engine/geometry/figures/figure';
import { pixelOf, type Pixel, type PlaneView } from './plane-view';

/** In CSS pixels. Cuts fall this far outside the picture, where their caps are not seen. */
export const BLEED = 8;

/** The stretch of t from 0 to 1 for which a + t (b − a) is in the picture. Liang and Barsky's clipping. */
function spanInside(a: Pixel, b: Pixel, size: Pixel): [number, number] | undefined {
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1]) {
    const [below, above] = [-BLEED - a[axis], size[axis] + BLEED - a[axis]];
    const run = b[axis] - a[axis];
    if (run === 0) {
      if (below > 0 || above < 0) return undefined;
    } else {
      enter = Math.max(enter, Math.min(below / run, above / run));
      leave = Math.min(leave, Math.max(below / run, above / run));
    }
  }
  return enter <= leave ? [enter, leave] : undefined;
}

/** The pieces of a polyline that are in view, in pixels. A canvas works in float32, and misdraws what runs far outside. */
export function screenRuns(view: PlaneView, polyline: Polyline): Pixel[][] {
  const pixels = polyline.map((point) => pixelOf(view, point));
  const isInside = (pixel: Pixel): boolean =>
    pixel[0] >= 0 && pixel[0] <= view.width && pixel[1] >= 0 && pixel[1] <= view.height;
  if (pixels.length > 1 && pixels.every(isInside)) return [pixels];
  const runs: Pixel[][] = [];
  let continues = false;
  for (let i = 1; i < pixels.length; i++) {
    const [a, b] = [pixels[i - 1], pixels[i]];
    const span = spanInside(a, b, [view.width, view.height]);
    if (span) {
      const [start, end] = span.map((t): Pixel => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]);
      if (continues) runs.at(-1)!.push(end);
      else runs.push([start, end]);
    }
    continues = span?.[1] === 1;
  }
  return runs;
}
