import { WORKER_FILE } from '../../../build/built-files';
import type { Standing } from './worker';

/**
 * Has the app kept for use with no network. `onUpdate` is called once a newer build than this page's is kept, and
 * `onFailure` if no build could be.
 */
export async function keepOffline(onUpdate: () => void, onFailure: () => void): Promise<void> {
  try {
    const workers = navigator.serviceWorker;
    const script = import.meta.url;
    // The worker that a page starts with may be older than the page. Only a later one can be newer.
    let isSuccessor = false;
    workers.onmessage = ({ data }: MessageEvent<Standing>) => data === 'other' && isSuccessor && onUpdate();
    workers.oncontrollerchange = () => {
      isSuccessor = true;
      workers.controller?.postMessage(script);
    };
    workers.controller?.postMessage(script);

    const registration = await workers.register(WORKER_FILE);
    const first = registration?.active ? undefined : registration?.installing;
    first?.addEventListener('statechange', () => first.state === 'redundant' && onFailure(), { once: true });
    document.addEventListener('visibilitychange', () => {
      // With no server there is no update, and the next look tries again.
      if (!document.hidden) registration?.update().catch(() => undefined);
    });
  } catch {
    // Plain HTTP and blocked storage allow no service worker. The app works as before, with its server.
  }
}
