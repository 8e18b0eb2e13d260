import { describe, expect, it } from 'vitest';
import { readGraphFile, writeGraphFile } from '../../../engine/document/file';
import { latestVersion, MIGRATIONS } from '../../../engine/document/migrations';
import { FORMAT_VERSION } from '../../../engine/document/types';

const file = (version, fields) => JSON.stringify({ format: 'cyclide-graph', version, ...fields });

// An imagined history: version 2 renamed "boxes" to "nodes", and version 3 renamed each node's "kind" to "type".
const HISTORY = [
  { to: 2, migrate: ({ boxes, ...rest }) => ({ ...rest, nodes: boxes }) },
  {
    to: 3,
    migrate: (graph) => ({ ...graph, nodes: graph.nodes.map(({ kind, ...rest }) => ({ ...rest, type: kind })) }),
  },
];

describe('migrations', () => {
  it('lead to the version that is written', () => expect(latestVersion(MIGRATIONS)).toBe(FORMAT_VERSION));

  it.each([
    [1, { boxes: [{ id: 'a', kind: 'cyclide.torus' }] }],
    [2, { nodes: [{ id: 'a', kind: 'cyclide.torus' }] }],
    [3, { nodes: [{ id: 'a', type: 'cyclide.torus' }] }],
  ])('bring version %i up to date before it is checked, and only once', (version, fields) => {
    const { document } = readGraphFile(file(version, { ...fields, extra: 7 }), HISTORY);
    expect(document).toMatchObject({ version: 3, extra: 7, nodes: [{ id: 'a', type: 'cyclide.torus' }] });
    expect(readGraphFile(writeGraphFile(document), HISTORY).document).toEqual(document);
  });

  it.each([
    [file(4, { nodes: [] }), /version 4, from a newer Cyclide/],
    [file(0, { nodes: [] }), /whole number from 1 to 3/],
    [file(1.5, { nodes: [] }), /whole number from 1 to 3/],
    [file(1, { boxes: 'none' }), /from version 2 to 3. It is damaged/],
    [file(1, { boxes: [{ id: 'a' }] }), /Node "a": "type" must be text/],
  ])('refuse what they cannot bring up to date (%#)', (text, reason) =>
    expect(() => readGraphFile(text, HISTORY)).toThrow(reason),
  );

  it('must be numbered without a gap', () => {
    expect(() => latestVersion(HISTORY.slice(1))).toThrow('version 2 is missing');
    expect(() => latestVersion(HISTORY.toReversed())).toThrow('out of order');
  });
});
