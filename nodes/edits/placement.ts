import type { Graph } from '../../engine/document/graph';
import { boundsOf, estimatedBox, type Box, type Point, type Size } from './node-layout';

/** Room for the sockets and a wire between two nodes. */
export const CLEARANCE = 32;

export function overlaps(a: Box, b: Box, gap = 0): boolean {
  const across = a.x < b.x + b.width + gap && b.x < a.x + a.width + gap;
  return across && a.y < b.y + b.height + gap && b.y < a.y + a.height + gap;
}

export function encloses(outer: Box, inner: Box): boolean {
  const across = inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width;
  return across && inner.y >= outer.y && inner.y + inner.height <= outer.y + outer.height;
}

/** With a share of its own size added on every side. */
export function grown({ x, y, width, height }: Box, share: number): Box {
  const factor = 1 + 2 * share;
  return { x: x - share * width, y: y - share * height, width: factor * width, height: factor * height };
}

/** The free place nearest to `wanted`: inside `view` if it has room, and otherwise beside what is there. */
export function freePlace(size: Size, wanted: Point, view: Box, taken: readonly Box[]): Point {
  const start = {
    x: Math.round(Math.max(view.x, Math.min(wanted.x, view.x + view.width - size.width - 1))) + 1,
    y: Math.round(Math.max(view.y, Math.min(wanted.y, view.y + view.height - size.height - 1))) + 1,
  };
  const distance = ({ x, y }: Point): number => Math.hypot(x - start.x, y - start.y);
  // The nearest free place is the wanted one, or else it touches a neighbour's clearance.
  const near = taken.toSorted((a, b) => distance(a) - distance(b)).slice(0, 16);
  const xs = [start.x, ...near.flatMap(({ x, width }) => [x, x + width + CLEARANCE, x - size.width - CLEARANCE])];
  const ys = [start.y, ...near.flatMap(({ y, height }) => [y + height + CLEARANCE, y - size.height - CLEARANCE])];
  const places = xs
    .flatMap((x) => ys.map((y) => ({ x, y, width: size.width, height: size.height })))
    .sort((a, b) => Number(encloses(view, b)) - Number(encloses(view, a)) || distance(a) - distance(b));
  const all = boundsOf(taken);
  const free = places.find((place) => !taken.some((box) => overlaps(place, box, CLEARANCE - 1)));
  return free ? { x: free.x, y: free.y } : { x: start.x, y: all.y + all.height + CLEARANCE };
}

/** The free place nearest to a spot that was pointed at. It may reach out of the view, where the room inside is far away. */
export function freePlaceAt(size: Size, spot: Point, view: Box, taken: readonly Box[]): Point {
  const gap = ({ x, y }: Point): number =>
    Math.hypot(Math.max(0, x - spot.x, spot.x - x - size.width), Math.max(0, y - spot.y, spot.y - y - size.height));
  const inside = freePlace(size, spot, view, taken);
  const anywhere = freePlace(size, spot, grown(boundsOf([view, { ...size, ...spot }, ...taken]), 1), taken);
  return gap(inside) <= gap(anywhere) + CLEARANCE ? inside : anywhere;
}

/** Boxes for a few nodes, from the origin. A node's column is left of all those among them that depend on it. */
export function inColumns(graph: Graph, ids: readonly string[]): Map<string, Box> {
  const depths = new Map<string, number>();
  const depthOf = (id: string): number => {
    const later = [...graph.consumers(id)].filter((other) => ids.includes(other));
    if (!depths.has(id)) depths.set(id, Math.max(-1, ...later.map(depthOf)) + 1);
    return depths.get(id)!;
  };
  const boxes = new Map<string, Box>();
  for (let depth = Math.max(...ids.map(depthOf)); depth >= 0; depth--) {
    const x = boxes.size && boundsOf([...boxes.values()]).width + CLEARANCE;
    let y = 0;
    for (const id of ids.filter((other) => depths.get(other) === depth)) {
      boxes.set(id, { ...estimatedBox(graph, graph.node(id)!), x, y });
      y += boxes.get(id)!.height + CLEARANCE;
    }
  }
  return boxes;
}
