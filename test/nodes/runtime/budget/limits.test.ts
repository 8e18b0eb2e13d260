import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Graph } from '../../../../engine/document/graph';
import { History } from '../../../../engine/document/history';
import { emptyDocument } from '../../../../engine/document/types';
import { CyclideError } from '../../../../engine/error';
import { pointPosition } from '../../../../engine/models/shared/points';
import { List } from '../../../../nodes/define/values';
import { build } from '../../../../nodes/library/build';
import { DisplayBudget } from '../../../../nodes/runtime/budget/display-budget';
import { Evaluation } from '../../../../nodes/runtime/evaluation';
import {
  ellipsoid,
  equation,
  errorOf,
  meet,
  node,
  plane,
  point,
  torus,
  translate,
  valueOf,
} from '../../../support/build';
import { forAll } from '../../../support/random';

const ITEMS = /limit of 100000 list items in all/;
const WORK = /^With this node, the graph passes its limit of work/;

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const range = (id, count, group?) => ({ id, type: 'input.range', group, inputs: { start: 1, end: count, count } });
const plusOne = (id, from, group?) => ({
  id,
  type: 'input.expression',
  group,
  inputs: { expression: 'a + 1', parameters: { a: { from } } },
});
const end = (group, from) => ({
  id: 'end',
  type: 'group.output',
  group,
  label: 'out',
  inputs: { type: 'number', value: { from } },
});

function opened(nodes) {
  const graph = new Graph({ ...emptyDocument(), nodes });
  const evaluation = new Evaluation(graph);
  const read = (id) => {
    const { error, origin, outputs } = evaluation.result(id);
    return error ? evaluation.result(origin).error : (outputs.out.size ?? outputs.out);
  };
  return { graph, evaluation, read, put: (node) => graph.apply([{ kind: 'put', node }]) };
}

describe('list items', () => {
  it('may be 100,000, and do not count again for being mapped', () => {
    const { evaluation } = opened([range('r', 100_000), plusOne('a', 'r'), plusOne('b', 'a')]);
    expect(evaluation.result('b').outputs.out.items.at(-1)).toBe(100_002);
  });

  it('may all be points that a versor moves', () => {
    const places = node('input.vector', { x: node('input.range', { start: 1, end: 2, count: 100_000 }) });
    const { items } = valueOf(translate(point(places), [0, 0, 3]));
    expect([items.length, pointPosition(items.at(-1))]).toEqual([100_000, [2, 0, 3].map((x) => expect.closeTo(x, 12))]);
  });

  it('go to the first lists in the file, whichever is asked for', () => {
    const { read } = opened([...times(500, (i) => range(`r${i}`, 90_000)), range('short', 5)]);
    expect(['r499', 'r1', 'r0', 'short'].map(read)).toEqual([
      expect.stringMatching(ITEMS),
      expect.stringMatching(ITEMS),
      90_000,
      5,
    ]);
  });

  it('add up over many short lists', () => {
    const { read } = opened(times(1001, (i) => range(`r${i}`, 100)));
    expect([read('r1000'), read('r999')]).toEqual([expect.stringMatching(ITEMS), 100]);
  });

  it('come back when another list shrinks, and the watchers are told', () => {
    const { evaluation, read, put } = opened([range('a', 60_000), range('b', 60_000), plusOne('c', 'b')]);
    expect(read('c')).toMatch(ITEMS);
    let told;
    evaluation.onInvalidate = (ids) => (told = ids);
    put(range('a', 40_000));
    expect([told.has('c'), read('c')]).toEqual([true, 60_000]);
    put(range('a', 40_001));
    expect(read('c')).toMatch(ITEMS);
  });

  it('count when they are typed, nested or crossed', () => {
    const counting = (count) => node('input.range', { count });
    const sum = (a, b) => node('input.expression', { parameters: { a, b } });
    expect(errorOf(node('input.number', { value: times(100_001, Number) }))).toMatch(ITEMS);
    expect(errorOf(counting(times(400, () => 400)))).toMatch(ITEMS);
    expect(errorOf(sum(counting([400]), counting(400)))).toMatch(ITEMS);
    expect(valueOf(sum(counting([300]), counting(300))).size).toBe(90_000);
  });

  it('count once for each node that runs their group', () => {
    const calls = times(3, (i) => ({ id: `g${i}`, type: 'group:G' }));
    const { read } = opened([range('r', 50_000, 'G'), end('G', 'r'), ...calls]);
    expect(['g2', 'r', 'g1', 'g0'].map(read)).toEqual([expect.stringMatching(ITEMS), 50_000, 50_000, 50_000]);
  });

  it('reach the nodes of an opened group from a long list outside', () => {
    const caller = { id: 'g', type: 'group:G', inputs: { a: { from: 'r' } } };
    const inside = [{ id: 'a', type: 'group.input', group: 'G' }, plusOne('b', 'a', 'G'), end('G', 'b')];
    const { evaluation, read } = opened([...inside, range('r', 50_000), caller]);
    evaluation.enter([caller]);
    expect(read('b')).toBe(50_000);
  });

  it('are not made again for an edit elsewhere', () => {
    const { evaluation, read, put } = opened([range('a', 3), range('b', 90_000), range('c', 90_000)]);
    read('c');
    const computed = [];
    evaluation.onCompute = (id) => computed.push(id);
    put({ ...range('a', 3), inputs: { count: 3, end: 7 } });
    expect([read('b'), read('c'), computed]).toEqual([90_000, expect.stringMatching(ITEMS), ['a']]);
  });
});

