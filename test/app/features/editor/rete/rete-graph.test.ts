// @vitest-environment happy-dom
import fc from 'fast-check';
import { createPinia, setActivePinia } from 'pinia';
import { ClassicPreset, NodeEditor } from 'rete';
import { AreaExtensions } from 'rete-area-plugin';
import { ReadonlyPlugin } from 'rete-readonly-plugin';
import { afterEach, describe, expect, it } from 'vitest';
import { createApp } from 'vue';
import { addNode } from '../../../../../app/features/editor/canvas/adding';
import { duplicateInPlace } from '../../../../../app/features/editor/canvas/clipboard';
import GraphPane from '../../../../../app/features/editor/GraphPane.vue';
import { useNotices } from '../../../../../app/state/notices';
import { useWorkspace } from '../../../../../app/state/workspace';
import { emptyDocument } from '../../../../../engine/document/types';
import { linksOf } from '../../../../../engine/document/wires';

const NODES = [
  { id: 'size', type: 'input.number', position: [0, 0] },
  { id: 'ring', type: 'cyclide.torus', position: [200, 0], inputs: { major: { from: 'size' } } },
  { id: 'moved', type: 'transform.translate', position: [400, 0], inputs: { entity: { from: 'ring' } } },
  { id: 'turned', type: 'transform.rotate', position: [600, 0], inputs: { entity: { from: 'moved' } } },
];

let app;
afterEach(() => app.unmount());

async function mounted(nodes = NODES) {
  const pinia = setActivePinia(createPinia());
  useWorkspace().load({ ...emptyDocument(), nodes });
  app = createApp(GraphPane).use(pinia);
  const { view } = app.mount(document.body);
  await view.rendered();
  const wire = (source, target, input) =>
    view.editor.addConnection(
      new ClassicPreset.Connection(view.editor.getNode(source), 'out', view.editor.getNode(target), input),
    );
  return { view, wire, editor: view.editor, area: view.area, open: view.open };
}

const cards = () => [...document.querySelectorAll('[data-node]')].map(({ dataset }) => dataset.node).sort();
const wiresDrawn = () => document.querySelectorAll('[data-testid=wire]').length;
const wiresOf = (editor) =>
  editor
    .getConnections()
    .map(({ source, target }) => `${source} ${target}`)
    .sort();

describe('the graph on the canvas', () => {
  it('is a NodeEditor, with typed sockets, and its area has a view for each node and wire', async () => {
    const { editor, area } = await mounted();
    expect(area.parentScope(NodeEditor)).toBe(editor);
    const { inputs, outputs, label } = editor.getNode('ring');
    expect([label, inputs.major.socket.name, outputs.out.socket.name]).toEqual(['ring', 'number', 'entity']);
    expect(inputs.major.socket).toBe(editor.getNode('size').outputs.out.socket);
    expect(editor.getConnections()[0]).toMatchObject({
      source: 'size',
      sourceOutput: 'out',
      target: 'ring',
      targetInput: 'major',
    });
    expect([area.nodeViews.size, area.connectionViews.size, cards().length, wiresDrawn()]).toEqual([4, 3, 4, 3]);
    expect(area.nodeViews.get('moved').element.style.transform).toBe('translate(400px, 0px)');
  });

  it('writes what is done through Rete into the document, each as an undo step', async () => {
    const { view, wire, editor, area, open } = await mounted();
    const before = open.toDocument();
    await wire('size', 'turned', 'angle');
    await wire('ring', 'turned', 'entity');
    await area.translate('ring', { x: 30, y: 40 });
    await editor.removeConnection(editor.getConnections()[0].id);
    await editor.removeNode('moved');
    await view.rendered();
    expect(open.node('turned').inputs).toEqual({ entity: { from: 'ring' }, angle: { from: 'size' } });
    expect(open.node('ring')).toMatchObject({ position: [30, 40], inputs: {} });
    expect([wiresOf(editor), cards()]).toEqual([
      ['ring turned', 'size turned'],
      ['ring', 'size', 'turned'],
    ]);
    for (let i = 0; i < 5; i++) open.undo();
    await view.rendered();
    expect([open.toDocument(), open.canUndo, wiresDrawn()]).toEqual([before, false, 3]);
  });

  it.each([
    ['ring', 'turned', 'angle', /takes a number, and this wire carries an entity/],
    ['turned', 'moved', 'entity', /would make a cycle/],
  ])('refuses a wire from %s to %s in its pipe', async (source, target, input, reason) => {
    const { wire, editor, open } = await mounted();
    expect(await wire(source, target, input)).toBe(false);
    expect([editor.getConnections().length, open.canUndo, useNotices().current.lines[0]]).toEqual([
      3,
      false,
      expect.stringMatching(reason),
    ]);
  });

  it('shows the wrong wires and the cycles that a file has, but none that comes from nowhere', async () => {
    const { editor } = await mounted([
      { id: 'a', type: 'transform.rotate', inputs: { entity: { from: 'b' }, angle: { from: 'b' } } },
      { id: 'b', type: 'transform.rotate', inputs: { entity: { from: 'a' }, angle: { from: 'lost' } } },
    ]);
    expect([wiresOf(editor), wiresDrawn()]).toEqual([['a b', 'b a', 'b a'], 3]);
  });

  it('equals the open level of the document after any edits', async () => {
    const { view, editor, area, open } = await mounted();
    const id = fc.constantFrom('a', 'b', 'c', 'd');
    const action = fc.record({
      kind: fc.constantFrom('put', 'put', 'put', 'remove', 'undo', 'redo', 'enter', 'leave'),
      id,
      from: fc.array(id, { maxLength: 3 }),
      x: fc.nat(3),
      inside: fc.boolean(),
      waits: fc.nat(40),
    });
    open.perform([{ kind: 'put', node: { id: 'g', type: 'group:G' } }]);
    for (const { kind, id, from, x, inside, waits } of fc.sample(action, { seed: 1, numRuns: 400 })) {
      const inputs = { entities: from.map((from) => ({ from })) };
      if (kind === 'put')
        open.perform([
          { kind, node: { id, type: 'meet.intersect', position: [x, 0], group: inside ? 'G' : undefined, inputs } },
        ]);
      else if (kind === 'remove') open.perform([{ kind, id }]);
      else if (kind === 'enter' || kind === 'leave') open.enter(kind === 'enter' ? ['g'] : []);
      else open[kind]();
      // The next edit may come at any point of Rete's signals.
      for (let i = 0; i < waits; i++) await undefined;
      if (waits % 3) continue;
      const stored = open.toDocument();
      await view.rendered();
      const wires = open.ids.flatMap((id) =>
        linksOf(open.node(id)).flatMap(({ wire }) => (open.ids.includes(wire.from) ? `${wire.from} ${id}` : [])),
      );
      expect(open.toDocument()).toEqual(stored);
      expect([wiresOf(editor), wiresDrawn()]).toEqual([wires.sort(), wires.length]);
      expect([
        editor
          .getNodes()
          .map(({ id }) => id)
          .sort(),
        cards(),
      ]).toEqual([open.ids.toSorted(), open.ids.toSorted()]);
      for (const id of open.ids) expect(area.nodeViews.get(id).position.x).toBe(open.node(id).position?.[0] ?? 0);
    }
  });
});

