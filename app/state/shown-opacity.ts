import { automaticOpacityOf } from '../../engine/geometry/draw/opacity';
import { lociOf } from '../../nodes/define/loci';
import { leavesOf } from '../../nodes/define/values';
import type { ReactiveGraph } from './graph/reactive-graph';

/** The picture draws no more surfaces than this. */
const MOST_ITEMS = 64;

/** The opacity that a node's figure has in the picture, whether it was set or is automatic. */
export function shownOpacityOf(open: ReactiveGraph, id: string): number {
  const [drawn] = open.drawnOutputsOf(id);
  const chosen = open.node(id)?.view?.opacity ?? drawn?.look.view?.opacity;
  const value = drawn && open.result(id).outputs?.[drawn.output];
  return chosen ?? (value === undefined ? 1 : automaticOpacityOf(leavesOf(value).slice(0, MOST_ITEMS).flatMap(lociOf)));
}
