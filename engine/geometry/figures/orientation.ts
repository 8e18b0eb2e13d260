import { SAME_ROUND } from '../../numeric/tolerances';
import {
  add,
  cross,
  dot,
  norm,
  perpendiculars,
  resized,
  scale,
  subtract,
  unit,
  type Vector,
} from '../../numeric/vector';
import type { PointMap } from './point-map';
import { normalsOf, type Round } from './round';
import { flatSide, isMirrored, movedSide, normalAt, oppositeSide, roundSide, type Side } from './side';

/** What nothing else orients points to this side. No direction of whole numbers is across it, so rounding never decides. */
export const FIXED_DIRECTION: Vector = [1, Math.SQRT2, Math.PI];

/** Two curves in space need four. Any more are for a figure that the first have already fixed. */
const MOST_SIDES = 6;

/** The vector or its opposite, whichever points the way of `guide`. */
export const turnedToward = (vector: Vector, guide = FIXED_DIRECTION): Vector =>
  dot(vector, guide) < 0 ? vector.map((value) => 0 - value) : vector;

/** Two unit vectors that make a right-handed frame with a direction, and follow it smoothly. */
export function steadyPerpendiculars(direction: Vector): [Vector, Vector] {
  const across = cross(FIXED_DIRECTION, direction);
  if (norm(across) <= SAME_ROUND * norm(direction)) return perpendiculars(unit(direction));
  return [unit(across), unit(cross(direction, across))];
}

/**
 * The sides that meet in a figure, in order. It is kept beside an entity's blades, because a square has no sign.
 * Few entities are ever asked for theirs, so the sides are found on first use.
 */
export class Orientation {
  static readonly NONE = new Orientation(() => []);
  #sides?: readonly Side[];

  constructor(
    private make: ((sources: (readonly Side[])[]) => readonly Side[]) | undefined,
    private sources: readonly Orientation[] = [],
    /** Of a wedge of points, to which more can be added. One with no position is infinity. */
    readonly places?: readonly (Vector | undefined)[],
  ) {}

  get sides(): readonly Side[] {
    // A loop, since a chain of moves may be longer than the stack.
    const pending: Orientation[] = [this];
    while (!this.#sides) {
      const next = pending.at(-1)!;
      const waiting = next.sources.filter((source) => !source.#sides);
      for (const source of waiting) pending.push(source);
      if (waiting.length) continue;
      next.#sides ??= next.make!(next.sources.map((source) => source.#sides!));
      [next.make, next.sources] = [undefined, []];
      pending.pop();
    }
    return this.#sides;
  }

  /** After the move that `back` undoes. Without such a map there is no orientation. */
  moved(back: () => PointMap | undefined): Orientation {
    if (this === Orientation.NONE) return this;
    return this.#changed((sides) => {
      const map = back();
      const images = map ? sides.map((side) => movedSide(side, map)) : [];
      return images.every((side) => side !== undefined) ? images : [];
    });
  }

  /** Whether it is known to be cut from figures that no inversion has moved. */
  get isUninvertedCut(): boolean {
    return this.sides.length > 1 && this.sides.every(({ wayBack }) => wayBack.every(({ isAffine }) => isAffine));
  }

  reversed(): Orientation {
    return this.#changed((sides) => sides.with(0, oppositeSide(sides[0])));
  }

  /** Equations that agree in direction at a point in no special place agree everywhere. */
  equals(other: Orientation): boolean {
    const sampleOf = ({ sides, places }: Orientation): string =>
      String([places?.length, sides.map((side) => [side.isFlat, isMirrored(side), normalAt(side, FIXED_DIRECTION)])]);
    return this === other || sampleOf(this) === sampleOf(other);
  }

  #changed(change: (sides: readonly Side[]) => readonly Side[]): Orientation {
    return this === Orientation.NONE ? this : new Orientation(([sides]) => (sides.length ? change(sides) : []), [this]);
  }
}

/** In the plane, a curve has its positive side on its left. */
function sidesOfLine(direction: Vector, dimension: number): Side[] {
  return (dimension === 2 ? [[-direction[1], direction[0]]] : steadyPerpendiculars(direction)).map(flatSide);
}

export const sphereOrientation = (center: Vector, radius: number): Orientation =>
  radius ? new Orientation(() => [roundSide(center)]) : Orientation.NONE;

export const planeOrientation = (normal: Vector): Orientation => new Orientation(() => [flatSide(normal)]);

export const lineOrientation = (direction: Vector): Orientation =>
  new Orientation(() => sidesOfLine(direction, direction.length));

export const circleOrientation = (center: Vector, normal: Vector): Orientation =>
  new Orientation(() => (center.length === 2 ? [roundSide(center)] : [flatSide(normal), roundSide(center)]));

/** For a round that nothing orients: its flat goes by the fixed direction, and its sphere faces outward. */
export function sidesOfRound({ center, directions, radius }: Round, dimension: number): Side[] {
  if (!directions.length) return [];
  const flats =
    directions.length === 1
      ? sidesOfLine(turnedToward(directions[0]), dimension)
      : normalsOf(directions, dimension).map((normal) => flatSide(turnedToward(normal)));
  return radius ? [...flats, roundSide(center)] : flats;
}

/** The figure through points runs through them in order. */
export function spanOrientation(places: readonly (Vector | undefined)[], dimension: number): Orientation {
  const finite = places.filter((place) => place !== undefined);
  return new Orientation(() => sidesOfSpan(finite, finite.length < places.length, dimension), [], places);
}

function sidesOfSpan(positions: readonly Vector[], isFlat: boolean, dimension: number): Side[] {
  const [first, ...others] = positions.map((position) => resized(position, 3));
  const [a, b, c] = others.map((position) => subtract(position, first));
  if (!a || others.length > dimension) return [];
  if (!b) return [...sidesOfLine(a, dimension), ...(isFlat ? [] : [roundSide(first, 1, scale(a, -1))])];
  const across = cross(a, b);
  if (isFlat) return dimension === 3 && !c ? [flatSide(across)] : [];
  // These are determinants, so they change smoothly even as the points pass through a line or a plane.
  const weighted = (u: Vector, v: Vector, w: Vector): Vector => scale(cross(w, v), dot(u, u));
  if (c)
    return [roundSide(first, dot(across, c), [weighted(a, b, c), weighted(b, c, a), weighted(c, a, b)].reduce(add))];
  const normal = dimension === 2 ? [0, 0, -1] : norm(across) ? unit(across) : steadyPerpendiculars(a)[0];
  const round = roundSide(first, dot(across, normal), add(weighted(a, b, normal), weighted(b, normal, a)));
  return dimension === 2 ? [round] : [flatSide(normal), round];
}

/**
 * The first sides are those of the curve along which an intersection is read: a line, or else the last curve. Planes
 * come next, and so a section is oriented by its plane whichever was given first.
 */
export function meetOrientation(operands: readonly Orientation[], dimension: number): Orientation {
  return new Orientation((all) => {
    const flat = all.filter((sides) => sides.every(({ isFlat }) => isFlat));
    const bent = all.filter((sides) => sides.some(({ isFlat }) => !isFlat)).reverse();
    const isCurve = (sides: readonly Side[]): boolean => sides.length >= dimension - 1;
    const ordered = [...flat, ...bent].sort((a, b) => Number(isCurve(b)) - Number(isCurve(a)));
    return ordered.flat().slice(0, MOST_SIDES);
  }, operands);
}