describe('a stock plugin', () => {
  async function readOnly(nodes?) {
    const canvas = await mounted(nodes);
    const plugin = new ReadonlyPlugin();
    canvas.editor.use(plugin.root);
    canvas.area.use(plugin.area);
    plugin.enable();
    return { ...canvas, plugin };
  }

  const GESTURES = {
    adding: ({ view }) => addNode(view, { type: 'standard.plane' }, { at: { x: 0, y: 300 } }),
    duplicating: ({ view }) => duplicateInPlace(view, { x: 0, y: 300 }),
    wiring: ({ wire }) => wire('size', 'turned', 'angle'),
    'adding into a wire': ({ view }) => {
      const row = view.editor.getNode('moved').row('entity');
      addNode(view, { type: 'algebra.dual' }, { wire: row.wire, target: { id: 'moved', slot: row.slot, row } });
    },
    moving: ({ view }) => view.nodes.nudge({ x: 50, y: 0 }, {}),
  };

  it.each(Object.keys(GESTURES))('for reading only stops %s, until it is disabled', async (name) => {
    const canvas = await readOnly();
    const { view, open, area, plugin } = canvas;
    const state = () => [open.toDocument(), cards(), wiresDrawn(), { ...area.nodeViews.get('turned').position }];
    const before = state();
    await GESTURES[name](canvas);
    await view.rendered();
    expect([state(), open.canUndo, open.canRedo]).toEqual([before, false, false]);

    plugin.disable();
    view.workspace.select('turned');
    await GESTURES[name](canvas);
    await view.rendered();
    expect(open.toDocument()).not.toEqual(before[0]);
    expect(state().slice(1)).not.toEqual(before.slice(1));
  });

  it('for reading only still lets a group be looked into', async () => {
    const inner = { id: 'inner', type: 'cyclide.torus', group: 'G', position: [70, 80] };
    const { view, area } = await readOnly([inner, { id: 'g', type: 'group:G' }]);
    view.workspace.enterGroup('g');
    await view.rendered();
    expect([cards(), area.nodeViews.get('inner').position]).toEqual([['inner'], { x: 70, y: 80 }]);
  });

  it('that snaps to a grid moves the node in the document too', async () => {
    const { view, area, open } = await mounted();
    AreaExtensions.snapGrid(area, { size: 100 });
    view.nodes.nudge({ x: 80, y: 10 }, {});
    await view.rendered();
    expect(open.node('turned').position).toEqual([700, 0]);
    open.undo();
    expect([open.node('turned').position, open.canUndo]).toEqual([[600, 0], false]);
  });
});
