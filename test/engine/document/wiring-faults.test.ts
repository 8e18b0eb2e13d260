import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { emptyDocument } from '../../../engine/document/types';
import { wiringFaults } from '../../../engine/document/wiring-faults';
import { forAll } from '../../support/random';

const fed = (id, ...sources) => ({ id, type: 'x', inputs: { of: sources.map((from) => ({ from })) } });

describe('the faults in a file’s wiring', () => {
  it('are named by node, and spare what only comes after them', () => {
    const nodes = [fed('after', 'a'), fed('a', 'b'), fed('b', 'a'), fed('self', 'self'), fed('__proto__', 'gone')];
    expect(wiringFaults(nodes)).toEqual([
      'Node "__proto__": its input "of" is wired from "gone", and there is no such node.',
      'Nodes "a", "b" are wired in a cycle.',
      'Node "self" is wired to itself, which is a cycle.',
    ]);
  });

  it('name exactly the nodes that are downstream of themselves', () =>
    forAll(
      { wires: fc.array(fc.array(fc.nat(5).map(String), { maxLength: 2 }), { minLength: 6, maxLength: 6 }) },
      ({ wires }) => {
        const nodes = wires.map((sources, i) => fed(String(i), ...sources));
        const graph = new Graph({ ...emptyDocument(), nodes });
        const looped = nodes.map(({ id }) => id).filter((id) => graph.downstream(graph.consumers(id)).has(id));
        expect((wiringFaults(nodes).join().match(/\d/g) ?? []).toSorted()).toEqual(looped);
      },
      300,
    ));

  it('include a cycle through the largest graph', () => {
    const nodes = Array.from({ length: 20_000 }, (_, i) => fed(`n${i}`, `n${(i + 1) % 20_000}`));
    expect(wiringFaults(nodes)).toEqual([expect.stringContaining('"n5" and 19994 more')]);
  });
});
