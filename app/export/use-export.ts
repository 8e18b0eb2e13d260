import { onScopeDispose, shallowReactive } from 'vue';
import { downloadBlob, fileNameFor } from '../shell/download';
import { FORMATS, type Extension, type Order } from './formats';
import { inSlices } from './in-slices';

export interface ExportRun {
  /** The share that is done, while an export is under way. */
  progress?: number;
  error?: string;
  /** What became of the last export, and any remarks on it. */
  outcome: readonly string[];
  /** `order` may refuse, and its message is then shown. */
  start(extension: Extension, order: () => Order): Promise<void>;
  cancel(): void;
}

/** One export at a time, which ends in a download. It is cancelled when the calling component goes. */
export function useExport(): ExportRun {
  let controller: AbortController | undefined;

  async function start(extension: Extension, order: () => Order): Promise<void> {
    const { signal } = (controller = new AbortController());
    Object.assign(run, { progress: 0, error: undefined, outcome: [] });
    try {
      const [format, wanted] = [FORMATS[extension], order()];
      const { chunks, remarks } = await inSlices(format.write(wanted), signal, (share) => (run.progress = share));
      const fileName = fileNameFor(wanted.title, extension);
      downloadBlob(new Blob(chunks, { type: format.mediaType }), fileName);
      run.outcome = [`Exported ${fileName}.`, ...remarks];
    } catch (error) {
      if (signal.aborted) run.outcome = ['Cancelled. No file was made.'];
      else run.error = error instanceof Error ? error.message : String(error);
    } finally {
      run.progress = undefined;
    }
  }

  const run: ExportRun = shallowReactive({ outcome: [], start, cancel: () => controller?.abort() });
  onScopeDispose(run.cancel);
  return run;
}
