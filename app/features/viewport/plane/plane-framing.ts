import type { CameraSettings } from '../../../../engine/document/viewports';
import { extentOf, planeFigureOf } from '../../../../engine/geometry/draw/figures-of-locus';
import { framingOf } from '../../../../engine/geometry/draw/framing';
import { soFar } from '../../../../engine/geometry/draw/preview';
import { enlarged } from '../../../../engine/geometry/figures/balls';
import type { Ball, Polyline } from '../../../../engine/geometry/figures/figure';
import type { Locus } from '../../../../engine/geometry/figures/locus';
import { ballAround } from '../../../../engine/geometry/figures/polyline';
import { addScaled, distance, dot, resized, subtract, type Vector } from '../../../../engine/numeric/vector';
import { essentialLoci, type SceneItem } from '../../../state/scene-item';
import { fittedPlane, reaching, type PlaneCamera, type Rectangle } from './plane-view';

const EMPTY_FRAME: Rectangle = { low: [-4, -4], high: [4, 4] };

/** The origin joins the frame when it is within this share of the frame's size, so that the axes cross in view. */
const NEAR_ORIGIN = 0.4;

/** Unbounded curves are framed this many times as wide as their turns, and on no less than this share of their extent. */
const ROOM_AROUND_TURNS = 1.6;
const LEAST_SHARE = 0.55;
/** Each must be traced for this, so a longer family is framed by a sample. */
const MOST_TRACED = 24;

function around(points: readonly Vector[]): Rectangle {
  const corner = (pick: (a: number, b: number) => number): Vector =>
    [0, 1].map((axis) => points.reduce((extreme, point) => pick(extreme, point[axis]), points[0][axis]));
  return { low: corner(Math.min), high: corner(Math.max) };
}

function squareAround({ center: [x, y], radius }: Ball): Rectangle {
  return { low: [x - radius, y - radius], high: [x + radius, y + radius] };
}

/** The vertices at which a polyline turns back in x or in y. */
function turnsOf(line: Polyline): Vector[] {
  const turnsBack = (i: number, axis: number): boolean =>
    (line[i][axis] - line[i - 1][axis]) * (line[i + 1][axis] - line[i][axis]) < 0;
  return line.filter((_, i) => i > 0 && i < line.length - 1 && (turnsBack(i, 0) || turnsBack(i, 1)));
}

function nearestOn(line: Polyline, point: Vector): Vector {
  const feet = line.slice(1).map((end, i) => {
    const chord = subtract(end, line[i]);
    const share = dot(subtract(point, line[i]), chord) / dot(chord, chord) || 0;
    return addScaled(line[i], chord, Math.max(0, Math.min(1, share)));
  });
  return feet.reduce((best, foot) => (distance(foot, point) < distance(best, point) ? foot : best), line[0]);
}

/** An extent is a generous bound. This closes in on the loops, bends and points, and keeps some of every branch. */
function closedIn(whole: Ball, loci: readonly Locus[]): Ball {
  const endless = loci.filter((locus) => extentOf(locus)?.bounded === false);
  const stride = Math.ceil(endless.length / MOST_TRACED);
  const skipped = new Set(endless.slice(0, -1).filter((_, i) => i % stride));
  const figures = loci.flatMap((locus) => (skipped.has(locus) ? [] : planeFigureOf(locus, enlarged(whole, 2))));
  const lines = figures.flatMap(({ polylines }) => polylines);
  const turns = [...lines.flatMap(turnsOf), ...figures.flatMap(({ points }) => points)];
  if (!turns.length) return whole;
  const middle = ballAround(turns).center;
  const nearest = lines.map((line) => nearestOn(line, middle));
  const { center, radius } = ballAround([...turns, ...nearest]);
  const wanted = Math.max(ROOM_AROUND_TURNS * radius, LEAST_SHARE * whole.radius);
  return wanted < whole.radius ? { center, radius: wanted } : whole;
}

/** What Fit shows: all of what is bounded, and of the rest the part that has its character. Absent if nothing. */
export function frameOf(loci: readonly Locus[]): Rectangle | undefined {
  const framing = framingOf(loci);
  if (!framing) return undefined;
  if (!framing.sized) return squareAround(framing.whole);
  if (loci.some((locus) => extentOf(locus)?.bounded === false)) return squareAround(closedIn(framing.whole, loci));

  // A ball would waste most of the picture on a long, thin figure.
  const figures = loci.map((locus) => planeFigureOf(locus, enlarged(framing.whole, 2)));
  const vertices = figures.flatMap(({ polylines, points }) => [...polylines.flat(), ...points]);
  if (!vertices.length) return squareAround(framing.whole);
  const { low, high } = around(vertices);
  const reach = NEAR_ORIGIN * Math.max(high[0] - low[0], high[1] - low[1]);
  const originIsNear = low.every((value) => value < reach) && high.every((value) => value > -reach);
  return originIsNear ? around([low, high, [0, 0]]) : { low, high };
}

/** The camera that the settings give. If they lack a target or a reach, it frames the items. */
export function cameraFor(
  { target, reach }: CameraSettings = {},
  items: readonly SceneItem[],
  width: number,
  height: number,
): PlaneCamera {
  return target && reach
    ? reaching(resized(target, 2), reach, width, height)
    : fittedPlane(frameOf(essentialLoci(items).map(soFar)) ?? EMPTY_FRAME, width, height);
}
