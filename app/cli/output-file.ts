import { randomUUID } from 'node:crypto';
import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { CyclideError } from '../../engine/error';
import type { Chunks } from '../../engine/export/piece';
import { userPath } from './input-file';

const REASONS: Record<string, string> = {
  ENOENT: 'Its folder does not exist.',
  ENOTDIR: 'Its folder does not exist.',
  EACCES: 'It may not be written.',
  EROFS: 'It may not be written.',
  ENOSPC: 'The disk is full.',
};

function refusal(path: string, error: unknown): CyclideError {
  const { code, message } = error as NodeJS.ErrnoException;
  return new CyclideError(`${path}: ${REASONS[code ?? ''] ?? message}`);
}

/** Refuses a path that cannot be written, before any long work is spent on it. */
export function checkDestination(path: string, graphFile: string): void {
  const target = userPath(path);
  try {
    accessSync(dirname(target), constants.W_OK);
    const existing = statSync(target, { throwIfNoEntry: false });
    if (!existing) return;
    if (!existing.isFile()) throw new Error(existing.isDirectory() ? 'It is a folder.' : 'It is no ordinary file.');
    if (realpathSync(target) === realpathSync(userPath(graphFile))) throw new Error('It is the graph file itself.');
    accessSync(target, constants.W_OK);
  } catch (error) {
    throw refusal(path, error);
  }
}

/** Writes beside the path and then renames, so that the path holds either the old file or all of the new one. */
export async function writeWhole(path: string, chunks: Chunks, signal?: AbortSignal): Promise<void> {
  const target = userPath(path);
  const partial = join(dirname(target), `.cyclide-${randomUUID()}.part`);
  try {
    await writeFile(partial, chunks, { flag: 'wx', signal });
    await rename(partial, target);
  } catch (error) {
    await rm(partial, { force: true });
    throw refusal(path, error);
  }
}
