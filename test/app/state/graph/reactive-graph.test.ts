import { createPinia, setActivePinia } from 'pinia';
import { expect, it } from 'vitest';
import { watchSyncEffect } from 'vue';
import { ReactiveGraph } from '../../../../app/state/graph/reactive-graph';
import { useScene } from '../../../../app/state/scene';
import { useWorkspace } from '../../../../app/state/workspace';
import { documentOf, dualOf, torus } from '../../../nodes/edits/documents';

const document = documentOf([torus('a'), dualOf('b', 'a'), torus('c')]);

it('wakes only the readers of what an edit can change', () => {
  const open = new ReactiveGraph(document);
  const woken: string[] = [];
  for (const id of open.ids) watchSyncEffect(() => open.result(id) && woken.push(id));
  woken.length = 0;
  open.update('a', (node) => ({ ...node, position: [1, 2] }));
  expect(woken).toEqual([]);
  open.update('a', (node) => ({ ...node, inputs: { major: 9 } }));
  expect(woken).toEqual(['a', 'b']);
});

it('counts as edited exactly while it differs from what was saved', () => {
  const open = new ReactiveGraph(document);
  const states = [
    () => open.perform(open.graph.removal(['a'])),
    () => open.undo(),
    () => open.configure({ title: 'Rings' }),
    () => open.markSaved(),
    () => open.undo(),
    () => open.redo(),
  ].map((act) => (act(), open.edited));
  expect(states).toEqual([true, false, true, false, true, false]);
});

it('hands the viewport new items only for what has changed', () => {
  setActivePinia(createPinia());
  const [workspace, scene] = [useWorkspace(), useScene()];
  workspace.load(document);
  const before = scene.items;
  expect(before.map(({ id }) => id)).toEqual(['b', 'c']);
  expect(workspace.inspected).toBe('c');
  workspace.open.update('b', (node) => ({ ...node, position: [1, 2] }));
  expect(scene.items).toBe(before);
  workspace.open.update('a', (node) => ({ ...node, inputs: { major: 9 } }));
  expect(scene.items.map((item, i) => item === before[i])).toEqual([false, true]);
});
