import { expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { History } from '../../../engine/document/history';
import { emptyDocument } from '../../../engine/document/types';

it('undoes the last 1,000 steps, and forgets those before', () => {
  const graph = new Graph(emptyDocument());
  const history = new History(graph);
  for (let value = 1; value <= 1200; value++)
    history.perform([{ kind: 'put', node: { id: 'a', type: 'input.number', inputs: { value } } }]);
  while (history.canUndo) history.undo();
  expect(graph.node('a')!.inputs).toEqual({ value: 200 });
});
