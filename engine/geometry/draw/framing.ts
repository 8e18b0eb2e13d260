import { NO_LENGTH } from '../../numeric/tolerances';
import { addScaled, distance, dot, norm, ORIGIN, subtract, type Vector } from '../../numeric/vector';
import { enclosing, enlarged, merged } from '../figures/balls';
import type { Ball, Extent } from '../figures/figure';
import type { Locus } from '../figures/locus';
import { extentOf, figuresOf } from './figures-of-locus';
import { previewOf } from './preview';

/** The balls that a scene asks for. */
export interface Framing {
  /** What a fitted camera shows. */
  readonly whole: Ball;
  /** Where to cut the unbounded loci. */
  readonly clip: Ball;
  /** Whether anything has a size of its own. Planes, lines, cones and a single point have none. */
  readonly sized: boolean;
}

/** For a scene that gives no hint of its scale. */
const DEFAULT_RADIUS = 4;
/** A plane should stand out beyond what it cuts. */
const OVERHANG = 1.25;
/** An edit can make a section or an inverse all but infinite. The clip follows it only to the edge of the view. */
const MOST_GROWTH = 1.5;
/** A surface through a point that is dragged away must not end short of it. */
const [ROOM_FOR_POINTS, MOST_GROWTH_FOR_POINTS] = [1.1, 2.5];

const pointBall = (center: Vector): Ball => ({ center, radius: 0 });

/** The point of a plane or line that is nearest to `point`. Its extent gives only the one nearest the origin. */
function footOn(flat: Locus, extent: Extent, point: Vector): Vector {
  const gap = distance(point, extent.center);
  const figure = gap > 0 ? figuresOf(flat, { center: point, radius: 2 * gap })[0] : undefined;
  if (figure?.kind === 'surface' && figure.degree === 1) {
    const normal = [0, 1, 2].map((axis) => figure.terms.find(({ powers }) => powers[axis] === 1)?.coefficient ?? 0);
    return addScaled(point, normal, dot(subtract(extent.center, point), normal) / dot(normal, normal));
  }
  if (figure?.kind === 'curve' && figure.polylines.length === 1) {
    const [line] = figure.polylines;
    const direction = subtract(line[line.length - 1], line[0]);
    return addScaled(line[0], direction, dot(subtract(point, line[0]), direction) / dot(direction, direction));
  }
  return extent.center;
}

/** Planes, lines, cones and a single point take their scale from how far they are from the origin. */
function framingWithoutSize(extents: readonly Extent[], apex?: Vector): Framing {
  const { center, radius } = enclosing([pointBall(ORIGIN), ...extents], apex);
  const clip =
    radius > NO_LENGTH ? { center, radius: radius * (apex ? 2.5 : 4) } : { center: ORIGIN, radius: DEFAULT_RADIUS };
  return { whole: clip, clip, sized: false };
}

interface Survey {
  readonly extents: readonly Extent[];
  /** Of everything but planes and lines. */
  readonly shaped: readonly Extent[];
  /** The tightest of those that are unbounded. A clip about its centre cuts a cone or a hyperboloid evenly. */
  readonly anchor?: Extent;
  readonly feetFrom: (point: Vector) => Vector[];
}

/** A cone has no size either, but its extent's centre is a place that matters: the apex. */
function isFlat(locus: Locus, { bounded, center, radius }: Extent): boolean {
  if (bounded || radius > 0) return false;
  return figuresOf(previewOf(locus), { center, radius: 1 }).every(
    (figure) => figure.kind !== 'surface' || figure.degree === 1,
  );
}

/** A cylinder's extent is anywhere along it, so one that is far from the other figures slides to where it passes them. */
function drawnTogether(extents: readonly Extent[]): readonly Extent[] {
  const fixed = extents.filter(({ along }) => !along);
  if (fixed.length === extents.length) return extents;
  const others = enclosing(fixed.length ? fixed : extents.slice(0, 1));
  return extents.map((extent) => {
    const { center, radius, along } = extent;
    const slide = along ? dot(subtract(others.center, center), along) : 0;
    return along && Math.abs(slide) > radius + others.radius
      ? { ...extent, center: addScaled(center, along, slide) }
      : extent;
  });
}

function survey(loci: readonly Locus[]): Survey {
  const located = loci.flatMap((locus) => {
    const extent = extentOf(locus);
    return extent ? { locus, extent, flat: isFlat(locus, extent) } : [];
  });
  const shaped = drawnTogether(located.flatMap(({ extent, flat }) => (flat ? [] : extent)));
  return {
    extents: located.map(({ extent }) => extent),
    shaped,
    anchor: shaped.filter(({ bounded }) => !bounded).sort((a, b) => a.radius - b.radius)[0],
    feetFrom: (point) => located.filter(({ flat }) => flat).map(({ locus, extent }) => footOn(locus, extent, point)),
  };
}

function reaching(ball: Ball, points: readonly Vector[], room: number): Ball {
  return points.reduce((sum: Ball, center) => merged(sum, { center, radius: room * ball.radius }), ball);
}

export function framingOf(loci: readonly Locus[]): Framing | undefined {
  const { extents, shaped, anchor, feetFrom } = survey(loci);
  if (extents.length === 0) return undefined;
  const core = shaped.length > 0 ? enclosing(shaped, anchor?.center) : pointBall(ORIGIN);
  if (core.radius <= NO_LENGTH * norm(core.center)) return framingWithoutSize(extents, anchor?.center);

  // Several cones have only the distances between their apexes for a size, and each needs room about its own.
  const areCones = shaped.every(({ bounded, radius }) => !bounded && !radius);
  const clip = reaching(enlarged(core, areCones ? 2 : OVERHANG), feetFrom(core.center), 0.4);
  // What is clipped may come closer to the edge of the picture than what is whole.
  const content = extents.every(({ bounded }) => bounded) ? core : enlarged(clip, 0.93);
  const originIsNear = norm(content.center) < 1.6 * content.radius;
  return { whole: originIsNear ? merged(content, pointBall(ORIGIN)) : content, clip, sized: true };
}

/** The clip after edits: `chosen` itself, or just enough more that nothing unbounded slips out of it. */
export function stretchedClip(chosen: Ball, loci: readonly Locus[]): Ball {
  const { shaped, anchor, feetFrom } = survey(loci);
  const needed = anchor ? ROOM_FOR_POINTS * anchor.radius : enclosing(shaped, chosen.center).radius;
  const points = shaped.filter(({ bounded, radius }) => bounded && !radius);
  const forPoints = points.length ? ROOM_FOR_POINTS * enclosing(points, chosen.center).radius : 0;
  const radius = Math.max(
    chosen.radius,
    Math.min(needed, MOST_GROWTH * chosen.radius),
    Math.min(forPoints, MOST_GROWTH_FOR_POINTS * chosen.radius),
  );
  return reaching(
    { center: chosen.center, radius },
    [...feetFrom(chosen.center), ...(anchor ? [anchor.center] : [])],
    0.2,
  );
}
