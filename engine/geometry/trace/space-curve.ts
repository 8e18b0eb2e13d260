import {
  ARC_RESIDUAL,
  FARTHEST_BOUNDED,
  NO_LENGTH,
  PATCH_SEAM,
  SHORTEST_CHORD,
  SMALLEST_ARC,
} from '../../numeric/tolerances';
import { addScaled, cross, distance, dot, norm, ORIGIN, scale, subtract, type Vector } from '../../numeric/vector';
import { basisOf, commonScale, normalised } from '../../polynomial/linear-basis';
import type { Polynomial } from '../../polynomial/polynomial';
import { enlarged, merged } from '../figures/balls';
import type { Ball, Extent, Polyline } from '../figures/figure';
import type { System } from '../figures/locus';
import {
  ballAround,
  distanceToPolyline,
  isClosed,
  stitched,
  thinned,
  verticesOf,
  type TraceableCurve,
} from '../figures/polyline';
import type { Round } from '../figures/round';
import { commonPoints, satisfies } from '../solve/common-points';
import { finiteMeet } from '../solve/finite-meet';
import { mayGraze, projectionOnto, runsInside, type OntoCurve } from './clipping';
import { commonLines } from './common-lines';
import { patchesOf, type Patch } from './quadric-patches';
import { Sweep, type ChordJudge } from './sweep';
import { PREVIEW_COARSENESS } from './traced-curve';

const UNIT_BALL: Ball = { center: ORIGIN, radius: 1 };
/** Covers the unit square. */
const SWEPT: Ball = { center: [0, 0], radius: 1.45 };
/** The longest chord, as an angle seen from a fourth dimension, which keeps infinity at a finite distance. */
const LONGEST_CHORD = 0.05;
/** The most that the middle of a chord may leave the curve, as a share of the chord. */
const MAX_SAG = 0.005;
/** A curve this many times smaller than its frame is traced again in a frame of its own. */
const REFRAME = 20;

interface PointsOnly {
  readonly isolatedPoints: readonly Vector[];
  readonly extent?: undefined;
}

/** The curve and the isolated points of a system, found in a frame that fits it. */
export function meetOfSystem({ equations, origin, inPointsOnly, isPreview }: System): SpaceCurve | PointsOnly {
  const inFrame = ({ center, radius }: Ball): Polynomial[] => {
    const local = equations.map((equation) => equation.around(subtract(center, origin), radius));
    return basisOf(local, 3).map(normalised);
  };
  const radius = commonScale(equations);
  const basis = inFrame({ center: origin, radius });
  if (inPointsOnly && basis.length > 2)
    return { isolatedPoints: finiteMeet(basis).map((point) => addScaled(origin, point, radius)) };

  const first = new SpaceCurve(basis, { center: origin, radius }, isPreview);
  const { extent, isolatedPoints } = first;
  const found = extent ?? (isolatedPoints.length > 1 ? { ...ballAround(isolatedPoints), bounded: true } : undefined);
  if (!found?.bounded || found.radius * REFRAME >= radius) return first;
  // In too small a frame, quadrics that touch can no longer be told apart.
  const closer = inFrame(found);
  return closer.length < basis.length ? first : new SpaceCurve(closer, found, isPreview);
}

const finite = (place: Vector): Vector => [place[0] / place[3], place[1] / place[3], place[2] / place[3]];

/** Where two or more quadrics meet in space. They are given in u = (x − center) / radius of `frame`, with coefficients near 1. */
export class SpaceCurve implements TraceableCurve {
  readonly #frame: Ball;
  readonly #patches: readonly (Patch & { readonly sweep: Sweep; readonly onto: OntoCurve })[];
  readonly #others: readonly Polynomial[];
  readonly #whole?: readonly Polyline[];
  readonly isolatedPoints: readonly Vector[];
  readonly extent?: Extent;
  /** The straight lines among its parts, and whether it has no others. */
  readonly straight: { readonly lines: readonly Round[]; readonly isAll: boolean };

