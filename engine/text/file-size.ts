import { CyclideError } from '../error';

export const MAX_FILE_BYTES = 20_000_000;

/** A file of points may be larger, since it is thinned. A depth camera's frame takes 25 MB as text with normals. */
export const MAX_SCAN_BYTES = 100_000_000;

export function checkScanSize(bytes: number): void {
  if (bytes > MAX_SCAN_BYTES)
    throw new CyclideError(
      `The file is larger than the limit of ${MAX_SCAN_BYTES / 1e6} MB for points. Crop or thin it first.`,
    );
}

export function checkFileSize(bytes: number, subject = 'The file'): void {
  if (bytes > MAX_FILE_BYTES)
    throw new CyclideError(`${subject} is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB.`);
}

/** Text counts as it would be saved: in UTF-8, where a code unit takes from one to three bytes. */
export function checkSourceSize(source: string | Uint8Array): void {
  if (typeof source !== 'string') return checkFileSize(source.length);
  checkFileSize(source.length, 'The text');
  if (3 * source.length > MAX_FILE_BYTES) checkFileSize(new TextEncoder().encode(source).length, 'The text');
}
