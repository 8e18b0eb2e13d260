import { counting, type Task } from '../../numeric/task';
import { add, distance, scale, type Vector } from '../../numeric/vector';
import { cornerKey, STEPS, type Cell, type Octree } from './octree';
import type { GradedPatchwork, Triangle } from './patchwork';

interface Crossing {
  readonly vertex: number;
  /** The field turns negative here, going anticlockwise round the face. */
  readonly entering: boolean;
}

export interface Contour extends GradedPatchwork {
  /** The surface runs out of the octree's root. */
  readonly escapes: boolean;
}

/**
 * Each leaf's faces are cut as finely as its neighbours', and the surface is traced across each piece. Both cells at a
 * face find the same segments, so the loops that they span fit with no crack, whatever the cells' sizes.
 */
export function* contour(octree: Octree): Task<Contour> {
  const tracer = new Tracer(octree);
  yield* counting(octree.leaves.length, (i) => tracer.span(octree.leaves[i]));
  return tracer;
}

function stepped(point: Vector, axis: number, step: number): Vector {
  const moved = [point[0], point[1], point[2]];
  moved[axis] += step;
  return moved;
}

class Tracer implements Contour {
  readonly points: Vector[] = [];
  readonly spacings: number[] = [];
  readonly triangles: Triangle[] = [];
  escapes = false;
  readonly #vertexOnEdge = new Map<number, number>();
  /** The segments on the faces of the cell in hand, each from its first vertex to its second. */
  readonly #segments = new Map<number, number>();

  constructor(private readonly octree: Octree) {}

  span(cell: Cell): void {
    for (let axis = 0; axis < 3; axis++) {
      const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
      this.#traceFace(cell.corner, v, u, cell.side);
      this.#traceFace(stepped(cell.corner, axis, cell.side), u, v, cell.side);
    }
    for (const start of this.#segments.keys()) {
      const loop: number[] = [];
      for (let vertex = start; this.#segments.has(vertex);) {
        loop.push(vertex);
        const next = this.#segments.get(vertex)!;
        this.#segments.delete(vertex);
        vertex = next;
      }
      this.#fill(loop, cell);
    }
  }

  /** The axes u and v are anticlockwise, seen from outside the cell. */
  #traceFace(corner: Vector, u: number, v: number, side: number): void {
    const half = side / 2;
    const middle = stepped(stepped(corner, u, half), v, half);
    if (side > 1 && this.octree.isSplitAt(middle)) {
      for (const part of [corner, stepped(corner, u, half), stepped(corner, v, half), middle])
        this.#traceFace(part, u, v, half);
      return;
    }

    const crossings: Crossing[] = [];
    const corners = [
      corner,
      stepped(corner, u, side),
      stepped(stepped(corner, u, side), v, side),
      stepped(corner, v, side),
    ];
    const signs = corners.map((point) => this.#isInside(point));
    for (let i = 0; i < 4; i++)
      this.#traceEdge(corners[i], i % 2 ? v : u, i < 2 ? side : -side, signs[i], signs[(i + 1) % 4], crossings);
    if (crossings.length && corner[3 - u - v] % STEPS === 0) this.escapes = true;

    // Four crossings or more can be paired in two ways. The sign in the middle tells which.
    const partner = crossings.length > 2 && this.#isInside(middle) ? crossings.length - 1 : 1;
    crossings.forEach(({ vertex, entering }, i) => {
      if (entering) this.#segments.set(vertex, crossings[(i + partner) % crossings.length].vertex);
    });
  }

  #traceEdge(
    start: Vector,
    axis: number,
    step: number,
    startsInside: boolean,
    endsInside: boolean,
    crossings: Crossing[],
  ): void {
    const middle = stepped(start, axis, step / 2);
    if (Math.abs(step) > 1 && this.octree.isSplitAt(middle)) {
      const isInside = this.#isInside(middle);
      this.#traceEdge(start, axis, step / 2, startsInside, isInside, crossings);
      this.#traceEdge(middle, axis, step / 2, isInside, endsInside, crossings);
    } else if (startsInside !== endsInside) {
      const low = step > 0 ? start : stepped(start, axis, step);
      crossings.push({ vertex: this.#vertexOn(low, axis, Math.abs(step)), entering: endsInside });
    }
  }

  #vertexOn(low: Vector, axis: number, side: number): number {
    const { octree } = this;
    const key = 3 * cornerKey(low) + axis;
    let vertex = this.#vertexOnEdge.get(key);
    if (vertex === undefined) {
      const zero = octree.field.zeroBetween(octree.placeOf(low), octree.placeOf(stepped(low, axis, side)));
      this.#vertexOnEdge.set(key, (vertex = this.#added(zero, octree.lengthOf(side))));
    }
    return vertex;
  }

  /** A fan about a new vertex. A diagonal might be a neighbour's edge too, which would then have four triangles. */
  #fill(loop: readonly number[], { side }: Cell): void {
    if (loop.length === 3) this.triangles.push([loop[0], loop[1], loop[2]]);
    if (loop.length <= 3) return;
    const points = loop.map((vertex) => this.points[vertex]);
    const middle = scale(points.reduce(add), 1 / loop.length);
    const reach = Math.max(...points.map((point) => distance(point, middle)));
    const hub = this.#added(this.octree.field.zeroNear(middle, reach) ?? points[0], this.octree.lengthOf(side));
    loop.forEach((vertex, i) => this.triangles.push([hub, vertex, loop[(i + 1) % loop.length]]));
  }

  #added(point: Vector, spacing: number): number {
    this.spacings.push(spacing);
    return this.points.push(point) - 1;
  }

  #isInside(gridPoint: Vector): boolean {
    return this.octree.field.at(this.octree.placeOf(gridPoint)) < 0;
  }
}
