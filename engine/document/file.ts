import { parse as scan, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { CyclideError } from '../error';
import { decodeText } from '../text/decode';
import { MIGRATIONS, type Migration } from './migrations';
import { checkedDocument } from './schema';
import type { GraphDocument, GraphNode } from './types';

export { writeGraphFile } from './writing';

export const MAX_FILE_BYTES = 20_000_000;
/** Far more than any graph needs, and shallow enough for every recursive reader and writer. */
const MAX_JSON_DEPTH = 200;

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new CyclideError(`The file is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB.`);
}

/** `notices` say what had to be repaired for the graph to open. */
export function readGraphFile(
  source: string | Uint8Array,
  migrations: readonly Migration[] = MIGRATIONS,
): { document: GraphDocument; notices: string[] } {
  checkFileSize(source.length);
  const document = checkedDocument(parseJson(decodeText(source)), migrations);
  const notices: string[] = [];
  return { document: { ...document, nodes: withUniqueIds(document.nodes, notices) }, notices };
}

function parseJson(text: string): unknown {
  if (!text.trim()) throw new CyclideError('The file is empty.');
  if (nestingDepth(text) > MAX_JSON_DEPTH)
    throw new CyclideError(`The file nests more than ${MAX_JSON_DEPTH} levels deep.`);
  try {
    return JSON.parse(text);
  } catch {
    // Browsers word their own errors differently, and some give no position.
    const errors: ParseError[] = [];
    scan(text, errors, { disallowComments: true });
    const before = text.slice(0, errors[0]?.offset).split(/\r\n|\r|\n/);
    const cause =
      errors[0] &&
      printParseErrorCode(errors[0].error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase();
    throw new CyclideError(
      `The file is not valid JSON: ${cause ?? 'unexpected text'} at line ${before.length}, column ${before.at(-1)!.length + 1}.`,
    );
  }
}

function nestingDepth(text: string): number {
  let [depth, deepest, quoted] = [0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') quoted = !quoted;
    else if (quoted) i += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') deepest = Math.max(deepest, ++depth);
    else if (character === ']' || character === '}') depth--;
  }
  return deepest;
}

function withUniqueIds(nodes: readonly GraphNode[], notices: string[]): GraphNode[] {
  const taken = new Set(nodes.map(({ id }) => id));
  const uses = new Map<string, number>();
  return nodes.map((node) => {
    let suffix = (uses.get(node.id) ?? 0) + 1;
    if (suffix > 1) while (taken.has(`${node.id}-${suffix}`)) suffix++;
    uses.set(node.id, suffix);
    if (suffix === 1) return node;
    const id = `${node.id}-${suffix}`;
    taken.add(id);
    notices.push(`Two nodes have the id "${node.id}". The later one is now "${id}", and wires stay with the first.`);
    return { ...node, id };
  });
}
