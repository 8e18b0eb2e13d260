import { cross, subtract, type Vector } from '../../numeric/vector';

export type Triangle = readonly [number, number, number];

/** A mesh in the making, in the coordinates of its figure's unit ball. Some points may be unused. */
export interface Patchwork {
  readonly points: Vector[];
  /** Anticlockwise, seen from where the field is positive. */
  readonly triangles: readonly Triangle[];
}

/** With the size of the cell that each point came from, against which an edge there is long or short. */
export interface GradedPatchwork extends Patchwork {
  readonly spacings: readonly number[];
}

export const reversed = ([a, b, c]: Triangle): Triangle => [a, c, b];

/** The normal, as long as twice the area. */
export const areaVector = (a: Vector, b: Vector, c: Vector): Vector => cross(subtract(b, a), subtract(c, a));
