import { readGraphOfAnySize } from '../../engine/document/file';
import { Graph } from '../../engine/document/graph';
import type { CodeExtension } from '../../engine/exact/writing/code-languages';
import { derive, type DerivationRequest } from '../../nodes/exact/derivation';
import { exactSheet } from '../../nodes/exact/exact-sheet';
import { nodeCode } from '../../nodes/exact/node-code';
import { answerOrders } from './storage/worker-calls';

// A worker, since exact work can take seconds.

export interface ExactOrder extends DerivationRequest {
  /** The graph file. */
  readonly text: string;
  /** For code. Without it, the answer is the inspector's sheet. */
  readonly language?: CodeExtension;
}

/** Writing the formulas out is about this much of the work. */
const WRITING = 0.3;

answerOrders((order: ExactOrder, report) => {
  const derivation = derive(
    new Graph(readGraphOfAnySize(order.text).document),
    { ...order, isForCode: Boolean(order.language) },
    (share) => report((1 - WRITING) * share),
  );
  return order.language ? nodeCode(derivation, order.language) : exactSheet(derivation);
});
