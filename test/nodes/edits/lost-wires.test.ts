import { describe, expect, it } from 'vitest';
import { ReactiveGraph } from '../../../app/state/graph/reactive-graph';
import { readGraphFile, writeGraphFile } from '../../../engine/document/file';
import { clippingOf, copiesOf, fragmentToPaste, insertion } from '../../../nodes/edits/fragments';
import { deletion } from '../../../nodes/edits/group-sockets';
import { grouping, ungrouping } from '../../../nodes/edits/grouping';
import { unwiring } from '../../../nodes/edits/lost-wires';
import { wiring } from '../../../nodes/edits/node-edits';
import { rowsOf } from '../../../nodes/edits/rows';
import { refusalToWire } from '../../../nodes/edits/wire-rules';
import { documentOf, dualOf, torus } from './documents';

const graphOf = (...nodes) => new ReactiveGraph(documentOf(nodes));
const slider = (id, value) => ({ id, type: 'input.number', inputs: { value } });
const node = (id, type, inputs, more = {}) => ({ id, type, inputs, ...more });
const from = (id) => ({ from: id });
const remove = (open, ...ids) => open.perform(deletion(open, new Set(ids)));
const perform = (open, made) => (open.perform(made.edits), made);
const paste = (open, clipping) =>
  open.node(
    perform(
      open,
      insertion(open.graph, fragmentToPaste(open.graph, open.scope, clipping).nodes, open.scope, { x: 0, y: 0 }),
    ).ids[0],
  );
const ball = () => graphOf(slider('r', 3.6), node('ball', 'standard.sphere', { radius: from('r') }));

/** Each takes the wire from `source` out of a slot of the node `user`, and gives the graph and the id that it then has. */
const LOSSES = {
  'deleting its source': (open) => (remove(open, 'source'), [open, 'user']),
  'disconnecting it': (open, slot) => (open.perform(unwiring(open, { id: 'user', slot })), [open, 'user']),
  'a paste into another graph': (open) => {
    const other = graphOf();
    return [
      other,
      paste(other, clippingOf(open, new Set(open.ids.filter((id) => id !== 'source').reverse()))) && 'user',
    ];
  },
  "deleting a group's output": (open) => {
    perform(open, grouping(open.graph, new Set(['source'])));
    remove(open, 'group-output');
    return [open, 'user'];
  },
  "deleting a group's source, and ungrouping": (open) => {
    const { id } = perform(open, grouping(open.graph, new Set(['user'])));
    remove(open, 'source');
    perform(open, ungrouping(open.graph, id));
    return [open, 'user'];
  },
};

describe.each(Object.entries(LOSSES))('after %s', (_, lose) => {
  const after = (source, type, slot, inputs = {}) => {
    const held = slot.key === undefined ? from('source') : { [slot.key]: from('source') };
    const [open, id] = lose(
      graphOf({ ...source, id: 'source' }, node('user', type, { ...inputs, [slot.input]: held })),
      slot,
    );
    const saved = new ReactiveGraph(readGraphFile(writeGraphFile(open.toDocument())).document);
    return saved.result(id).error ?? saved.node(id)!.inputs![slot.input];
  };

  it('a number, a vector and a parameter keep their values', () => {
    expect(after(slider('', 3.6), 'standard.sphere', { input: 'radius' })).toBe(3.6);
    const vector = node('', 'input.vector', { x: 1, y: 2, z: 3 });
    expect(after(vector, 'standard.sphere', { input: 'center' })).toEqual([1, 2, 3]);
    expect(after(vector, 'input.points', { input: 'points' })).toEqual([[1, 2, 3]]);
    expect(after(slider('', 0), 'extract.equation', { input: 'parameters', key: 'a' })).toEqual({ a: 0 });
  });

  it('a versor, an entity, a list and an error leave an input that needs a wire', () => {
    const operand = { input: 'parameters', key: 'V' };
    expect(after(node('', 'versor.rotor', {}), 'algebra.formula', operand)).toBe('parameters: V: needs a wire.');
    expect(after(torus(''), 'logic.switch', { input: 'then' })).toBe('then: needs a wire.');
    expect(after(torus(''), 'algebra.dual', { input: 'entity' })).toBe('entity: needs a wire.');
    expect(after(node('', 'input.range', {}), 'standard.sphere', { input: 'radius' })).toBe('radius: needs a wire.');
    expect(after(slider('', 'x'), 'standard.sphere', { input: 'radius' })).toBe('radius: needs a wire.');
  });
});

it('keeps the place of a point that served as a vector', () => {
  const open = graphOf(
    node('p', 'point.embed', { position: [1, 2, 3] }),
    node('s', 'standard.sphere', { center: from('p') }),
  );
  remove(open, 'p');
  expect(open.node('s')!.inputs).toEqual({ center: [1, 2, 3] });
});

it('leaves a letter that never had a wire at 1', () =>
  expect(graphOf(node('f', 'algebra.formula', { formula: 'V + 2' })).result('f').outputs!.number).toBe(3));

it('lets a letter go with its wire if the text no longer has it', () => {
  const open = graphOf(torus('a'), node('f', 'algebra.formula', { formula: '2', parameters: { X: from('a') } }));
  remove(open, 'a');
  expect(open.result('f').outputs!.number).toBe(2);
});

