import { CyclideError } from '../../../engine/error';

// The one way to talk to a worker. It is sent an order, reports its progress, and ends with an answer or a problem.
// To cancel an order is to end the worker.

type WorkerNews<Answer> = { readonly share: number } | { readonly answer: Answer } | { readonly problem: string };

/** The means to follow a long piece of work, and to stop it. */
export interface Progress {
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  readonly report?: (share: number) => void;
}

/** In a worker. */
export function answerOrders<Order>(work: (order: Order, report: (share: number) => void) => unknown): void {
  const tell = (news: WorkerNews<unknown>): void => postMessage(news);
  addEventListener('message', async ({ data }: MessageEvent<Order>) => {
    try {
      tell({ answer: await work(data, (share) => tell({ share })) });
    } catch (error) {
      tell({ problem: error instanceof CyclideError ? error.message : `Cyclide has a fault here: ${String(error)}` });
    }
  });
}

/** In the page. A call is rejected with the problem, or with the signal's reason. */
export function workerCaller<Order>(
  Start: new () => Worker,
  name: string,
): <Answer>(order: Order, progress: Progress) => Promise<Answer> {
  /** The last one is kept, since starting a worker takes longer than most orders do. */
  let idle: Worker | undefined;
  return <Answer>(order: Order, { signal, report }: Progress) =>
    new Promise<Answer>((resolve, reject) => {
      const worker = idle ?? new Start();
      idle = undefined;
      const stop = (reason: unknown): void => (worker.terminate(), reject(reason));
      const cancel = (): void => stop(signal!.reason);
      signal?.addEventListener('abort', cancel);
      worker.onerror = () =>
        stop(new CyclideError(`${name} could not be loaded, or ran out of memory. Reload the page, and try again.`));
      worker.onmessage = ({ data }: MessageEvent<WorkerNews<Answer>>) => {
        if ('share' in data) return report?.(data.share);
        signal?.removeEventListener('abort', cancel);
        idle?.terminate();
        idle = worker;
        if ('answer' in data) resolve(data.answer);
        else reject(new CyclideError(data.problem));
      };
      worker.postMessage(order);
    });
}
