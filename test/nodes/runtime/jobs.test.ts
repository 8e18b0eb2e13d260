import fc from 'fast-check';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { emptyDocument } from '../../../engine/document/types';
import { toJson } from '../../../nodes/format/json';
import { Evaluation } from '../../../nodes/runtime/evaluation';
import { HEAVY_GRAPHS } from '../../support/heavy-graphs';
import { forAll } from '../../support/random';

// Each look at the clock takes 3 ms, so that even small graphs pause, and at the same places on every machine.
const { now } = performance;
beforeEach(() => {
  let time = 0;
  performance.now = () => (time += 3);
});
afterEach(() => void (performance.now = now));

function opened(document) {
  const graph = new Graph({ ...emptyDocument(), ...document });
  const evaluation = new Evaluation(graph);
  const jobs = evaluation.putOffLongWork(() => {});
  const shares = [];
  const ended = (id) => {
    while (evaluation.result(id).unfinished || jobs.progress().size) {
      jobs.advance(12);
      shares.push(jobs.progress().get(id));
    }
    return evaluation.result(id);
  };
  const atOnce = (id) => new Evaluation(new Graph(graph.toDocument())).result(id);
  return { evaluation, jobs, shares, ended, atOnce, put: (node) => graph.apply([{ kind: 'put', node }]) };
}

const range = (id, count, group?) => ({ id, type: 'input.range', group, inputs: { start: 1, end: count, count } });
const slider = (id, value) => ({ id, type: 'input.number', inputs: { value } });
const sum = (id, a, b = 1, group?) => ({ id, type: 'input.expression', group, inputs: { parameters: { a, b } } });
const from = (id) => ({ from: id });

it.each([
  ['lengths of 40 circles of contact', 0.02],
  ['a polyline of 20,000 points', 0.01],
  ['a Trace of 600 nearest points', 0.02],
  ['a Trace of 40 meets', 0.03],
  ['a group of 5,000 turns, 8 times', 0.04],
  ['a chain of 19,000 turns', 0.005],
])('%s pauses, and ends as it would have at once', (name, size) => {
  const file = HEAVY_GRAPHS[name](size);
  const [{ id }, { ended, atOnce, shares }] = [file.nodes.at(-1), opened(file)];
  expect(toJson(ended(id).outputs.out)).toEqual(toJson(atOnce(id).outputs.out));
  expect(shares.length).toBeGreaterThan(3);
});

it('a long list shows its progress, leaves the rest live, and starts again only for its own inputs', async () => {
  const nodes = [range('r', 900), slider('b', 1), sum('long', from('r'), from('b')), slider('other', 1)];
  const { evaluation, jobs, ended, put } = opened({ nodes });
  ended('r');
  const halfway = () => {
    while (evaluation.result('long').unfinished && !(jobs.progress().get('long') > 0.5)) jobs.advance(12);
    return jobs.progress().get('long');
  };
  const share = halfway();
  await Promise.resolve();
  put(slider('other', 7));
  expect([evaluation.result('other').outputs.out, evaluation.result('long').unfinished]).toEqual([7, 'working']);
  expect(jobs.progress().get('long')).toBe(share);

  put(slider('b', 5));
  jobs.advance(12);
  expect(jobs.progress().get('long')).toBeLessThan(0.2);
  expect(ended('long').outputs.out.items).toEqual(Array.from({ length: 900 }, (_, i) => expect.closeTo(i + 6)));
});

it('those that wait for a cancelled node know it, and a deleted node does no more', () => {
  const nodes = [range('r', 900), sum('long', from('r')), sum('after', from('long'))];
  const { evaluation, jobs, ended, put } = opened({ nodes });
  ended('r');
  evaluation.result('long');
  jobs.setCancelled('long', true);
  expect([evaluation.result('after').unfinished, jobs.advance(12)]).toEqual(['cancelled', false]);
  jobs.setCancelled('long', false);
  expect(evaluation.result('after').unfinished).toBe('working');
  put(sum('long', from('after')));
  expect([ended('after').error, jobs.advance(12)]).toEqual([expect.stringMatching(/cycle/), false]);
});

it('a Trace goes on while its slider moves', () => {
  const file = HEAVY_GRAPHS['a Trace of 5,000 points'](0.02);
  const { evaluation, jobs, put } = opened(file);
  const [moved, { id }] = [file.nodes.find(({ type }) => type === 'input.number'), file.nodes.at(-1)];
  for (let step = 0; step < 500 && evaluation.result(id).unfinished; step++) {
    put({ ...moved, inputs: { ...moved.inputs, value: step / 500 } });
    jobs.advance(12);
  }
  expect(evaluation.result(id).outputs.out.polylines[0]).toHaveLength(101);
});

it('near the limits, with edits in the middle of work, the results are those of a fresh evaluation', () => {
  const id = fc.constantFrom('a', 'b', 'c', 'd');
  const step = fc.record({
    id,
    source: id,
    asked: id,
    slices: fc.nat(6),
    kind: fc.constantFrom('range', 'range', 'map', 'dear', 'group', 'inner'),
    count: fc.constantFrom(1, 300, 1500, 60_000),
  });
  const longText = `a${' + 0'.repeat(2400)}`;
  const nodeFor = ({ id, source, kind, count }) =>
    ({
      range: range(id, count),
      inner: range('r', Math.min(count, 2000), 'G'),
      group: { id, type: 'group:G' },
      map: { id, type: 'input.number', inputs: { value: from(source) } },
      dear: {
        ...sum(id, [1, 2]),
        inputs: { expression: Array(2 + (count >> 7)).fill(longText), parameters: { a: [1, 2, 3] } },
      },
    })[kind];
  const end = { id: 'end', type: 'group.output', group: 'G', label: 'out', inputs: { value: from('s') } };
  const brief = ({ error, outputs }) => error ?? outputs.out.size ?? outputs.out;
  forAll(
    { steps: fc.array(step, { minLength: 6, maxLength: 12 }) },
    ({ steps }) => {
      const { evaluation, jobs, ended, atOnce, put } = opened({
        nodes: [range('r', 1, 'G'), sum('s', from('r'), 1, 'G'), end],
      });
      for (const step of steps) {
        put(nodeFor(step));
        evaluation.result(step.asked);
        for (let i = 0; i < step.slices; i++) jobs.advance(12);
        if (!step.slices) expect(brief(ended(step.asked))).toEqual(brief(atOnce(step.asked)));
      }
      for (const id of 'abcd') expect(brief(ended(id))).toEqual(brief(atOnce(id)));
    },
    30,
  );
});
