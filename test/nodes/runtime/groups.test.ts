import { describe, expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { emptyDocument } from '../../../engine/document/types';
import { summaryOf } from '../../../nodes/format/summary';
import { Evaluation } from '../../../nodes/runtime/evaluation';

function evaluated(nodes) {
  const graph = new Graph({ ...emptyDocument(), nodes });
  const evaluation = new Evaluation(graph);
  const read = (id) => evaluation.result(id).error ?? summaryOf(evaluation.result(id).outputs.out);
  return { graph, evaluation, read };
}

const output = (group, from, type = 'number') => ({
  id: `${group} out`,
  type: 'group.output',
  group,
  label: 'out',
  inputs: { type, value: { from } },
});
const doubler = [
  { id: 'a', type: 'group.input', group: 'Double', inputs: { type: 'number', default: 4 } },
  {
    id: 'twice',
    type: 'input.expression',
    group: 'Double',
    inputs: { expression: '2a', parameters: { a: { from: 'a' } } },
  },
  output('Double', 'twice'),
];

/** Groups 1 to `depth`, each of which runs the one before `width` times in a row. */
function nested(depth, width) {
  const levels = Array.from({ length: depth - 1 }, (_, i) => {
    const group = `g${i + 2}`;
    const calls = Array.from({ length: width }, (_, j) => ({
      id: `${group} ${j + 1}`,
      type: i ? `group:g${i + 1}` : 'group:Double',
      group,
      inputs: { a: { from: `${group} ${j}` } },
    }));
    return [{ id: `${group} 0`, type: 'group.input', group, label: 'a' }, ...calls, output(group, `${group} ${width}`)];
  });
  return [...doubler, ...levels.flat(), { id: 'top', type: `group:g${depth}`, inputs: { a: 1 } }];
}

describe('a group node', () => {
  it('takes a literal, a wire, a list or its default', () => {
    const call = (id, inputs) => ({ id, type: 'group:Double', inputs });
    const { read, evaluation } = evaluated([
      ...doubler,
      call('p', { a: 5 }),
      call('q', { a: { from: 'p' } }),
      call('r', {}),
      call('s', { a: [1, 2] }),
    ]);
    expect(['p', 'q', 'r'].map(read)).toEqual(['10', '20', '8']);
    expect(evaluation.result('s').outputs.out.items).toEqual([2, 4]);
  });

  it('runs again when its group is edited, and not when a part of it is moved', () => {
    const { graph, evaluation, read } = evaluated(nested(3, 2));
    expect(read('top')).toBe('16');
    const computed = [];
    evaluation.onCompute = (id) => computed.push(id);
    graph.apply([{ kind: 'put', node: { ...graph.node('twice'), position: [1, 2] } }]);
    expect([read('top'), computed]).toEqual(['16', []]);
    graph.apply([{ kind: 'put', node: { ...doubler[1], inputs: { ...doubler[1].inputs, expression: '3a' } } }]);
    expect([read('top'), computed]).toEqual(['81', ['top']]);
  });

  it.each([
    [
      'a fault inside',
      [...doubler, { id: 'top', type: 'group:Double', inputs: { a: true } }],
      /"twice" in “Double”: .*takes a number/,
    ],
    ['a missing group', [{ id: 'top', type: 'group:Gone' }], /no group “Gone”/],
    [
      'a wire out of a group',
      [...doubler, { id: 'top', type: 'input.number', inputs: { value: { from: 'twice' } } }],
      /no such node/,
    ],
    [
      'a group inside itself',
      [...doubler, { id: 'again', type: 'group:Double', group: 'Double' }, { id: 'top', type: 'group:Double' }],
      /“Double” is inside itself/,
    ],
    ['33 levels', nested(33, 1), /limit of 32 levels/],
    ['2³¹ nodes in 32 levels', nested(32, 2), /limit of 20000 nodes/],
  ])('reports %s', (_, nodes, message) => expect(evaluated(nodes).read('top')).toMatch(message));

  it('gives a socket of any name its default', () => {
    const [input, ...rest] = doubler;
    const { read } = evaluated([{ ...input, label: 'constructor' }, ...rest, { id: 'top', type: 'group:Double' }]);
    expect(read('top')).toBe('8');
  });

  it('may be 32 levels deep', () => expect(evaluated(nested(32, 1)).read('top')).toBe('2'));
});

describe('a bypassed node', () => {
  const ring = { id: 'ring', type: 'cyclide.torus' };
  const cut = { id: 'cut', type: 'standard.plane' };

  it('hands on the entity that it would change, whatever its other inputs do', () => {
    const inputs = { mirror: { from: 'broken' }, entity: { from: 'ring' } };
    const { evaluation } = evaluated([
      ring,
      { id: 'broken', type: 'algebra.dual' },
      { id: 'image', type: 'transform.reflect', bypassed: true, inputs },
    ]);
    expect(evaluation.result('image').outputs.out).toBe(evaluation.result('ring').outputs.out);
  });

  it('drops out of a list if it has nothing to hand on', () => {
    const entities = ['ring', 'cut', 'ball'].map((from) => ({ from }));
    const { read } = evaluated([
      ring,
      cut,
      { id: 'ball', type: 'standard.sphere', bypassed: true },
      { id: 'meet', type: 'meet.intersect', inputs: { entities } },
    ]);
    expect(read('meet')).toBe('two circles');
  });
});