it('keeps the row of a deleted item of a list for the next wire, and drops one that is disconnected', () => {
  const meet = node('meet', 'meet.intersect', { entities: ['a', 'b', 'c'].map(from) });
  const open = graphOf(torus('a'), torus('b'), torus('c'), meet);
  const item = (key) => ({ id: 'meet', slot: { input: 'entities', key } });
  remove(open, 'b');
  expect(open.result('meet').error).toBe('entities: needs a wire.');
  const lost = rowsOf(open.node('meet')!, open.fileModel).filter(({ isLost }) => isLost);
  expect(lost.map(({ slot }) => slot)).toEqual([item(1).slot]);
  open.perform(wiring(open.graph, from('c'), item(1)));
  open.perform(unwiring(open, item(0)));
  expect(open.node('meet')!.inputs).toEqual({ entities: ['c', 'c'].map(from) });
});

it('does not let a bypassed node hand on another input in place of the one that it lost', () => {
  const image = node('image', 'transform.reflect', { entity: from('a'), mirror: from('b') }, { bypassed: true });
  const open = graphOf(torus('a'), torus('b'), image);
  remove(open, 'a');
  expect(open.result('image').error).toBe('entity: needs a wire.');
  open.undo();
  remove(open, 'b');
  expect(open.result('image').outputs).toEqual(open.result('a').outputs);
});

it("keeps the value of a group's deleted input, unless its uses may differ", () => {
  const open = ball();
  const { id } = perform(open, grouping(open.graph, new Set(['ball'])));
  open.enter([id]);
  remove(open, 'group-input');
  expect(open.node('ball')!.inputs).toEqual({ radius: 3.6 });
  open.undo();
  open.perform([{ kind: 'put', node: node('other', 'group:Group', { radius: 9 }) }]);
  remove(open, 'group-input');
  expect(open.result('other').error).toContain('radius: needs a wire.');
});

it('does not let a Trace sweep a slider that no longer moves its point', () => {
  const open = graphOf(
    slider('t', 2),
    node('twice', 'input.expression', { expression: '2 a', parameters: { a: from('t') } }),
    node('p', 'input.vector', { x: from('t'), y: from('twice') }),
    node('path', 'curve.trace', { point: from('p'), slider: from('t') }),
  );
  const copies = copiesOf(open.graph, new Set(['t', 'p', 'path']));
  const { ids } = perform(open, insertion(open.graph, copies, undefined, { x: 0, y: 0 }));
  expect(open.result(ids[2]).error).toBe('slider: needs a wire.');
  open.undo();
  remove(open, 'twice');
  expect(open.result('p').error).toBe('y: needs a wire.');
  open.undo();
  remove(open, 'twice', 'path');
  expect(open.result('p').outputs).toEqual({ out: [2, 4, 0] });
});

describe('a paste', () => {
  it('keeps the wires from outside in its own graph, and follows what has changed there', () => {
    const open = ball();
    const clipping = clippingOf(open, new Set(['ball']));
    remove(open, 'ball', 'r');
    open.undo();
    expect(paste(open, clipping).inputs).toEqual({ radius: from('r') });
  });

  it('takes the copied value where the source is gone, out of reach, or another node of the same id', () => {
    const open = ball();
    const clipping = clippingOf(open, new Set(['ball']));
    expect(paste(ball(), clipping).inputs).toEqual({ radius: 3.6 });
    perform(open, grouping(open.graph, new Set(['r'])));
    expect(paste(open, clipping).inputs).toEqual({ radius: 3.6 });
    remove(open, 'r');
    open.perform([{ kind: 'put', node: slider('r', 9) }]);
    expect(paste(open, clipping).inputs).toEqual({ radius: 3.6 });
  });
});

it('refuses a wire that would replace a table', () => {
  const points = Array.from({ length: 20 }, (_, i) => [i, 0, 1]);
  const refusal = (type, inputs) =>
    refusalToWire(graphOf(node('v', 'input.vector', {}), node('t', type, inputs)).graph, from('v'), 't', 'points');
  expect(refusal('input.points', { points: points.slice(0, 2) })).toContain('holds a table');
  expect(refusal('input.points', { points: '1 2 3\n4 5 6' })).toContain('holds a table');
  expect(refusal('curve.polyline', { points })).toContain('holds a table');
  expect(refusal('curve.polyline', { points: points.slice(0, 2) })).toBeUndefined();
  expect(refusal('input.points', {})).toBeUndefined();
});

describe('ungrouping', () => {
  const grouped = (changes, nodes, ...ids) => {
    const open = graphOf(...nodes);
    const { id } = perform(open, grouping(open.graph, new Set(ids)));
    open.update(id, (old) => ({ ...old, ...changes }));
    return [open, () => perform(open, ungrouping(open.graph, id))] as const;
  };

  it("gives the group's bypass and opacity to its nodes", () => {
    const nodes = [torus('a'), dualOf('b', 'a'), node('c', 'transform.translate', { entity: from('b') })];
    const [open, ungroup] = grouped({ bypassed: true, view: { visible: true, opacity: 0.3 } }, nodes, 'b', 'c');
    ungroup();
    expect(open.result('c').outputs).toEqual(open.result('a').outputs);
    expect(open.node('c')!.view).toMatchObject({ visible: true, opacity: 0.3 });
  });

  it('is refused where bypassed nodes would not hand on what their group did', () => {
    const nodes = [torus('a'), torus('b'), node('c', 'transform.reflect', { entity: from('b'), mirror: from('a') })];
    expect(grouped({ bypassed: true }, nodes, 'b', 'c')[1]).toThrow('Stop bypassing it first');
  });
});
