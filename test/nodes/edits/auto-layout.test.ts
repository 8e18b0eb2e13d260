import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import type { GraphNode } from '../../../engine/document/types';
import { arrangement, withPositions } from '../../../nodes/edits/auto-layout';
import { estimatedBox, type Box } from '../../../nodes/edits/node-layout';
import { encloses, freePlace, overlaps } from '../../../nodes/edits/placement';
import { documentOf, dualOf, torus } from './documents';

function laidOut(nodes: readonly GraphNode[]): Box[] {
  const graph = new Graph(withPositions(documentOf(nodes)));
  return graph.nodes().map((node) => estimatedBox(graph, node));
}

it.each([3, 100, 5000])('lays a chain of %i out from left to right', (length) => {
  const chain = Array.from({ length }, (_, i) => (i ? dualOf(`n${i}`, `n${i - 1}`) : torus('n0')));
  const boxes = laidOut(chain);
  expect(boxes.slice(1).every(({ x }, i) => x > boxes[i].x + boxes[i].width)).toBe(true);
});

it('lets no nodes overlap, even with cycles, dangling wires and odd ids', () => {
  const ids = ['__proto__', 'constructor', 'a', 'b', 'c', 'd', 'e', 'f'];
  const sources = fc.array(fc.constantFrom(...ids, 'nowhere'), { maxLength: 3 });
  fc.assert(
    fc.property(fc.array(sources, { maxLength: ids.length }), (all) => {
      const boxes = laidOut(
        all.map((from, i) => ({
          id: ids[i],
          type: 'meet.intersect',
          inputs: { entities: from.map((from) => ({ from })) },
        })),
      );
      expect(boxes.every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
      expect(boxes.some((box, i) => boxes.slice(i + 1).some((other) => overlaps(box, other)))).toBe(false);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('leaves placed nodes where they are, and puts the others clear of them', () => {
  const [placed, loose] = laidOut([{ ...torus('a'), position: [-20, 35] }, torus('b')]);
  expect(placed).toMatchObject({ x: -20, y: 35 });
  expect(overlaps(placed, loose)).toBe(false);
});

it('places new nodes in view while there is room, and never on one another', () => {
  const view = { x: -100, y: 50, width: 620, height: 400 };
  const size = { width: 168, height: 120 };
  const taken: Box[] = [];
  for (let i = 0; i < 40; i++) {
    const box = { ...freePlace(size, view, view, taken), ...size };
    expect(taken.some((other) => overlaps(box, other))).toBe(false);
    expect(encloses(view, box)).toBe(i < 6);
    taken.push(box);
  }
});

it('keeps in each frame what it held, and nothing else', () => {
  const at = (node, x, y) => ({ ...node, position: [x, y] });
  const frame = (id, x, size) => at({ id, type: 'note.frame', size }, x, x);
  const nodes = [
    frame('outer', 0, [900, 900]),
    frame('inner', 50, [400, 400]),
    at(torus('a'), 100, 100),
    at(dualOf('b', 'a'), 2000, 0),
    at(dualOf('c', 'b'), 600, 600),
    at(dualOf('d', 'c'), -500, 0),
  ];
  const graph = new Graph(documentOf(nodes));
  const boxes = () => new Map(graph.nodes().map((node) => [node.id, estimatedBox(graph, node)]));
  graph.apply(arrangement(graph, boxes()));
  const touching = (id) =>
    [...boxes()].flatMap(([other, box]) => (other !== id && overlaps(boxes().get(id)!, box) ? other : []));
  expect(['outer', 'inner', 'b', 'd'].map(touching)).toEqual([['inner', 'a', 'c'], ['outer', 'a'], [], []]);
  expect(arrangement(graph, boxes())).toEqual([]);
});
