import { addScaled, distance, dot, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import type { Ball } from '../figures/figure';
import { chainsThrough, closestPair } from './chains';
import { columnsOf, type Crossing, type SweepColumn } from './sweep-column';

/** Lets the caller ask for a chord to be split though it is straight, or leave one alone that nobody will see. */
export type ChordJudge = (a: Vector, b: Vector) => 'split' | 'ignore' | undefined;

const FIRST_SLABS = 24;
/** The sine of the most that a chord may turn from the curve. The length is then right to about 0.01%. */
const MAX_TURN = 0.025;
/** Of the swept width: slabs end at the first, and stop following the birth of a ridge at the second. */
const THINNEST_SLAB = 1e-11;
const THINNEST_RIDGE_SLAB = 1e-4;
/** Around a multiple point, more columns would only trace the rounding. */
const WIDEST_BLUR = 1e-3;
/** For each first slab. Only a polynomial that is all rounding noise comes near it. */
const COLUMN_BUDGET = 3000;
/** A ridge whose slope changes by less than this share across a slab passes zero only once in it. */
const STEADY = 0.2;
/** Odd angles, so that no line that people type is parallel to the columns, and no two events share one. */
const SWEEP_ANGLES = [0.3141, 0.7703, 1.2017, 1.9109, 2.4133, 2.8871];

/**
 * Traces f(x, y) = 0 across the width of `disc`. A line sweeps the plane, and stops more often wherever the curve
 * bends, turns back, or might hide an oval. Every vertex is a root of f on that line.
 */
export function sweep(
  polynomial: Polynomial,
  disc: Ball,
  judge?: ChordJudge,
): { polylines: Vector[][]; points: Vector[] } {
  const leading = polynomial.part(polynomial.degree);
  const ups = SWEEP_ANGLES.map((angle) => [-Math.sin(angle), Math.cos(angle)]);
  const up = ups.reduce((best, next) => (Math.abs(leading.at(next)) > 2 * Math.abs(leading.at(best)) ? next : best));
  const axes = [[up[1], -up[0]], up];
  const place = ({ u, v }: Crossing): Vector => [u * up[1] + v * up[0], v * up[1] - u * up[0]];
  const width = 2.04 * disc.radius;
  const columnAt = columnsOf(polynomial.inFrame([0, 0], axes), 30 * THINNEST_SLAB * width);

  const isCoarse = (a: Crossing, b: Crossing): boolean => {
    const verdict = judge?.(place(a), place(b));
    return verdict ? verdict === 'split' : bends(a, b);
  };
  /** The curve simply turns back in the slab, so near to one side that a single chord closes it. */
  const isClosedTurn = (left: SweepColumn, right: SweepColumn): boolean => {
    const more = left.crossings.length < right.crossings.length ? right.crossings : left.crossings;
    const fewer = more === left.crossings ? right.crossings : left.crossings;
    if (more.length !== fewer.length + 2) return false;
    const pair = closestPair(more);
    const a = more[pair];
    const b = more[pair + 1];
    if (!isRoundedTip(a, b) || !passesZeroOnce(left, right, more === left.crossings ? left : right, a, b)) return false;
    if (judge?.(place(a), place(b)) === 'split' || mayHideOval(left, right)) return false;
    return !fewer.some((crossing, i) => isCoarse(crossing, more[i < pair ? i : i + 2]));
  };
  const needsSplit = (left: SweepColumn, right: SweepColumn): boolean => {
    if (right.u - left.u <= THINNEST_SLAB * width) return false;
    if (left.blurred && right.blurred && right.u - left.u <= WIDEST_BLUR * width) return false;
    if (left.crossings.length !== right.crossings.length) return !isClosedTurn(left, right);
    if (
      left.ridges.length === right.ridges.length
        ? mayHideOval(left, right)
        : right.u - left.u > THINNEST_RIDGE_SLAB * width
    ) {
      return true;
    }
    for (let i = 0; i < left.crossings.length; i++) if (isCoarse(left.crossings[i], right.crossings[i])) return true;
    return false;
  };

  const start = dot(disc.center, axes[0]) - 0.503 * width;
  const columns = [columnAt(start)];
  for (let slab = 1; slab <= FIRST_SLABS; slab++) {
    const ahead = [columnAt(start + (slab * width) / FIRST_SLABS)];
    for (let budget = COLUMN_BUDGET; ahead.length;) {
      const left = columns[columns.length - 1];
      const right = ahead[ahead.length - 1];
      const middle = (left.u + right.u) / 2;
      if (middle > left.u && middle < right.u && needsSplit(left, right) && budget-- > 0)
        ahead.push(columnAt(middle, left, right));
      else columns.push(ahead.pop()!);
    }
  }

  // A whisker may outlast the sweep. An end column with the true crossings only lets it turn back.
  const capped = (column: SweepColumn): SweepColumn => ({
    ...column,
    crossings: column.crossings.filter(({ crosses }) => crosses).map((crossing) => ({ ...crossing })),
  });
  const chains = chainsThrough([capped(columns[0]), ...columns, capped(columns.at(-1)!)]);
  const isPoint = (chain: Crossing[]): boolean => chain[0] === chain.at(-1) && chain.every(({ double }) => double);
  return {
    polylines: chains.filter((chain) => !isPoint(chain)).map((chain) => withoutWhiskers(chain).map(place)),
    points: chains.filter(isPoint).map((chain) => {
      const flatness = chain.map(({ du, dv }) => Math.hypot(du, dv));
      return criticalPoint(polynomial, place(chain[flatness.indexOf(Math.min(...flatness))]), 1e-3 * width);
    }),
  };
}

/** Newton's steps on the gradient, which place a lone point far more sharply than its value can. */
function criticalPoint(polynomial: Polynomial, start: Vector, reach: number): Vector {
  const partials = [polynomial.derivative(0), polynomial.derivative(1)];
  let point = start;
  for (let step = 0; step < 4; step++) {
    const [[a, b], [, d]] = partials.map((partial) => partial.gradientAt(point));
    const [p, q] = partials.map((partial) => partial.at(point));
    const next = addScaled(point, [d * p - b * q, a * q - b * p], -1 / (a * d - b * b));
    if (
      distance(next, start) < reach &&
      Math.abs(polynomial.at(next)) <= Math.abs(polynomial.at(start)) + polynomial.errorAt(next)
    )
      point = next;
  }
  return point;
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

/** A ridge that heads for zero from both sides of the slab, fast enough to get there. */
function mayHideOval(left: SweepColumn, right: SweepColumn): boolean {
  const reach = 4 * (right.u - left.u);
  for (let i = 0; i < left.ridges.length; i++) {
    const a = left.ridges[i];
    const b = right.ridges[i];
    if (a.touches || b.touches || !(a.value * b.value > 0)) continue;
    const ahead = -a.value / a.slope;
    const behind = b.value / b.slope;
    if (ahead > 0 && behind > 0 && Math.max(ahead, behind) < reach) return true;
  }
  return false;
}

/** Whether the ridge between two crossings of one side, and no other, changes sign across the slab, at a steady rate. */
function passesZeroOnce(left: SweepColumn, right: SweepColumn, side: SweepColumn, a: Crossing, b: Crossing): boolean {
  if (left.ridges.length !== right.ridges.length) return false;
  return side.ridges.every(({ v }, i) => {
    const start = left.ridges[i];
    const end = right.ridges[i];
    if (start.touches || end.touches) return false;
    if (v < a.v || v > b.v) return start.value * end.value > 0;
    const rate = (end.value - start.value) / (right.u - left.u);
    const unsteadiness = Math.max(Math.abs(start.slope - rate), Math.abs(end.slope - rate));
    return start.value * end.value < 0 && unsteadiness < STEADY * Math.abs(rate);
  });
}

/** Whether the curve runs along the column at both of these crossings. At a cusp it runs across. */
function isRoundedTip(a: Crossing, b: Crossing): boolean {
  return a.du * b.du > 0 && Math.abs(a.dv) < MAX_TURN * Math.abs(a.du) && Math.abs(b.dv) < MAX_TURN * Math.abs(b.du);
}

function bends(a: Crossing, b: Crossing): boolean {
  if (!a.crosses || !b.crosses) return a.crosses || b.crosses;
  return turnsFrom(a, b.u - a.u, b.v - a.v) || turnsFrom(b, b.u - a.u, b.v - a.v);
}

function turnsFrom({ du, dv, error }: Crossing, across: number, up: number): boolean {
  const chord = Math.sqrt(across * across + up * up);
  return Math.abs(du * across + dv * up) > MAX_TURN * chord * Math.sqrt(du * du + dv * dv) + error;
}
