import { readGraphFile } from '../../engine/document/file';
import { graphInBytes, MAX_READ_BYTES } from '../../engine/document/graph-in-file';
import type { GraphDocument } from '../../engine/document/types';
import { about } from '../../engine/error';
import { readStart } from './input-file';
import { printable } from './printable';

export function loadGraph(file: string): GraphDocument {
  const { document, notices } = about(file, () => readGraphFile(graphInBytes(readStart(file, MAX_READ_BYTES))));
  for (const notice of notices) console.error(printable(`cyclide: ${file}: ${notice}`));
  return document;
}
