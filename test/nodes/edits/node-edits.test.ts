import { expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { colorOf, withDistinctColors } from '../../../nodes/edits/colors';
import { nameOf } from '../../../nodes/edits/names';
import { newNode, wiring } from '../../../nodes/edits/node-edits';
import { findDefinition } from '../../../nodes/families/catalogue';
import { isVisible } from '../../../nodes/runtime/visibility';
import { documentOf, torus } from './documents';

it('hides a source that is superseded, and keeps showing one that is not', () => {
  const graph = new Graph(documentOf([torus('a'), torus('b'), { id: 'image', type: 'transform.reflect' }]));
  graph.apply(wiring(graph, { from: 'a' }, { id: 'image', slot: { input: 'entity' } }));
  graph.apply(wiring(graph, { from: 'b' }, { id: 'image', slot: { input: 'mirror' } }));
  expect([isVisible(graph, 'a'), isVisible(graph, 'b')]).toEqual([false, true]);
});

it('numbers new nodes, and gives each its own colour', () => {
  const graph = new Graph(documentOf([]));
  for (let i = 0; i < 3; i++) graph.apply([{ kind: 'put', node: newNode(graph, findDefinition('cyclide.torus')!) }]);
  expect(graph.nodes().map(nameOf)).toEqual(['Torus', 'Torus 2', 'Torus 3']);
  expect(new Set(graph.nodes().map(colorOf)).size).toBe(3);
});

it('tells the visible nodes of a file apart by colour, the same way each time', () => {
  const coloured = withDistinctColors(documentOf(['a', 'i', 'q', 'y', 'b', 'j'].map(torus)));
  expect(new Set(coloured.nodes.map(colorOf)).size).toBe(6);
  expect(withDistinctColors(coloured)).toEqual(coloured);
});
