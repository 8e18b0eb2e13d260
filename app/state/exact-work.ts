import { writeGraphFile } from '../../engine/document/file';
import { upstreamNodes } from '../../nodes/edits/upstream-nodes';
import type { ExactSheet } from '../../nodes/exact/exact-sheet';
import type { NodeCode } from '../../nodes/exact/node-code';
import type { ExactOrder } from './exact-worker';
import ExactWorker from './exact-worker?worker';
import type { ReactiveGraph } from './graph/reactive-graph';
import { workerCaller, type Progress } from './storage/worker-calls';

const call = workerCaller<ExactOrder>(ExactWorker, 'The exact evaluator');

/** A node's formulas or code, worked out away from the page. It is rejected if it is called off. */
export function workExactly<Answer extends ExactSheet | NodeCode>(
  open: ReactiveGraph,
  order: Omit<ExactOrder, 'text' | 'path'>,
  progress: Progress,
): Promise<Answer> {
  const { format, version, model } = open.toDocument();
  const text = writeGraphFile({ format, version, model, nodes: upstreamNodes(open.graph, [order.id, ...open.path]) });
  return call({ ...order, text, path: [...open.path] }, progress);
}
