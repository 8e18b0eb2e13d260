import { DEFAULT_OUTPUT } from '../../../engine/document/types';
import { addScaled, dot } from '../../../engine/numeric/vector';
import { wireFrom } from '../../../nodes/edits/node-edits';
import type { Blueprint } from '../../../nodes/edits/typed-nodes';
import { ReactiveGraph } from '../../state/graph/reactive-graph';
import { pixelSizeAt, rayThrough } from './shared/camera';
import { hitsAt } from './shared/picking';
import { roundedTo, roundStep } from './shared/ticks';
import type { DrawnView } from './shared/viewer';

/** The node for a point on the first curve or surface that is seen at a pixel. A plane yields to what shows through it. */
export function pointOnFigureAt(
  open: ReactiveGraph,
  drawnView: DrawnView,
  x: number,
  y: number,
): Blueprint | undefined {
  const hits = hitsAt(drawnView, x, y).filter(({ item, isPoint }) => !isPoint && !item.incidental);
  const hit = hits.find(({ isPlane }) => !isPlane) ?? hits[0];
  if (!hit) return undefined;
  const { view } = drawnView;
  const { origin, direction } = rayThrough(view, x, y);
  const at = addScaled(origin, direction, (hit.depth * view.distance) / dot(direction, view.forward));
  const step = roundStep(pixelSizeAt(view, at));
  const position = at.slice(0, open.modelOf(hit.item.id).dimension).map((value) => roundedTo(value, step));
  return {
    type: 'local.nearest',
    inputs: { entity: wireFrom(hit.item.id, hit.item.output ?? DEFAULT_OUTPUT), position },
  };
}