  constructor(
    equations: readonly Polynomial[],
    frame: Ball,
    private readonly isPreview = false,
  ) {
    const [a, b, ...others] = equations;
    this.#frame = frame;
    this.#others = others;
    // Mixed, so that what the two have beyond the common curve crosses it, and does not touch it.
    const mixed = (quadric: Polynomial, share: number): Polynomial =>
      others.reduce((sum, other, i) => sum.plus(other, share / (i + 1)), quadric);
    this.#patches = patchesOf(mixed(a, 0.4142), mixed(b, -0.7321))
      .filter(({ curve }) => curve.degree > 0)
      .map((patch) => ({
        ...patch,
        sweep: new Sweep(patch.curve, { ...SWEPT, bounded: false }, isPreview),
        onto: projectionOnto(patch.curve),
      }));

    const seeds: Vector[] = [];
    const arcs: Vector[][] = [];
    const boundedArcs: Vector[][] = [];
    for (const patch of this.#patches) {
      const holds = (point: Vector): boolean => patch.depth(point) >= 0;
      const { polylines, points } = patch.sweep.across(SWEPT, judge(patch, UNIT_BALL, isPreview));
      seeds.push(...points.filter(holds).map((point) => finite(patch.toSpace(point))));
      for (const run of polylines.flatMap((line) => runsInside(patch.onto, line, holds))) {
        const places = run.map(patch.toSpace);
        seeds.push(...this.#nearMisses(places.map(finite)));
        for (const arc of this.#contained(places)) {
          arcs.push(arc.map(finite));
          if (arc.every((place) => place[3] * arc[0][3] > 0 && norm(finite(place)) < FARTHEST_BOUNDED))
            boundedArcs.push(arcs.at(-1)!);
        }
      }
    }
    const bounded = boundedArcs.length === arcs.length;
    const lines = this.#finished(arcs);
    const long = arcs.filter((arc) => ballAround(arc).radius > SMALLEST_ARC);
    const isOnArc = (point: Vector): boolean =>
      long.some((arc) => distanceToPolyline(arc, point) < SMALLEST_ARC * (1 + norm(point) ** 2));
    this.isolatedPoints = commonPoints(equations, seeds)
      .filter((point) => !isOnArc(point))
      .map((point) => this.#toWorld(point));
    const straight = commonLines([a, b], bounded ? [] : long);
    this.straight = {
      ...straight,
      lines: straight.lines.map((line) => ({ ...line, center: this.#toWorld(line.center) })),
    };
    if (bounded) this.#whole = lines;
    if (!lines.length) return;
    // A curve that goes through infinity closes there too, so loops are made of the other arcs.
    const loops = (): Ball[] => this.#finished(boundedArcs).filter(isClosed).map(ballAround);
    this.extent = {
      ...(bounded ? ballAround(verticesOf(lines)) : loops().reduce(merged, enlarged(frame, 2))),
      bounded,
    };
  }

  shown(clip: Ball): readonly Polyline[] {
    return this.#whole ?? this.within(clip);
  }

  within({ center, radius }: Ball): readonly Polyline[] {
    if (this.#whole?.every((line) => line.every((point) => distance(point, center) <= radius))) return this.#whole;
    const ball = {
      center: scale(subtract(center, this.#frame.center), 1 / this.#frame.radius),
      radius: radius / this.#frame.radius,
    };
    return this.#finished(
      this.#patches.flatMap((patch) => {
        const isInside = (point: Vector): boolean => distance(finite(patch.toSpace(point)), ball.center) <= ball.radius;
        return patch.sweep
          .across(SWEPT, judge(patch, ball, this.isPreview))
          .polylines.flatMap((line) => runsInside(patch.onto, line, (point) => patch.depth(point) >= 0))
          .flatMap((run) => runsInside(patch.onto, run, isInside))
          .flatMap((run) => this.#contained(run.map(patch.toSpace)))
          .map((arc) => arc.map(finite));
      }),
    );
  }

  #toWorld(point: Vector): Vector {
    return addScaled(this.#frame.center, point, this.#frame.radius);
  }

  #finished(arcs: readonly Vector[][]): Polyline[] {
    const least = this.#others.length ? SMALLEST_ARC : NO_LENGTH;
    const lines = stitched(arcs, this.#others.length ? 20 * SMALLEST_ARC : 100 * PATCH_SEAM).filter(
      (line) => ballAround(line).radius > least,
    );
    return lines.map((line) => thinned(line.map((point) => this.#toWorld(point))));
  }

  /** The arcs of the first two quadrics' curve that lie on all the others. */
  #contained(places: readonly Vector[]): Vector[][] {
    const arcs: Vector[][] = [[]];
    for (const place of places) {
      // A sweep stops on each singular point, and one may be exactly at infinity.
      if (place[3] !== 0 && satisfies(this.#others, finite(place), ARC_RESIDUAL)) arcs.at(-1)!.push(place);
      else if (arcs.at(-1)!.length) arcs.push([]);
    }
    return arcs.filter((arc) => arc.length > 1);
  }

  /** The vertices around each place where the curve comes nearest to the other quadrics without running along them. */
  #nearMisses(points: readonly Vector[]): Vector[] {
    if (!this.#others.length) return [];
    const gaps = points.map((point) => norm(this.#others.map((other) => other.at(point))) / (1 + norm(point) ** 2));
    const isLeast = (i: number): boolean =>
      gaps[i] <= (gaps[i - 1] ?? Infinity) && gaps[i] <= (gaps[i + 1] ?? Infinity);
    const signs = points.map((point) => Math.sign(this.#others[0].at(point)));
    const crosses = (i: number): boolean => signs[i] * signs[i + 1] < 0;
    const onArc = new Set(
      this.#contained(points.map((point) => [...point, 1]))
        .filter((arc) => ballAround(arc).radius > SMALLEST_ARC)
        .flat()
        .map(String),
    );
    const isFree = (i: number): boolean =>
      points.slice(Math.max(0, i - 1), i + 2).every((point) => !onArc.has(String([...point, 1])));
    return points.filter((_, i) => [i - 1, i, i + 1].some((j) => (isLeast(j) || crosses(j)) && isFree(j)));
  }
}

function judge({ toSpace, depth }: Patch, { center, radius }: Ball, isPreview: boolean): ChordJudge {
  const [longest, sag] = [LONGEST_CHORD, MAX_SAG].map((limit) => (isPreview ? PREVIEW_COARSENESS * limit : limit));
  const seen = (place: Vector): Vector => {
    const w = place[3];
    const x = (place[0] - w * center[0]) / radius;
    const y = (place[1] - w * center[1]) / radius;
    const z = (place[2] - w * center[2]) / radius;
    const length = Math.sqrt(x * x + y * y + z * z + w * w);
    return [x / length, y / length, z / length, w / length];
  };
  return (a, b) => {
    const reach = distance(a, b);
    if (depth(a) < -2 * reach - 0.02) return 'ignore';
    if (reach > longest || mayGraze(depth(a), depth(b), reach, PATCH_SEAM)) return 'split';
    const start = toSpace(a);
    const end = toSpace(b);
    if (distance(seen(start), seen(end)) > longest) return 'split';
    const p = finite(start);
    const chord = subtract(finite(end), p);
    if (!(distance(p, center) < FARTHEST_BOUNDED * radius && norm(chord) > SHORTEST_CHORD)) return undefined;
    const middle = finite(toSpace(addScaled(a, subtract(b, a), 0.5)));
    return norm(cross(subtract(middle, p), chord)) > sag * dot(chord, chord) ? 'split' : undefined;
  };
}
