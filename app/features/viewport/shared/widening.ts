import { extentOf } from '../../../../engine/geometry/draw/figures-of-locus';
import { soFar } from '../../../../engine/geometry/draw/preview';
import { enlarged, merged } from '../../../../engine/geometry/figures/balls';
import type { Ball } from '../../../../engine/geometry/figures/figure';
import type { Locus } from '../../../../engine/geometry/figures/locus';
import { MAX_REACH, NEAR, pixelSizeAt, project, type View } from './camera';

/** An extent is a generous bound, so only this share of it has to be in view. */
const CORE = 0.75;
/** Room between a newcomer and the edge of the picture. */
const MARGIN = 1.12;

function isInView(view: View, { center, radius }: Ball): boolean {
  const { x, y, depth } = project(view, center);
  const room = Math.min(x, y, view.width - x, view.height - y);
  return depth > NEAR && room >= (CORE * radius) / pixelSizeAt(view, center);
}

/** The ball to look at so as to see the bounded loci too, and all that is seen now. Absent if nothing need change. */
export function widenedFor(view: View, loci: readonly Locus[]): Ball | undefined {
  const outside = loci.flatMap((locus) => {
    const extent = extentOf(soFar(locus));
    return extent?.bounded && !isInView(view, extent) ? extent : [];
  });
  if (!outside.length) return undefined;
  const seen: Ball = { center: view.camera.target, radius: view.camera.reach };
  const wider = enlarged(outside.reduce(merged, seen), MARGIN);
  return wider.radius <= MAX_REACH ? wider : undefined;
}
