import type { Draft } from '../drafts/draft';

/** Long enough for any browser to have started reading the file. */
const KEEP_MS = 60_000;

function fileNameFor(title = ''): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['untitled'];
  return `${words.join('-').slice(0, 80)}.graph.json`;
}

export function downloadDraft({ text, title, fileName }: Draft): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  link.download = fileName ?? fileNameFor(title);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
