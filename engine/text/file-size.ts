import { CyclideError } from '../error';

export const MAX_FILE_BYTES = 20_000_000;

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
