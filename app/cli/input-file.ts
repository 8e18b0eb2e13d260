import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { resolve } from 'node:path';
import { CyclideError } from '../../engine/error';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'It may not be read.',
};
const STANDARD_INPUT = '/dev/stdin';

/** npm runs a script from the project's root, but a relative path means the folder where the user typed it. */
export function userPath(file: string): string {
  const isOurScript =
    process.env.npm_package_name === 'cyclide' && /^(cli|start)$/.test(process.env.npm_lifecycle_event ?? '');
  return resolve((isOurScript && process.env.INIT_CWD) || '.', file);
}

/** At most the first `most` bytes of a file. A pipe has no size to ask for, and may have no end. */
export function readStart(file: string, most: number): Uint8Array {
  let descriptor = 0;
  try {
    if (file !== '-' && file !== STANDARD_INPUT) descriptor = openSync(userPath(file), 'r');
    const stats = fstatSync(descriptor);
    const bytes = Buffer.allocUnsafe(stats.isFile() && stats.size ? Math.min(stats.size, most) : most);
    let filled = 0;
    for (let count = 1; count && filled < bytes.length; filled += count)
      count = readSync(descriptor, bytes, filled, bytes.length - filled, null);
    return bytes.subarray(0, filled);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new CyclideError(REASONS[code ?? ''] ?? message);
  } finally {
    if (descriptor) closeSync(descriptor);
  }
}
