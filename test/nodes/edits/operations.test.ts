import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ReactiveGraph } from '../../../app/state/graph/reactive-graph';
import { readGraphFile, writeGraphFile } from '../../../engine/document/file';
import { Graph } from '../../../engine/document/graph';
import { unlessRefused } from '../../../engine/error';
import { sameValue } from '../../../nodes/define/values';
import { arrangement, withPositions } from '../../../nodes/edits/auto-layout';
import { colorOf, withDistinctColors } from '../../../nodes/edits/colors';
import { clippingOf, copiesOf, insertion } from '../../../nodes/edits/fragments';
import { deletion, groupRenaming, renaming } from '../../../nodes/edits/group-sockets';
import { grouping, ungrouping, unusedGroups } from '../../../nodes/edits/grouping';
import { movedBy } from '../../../nodes/edits/node-edits';
import { estimatedBox } from '../../../nodes/edits/node-layout';
import { toJson } from '../../../nodes/format/json';
import { Evaluation } from '../../../nodes/runtime/evaluation';
import { groupRunBy } from '../../../nodes/runtime/groups';
import { EXAMPLE_NAMES, readExample } from '../../examples/example-files';
import { forAll } from '../../support/random';
import { anyStep, editsFor } from '../../support/random-graphs';
import { documentOf, dualOf, torus } from './documents';

const NOWHERE = { x: 0, y: 0 };
const saved = (open) => writeGraphFile(open.toDocument());
const opened = (text) => new ReactiveGraph(withDistinctColors(withPositions(readGraphFile(text).document)));

function group(open, ...ids) {
  const { edits, id } = grouping(open.graph, new Set(ids));
  open.perform(edits);
  return id;
}

/** Naming a figure costs far more than making it, so equal values are named once. */
function printer() {
  const known = [];
  return (value) => {
    let entry = known.find((other) => sameValue(value, other.value));
    if (!entry) known.push((entry = { value, json: toJson(value) }));
    return entry.json;
  };
}

/** Everything that is drawn, with its colour, whichever node draws it. */
function pictureOf(open, print) {
  const drawn = open.ids.flatMap((id) =>
    open.isVisible(id)
      ? open
          .drawnOutputsOf(id)
          .map(({ output, look }) => JSON.stringify([colorOf(look), print(open.result(id).outputs[output])]))
      : [],
  );
  return drawn.sort();
}

const ring = () =>
  new ReactiveGraph(
    withPositions(
      documentOf([
        { id: 'size', type: 'input.number', inputs: { value: 7 } },
        { ...torus('ring'), inputs: { major: { from: 'size' } } },
        dualOf('dual', 'ring'),
        dualOf('last', 'dual'),
      ]),
    ),
  );
const shapeOf = (open, id) => open.result(id).error ?? toJson(open.result(id).outputs.out).shape;

describe('grouping', () => {
  it.each(EXAMPLE_NAMES)('any nodes of %s, twice over, and ungrouping them leave its picture as it was', (name) => {
    const text = writeGraphFile(readExample(name));
    const print = printer();
    const picture = (open) => pictureOf(open, print);
    const before = picture(opened(text));
    forAll(
      { first: fc.infiniteStream(fc.boolean()), second: fc.infiniteStream(fc.boolean()) },
      ({ first, second }) => {
        const open = opened(text);
        for (const choices of [first, second]) {
          unlessRefused(() => group(open, ...open.ids.filter(() => choices.next().value)), undefined);
          expect(picture(open)).toEqual(before);
        }
        expect(picture(opened(saved(open)))).toEqual(before);
        for (let id; (id = open.ids.find((other) => groupRunBy(open.node(other))));)
          open.perform(ungrouping(open.graph, id).edits);
        expect(picture(open)).toEqual(before);
        expect(open.graph.groups()).toEqual([]);
      },
      3,
    );
  });

  it('refuses nodes that have another between them', () => {
    expect(() => group(ring(), 'ring', 'last')).toThrow('“Dual” comes between');
  });

  it('keeps wires on a socket that is renamed, and drops them with one that is deleted', () => {
    const open = ring();
    const id = group(open, 'ring', 'dual');
    open.perform(renaming(open.graph, 'group-input', '__proto__'));
    open.perform(renaming(open.graph, 'group-output', 'result'));
    expect(Object.entries(open.node(id).inputs)).toEqual([['__proto__', { from: 'size' }]]);
    expect(open.node('last').inputs).toEqual({ entity: { from: id, output: 'result' } });
    expect(shapeOf(open, 'last')).toBe('torus');
    open.perform(deletion(open, new Set(['group-input', 'group-output'])));
    expect([open.node(id).inputs, open.node('last').inputs]).toEqual([{}, {}]);
  });

  it('shows an open group with the inputs of the node that it was opened from', () => {
    const open = ring();
    const id = group(open, 'ring');
    open.perform([{ kind: 'put', node: { id: 'other', type: 'group:Group', inputs: { major: 9 } } }]);
    const seen = () => open.result('group-input').outputs.out;
    open.enter([id]);
    expect([open.ids, seen()]).toEqual([['ring', 'group-input', 'group-output'], 7]);
    open.perform(groupRenaming(open.graph, 'Group', 'Ring'));
    open.update('size', (node) => ({ ...node, inputs: { value: 8 } }));
    expect([open.scope, seen()]).toEqual(['Ring', 8]);
    open.enter(['other']);
    expect(seen()).toBe(9);
    while (open.canUndo) open.undo();
    expect([open.path, open.ids]).toEqual([[], ['size', 'ring', 'dual', 'last']]);
  });
});

