import { readGraphFile } from '../../../engine/document/file';
import type { GraphDocument } from '../../../engine/document/types';
import { CyclideError } from '../../../engine/error';

export const FIRST_EXAMPLE = 'torus-section';

export interface Example {
  readonly name: string;
  readonly document: GraphDocument;
}

const files = import.meta.glob<string>('../../../examples/*.graph.json', { query: '?raw', import: 'default' });
const sources = new Map(Object.entries(files).map(([path, read]) => [/([^/]+)\.graph\.json$/.exec(path)![1], read]));

export async function exampleSource(name: string): Promise<string> {
  const read = sources.get(name);
  if (!read) throw new CyclideError('There is no example of that name. Examples, in the top bar, lists them all.');
  return read();
}

/** The first-run graph, then the others by name. */
export function allExamples(): Promise<Example[]> {
  const names = new Set([
    FIRST_EXAMPLE,
    ...[...sources.keys()].sort(new Intl.Collator('en', { numeric: true }).compare),
  ]);
  return Promise.all([...names].map(async (name) => ({ name, ...readGraphFile(await exampleSource(name)) })));
}
