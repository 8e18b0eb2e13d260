import { unlessRefused } from '../../engine/error';
import type { Locus } from '../../engine/geometry/figures/locus';
import { nearestOn } from '../../engine/geometry/local/nearest';
import type { Model } from '../../engine/models/shared/model';
import { addScaled, AXES, axisVector, ORIGIN, perpendiculars, resized, type Vector } from '../../engine/numeric/vector';

/** One number among a node's inputs. */
export interface HandlePart {
  readonly input: string;
  /** Within a `[]` input. */
  readonly item?: number;
  /** Within a vector. */
  readonly component?: number;
}

/** Some of a node's numbers, and how they give a place in the picture. Places always have three components. */
export type Handle = {
  readonly label: string;
  readonly parts: readonly HandlePart[];
  /** One for each part, as it is typed. */
  readonly values: Vector;
  readonly origin: Vector;
  /** The figure that a point slides along. */
  readonly on?: Locus;
} & (
  | /** At origin + values. A `point` is the entity itself, and can be dragged without being selected. */
    { readonly kind: 'point' | 'place' }
    /** At origin + value · along. */
  | { readonly kind: 'length'; readonly along: Vector; readonly keepsSign: boolean }
  /** On a circle about the axis through the origin, at the value in degrees. */
  | { readonly kind: 'angle'; readonly axis: Vector }
  /** At the tip of an arrow from the origin. */
  | { readonly kind: 'direction' }
);

/** The node moves the entity in `input` by an affine map, and so that entity's handles go with it. */
export interface Carriage {
  readonly kind: 'carriage';
  readonly input: string;
  /** Nothing, where the model cannot say. */
  readonly move: (point: Vector) => Vector | undefined;
}

/**
 * A node's handles, given what its `evaluate` receives. Of several for the same numbers, a viewport shows the first
 * that it does not see end on.
 */
export type Handles<Received> = (inputs: Received, model: Model) => readonly (Handle | Carriage)[];

const inSpace = (vector: Vector): Vector => resized(vector, 3);
const componentsOf = (input: string, vector: Vector, item?: number): HandlePart[] =>
  vector.map((_, component) => ({ input, item, component }));

export function placeHandle(input: string, at: Vector): Handle {
  return { kind: 'place', label: input, parts: componentsOf(input, at), values: at, origin: ORIGIN };
}

export function pointHandle(input: string, at: Vector, item?: number): Handle {
  const label = item === undefined ? input : `row ${item + 1}`;
  return { kind: 'point', label, parts: componentsOf(input, at, item), values: at, origin: ORIGIN };
}

/** For a position that stands for the nearest point of a figure. The handle is at that point. */
export function footHandles(input: string, at: Vector, on: Locus): Handle[] {
  const foot = unlessRefused(() => nearestOn(on, inSpace(at)).point, undefined);
  return [foot ? { ...pointHandle(input, resized(foot, at.length)), on } : placeHandle(input, at)];
}

/** For a point whose coordinates are the inputs x, y and z. */
export function coordinatesHandle(at: Vector): Handle {
  const parts = at.map((_, axis) => ({ input: AXES[axis] }));
  return { kind: 'point', label: 'position', parts, values: at, origin: ORIGIN };
}

/** A signed distance. */
export function offsetHandle(input: string, value: number, origin: Vector, along: Vector): Handle {
  const placing = { origin: inSpace(origin), along: inSpace(along), keepsSign: false };
  return { kind: 'length', label: input, parts: [{ input }], values: [value], ...placing };
}

/** A length that stays positive, along the first of `directions` that is in plain sight. */
export function radiusHandles(input: string, value: number, center: Vector, directions: readonly Vector[]): Handle[] {
  return directions.map((along) => ({ ...offsetHandle(input, value, center, along), keepsSign: true }));
}

/** One for each of these components of `radii`, along its own axis. */
export function radiiHandles(radii: Vector, center: Vector, axes: readonly number[] = [0, 1, 2]): Handle[] {
  return axes
    .filter((axis) => axis < radii.length)
    .flatMap((component) =>
      radiusHandles('radii', radii[component], center, [axisVector(component)]).map((handle) => ({
        ...handle,
        label: `radius ${AXES[component]}`,
        parts: [{ input: 'radii', component }],
      })),
    );
}

/** Two directions square to `normal`. In space, y comes first where it can, since it starts out across the screen. */
export function across(normal: Vector, { dimension }: Model): Vector[] {
  const [first, second] = perpendiculars(inSpace(normal));
  return dimension === 2 ? [first] : [second, first];
}

export function directionHandle(input: string, direction: Vector, origin: Vector): Handle {
  const parts = componentsOf(input, direction);
  return { kind: 'direction', label: input, parts, values: direction, origin: inSpace(origin) };
}

/** For a direction that a model of the plane has no use for. */
export function spaceDirectionHandles(input: string, direction: Vector, origin: Vector): Handle[] {
  return origin.length === 3 ? [directionHandle(input, direction, origin)] : [];
}

/** A plane's distance, at its point nearest the origin, and from there its normal. */
export function planeHandles(normalInput: string, normal: Vector, distanceInput: string, distance: number): Handle[] {
  const foot = addScaled(ORIGIN, inSpace(normal), distance);
  return [offsetHandle(distanceInput, distance, ORIGIN, normal), directionHandle(normalInput, normal, foot)];
}

export function angleHandle(input: string, radians: number, center: Vector, axis: Vector): Handle {
  const values = [(radians * 180) / Math.PI];
  return { kind: 'angle', label: input, parts: [{ input }], values, origin: inSpace(center), axis };
}

/** `move` takes and gives vectors of the model's dimension. */
export function carrying(input: string, { dimension }: Model, move: (point: Vector) => Vector | undefined): Carriage {
  return {
    kind: 'carriage',
    input,
    move: (point) => {
      const moved = move(resized(point, dimension));
      return moved && [moved[0], moved[1], moved[2] ?? point[2]];
    },
  };
}
