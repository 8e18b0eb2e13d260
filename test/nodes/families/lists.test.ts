import { describe, expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { emptyDocument } from '../../../engine/document/types';
import { withInput } from '../../../engine/document/wires';
import { lengthOf } from '../../../engine/geometry/figures/polyline';
import { drawnPartsOf } from '../../../nodes/define/drawn-parts';
import { Evaluation } from '../../../nodes/runtime/evaluation';
import { definitionOf } from '../../../nodes/runtime/groups';
import { circle, errorOf, line, meet, node, printed, sphere, valueOf } from '../../support/build';
import { cloudOf } from '../../support/clouds';

const range = (start, end, count) => node('input.range', { start, end, count });
const from = (id) => ({ from: id });

function opened(nodes) {
  const graph = new Graph({ ...emptyDocument(), nodes });
  const evaluation = new Evaluation(graph);
  const computed = [];
  evaluation.onCompute = (id) => computed.push(id);
  const set = (id, input, value) => graph.apply([{ kind: 'put', node: withInput(graph.node(id), { input }, value) }]);
  return {
    graph,
    evaluation,
    computed,
    set,
    out: (id) => evaluation.result(id).outputs?.out ?? evaluation.result(id).error,
  };
}

describe('lists', () => {
  it('pick one of two points of intersection', () => {
    const pair = meet(sphere([0, 0, 0], 5), line([0, 3, 0], [1, 0, 0]));
    const [x, y] = printed(node('list.item', { list: [node('measure.points', { entity: pair })], index: -1 }));
    expect([Math.abs(x), y]).toEqual([expect.closeTo(4), expect.closeTo(3)]);
    expect(errorOf(node('list.item', { list: [pair], index: 2 }))).toMatch(/Points of/);
  });

  it('join, count, index by a list, and filter', () => {
    const all = node('list.join', { list: [range(1, 3, 3), 10] });
    expect(printed(node('list.item', { list: [all], index: range(-1, -2, 2) }))).toEqual([10, 3]);
    expect(printed(node('list.length', { list: [node('list.filter', { list: [all], keep: [false] })] }))).toBe(0);
    expect(errorOf(node('list.filter', { list: [all], keep: [true, false] }))).toMatch(
      /keep: has 2 items, and list has 4/,
    );
    for (const index of [0, 1.5, -5]) expect(errorOf(node('list.item', { list: [all], index }))).toMatch(/from 1 to 4/);
  });

  it('compare numbers that differ only by rounding as equal', () =>
    expect(
      ['<', '<=', '=', '>=', '>'].map((relation) => printed(node('logic.compare', { a: 0.1 + 0.2, relation, b: 0.3 }))),
    ).toEqual([false, true, true, true, false]));

  it('colour items by a number', () => {
    const parts = drawnPartsOf(
      valueOf(
        node('list.color', { list: [sphere([0, 0, 0], range(1, 3, 3))], by: [5, -5, 5], palette: 'blue to red' }),
      ),
    );
    expect(parts.map(({ color, loci }) => [color, loci.length])).toEqual([
      ['#dd3f35', 2],
      ['#2f6fdb', 1],
    ]);
  });

  it('close a polyline', () =>
    expect(
      printed(
        node('measure.length', {
          entity: node('curve.polyline', {
            points: [
              [0, 0],
              [3, 0],
              [3, 4],
            ],
            closed: true,
          }),
        }),
      ),
    ).toBe(12));

  it('have the type and the model of what they are given', () => {
    const { graph, evaluation } = opened([
      { id: 'ring', type: 'standard.circle', inputs: { model: 'cga-2d' } },
      { id: 'all', type: 'list.join', inputs: { list: [from('ring')] } },
      { id: 'one', type: 'list.item', inputs: { list: [from('all')] } },
      { id: 'loop', type: 'list.item', inputs: { list: [from('loop')] } },
    ]);
    expect(['one', 'loop'].map((id) => definitionOf(graph, graph.node(id)).outputs.out.type)).toEqual([
      'entity',
      'any',
    ]);
    expect(evaluation.modelOf('one').id).toBe('cga-2d');
  });
});

describe('a switch', () => {
  const nodes = [
    { id: 'n', type: 'input.number', inputs: { value: -4 } },
    { id: 'root', type: 'input.expression', inputs: { expression: 'sqrt(n)', parameters: { n: from('n') } } },
    { id: 'double', type: 'input.expression', inputs: { expression: '2n', parameters: { n: from('n') } } },
    { id: 'test', type: 'logic.compare', inputs: { a: from('n'), relation: '>=', b: 0 } },
    {
      id: 'pick',
      type: 'logic.switch',
      inputs: { then: from('root'), otherwise: from('double'), condition: from('test') },
    },
  ];

  it('computes only the branch that it takes, and follows each edit', () => {
    const { out, set, computed } = opened(nodes);
    expect(out('pick')).toBe(-8);
    expect(computed).not.toContain('root');
    expect(out('root')).toMatch(/real/);
    expect(out('pick')).toBe(-8);
    for (const [value, result] of [
      [9, 3],
      [16, 4],
      [-1, -2],
      [25, 5],
    ]) {
      computed.length = 0;
      set('n', 'value', value);
      expect(out('pick')).toBe(result);
      expect(computed).not.toContain(value < 0 ? 'root' : 'double');
    }
  });

  it('takes a list of conditions, and a whole list for a branch', () => {
    expect(printed(node('logic.switch', { condition: [true, false], then: range(1, 2, 2), otherwise: 7 }))).toEqual([
      1, 7,
    ]);
    expect(
      printed(node('logic.switch', { condition: false, then: range(1, 2, 2), otherwise: range(1, 3, 3) })),
    ).toEqual([1, 2, 3]);
  });

  it('is in a cycle only through the branch that it takes, whichever node is asked for first', () => {
    for (const order of [
      ['pick', 'double'],
      ['double', 'pick'],
    ]) {
      const { out, set } = opened(nodes);
      set('double', 'parameters', { n: from('pick') });
      expect(order.map(out)).toEqual([expect.stringMatching(/cycle/), expect.stringMatching(/cycle/)]);
      set('n', 'value', 4);
      expect(Object.fromEntries(order.map((id) => [id, out(id)]))).toEqual({ pick: 2, double: 4 });
    }
  });
});

describe('a trace', () => {
  const nodes = [
    { id: 't', type: 'input.number', inputs: { value: 0, min: 0, max: 360 } },
    { id: 'p', type: 'point.embed', inputs: { position: [2, 0, 0] } },
    { id: 'turned', type: 'transform.rotate', inputs: { entity: from('p'), angle: from('t') } },
    { id: 'path', type: 'curve.trace', inputs: { point: from('turned'), slider: from('t') } },
  ];

  it('stays while its slider moves, and follows edits that leave the point where it is', () => {
    const { out, set } = opened(nodes);
    const first = out('path');
    expect(lengthOf(first.polylines)).toBeCloseTo(4 * Math.PI, 2);
    expect(first.polylines[0].at(-1)).toBe(first.polylines[0][0]);
    set('t', 'value', 360);
    expect(out('path')).toBe(first);
    set('t', 'max', 180);
    expect(lengthOf(out('path').polylines)).toBeCloseTo(2 * Math.PI, 2);
    set('turned', 'center', [1, 0, 0]);
    expect(lengthOf(out('path').polylines)).toBeCloseTo(Math.PI, 2);
  });

  const traced = (point, slider) => printed(node('curve.trace', { point, slider }), 'dcga-2d');

  it('follows each of two points, and has a gap where there are none', () => {
    const t = node('input.number', { value: 9, min: -2, max: 2 });
    const paths = traced(
      meet(circle([0, 0], [0, 0, 1], 1), node('standard.plane', { normal: [1, 0], distance: t })),
      t,
    );
    expect(paths.map((path) => new Set(path.map(([, y]) => Math.sign(y))).size)).toEqual([1, 1]);
    expect(lengthOf(paths)).toBeGreaterThan(5.4);
  });

  it('breaks where the point passes through infinity', () => {
    const t = node('input.number', { min: -1, max: 1.013 });
    expect(
      traced(node('input.vector', { x: t, y: node('input.expression', { expression: '1/t', parameters: { t } }) }), t),
    ).toHaveLength(2);
  });

  it('refuses what it cannot follow', () => {
    const { out, set } = opened(nodes);
    set('path', 'slider', 3);
    expect(out('path')).toMatch(/wire in the Number node/);
    set('path', 'slider', from('t'));
    set('turned', 'center', from('path'));
    expect(out('path')).toMatch(/depends on a Trace/);
  });
});

describe('long work', () => {
  it('is put off, can be cancelled, and ends as it would have at once', () => {
    const nodes = [
      {
        id: 'fit',
        type: 'fit.points',
        inputs: { points: cloudOf('cyclide', 30_000, { noise: 0.01 })[0], shape: 'cyclide' },
      },
      { id: 'after', type: 'algebra.dual', inputs: { entity: from('fit') } },
    ];
    const { evaluation } = opened(nodes);
    const jobs = evaluation.putOffLongWork(() => {});
    expect(evaluation.result('after')).toMatchObject({ origin: 'fit', unfinished: 'working' });
    jobs.setCancelled('fit', true);
    expect([evaluation.result('fit').unfinished, jobs.advance(1)]).toEqual(['cancelled', false]);
    jobs.setCancelled('fit', false);
    evaluation.result('fit');
    const shares = [];
    while (jobs.advance(5)) shares.push(jobs.progress().get('fit'));
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBeGreaterThan(0.9);
    expect(evaluation.result('fit').outputs.rms).toBe(opened(nodes).evaluation.result('fit').outputs.rms);
    expect(evaluation.result('after').error).toBeUndefined();

    const copy = opened(nodes).evaluation;
    copy.reuseLongWorkOf(evaluation);
    expect(copy.result('fit').outputs.out).toBe(evaluation.result('fit').outputs.out);
  });
});
