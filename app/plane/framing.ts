import { extentOf, planeFigureOf } from '../../engine/geometry/drawing';
import type { Ball } from '../../engine/geometry/figure';
import type { Locus } from '../../engine/geometry/locus';
import type { Vector } from '../../engine/geometry/vector';
import { enlarged } from '../viewport/balls';
import { framingOf } from '../viewport/framing';
import type { Rectangle } from './plane-view';

export const EMPTY_FRAME: Rectangle = { low: [-4, -4], high: [4, 4] };

/** The origin joins the frame when it is within this share of the frame's size, so that the axes cross in view. */
const NEAR_ORIGIN = 0.4;

function around(points: readonly Vector[]): Rectangle {
  const corner = (pick: (a: number, b: number) => number): Vector =>
    [0, 1].map((axis) => points.reduce((extreme, point) => pick(extreme, point[axis]), points[0][axis]));
  return { low: corner(Math.min), high: corner(Math.max) };
}

function squareAround({ center: [x, y], radius }: Ball): Rectangle {
  return { low: [x - radius, y - radius], high: [x + radius, y + radius] };
}

/** What Fit shows: all of what is bounded, and of the rest the part that has its character. Absent if nothing. */
export function frameOf(loci: readonly Locus[]): Rectangle | undefined {
  const framing = framingOf(loci);
  if (!framing) return undefined;
  if (!framing.sized || loci.some((locus) => extentOf(locus)?.bounded === false)) return squareAround(framing.whole);

  // A ball would waste most of the picture on a long, thin figure.
  const figures = loci.map((locus) => planeFigureOf(locus, enlarged(framing.whole, 2)));
  const vertices = figures.flatMap(({ polylines, points }) => [...polylines.flat(), ...points]);
  if (!vertices.length) return squareAround(framing.whole);
  const { low, high } = around(vertices);
  const reach = NEAR_ORIGIN * Math.max(high[0] - low[0], high[1] - low[1]);
  const originIsNear = low.every((value) => value < reach) && high.every((value) => value > -reach);
  return originIsNear ? around([low, high, [0, 0]]) : { low, high };
}
