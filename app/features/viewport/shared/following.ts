import { extentOf } from '../../../../engine/geometry/draw/figures-of-locus';
import { soFar } from '../../../../engine/geometry/draw/preview';
import type { Ball } from '../../../../engine/geometry/figures/figure';
import type { Locus } from '../../../../engine/geometry/figures/locus';
import { distance } from '../../../../engine/numeric/vector';

/** Where Fit would look: its target as the centre, and its reach as the radius. */
export interface Frame extends Ball {
  /** False for planes, lines, cones and a single point, which look the same at any zoom. */
  readonly sized: boolean;
  /** The present view and clip ball show all that Fit would. */
  readonly isShown: boolean;
}

/** What has happened to the scene since the view last had a look at it. */
export type SceneChange = 'figures came or went' | 'edited' | 'slid' | 'moved by a handle' | 'still moving';

/** A scene may shrink to this share of the view before the view closes in, so that shrinking can be seen. */
const LEAST_SHARE = 0.45;
/** At this share of the view, a figure is a speck. */
const SPECK = 1 / 12;
/** A figure that a drag leaves this many times the view is on its way through infinity, and would dwarf the rest. */
const MOST_GROWTH = 12;
/** A handle works in the view as it is, so that stays until the scene is this many times as large. */
const ROOM_FOR_HANDLES = 1.5;
/** Growth by less than this is no news. */
const SLACK = 1.15;

/** How many times as large `from` must be to hold `to`. */
const growth = (from: Ball, to: Ball): number => (distance(from.center, to.center) + to.radius) / from.radius;

export const isAbout = (a: Ball, b: Ball): boolean =>
  distance(a.center, b.center) + Math.abs(a.radius - b.radius) < 1e-3 * a.radius;

/** Whether some figure is still well seen, and so would suffer if the view went after the others. */
export function hasAnchor(seen: Ball, loci: readonly Locus[]): boolean {
  return loci.some((locus) => {
    const extent = extentOf(soFar(locus));
    if (!extent || growth(seen, extent) > SLACK) return false;
    return extent.radius ? extent.radius > SPECK * seen.radius : extent.bounded;
  });
}

/** Whether a view that nobody has placed should go from `seen` to the frame. */
export function shouldFollow(seen: Ball, frame: Frame, change: SceneChange, loci: readonly Locus[]): boolean {
  const share = frame.sized ? frame.radius / seen.radius : 1;
  const isDwarfing = (): boolean => growth(seen, frame) > MOST_GROWTH && hasAnchor(seen, loci);
  const fitsBadly = !frame.isShown || share < LEAST_SHARE;
  switch (change) {
    case 'figures came or went':
      return true;
    case 'edited':
      return fitsBadly;
    case 'slid':
      return fitsBadly && !isDwarfing();
    case 'moved by a handle':
      return !frame.isShown && growth(seen, frame) > ROOM_FOR_HANDLES && !isDwarfing();
    case 'still moving':
      return frame.sized && (!frame.isShown || share < SPECK) && !hasAnchor(seen, loci);
  }
}

/** What edits have done to a view that stays. `accepted` is the scene's frame when the view was chosen, so a close-up is no fault. */
export function misfitOf(seen: Ball, frame: Frame, accepted: Ball): string | undefined {
  if (!frame.isShown && growth(accepted, frame) > SLACK) return 'Part of the scene is cut off';
  const isSpeck = frame.sized && frame.radius < SPECK * seen.radius && frame.radius < LEAST_SHARE * accepted.radius;
  return isSpeck ? 'The scene is too small to see well' : undefined;
}

/** It zooms at an even rate, and shifts in step with the zoom, so that what both views hold stays in sight. */
export function ballBetween(from: Ball, to: Ball, share: number): Ball {
  const radius = from.radius * (to.radius / from.radius) ** share;
  const way = Math.abs(to.radius / from.radius - 1) > 1e-3 ? (radius - from.radius) / (to.radius - from.radius) : share;
  return { center: from.center.map((value, i) => value + way * (to.center[i] - value)), radius };
}
