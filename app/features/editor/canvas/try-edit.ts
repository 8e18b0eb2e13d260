import { CyclideError } from '../../../../engine/error';
import type { ReactiveGraph } from '../../../state/graph/reactive-graph';
import { useNotices } from '../../../state/notices';

/** Does the work as one undo step. If it is refused, the reason is shown under `failure`, and nothing has changed. */
export function tryEdit(open: ReactiveGraph, failure: string, work: () => void, step: unknown = {}): void {
  try {
    open.inOneStep(work, step);
  } catch (error) {
    open.cancel(step);
    if (!(error instanceof CyclideError)) throw error;
    useNotices().show({ tone: 'error', title: failure, lines: [error.message], passing: true });
  }
}
