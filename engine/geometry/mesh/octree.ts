import { counting, during, type Task } from '../../numeric/task';
import { CELL_ROUNDING } from '../../numeric/tolerances';
import { addScaled, dot, norm, scale, unit, type Vector } from '../../numeric/vector';
import { degreeOf, POWERS } from '../../polynomial/monomials';
import type { Quality } from './quality';
import type { ScalarField } from './scalar-field';

/** A cube, by its lowest corner and its side, in steps of the finest grid. */
export interface Cell {
  readonly corner: Vector;
  readonly side: number;
}

const DEPTH = 12;
export const STEPS = 2 ** DEPTH;
/** Even a flat piece is cut this small, so that its rim is round. */
const LARGEST_SIDE = STEPS / 32;
/** No special place, so that a symmetric surface does not run through the grid's points. */
const OFF_CENTRE: Vector = [0.01373, -0.02291, 0.01733];
/** Cells below this share of the ball's radius may turn further, or each cusp would take thousands. */
const SMALL_CELL = 0.01;
/** A line where the surface crosses itself is never resolved. It may take this share of the cells at one depth. */
const TANGLED_SHARE = 0.1;
/** From this depth on, only singular points are followed: this share is too little for a line. */
const [DEEP, DEEP_SHARE] = [9, 0.015];

/** Steps of this size fall in with no pattern of the cells. */
const GOLDEN = 0.618034;

const DEGREES = POWERS.map(degreeOf);
const IS_SQUARE = POWERS.map((powers) => powers.every((power) => power % 2 === 0));

/** `tangled` may hold two sheets or a singular point. `bent` holds one sheet, which turns too far. */
type BoxFinding = 'empty' | 'tangled' | 'bent' | 'fine';

/** The cubes that a surface may pass through, each small enough to hold one nearly flat sheet of it. */
export class Octree {
  readonly leaves: Cell[] = [];
  /** The side of the cells that were left tangled for want of room, or else 0. */
  unresolved = 0;
  readonly #middles = new Set<number>();
  readonly #sizes: ScalarField;

  /** The root reaches `reach` from the centre. If `clipped`, only the unit ball matters. */
  constructor(
    readonly field: ScalarField,
    private readonly reach: number,
    private readonly clipped: boolean,
  ) {
    this.#sizes = field.mapped(Math.abs);
  }

  lengthOf(side: number): number {
    return (2 * this.reach * side) / STEPS;
  }

  placeOf([x, y, z]: Vector): Vector {
    const [step, low] = [this.lengthOf(1), -this.reach];
    return [low + OFF_CENTRE[0] + step * x, low + OFF_CENTRE[1] + step * y, low + OFF_CENTRE[2] + step * z];
  }

  /** Whether the edge or face with this middle belongs to a cell that was split. */
  isSplitAt(middle: Vector): boolean {
    return this.#middles.has(cornerKey(middle));
  }

