import { downloadBlob, fileNameFor } from '../../ui/download';
import type { Draft } from './draft';

export function downloadDraft({ text, title, fileName }: Draft): void {
  downloadBlob(new Blob([text], { type: 'application/json' }), fileName ?? fileNameFor(title, 'graph.json'));
}
