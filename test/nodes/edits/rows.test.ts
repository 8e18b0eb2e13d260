import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scrubbed } from '../../../app/ui/fields/ranges';
import type { GraphNode, Json } from '../../../engine/document/types';
import { linksOf } from '../../../engine/document/wires';
import { findModel } from '../../../engine/models/registry';
import { rowsOf } from '../../../nodes/edits/rows';
import { FAMILIES } from '../../../nodes/families/catalogue';

const model = findModel('dcga-3d')!;
const definitions = FAMILIES.flatMap(({ nodes }) => nodes);

it('has a field or a socket for the default of every input of every node', () => {
  const rows = definitions.flatMap(({ id }) => rowsOf({ id, type: id }, model));
  expect(rows.filter(({ field }) => field === 'raw')).toEqual([]);
});

it('gives a list one row for each item, and a spare', () => {
  const node = { id: 'n', type: 'meet.intersect', inputs: { entities: [{ from: 'a' }, { from: 'b' }] } };
  expect(
    rowsOf(node, model)
      .filter(({ slot }) => slot.input === 'entities')
      .map(({ slot, wire }) => [slot.key, wire?.from]),
  ).toEqual([
    [0, 'a'],
    [1, 'b'],
    [2, undefined],
  ]);
});

it('folds away the terms of a combination that have no value', () => {
  const node = { id: 'n', type: 'extract.combination', inputs: { terms: { 'x^2': 1, '1': { from: 'a' } } } };
  const terms = rowsOf(node, model).filter(({ slot }) => slot.input === 'terms');
  expect(terms).toHaveLength(15);
  expect(new Set(terms.filter(({ advanced }) => !advanced).map(({ label }) => label))).toEqual(new Set(['1', 'x^2']));
});

it('ends each wire on one row that is never folded, whatever JSON the inputs hold', () => {
  const leaf = fc.oneof(fc.constant({ from: 'a' }), fc.jsonValue({ maxDepth: 1 }));
  const value = fc.oneof(leaf, fc.array(leaf), fc.dictionary(fc.constantFrom('k', 'x^2', '__proto__'), leaf));
  const nodes = fc
    .constantFrom(...definitions)
    .chain(({ id, inputs }) =>
      fc
        .dictionary(fc.constantFrom(...Object.keys(inputs), 'constructor'), value as fc.Arbitrary<Json>)
        .map((held): GraphNode => ({ id, type: id, inputs: held })),
    );
  fc.assert(
    fc.property(nodes, (node) => {
      const rows = rowsOf(node, model);
      expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
      expect(rows.filter(({ wire, advanced }) => wire && !advanced)).toHaveLength(linksOf(node).length);
    }),
    { seed: 2, numRuns: 2000 },
  );
});

it('scrubs in clean steps, and stops at the ends of a range that it began in', () => {
  const range = { min: 0.1, max: 5, step: 0.1 };
  expect(scrubbed(0.1, 8, range)).toBe(0.3);
  expect(scrubbed(1, -900, range)).toBe(0.1);
  expect(scrubbed(100, 4, range)).toBe(100.1);
});