describe('pasting', () => {
  const paste = (open, { nodes }, scope?) => {
    const { edits, ids } = insertion(open.graph, nodes, scope, NOWHERE);
    open.perform(edits);
    return ids;
  };

  it('rewires the copies to each other, and a duplicate also to its old sources', () => {
    const open = ring();
    const ids = new Set(['ring', 'dual']);
    const inputsOf = (made) => made.map((id) => open.node(id).inputs);
    expect(inputsOf(paste(open, clippingOf(open, ids).fragment))).toEqual([
      { major: 7 },
      { entity: { from: 'ring-2' } },
    ]);
    expect(inputsOf(paste(open, { nodes: copiesOf(open.graph, ids) }))).toEqual([
      { major: { from: 'size' } },
      { entity: { from: 'ring-3' } },
    ]);
  });

  it('brings a group along once, and again under a new name when the two differ', () => {
    const source = ring();
    const fragment = readGraphFile(
      writeGraphFile(clippingOf(source, new Set([group(source, 'ring')])).fragment),
    ).document;
    const open = ring();
    expect([...paste(open, fragment), ...paste(open, fragment)].map((id) => shapeOf(open, id))).toEqual([
      'torus',
      'torus',
    ]);
    expect(open.graph.groups()).toEqual(['Group']);
    expect(() => paste(open, fragment, 'Group')).toThrow('cannot go inside itself');
    open.update('ring-2', (node) => ({ ...node, type: 'standard.sphere', inputs: {} }));
    const [third] = paste(open, fragment);
    expect([open.graph.groups(), shapeOf(open, 'group'), shapeOf(open, third)]).toEqual([
      ['Group', 'Group 2'],
      'sphere',
      'torus',
    ]);
    open.perform(deletion(open, new Set([third])));
    expect(unusedGroups(open.graph)).toEqual(['Group 2']);
  });
});

const ACTIONS = {
  group: (open, ids) => grouping(open.graph, ids).edits,
  ungroup: (open) =>
    open.ids
      .filter((id) => groupRunBy(open.node(id)) && open.definitionOf(id))
      .slice(0, 1)
      .flatMap((id) => ungrouping(open.graph, id).edits),
  delete: (open, ids) => deletion(open, ids),
  paste: (open, ids) => insertion(open.graph, clippingOf(open, ids).fragment.nodes, open.scope, NOWHERE).edits,
  duplicate: (open, ids) => insertion(open.graph, copiesOf(open.graph, ids), open.scope, NOWHERE).edits,
  rename: (open, ids, pick) =>
    [...ids].slice(0, 1).flatMap((id) => renaming(open.graph, id, ['a', 'out', undefined][pick % 3])),
  bypass: (open, ids) =>
    [...ids].map((id) => ({ kind: 'put', node: { ...open.node(id), bypassed: !open.node(id).bypassed } })),
  move: (open, ids, pick) => [...ids].map((id) => ({ kind: 'put', node: movedBy(open.node(id), { x: pick, y: 1 }) })),
  arrange: (open) =>
    arrangement(open.graph, new Map(open.ids.map((id) => [id, estimatedBox(open.graph, open.node(id))]))),
  enter: (open) => (open.enter([...open.path, ...open.ids.filter((id) => groupRunBy(open.node(id))).slice(0, 1)]), []),
  leave: (open) => (open.enter(open.path.slice(0, -1)), []),
};

const anyGesture = fc.record({
  parts: fc.array(
    fc.record({ action: fc.constantFrom('edit', 'edit', 'edit', ...Object.keys(ACTIONS)), step: anyStep }),
    { minLength: 1, maxLength: 3 },
  ),
  cancelled: fc.constantFrom(false, false, false, true),
});

function perform(open, { parts }, gesture) {
  for (const { action, step } of parts) {
    const ids = new Set(open.ids.filter((_, i) => (step.pick >> (i % 9)) & 1));
    const plainEdit = () => (open.graph.node(step.id)?.group ? [] : editsFor(open.graph, step));
    open.perform(
      unlessRefused(() => (action === 'edit' ? plainEdit() : ACTIONS[action](open, ids, step.pick)), []),
      gesture,
    );
  }
}

describe('random gestures', () => {
  const gestures = fc.array(anyGesture, { minLength: 10, maxLength: 25 });

  it('undo and redo to identical files, one step each', () =>
    forAll(
      { gestures },
      ({ gestures }) => {
        const open = ring();
        const files = [saved(open)];
        for (const gesture of gestures) {
          const changes = open.changes;
          perform(open, gesture, gesture);
          if (gesture.cancelled) open.cancel(gesture);
          else if (open.changes !== changes) files.push(saved(open));
          expect(saved(open)).toBe(files.at(-1));
        }
        for (const file of files.toReversed().slice(1)) expect((open.undo(), saved(open))).toBe(file);
        expect(open.canUndo).toBe(false);
        expect((open.undo(), saved(open))).toBe(files[0]);
        for (const file of files.slice(1)) expect((open.redo(), saved(open))).toBe(file);
        expect(open.canRedo).toBe(false);
      },
      200,
    ));

  it('leave every result as a fresh evaluation finds it', () =>
    forAll({ gestures }, ({ gestures }) => {
      const open = ring();
      const printed = ({ outputs, error }) =>
        error ?? Object.entries(outputs).map(([name, value]) => [name, toJson(value)]);
      for (const gesture of gestures) {
        perform(open, gesture, gesture);
        if (gesture.cancelled) open.undo();
        const graph = new Graph(open.toDocument());
        const fresh = new Evaluation(graph);
        fresh.enter(open.path.map((id) => graph.node(id)));
        for (const { id } of graph.nodes()) expect(printed(open.result(id))).toEqual(printed(fresh.result(id)));
      }
    }));
});