describe('work runs out', () => {
  const counting = (count) => node('input.range', { count });
  const moved = (entity, count) => translate(entity, node('input.vector', { x: counting(count) }));

  it('along a chain over a long list, and comes back when that is short', () => {
    const { read, put } = opened([range('n0', 90_000), ...times(1000, (i) => plusOne(`n${i + 1}`, `n${i}`))]);
    expect([read('n1000'), read('n15')]).toEqual([expect.stringMatching(WORK), 90_000]);
    put(range('n0', 10));
    expect(read('n1000')).toBe(10);
  });

  it('over many nodes of a large group', () => {
    const inside = [range('n0', 1, 'G'), ...times(5000, (i) => plusOne(`n${i + 1}`, `n${i}`, 'G')), end('G', 'n0')];
    const { read } = opened([...inside, ...times(5000, (i) => ({ id: `g${i}`, type: 'group:G' }))]);
    expect([read('g4999'), read('g0')]).toEqual([expect.stringMatching(WORK), 1]);
  });

  it('before 10,000 sections are traced', () =>
    expect(errorOf(node('measure.curve', { entity: moved(meet(torus(3, 1), plane([1, 2, 3], 0)), 10_000) }))).toMatch(
      WORK,
    ));

  it('before 2,000 meets of three quadrics are solved', () => {
    const three = meet(ellipsoid([3, 2, 1]), ellipsoid([1, 3, 2]), ellipsoid([2, 1, 3]));
    expect(errorOf(node('measure.points', { entity: moved(three, 2000) }), 'qcga-3d')).toMatch(WORK);
  });

  it('on a long equation over a list', () =>
    expect(errorOf(equation(`x + ${'(x+y+z+a)^16 - (x+y+z+a)^16 + '.repeat(300)}a`, { a: counting(100) }))).toMatch(
      WORK,
    ));
});

describe('a script', () =>
  it('is refused with an error of ours', () => {
    const making = () => build('input.range', { count: [60_000, 60_000] });
    expect(making).toThrow(CyclideError);
    expect(making).toThrow(ITEMS);
  }));

describe('a versor of QCGA', () =>
  it('cannot be doubled for ever', () => {
    let versor = node('versor.rotor');
    for (let i = 0; i < 60; i++) versor = node('versor.compose', { versors: [versor, versor] });
    expect(errorOf(versor, 'qcga-3d')).toMatch(/limit of 10000 factors/);
  }));

describe('near the limits, after any edits', () => {
  const id = fc.constantFrom('a', 'b', 'c', 'd', 'e');
  const longText = `a${' + 0'.repeat(2400)}`;
  const step = fc.record({
    id,
    from: id,
    asked: id,
    kind: fc.constantFrom('range', 'range', 'range', 'map', 'dear', 'dear', 'group', 'inner', 'remove'),
    count: fc.constantFrom(1, 900, 1500, 5000, 20_000, 30_000, 45_000, 70_000, 99_500),
  });
  const editFor = ({ id, from, kind, count }) => {
    if (kind === 'remove') return { kind, id };
    const nodes = {
      range: range(id, count),
      inner: range('r', count, 'G'),
      group: { id, type: 'group:G' },
      map: { id, type: 'input.number', inputs: { value: { from } } },
      // It pays for reading its texts before it finds that their number does not match.
      dear: {
        id,
        type: 'input.expression',
        inputs: { expression: times(2 + (count >> 9), () => longText), parameters: { a: [1, 2, 3, 4, 5] } },
      },
    };
    return { kind: 'put', node: nodes[kind] };
  };

  it('the results are those of a fresh evaluation', () =>
    forAll(
      { steps: fc.array(step, { minLength: 15, maxLength: 25 }) },
      ({ steps }) => {
        const { graph, read } = opened([range('r', 1, 'G'), end('G', 'r')]);
        for (const step of steps) {
          graph.apply([editFor(step)]);
          expect(read(step.asked)).toEqual(opened(graph.nodes()).read(step.asked));
        }
      },
      25,
    ));
});

describe('a graph of 20,000 nodes', () => {
  const slider = (id) => ({ id, type: 'input.number' });
  const full = () => new Graph({ ...emptyDocument(), nodes: times(20_000, (i) => slider(`n${i}`)) });

  it('refuses one more, and keeps its nodes and its redo', () => {
    const graph = full();
    const history = new History(graph);
    history.perform(graph.removal(['n0']));
    history.undo();
    const edits = [
      { kind: 'put', node: { ...slider('n1'), label: 'One' } },
      { kind: 'put', node: slider('extra') },
    ];
    expect(() => history.perform(edits)).toThrow(/limit of 20000 nodes/);
    expect([graph.size, graph.node('n1').label, history.canRedo]).toEqual([20_000, undefined, true]);
  });

  it('takes one in the place of another', () => {
    const graph = full();
    graph.apply([{ kind: 'put', node: slider('extra') }, ...graph.removal(['n0'])]);
    expect(graph.nodes().at(-1).id).toBe('extra');
  });
});

describe('showing', () => {
  const rings = new List(times(5000, () => valueOf(torus(3, 1))));
  const single = valueOf(point([1, 2, 3]));

  it('cuts a long list, and leaves room for what follows', () => {
    const budget = new DisplayBudget(100_000);
    const { items } = budget.part(rings);
    expect([items.length > 50, items.length < 500, items[0]]).toEqual([true, true, rings.items[0]]);
    expect(budget.part(single)).toBe(single);
  });

  it('refuses a list that is wanted whole', () =>
    expect(() => new DisplayBudget(100_000).demand(rings, 'print')).toThrow(/To print it .* list of 5000 items/));
});
