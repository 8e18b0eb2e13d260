import type { GraphDocument, GraphNode } from './types';
import { isRecord } from './wires';

const DOCUMENT_FIELDS = [
  'format',
  'version',
  'model',
  'title',
  'description',
  'topic',
  'viewports',
  'pinned',
  'lesson',
];
const NODE_FIELDS = ['id', 'type', 'group', 'label', 'position', 'size', 'collapsed', 'bypassed', 'inputs', 'view'];

type Entry = [string, unknown];

/** Nodes never change in place, so saving during a drag writes out only the node that moves. */
const lines = new WeakMap<GraphNode, string>();

/**
 * One node to a line, with keys in a fixed order at every depth, so that saved files diff well. What we do not
 * understand may depend on its order, and keeps it: the value of an unknown field, and the inputs of a placeholder.
 */
export function writeGraphFile(
  { nodes, ...settings }: GraphDocument,
  isPlaceholder: (node: GraphNode) => boolean = () => false,
): string {
  const head = ordered(settings, DOCUMENT_FIELDS).map(([key, value]) => {
    const write = (part: unknown): string => {
      const sorts = DOCUMENT_FIELDS.includes(key);
      return Array.isArray(part) && part.some(isRecord)
        ? listOf(part.map((item) => jsonOf(item, sorts)))
        : jsonOf(part, sorts);
    };
    // A lesson has one step to a line.
    const fields = key === 'lesson' && isRecord(value) ? ordered(value, []) : undefined;
    const written = fields
      ? `{${fields.map(([name, part]) => `${JSON.stringify(name)}: ${write(part)}`).join(', ')}}`
      : write(value);
    return `  ${JSON.stringify(key)}: ${written},\n`;
  });
  const body = nodes.map((node) => {
    if (isPlaceholder(node)) return lineOf(node, false);
    if (!lines.has(node)) lines.set(node, lineOf(node, true));
    return lines.get(node)!;
  });
  return `{\n${head.join('')}  "nodes": ${listOf(body)}\n}\n`;
}

const listOf = (items: readonly string[]): string => `[${items.map((item) => `\n    ${item}`).join(',')}\n  ]`;

function lineOf(node: GraphNode, sortsInputs: boolean): string {
  const sorts = (key: string): boolean => (key === 'inputs' ? sortsInputs : NODE_FIELDS.includes(key));
  return objectOf(ordered(node, NODE_FIELDS), sorts);
}

function objectOf(entries: readonly Entry[], sorts: (key: string) => boolean): string {
  return `{${entries.map(([key, value]) => `${JSON.stringify(key)}:${jsonOf(value, sorts(key))}`).join(',')}}`;
}

function jsonOf(value: unknown, sorts: boolean): string {
  if (Array.isArray(value)) {
    // A table of points is written again at every edit, and the built-in writer is three times as fast.
    const isTable = value.every((row) => Array.isArray(row) && row.every(Number.isFinite));
    return isTable ? JSON.stringify(value) : `[${value.map((item) => jsonOf(item, sorts)).join(',')}]`;
  }
  if (isRecord(value)) return objectOf(sorts ? ordered(value, []) : entriesOf(value), () => sorts);
  // A number too large for a double is read as infinite, and must not come back as null.
  if (value === Infinity || value === -Infinity) return value > 0 ? '1e999' : '-1e999';
  return JSON.stringify(value) ?? 'null';
}

const entriesOf = (record: object): Entry[] => Object.entries(record).filter(([, value]) => value !== undefined);

/** The keys in `first`, then the others by code unit, which no locale changes. */
function ordered(record: object, first: readonly string[]): Entry[] {
  const rank = (key: string): number => (first.includes(key) ? first.indexOf(key) : first.length);
  return entriesOf(record).sort(([a], [b]) => rank(a) - rank(b) || (a < b ? -1 : 1));
}
