import { expect, it } from 'vitest';
import { searchPalette } from '../../../app/editor/palette-search';
import { FAMILIES } from '../../../nodes/catalogue';
import type { NodeDefinition } from '../../../nodes/definition';

const found = (query: string, families = FAMILIES): string[] =>
  searchPalette(families, query).flatMap(({ nodes }) => nodes.map(({ id }) => id));

it('lists every node for an empty query, and none for nonsense', () => {
  expect(searchPalette(FAMILIES, '  ')).toEqual(FAMILIES);
  expect(found('qqq (')).toEqual([]);
});

it('puts each node first for its own title', () => {
  const nodes = FAMILIES.flatMap((family) => family.nodes);
  for (const { title } of nodes) expect(searchPalette(FAMILIES, title)[0].nodes[0].title).toBe(title);
});

it('finds each node by its id', () => {
  for (const { id } of FAMILIES.flatMap(({ nodes }) => nodes)) expect(found(id)).toContain(id);
});

it('ranks a title above a keyword above a summary, whatever the case or accents', () => {
  const node = (id: string, fields: Partial<NodeDefinition>): NodeDefinition => ({
    ...FAMILIES[0].nodes[0],
    ...{ id, title: 'Other', summary: '', keywords: [], ...fields },
  });
  const nodes = [
    node('a', { summary: 'A Möbius map.' }),
    node('b', { keywords: ['möbius'] }),
    node('c', { title: 'Möbius' }),
  ];
  expect(found('MOB', [{ title: 'Family', nodes }])).toEqual(['c', 'b', 'a']);
  expect(found('mob map', [{ title: 'Family', nodes }])).toEqual(['a']);
});
