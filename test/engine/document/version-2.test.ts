import { describe, expect, it } from 'vitest';
import { readGraphFile, writeGraphFile } from '../../../engine/document/file';

const file = (nodes, version = 1) => JSON.stringify({ format: 'cyclide-graph', version, model: 'cga-2d', nodes });
const points = (more?) => ({ id: 'points', type: 'measure.points', ...more });
const item = (id, from, more?) => ({ id, type: 'list.item', inputs: { list: [{ from }] }, ...more });
const through = (id, type, from, more?) => ({ id, type, inputs: { list: [{ from }], ...more } });
const named = (nodes) => readGraphFile(file(nodes)).notices.map((notice) => /^Item "(.*?)"/.exec(notice)[1]);

describe('opening a graph of version 1', () => {
  it('names each Item that Points of feeds, once', () => {
    const twice = { id: 'twice', type: 'list.item', inputs: { list: [{ from: 'points' }, { from: 'points' }] } };
    const bare = { id: 'bare', type: 'list.item', inputs: { list: { from: 'points' } } };
    expect(named([item('first', 'points'), points(), twice, bare])).toEqual(['first', 'twice', 'bare']);
  });

  it('follows the list through nodes that keep its order', () => {
    const between = [through('join', 'list.join', 'points'), through('lines', 'span.points', 'join', { each: true })];
    expect(named([points(), ...between, item('line', 'lines')])).toEqual(['line']);
  });

  it('names no Item whose list is in an order of its own', () => {
    const nodes = [
      points(),
      { id: 'range', type: 'input.range' },
      through('count', 'list.length', 'points'),
      through('circle', 'span.points', 'points'),
      { id: 'counted', type: 'list.item', inputs: { list: [{ from: 'range' }], index: { from: 'count' } } },
      item('of-circle', 'circle'),
      item('dangling', 'nowhere'),
    ];
    expect(named(nodes)).toEqual([]);
  });

  it('looks inside groups, into them and out of them, socket by socket', () => {
    const socket = (id, from) => ({ id, type: 'group.output', group: 'G', inputs: { value: { from } } });
    const use = (id) => ({ id, type: 'group:G', inputs: { Given: { from: 'points' } } });
    const taken = (id, output) => ({ id, type: 'list.item', inputs: { list: [{ from: 'use', output }] } });
    const nodes = [
      points(),
      points({ id: 'own', group: 'G' }),
      { id: 'given', label: 'Given', type: 'group.input', group: 'G' },
      { id: 'other', type: 'group.input', group: 'G' },
      ...['own', 'given', 'other'].map((from) => item(`of-${from}`, from, { group: 'G' })),
      socket('found', 'own'),
      socket('plain', 'other'),
      use('use'),
      use('again'),
      taken('of-found', 'found'),
      taken('of-plain', 'plain'),
    ];
    expect(named(nodes)).toEqual(['of-own', 'of-given', 'of-found']);
  });

  it('ends on a cycle', () =>
    expect(
      named([through('points', 'measure.points', 'join'), through('join', 'list.join', 'points'), item('a', 'join')]),
    ).toEqual(['a']));

  it('changes nothing but the version, and says nothing once it is saved', () => {
    const nodes = [points({ group: 'Linkage', odd: [1] }), item('a', 'points', { label: 'Joint', group: 'Linkage' })];
    const { document, notices } = readGraphFile(file(nodes));
    expect(notices).toEqual([expect.stringMatching(/^Item "a" \(Joint\) in the group "Linkage" may now pick another/)]);
    expect(document).toEqual(JSON.parse(file(nodes, 2)));
    expect(readGraphFile(writeGraphFile(document))).toEqual({ document, notices: [] });
  });
});
