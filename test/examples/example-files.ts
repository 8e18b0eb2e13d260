import { readdirSync, readFileSync } from 'node:fs';
import { readGraphFile } from '../../engine/document/file';
import type { GraphDocument } from '../../engine/document/types';

const FOLDER = new URL('../../examples/', import.meta.url);

export const EXAMPLE_NAMES = readdirSync(FOLDER).map((file) => file.replace('.graph.json', ''));

export function readExample(name: string): GraphDocument {
  return readGraphFile(readFileSync(new URL(`${name}.graph.json`, FOLDER))).document;
}
