import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { MAX_FILE_BYTES, readGraphFile } from '../../engine/document/file';
import type { GraphDocument } from '../../engine/document/types';
import { about, CyclideError } from '../../engine/error';
import { printable } from './printable';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'It may not be read.',
};

/** npm runs a script from the project's root, but a relative path means the folder where the user typed it. */
export function userPath(file: string): string {
  const isOurScript =
    process.env.npm_package_name === 'cyclide' && /^(cli|start)$/.test(process.env.npm_lifecycle_event ?? '');
  return resolve((isOurScript && process.env.INIT_CWD) || '.', file);
}

export function loadGraph(file: string): GraphDocument {
  const { document, notices } = about(file, () => readGraphFile(readBytes(userPath(file))));
  for (const notice of notices) console.error(`cyclide: ${file}: ${printable(notice)}`);
  return document;
}

function readBytes(path: string): Uint8Array {
  try {
    if (statSync(path).size > MAX_FILE_BYTES)
      throw new CyclideError(`The file is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB.`);
    return readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new CyclideError(REASONS[code ?? ''] ?? message);
  }
}
