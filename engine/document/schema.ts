import * as v from 'valibot';
import { CyclideError } from '../error';
import { lesson } from './lesson';
import { migrated, MIGRATIONS, type Migration } from './migrations';
import { colorField, flagField, pairField, recordField, shareField, textField } from './schema-fields';
import { emptyDocument, PLAY_MODES, type GraphDocument } from './types';
import { viewports } from './viewports';
import { isRecord } from './wires';

export const MAX_NODES = 20_000;

const view = v.pipe(
  recordField,
  v.object({
    visible: v.optional(flagField),
    play: v.optional(v.picklist(PLAY_MODES, `must be one of ${PLAY_MODES.join(', ')}`)),
    color: v.optional(colorField),
    opacity: v.optional(shareField),
  }),
);

const node = v.pipe(
  recordField,
  v.object(
    {
      id: v.pipe(textField, v.nonEmpty('must not be empty')),
      type: textField,
      inputs: v.optional(recordField),
      label: v.optional(textField),
      position: v.optional(pairField),
      view: v.optional(view),
      group: v.optional(v.pipe(textField, v.nonEmpty('must not be empty'))),
      size: v.optional(pairField),
      collapsed: v.optional(flagField),
      bypassed: v.optional(flagField),
    },
    'is missing',
  ),
);

const document = v.object(
  {
    model: v.optional(textField),
    title: v.optional(textField),
    description: v.optional(textField),
    topic: v.optional(textField),
    lesson: v.optional(lesson),
    viewports: v.optional(viewports),
    pinned: v.optional(v.array(textField, 'must be a list')),
    nodes: v.array(node, 'must be a list'),
  },
  'is missing',
);

/** Checks the structure only. What is wrong with a node's inputs is that node's error, and the rest still opens. */
export function checkedDocument(parsed: unknown, migrations: readonly Migration[] = MIGRATIONS): GraphDocument {
  if (!isRecord(parsed) || parsed.format !== 'cyclide-graph') {
    throw new CyclideError('This is not a Cyclide graph: it lacks "format": "cyclide-graph".');
  }
  const json = migrated(parsed, migrations);
  if (Array.isArray(json.nodes) && json.nodes.length > MAX_NODES)
    throw new CyclideError(`The graph has ${json.nodes.length} nodes, more than the limit of ${MAX_NODES}.`);
  const [issue] = v.safeParse(document, json, { abortEarly: true }).issues ?? [];
  if (issue) throw new CyclideError(`${subjectOf(issue.path ?? [])} ${issue.message}.`);
  // The parsed JSON itself, and not the checker's copy, so that every unknown field survives.
  return { ...emptyDocument(), ...json } as GraphDocument;
}

function subjectOf(path: readonly v.IssuePathItem[]): string {
  const keys = path.map(({ key }) => String(key));
  if (keys[0] !== 'nodes' || keys.length < 2) return `The graph's "${keys.join('.')}"`;
  const owner = path[1].value;
  const name = isRecord(owner) && typeof owner.id === 'string' && owner.id ? `"${owner.id}"` : Number(keys[1]) + 1;
  return `Node ${name}${keys.length > 2 ? `: "${keys.slice(2).join('.')}"` : ''}`;
}
