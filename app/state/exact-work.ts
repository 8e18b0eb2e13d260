import { writeGraphFile } from '../../engine/document/file';
import { CyclideError } from '../../engine/error';
import { upstreamNodes } from '../../nodes/edits/upstream-nodes';
import type { FormulaSheet } from '../../nodes/exact/formula-sheet';
import type { NodeCode } from '../../nodes/exact/node-code';
import type { ExactNews, ExactOrder } from './exact-worker';
import ExactWorker from './exact-worker?worker';
import type { ReactiveGraph } from './graph/reactive-graph';

/** The last worker is kept, since starting one takes longer than most formulas do. */
let idle: Worker | undefined;

/** A node's formulas or code, worked out away from the page. It is rejected if it is called off. */
export function workExactly<Answer extends FormulaSheet | NodeCode>(
  open: ReactiveGraph,
  order: Omit<ExactOrder, 'text' | 'path'>,
  { signal, report }: { readonly signal: AbortSignal; report(share: number): void },
): Promise<Answer> {
  const worker = idle ?? new ExactWorker();
  idle = undefined;
  const { format, version, model } = open.toDocument();
  const text = writeGraphFile({ format, version, model, nodes: upstreamNodes(open.graph, [order.id, ...open.path]) });
  return new Promise((resolve, reject) => {
    const stop = (reason: unknown): void => (worker.terminate(), reject(reason));
    const cancel = (): void => stop(signal.reason);
    signal.addEventListener('abort', cancel);
    worker.onerror = () =>
      stop(
        new CyclideError(
          'The exact evaluator could not be loaded, or ran out of memory. Reload the page, and try again.',
        ),
      );
    worker.onmessage = ({ data }: MessageEvent<ExactNews>) => {
      if ('share' in data) return report(data.share);
      signal.removeEventListener('abort', cancel);
      idle?.terminate();
      idle = worker;
      if ('answer' in data) resolve(data.answer as Answer);
      else reject(new CyclideError(data.problem));
    };
    worker.postMessage({ ...order, text, path: [...open.path] } satisfies ExactOrder);
  });
}
