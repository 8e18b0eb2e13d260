import { boundsOf, centreOf, wireControls, type Box, type Point } from '../../../../nodes/edits/node-layout';
import { encloses, overlaps } from '../../../../nodes/edits/placement';
import type { Ends } from './connecting';
import type { GraphView } from './graph-view';

/** In the graph's units: about how far apart a wire is sampled. */
const SPACING = 6;
const MOST_SAMPLES = 400;

function pointOn([a, b, c, d]: readonly Point[], t: number): Point {
  const s = 1 - t;
  const mix = (axis: 'x' | 'y'): number =>
    s * s * (s * a[axis] + 3 * t * b[axis]) + t * t * (3 * s * c[axis] + t * d[axis]);
  return { x: mix('x'), y: mix('y') };
}

/** The wires that pass through a box, the nearest to its middle first. */
export function wiresThrough(view: GraphView, box: Box): Required<Ends>[] {
  const middle = centreOf(box);
  const dot = (point: Point): Box => ({ ...point, width: 0, height: 0 });
  const hits = view.editor.getConnections().flatMap((connection) => {
    const course = view.courseOf(connection);
    if (!course) return [];
    const { from, to, row } = course;
    const controls = wireControls(from, to);
    const hull = boundsOf(controls.map(dot));
    if (!overlaps(hull, box)) return [];
    const count = Math.min(MOST_SAMPLES, Math.ceil((hull.width + hull.height) / SPACING) + 1);
    const inside = Array.from({ length: count + 1 }, (_, i) => pointOn(controls, i / count)).filter((point) =>
      encloses(box, dot(point)),
    );
    const distance = Math.min(...inside.map(({ x, y }) => Math.hypot(x - middle.x, y - middle.y)));
    return inside.length ? { wire: row.wire!, target: { id: connection.target, slot: row.slot, row }, distance } : [];
  });
  return hits.sort((a, b) => a.distance - b.distance).map(({ wire, target }) => ({ wire, target }));
}
