import { LARGEST_POINT, THINNEST_SLAB, WIDEST_BLUR, WORTH_A_DOUBT } from '../../numeric/tolerances';
import { distance, norm, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import type { Ball, Extent } from '../figures/figure';
import { ballAround } from '../figures/polyline';
import { wholeSpace } from '../figures/round';
import { standsAlone } from '../solve/signs';
import { chainsThrough, closestPair } from './chains';
import { columnsOf, type Crossing, type SweepColumn } from './sweep-column';
import { previewEventsOf, sweepEventsOf, type SweepEvents } from './sweep-events';

/** Lets the caller ask for a chord to be split though it is straight, or leave one alone that nobody will see. */
export type ChordJudge = (a: Vector, b: Vector) => 'split' | 'ignore' | undefined;

/** The sine of the most that a chord may turn from the curve. The length is then right to about 0.01%. */
const MAX_TURN = 0.025;
/** In a preview, chords stay within about half a pixel of the curve. */
const PREVIEW_TURN = 0.075;
/** Of the swept width: a preview closes in on a turn or a singular point no further. */
const PREVIEW_SLAB = 2e-5;
/** Of the swept width. Over a longer chord, a wave could have both its ends in line. */
const WIDEST_SLAB = 1 / 16;
/** Only a polynomial that is all rounding noise comes near it. */
const COLUMN_BUDGET = 50_000;
/** Odd angles, so that no line that people type is parallel to the columns, and no two events share one. */
const SWEEP_ANGLES = [0.3141, 0.7703, 1.2017, 1.9109, 2.4133, 2.8871];

export interface Trace {
  readonly polylines: Vector[][];
  readonly points: Vector[];
}

/**
 * Traces f(x, y) = 0 with a line that sweeps the plane. The solver finds every place where the number of points on that
 * line can change, and the line stops between each two, so no part is missed. Every vertex is a root of f on the line.
 */
export class Sweep {
  readonly #up: Vector;
  readonly #turned: Polynomial;
  readonly #events: SweepEvents;

  /** `guess` is where the curve has its character, and if bounded it holds it all. A preview may miss small parts. */
  constructor(polynomial: Polynomial, guess?: Extent, isPreview = false) {
    const leading = polynomial.part(polynomial.degree);
    const ups = SWEEP_ANGLES.map((angle) => [-Math.sin(angle), Math.cos(angle)]);
    const up = ups.reduce((best, next) => (Math.abs(leading.at(next)) > 2 * Math.abs(leading.at(best)) ? next : best));
    this.#up = up;
    this.#turned = polynomial.inFrame([0, 0], [[up[1], -up[0]], up]).trimmed();
    const disc = guess && { ...guess, center: this.#turn(guess.center) };
    this.#events =
      isPreview && disc?.radius
        ? previewEventsOf(this.#turned, disc)
        : sweepEventsOf(this.#turned, disc?.bounded ? disc : undefined);
  }

  #turn([x, y]: Vector): Vector {
    return [x * this.#up[1] - y * this.#up[0], x * this.#up[0] + y * this.#up[1]];
  }

  #place(u: number, v: number): Vector {
    return [u * this.#up[1] + v * this.#up[0], v * this.#up[1] - u * this.#up[0]];
  }

  get doubts(): Ball[] {
    return this.#events.doubts.map(({ center: [u, v], radius }) => ({ center: this.#place(u, v), radius }));
  }

  /** A disc whose width takes in every closed part and lone point. The curve is `bounded` if it has nothing beyond. */
  span(): Extent {
    const { turns, singular, size, isPreview } = this.#events;
    const events = [...turns, ...singular];
    const { center, radius } = events.length ? ballAround(events) : { center: [0, 0], radius: 0 };
    const least = isPreview ? size : radius > LARGEST_POINT * norm(center) ? 0 : LARGEST_POINT * size;
    const reach = Math.max(radius, least);
    const columnAt = columnsOf(this.#turned, 0);
    const isClear = (side: number): boolean =>
      !columnAt(center[0] + (isPreview ? 1 : 1.5) * side * reach).crossings.some(({ crosses }) => crosses);
    return { center: this.#place(center[0], center[1]), radius: reach, bounded: isClear(-1) && isClear(1) };
  }

  /** The curve across the width of `disc`. */
  across(disc: Ball, judge?: ChordJudge): Trace {
    const width = 2.04 * disc.radius;
    const start = this.#turn(disc.center)[0] - 0.503 * width;
    const thinnest = THINNEST_SLAB * Math.min(width, WORTH_A_DOUBT * this.#events.size);
    const columnAt = columnsOf(this.#turned, 30 * thinnest);
    const place = ({ u, v }: Crossing): Vector => this.#place(u, v);
    const needsSplit = splitTest(
      width,
      this.#events.isPreview ? PREVIEW_SLAB * width : thinnest,
      this.#events,
      judge && ((a, b) => judge(place(a), place(b))),
    );

    const ahead = this.#stops(start, start + width).map((u) => columnAt(u));
    const columns = [ahead.pop()!];
    for (let budget = COLUMN_BUDGET; ahead.length;) {
      const left = columns[columns.length - 1];
      const right = ahead[ahead.length - 1];
      const middle = (left.u + right.u) / 2;
      if (middle > left.u && middle < right.u && needsSplit(left, right) && budget-- > 0)
        ahead.push(columnAt(middle, left, right));
      else columns.push(ahead.pop()!);
    }

    // A whisker may outlast the sweep. An end column with the true crossings only lets it turn back.
    const capped = (column: SweepColumn): SweepColumn => ({
      ...column,
      crossings: column.crossings.filter(({ crosses }) => crosses).map((crossing) => ({ ...crossing })),
    });
    const chains = chainsThrough([capped(columns[0]), ...columns, capped(columns.at(-1)!)]);
    const isPoint = (chain: Crossing[]): boolean => chain[0] === chain.at(-1) && chain.every(({ double }) => double);
    const points = new Set(chains.filter(isPoint).flatMap(([{ u, v }]) => this.#lonePointAt([u, v])));
    return {
      polylines: chains.filter((chain) => !isPoint(chain)).map((chain) => withoutWhiskers(chain).map(place)),
      points: [...points].map(([u, v]) => this.#place(u, v)),
    };
  }

  /** From right to left: the ends, every singular point, and a place between each two events. */
  #stops(start: number, end: number): number[] {
    const isInside = (u: number): boolean => u > start && u < end;
    const [turns, singular] = [this.#events.turns, this.#events.singular].map((events) =>
      events.map(([u]) => u).filter(isInside),
    );
    const events = [...turns, ...singular].sort((a, b) => a - b);
    const between = events.slice(1).map((u, i) => (u + events[i]) / 2);
    return [start, end, ...singular, ...between].sort((a, b) => b - a);
  }

  /** The event that a speck belongs to, unless rounding has only shed the speck from a multiple point of the curve. */
  #lonePointAt(speck: Vector): Vector[] {
    const { singular, turns, size } = this.#events;
    const events = singular.length ? singular : turns;
    const nearest = events.reduce(
      (best, event) => (distance(event, speck) < distance(best, speck) ? event : best),
      events[0] ?? speck,
    );
    return standsAlone(this.#turned, nearest, wholeSpace(2, 2).directions, size) ? [nearest] : [];
  }
}

/** Makes the test of whether the slab between two columns, which holds one event at most, needs another column. */
function splitTest(
  width: number,
  thinnest: number,
  { turns, isPreview }: SweepEvents,
  judge?: (a: Crossing, b: Crossing) => ReturnType<ChordJudge>,
): (left: SweepColumn, right: SweepColumn) => boolean {
  const maxTurn = isPreview ? PREVIEW_TURN : MAX_TURN;
  const isCoarse = (a: Crossing, b: Crossing): boolean => {
    const verdict = judge?.(a, b);
    return verdict ? verdict === 'split' : Math.abs(b.u - a.u) > WIDEST_SLAB * width || bends(a, b, maxTurn);
  };
  /** The curve turns back in the slab, so near to one side that a single chord closes it. */
  const isClosedTurn = (fewer: readonly Crossing[], more: readonly Crossing[], turn?: Vector): boolean => {
    if (!(turn || isPreview) || more.length !== fewer.length + 2) return false;
    const pair = closestPair(more);
    const a = more[pair];
    const b = more[pair + 1];
    if (turn && (turn[1] < a.v || turn[1] > b.v)) return false;
    if (!a.crosses || !b.crosses || !isRoundedTip(a, b, maxTurn) || judge?.(a, b) === 'split') return false;
    return !fewer.some((crossing, i) => isCoarse(crossing, more[i < pair ? i : i + 2]));
  };
  return ({ u, blurred, crossings: left }, { u: end, blurred: alsoBlurred, crossings: right }) => {
    if (end - u <= thinnest || (blurred && alsoBlurred && end - u <= WIDEST_BLUR * width)) return false;
    if (left.length !== right.length) {
      const turn = turns.find(([at]) => at >= u && at <= end);
      return left.length < right.length ? !isClosedTurn(left, right, turn) : !isClosedTurn(right, left, turn);
    }
    for (let i = 0; i < left.length; i++) if (isCoarse(left[i], right[i])) return true;
    return false;
  };
}

/** Past a cusp or a sharp turn, f stays within its error of zero for a while. A run that only touches and turns back is no part of the curve. */
function withoutWhiskers(chain: Crossing[]): Crossing[] {
  if (chain.every(({ crosses }) => crosses)) return chain;
  const isClosed = chain[0] === chain.at(-1);
  const start = isClosed ? chain.findIndex(({ crosses }) => crosses) : 0;
  const walk = isClosed ? [...chain.slice(start, -1), ...chain.slice(0, start + 1)] : chain;
  const kept: Crossing[] = [];
  let touching: Crossing[] = [];
  for (const crossing of walk) {
    if (crossing.crosses) {
      kept.push(...(touching.some(({ u }, i) => u === touching[i - 1]?.u) ? [] : touching), crossing);
      touching = [];
    } else {
      touching.push(crossing);
    }
  }
  return kept.length > 2 ? kept : chain;
}

/** Whether the curve runs along the column at both of these crossings. At a cusp it runs across. */
function isRoundedTip(a: Crossing, b: Crossing, maxTurn: number): boolean {
  return a.du * b.du > 0 && Math.abs(a.dv) < maxTurn * Math.abs(a.du) && Math.abs(b.dv) < maxTurn * Math.abs(b.du);
}

function bends(a: Crossing, b: Crossing, maxTurn: number): boolean {
  if (!a.crosses || !b.crosses) return a.crosses || b.crosses;
  // A double point has no tangent to judge by.
  return (
    a.double !== b.double || turnsFrom(a, b.u - a.u, b.v - a.v, maxTurn) || turnsFrom(b, b.u - a.u, b.v - a.v, maxTurn)
  );
}

function turnsFrom({ du, dv, error }: Crossing, across: number, up: number, maxTurn: number): boolean {
  const chord = Math.sqrt(across * across + up * up);
  return Math.abs(du * across + dv * up) > maxTurn * chord * Math.sqrt(du * du + dv * dv) + error;
}