  /**
   * One depth at a time, so that running out of cells leaves the surface evenly coarse. For an estimate, only a `sample`
   * of each depth's cells is split, and it returns about how many leaves the surface would cross.
   */
  *grow({ turn, cells }: Quality, sample = Infinity): Task<number> {
    // How many cells each one of this depth stands for.
    let [weight, leaves, crossed] = [1, 0, 0];
    let level: Cell[] = [{ corner: [0, 0, 0], side: STEPS }];
    for (let depth = 0; level.length; depth++) {
      const stage = (share: number): number => (depth + share) / (DEPTH + 1);
      const found: Record<BoxFinding, Cell[]> = { empty: [], tangled: [], bent: [], fine: [] };
      const judging = counting(level.length, (i) => found[this.#judge(level[i], turn)].push(level[i]));
      yield* during(stage(0), stage(0.6), judging);

      const { tangled, bent, fine } = found;
      const [tangles, bends] = [tangled, bent].map(({ length }) => weight * length);
      // A sheet passes through about four of a cell's eight parts.
      const room = depth < DEPTH ? (cells - leaves - weight * fine.length - bends - tangles) / 3 : 0;
      const untangles = tangles <= Math.min(room, (depth < DEEP ? TANGLED_SHARE : DEEP_SHARE) * cells);
      const flattens = untangles ? bends + tangles <= room : depth < DEEP && bends <= room;
      if (!untangles && tangled.length && depth < DEPTH) this.unresolved ||= this.lengthOf(tangled[0].side);
      for (const cell of fine.concat(untangles ? [] : tangled, flattens ? [] : bent)) {
        this.leaves.push(cell);
        leaves += weight;
        if (sample < Infinity && this.#isCrossed(cell)) crossed += weight;
      }

      const all = (untangles ? tangled : []).concat(flattens ? bent : []);
      const stride = Math.max(1, all.length / sample);
      const parents =
        stride > 1 ? Array.from({ length: sample }, (_, i) => all[Math.floor((i + ((i * GOLDEN) % 1)) * stride)]) : all;
      weight *= stride;
      const children: Cell[] = [];
      const splitting = counting(parents.length, (i) => this.#split(parents[i], children));
      yield* during(stage(0.6), stage(1), splitting);
      level = children;
    }
    return crossed;
  }

  #isCrossed({ corner, side }: Cell): boolean {
    const isInside = (i: number): boolean =>
      this.field.at(this.placeOf(corner.map((low, axis) => low + side * ((i >> axis) & 1)))) < 0;
    const isKept = !this.clipped || norm(this.placeOf(corner.map((low) => low + side / 2))) < 1;
    return isKept && [1, 2, 3, 4, 5, 6, 7].some((i) => isInside(i) !== isInside(0));
  }

  #split({ corner: [x, y, z], side }: Cell, children: Cell[]): void {
    const half = side / 2;
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        for (let k = 0; k < 3; k++) {
          const point = [x + i * half, y + j * half, z + k * half];
          if (i === 1 || j === 1 || k === 1) this.#middles.add(cornerKey(point));
          if (i < 2 && j < 2 && k < 2) children.push({ corner: point, side: half });
        }
      }
    }
  }

  /** Bounds the field and its slopes over the cell, by Taylor's expansion about its centre. */
  #judge({ corner, side }: Cell, turn: number): BoxFinding {
    const center = this.placeOf(corner.map((low) => low + side / 2));
    const half = this.lengthOf(side) / 2;
    if (this.clipped && norm(center) > 1 + 2 * half) return 'empty';

    const terms = this.field.expandedAt(center);
    const wobble = [0, 0, 0];
    let [low, high, weight] = [terms[0], terms[0], 1];
    for (let i = 1; i < terms.length; i++) {
      if (DEGREES[i] > DEGREES[i - 1]) weight *= half;
      const size = Math.abs(terms[i]) * weight;
      if (!IS_SQUARE[i] || terms[i] < 0) low -= size;
      if (!IS_SQUARE[i] || terms[i] > 0) high += size;
      if (DEGREES[i] > 1) for (let axis = 0; axis < 3; axis++) wobble[axis] += POWERS[i][axis] * size;
    }
    const noise = CELL_ROUNDING * this.#sizes.at(center.map((value) => Math.abs(value) + half));
    if (low > noise || high < -noise) return 'empty';
    if (high - low < noise) return 'fine';
    // Where the field is monotone along an axis, the surface is one sheet over the other two.
    if (!wobble.some((most, axis) => Math.abs(terms[1 + axis]) * half > most)) return 'tangled';
    const allowed = turn * Math.max(1, Math.sqrt(SMALL_CELL / (2 * half)));
    return side > LARGEST_SIDE || 2 * half * curvatureOf(terms) > allowed ? 'bent' : 'fine';
  }
}

export const cornerKey = ([x, y, z]: Vector): number => (x * (STEPS + 1) + y) * (STEPS + 1) + z;

/** √(κ₁² + κ₂²) of the level set through an expansion's centre: the Hessian across the gradient, over its length. */
function curvatureOf(terms: Float64Array): number {
  if (terms.length < 10) return 0;
  const gradient = [terms[1], terms[2], terms[3]];
  const normal = unit(gradient);
  const hessian = [
    [2 * terms[4], terms[5], terms[6]],
    [terms[5], 2 * terms[7], terms[8]],
    [terms[6], terms[8], 2 * terms[9]],
  ];
  const along = addScaled(addScaled(scale(hessian[0], normal[0]), hessian[1], normal[1]), hessian[2], normal[2]);
  const whole = hessian.reduce((sum, row) => sum + dot(row, row), 0);
  return Math.sqrt(Math.max(0, whole - 2 * dot(along, along) + dot(along, normal) ** 2)) / norm(gradient);
}
