import { estimatedBox, type Box } from '../../../../nodes/edits/node-layout';
import { takesParameters } from '../../../../nodes/edits/parameter-sliders';
import { pushDown } from './connecting';
import type { GraphView } from './graph-view';

/**
 * Does work that wires nodes by name. A text that can now be read gains rows, so the nodes below it make room.
 * Returns the boxes of those that grew, which the canvas does not know yet.
 */
export function withRoomForRows(view: GraphView, work: () => void): Box[] {
  const { graph, scope } = view.open;
  const boxOf = (id: string): Box => estimatedBox(graph, graph.node(id)!, view.unfolded.has(id));
  const texts = graph.nodesIn(scope).filter((node) => takesParameters(node) && view.canvas.boxOf(node.id));
  const heights = texts.map(({ id }) => boxOf(id).height);
  work();
  return texts.flatMap(({ id }, i) => {
    const box = boxOf(id);
    if (box.height <= heights[i]) return [];
    pushDown(view, { ...box, height: heights[i] }, box.height - heights[i]);
    return box;
  });
}
