import { nextTick } from 'vue';
import { centreOf, type Point } from '../../../../nodes/edits/node-layout';
import type { GraphView } from '../canvas/graph-view';

const DIRECTIONS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
/** In the graph's units for a node, and in pixels for the view. */
const [NUDGE, PAN] = [12, 60];
/** A node off to the side counts as this many times as far. */
const SIDEWAYS = 3;

/** The nearest node in a direction. With nothing selected, the one nearest the middle of the view. */
function neighbour({ canvas, workspace }: GraphView, direction: Point): string | undefined {
  const boxes = canvas.boxes();
  const own = workspace.inspected === undefined ? undefined : boxes.get(workspace.inspected);
  const from = centreOf(own ?? canvas.view());
  const costs = [...boxes].map(([id, box]) => {
    const [x, y] = [centreOf(box).x - from.x, centreOf(box).y - from.y];
    const [along, across] = [x * direction.x + y * direction.y, Math.abs(x * direction.y - y * direction.x)];
    return { id, cost: !own ? Math.hypot(x, y) : along > 0 ? along + SIDEWAYS * across : Infinity };
  });
  return costs.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost)[0]?.id;
}

/** An arrow goes to the next node; with Shift it moves the selection, and with Ctrl the view. */
export function arrowKeys(view: GraphView): (event: KeyboardEvent) => void {
  let press = {};
  return (event) => {
    const direction = Object.hasOwn(DIRECTIONS, event.key) ? DIRECTIONS[event.key] : undefined;
    if (!direction || event.altKey) return;
    event.preventDefault();
    if (!event.repeat) press = {};
    if (event.ctrlKey || event.metaKey) return view.canvas.panBy(-PAN * direction.x, -PAN * direction.y);
    if (event.shiftKey) return view.nodes.nudge({ x: NUDGE * direction.x, y: NUDGE * direction.y }, press);
    const next = neighbour(view, direction);
    if (next === undefined) return;
    view.workspace.select(next);
    void nextTick(() => view.canvas.focus(next));
  };
}
