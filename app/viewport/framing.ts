import { extentOf, figuresOf } from '../../engine/geometry/drawing';
import type { Ball, Extent } from '../../engine/geometry/figure';
import type { Locus } from '../../engine/geometry/locus';
import { addScaled, distance, dot, norm, ORIGIN, subtract, type Vector } from '../../engine/geometry/vector';
import { enclosing, enlarged, merged } from './balls';

/** The balls that a scene asks for. */
export interface Framing {
  /** What a fitted camera shows. */
  readonly whole: Ball;
  /** Where to cut the unbounded loci. */
  readonly clip: Ball;
  /** Any clip that holds this ball is still good enough. */
  readonly leastClip: Ball;
  /** Whether anything has a size of its own. Planes, lines and a single point have none. */
  readonly sized: boolean;
}

/** For a scene that gives no hint of its scale. */
const DEFAULT_RADIUS = 4;
/** A plane should stand out beyond what it cuts. */
const OVERHANG = 1.25;
/** Lengths this much smaller than the coordinates around them are rounding error. */
const ROUNDING = 1e-9;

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

/** Planes, lines and a single point take their scale from how far they are from the origin. */
function framingWithoutSize(extents: readonly Extent[]): Framing {
  const { center, radius } = enclosing([pointBall(ORIGIN), ...extents]);
  const clip = radius > ROUNDING ? { center, radius: radius * 4 } : { center: ORIGIN, radius: DEFAULT_RADIUS };
  return { whole: clip, clip, leastClip: { center, radius: radius * 1.5 }, sized: false };
}

export function framingOf(loci: readonly Locus[]): Framing | undefined {
  const located = loci.flatMap((locus) => {
    const extent = extentOf(locus);
    return extent ? { locus, extent, flat: !extent.bounded && extent.radius === 0 } : [];
  });
  if (located.length === 0) return undefined;
  const shaped = located.filter(({ flat }) => !flat).map(({ extent }) => extent);
  const core = shaped.length > 0 ? enclosing(shaped) : pointBall(ORIGIN);
  if (core.radius <= ROUNDING * norm(core.center)) return framingWithoutSize(located.map(({ extent }) => extent));

  // An unbounded locus's extent already has room around it.
  const roomy = enclosing(shaped.map((extent) => (extent.bounded ? enlarged(extent, OVERHANG) : extent)));
  const feet = located.filter(({ flat }) => flat).map(({ locus, extent }) => footOn(locus, extent, core.center));
  const reaching = (ball: Ball, room: number): Ball =>
    feet.reduce((sum: Ball, foot) => merged(sum, { center: foot, radius: room * core.radius }), ball);
  const clip = reaching(roomy, 0.5);
  const content = located.every(({ extent }) => extent.bounded) ? core : clip;
  const originIsNear = norm(content.center) < 1.6 * content.radius;
  return {
    whole: originIsNear ? merged(content, pointBall(ORIGIN)) : content,
    clip,
    leastClip: reaching(enlarged(core, 0.9), 0.15),
    sized: true,
  };
}
