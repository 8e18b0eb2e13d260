import { decode } from '../text/decode';
import { checkSourceSize } from '../text/file-size';
import { parseJson } from './json';
import { MIGRATIONS, type Migration } from './migrations';
import { checkedDocument } from './schema';
import type { GraphDocument, GraphNode } from './types';

export { checkFileSize, MAX_FILE_BYTES } from '../text/file-size';
export { writeGraphFile } from './writing';

const CODE_PAGE = 'The file is not in Unicode, and was read as Windows-1252. If letters look wrong, save it as UTF-8.';

export interface ReadGraph {
  readonly document: GraphDocument;
  /** What had to be repaired or guessed for the graph to open, and what may differ since it was saved. */
  readonly notices: string[];
}

export function readGraphFile(source: string | Uint8Array, migrations: readonly Migration[] = MIGRATIONS): ReadGraph {
  checkSourceSize(source);
  return readGraphOfAnySize(source, migrations);
}

/** For a draft. Edits can take a graph past the size of a file, and it must open again to be cut down. */
export function readGraphOfAnySize(
  source: string | Uint8Array,
  migrations: readonly Migration[] = MIGRATIONS,
): ReadGraph {
  const { text, isGuessed } = decode(source);
  const notices = isGuessed ? [CODE_PAGE] : [];
  const parsed = parseJson(text, notices);
  const document = checkedDocument(parsed, migrations);
  const nodes = withUniqueIds(document.nodes, notices);
  const applied = migrations.filter(({ to }) => to > (parsed as GraphDocument).version);
  const changes = applied.flatMap((migration) => migration.notices?.(nodes) ?? []);
  return { document: { ...document, nodes }, notices: [...notices, ...changes] };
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
