/** Long enough for any browser to have started reading the file. */
const KEEP_MS = 60_000;

/** The words of a title, made safe for any file system. The extension has no dot. */
export function fileNameFor(title: string | undefined, extension: string): string {
  const words = title?.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? ['untitled'];
  return `${[...words.join('-')].slice(0, 80).join('')}.${extension}`;
}

export function downloadBlob(blob: Blob, fileName: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
