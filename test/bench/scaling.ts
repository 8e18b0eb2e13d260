import { readGraphFile, writeGraphFile } from '../../engine/document/file';
import { Graph } from '../../engine/document/graph';
import { emptyDocument } from '../../engine/document/types';
import { withInput } from '../../engine/document/wires';
import { Evaluation } from '../../nodes/runtime/evaluation';
import { median, sized, type Report } from './measure';

const EDIT_TARGET = 2;
const GROWTH_TARGET = 12;
const EDIT_SIZES = sized([100, 10_000], [20, 40]);
const ROUNDS = sized(3, 1);

/** In milliseconds. It includes the collector's threads, and not the time that other programs take. */
function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const slider = (id) => ({ id, type: 'input.number' });
const expression = (id, text, sources) => ({
  id,
  type: 'input.expression',
  inputs: { expression: text, parameters: Object.fromEntries(sources.map((from, i) => ['ab'[i], { from }])) },
});
const chain = (length, stem = 'n') =>
  times(length, (i) => (i ? expression(stem + i, 'a + 1', [stem + (i - 1)]) : slider(stem + i)));
const range = (count) => ({ id: 'range', type: 'input.range', inputs: { start: 1, end: 9, count } });

/** Each makes a graph of a given number of nodes or list items. The smaller of its two sizes comes with it. */
const GRAPHS = {
  chain: [2000, chain],
  fan: [2000, (size) => times(size, (i) => (i ? expression(`n${i}`, `a + ${i}`, ['n0']) : slider('n0')))],
  diamonds: [
    2000,
    (size) =>
      times(size, (i) => {
        if (!i) return slider('n0');
        if (i % 3) return expression(`n${i}`, `a + ${i % 3}`, [`n${i - (i % 3)}`]);
        return expression(`n${i}`, '(a + b) / 2', [`n${i - 1}`, `n${i - 2}`]);
      }),
  ],
  'list of numbers': [10_000, (size) => [range(size), expression('squares', 'a^2', ['range'])]],
  'list of points': [
    4000,
    (size) => [
      range(size),
      { id: 'places', type: 'input.vector', inputs: { x: { from: 'range' }, y: 1, z: 2 } },
      { id: 'points', type: 'point.embed', inputs: { position: { from: 'places' } } },
    ],
  ],
  'list of tori': [
    2000,
    (size) => [range(size), { id: 'tori', type: 'cyclide.torus', inputs: { major: { from: 'range' } } }],
  ],
};

function evaluated(document) {
  const graph = new Graph(document);
  const evaluation = new Evaluation(graph);
  for (const { id } of document.nodes) if (evaluation.result(id).error) throw new Error(evaluation.result(id).error);
  return { graph, evaluation };
}

/** Microseconds to edit the head of a chain of ten and read its end, in graphs of these sizes. */
function editTimes(sizes, others = []) {
  const edits = sized(200, 2);
  const graphs = sizes.map((size) =>
    evaluated({ ...emptyDocument(), nodes: [...others, ...chain(size - 10 - others.length), ...chain(10, 'e')] }),
  );
  const samples = sizes.map(() => []);
  for (let round = 0; round < 21; round++) {
    for (const [i, { graph, evaluation }] of graphs.entries()) {
      const start = processorTime();
      for (let value = round * edits; value < (round + 1) * edits; value++) {
        graph.apply([{ kind: 'put', node: withInput(graph.node('e0'), { input: 'value' }, value) }]);
        if (evaluation.result('e9').outputs.out !== value + 9) throw new Error('The edit did not reach the end.');
      }
      samples[i].push((1000 * (processorTime() - start)) / edits);
    }
  }
  return samples.map(median);
}

function heapUsed() {
  if (!globalThis.gc) throw new Error('Run Node.js with --expose-gc.');
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/**
 * Reads, evaluates and writes a file several times, and keeps the graphs. Ten small ones then fill the heap as one large
 * one does. Otherwise the small one would die young, and only the large one would pay for collection.
 */
function costOf(file, copies) {
  const before = heapUsed();
  const start = processorTime();
  const kept = times(copies, () => {
    const opened = evaluated(readGraphFile(file).document);
    return { ...opened, file: writeGraphFile(opened.graph.toDocument()) };
  });
  const time = processorTime() - start;
  return { ms: time / copies, MB: (heapUsed() - before) / 1e6 / kept.length };
}

function row(work, unit, small, large) {
  const [shownSmall, shownLarge, ratio] = [small, large, large / small].map((value) => Number(value.toPrecision(3)));
  return { work, unit, small: shownSmall, large: shownLarge, ratio };
}

/** How the cost of an edit, and of a whole graph, grows with the graph. */
export async function scaling(): Promise<Report> {
  const edits = [
    row('edit 10 nodes among 100 and 10000', 'µs', ...editTimes(EDIT_SIZES)),
    row('the same, beside a list of 5000', 'µs', ...editTimes(EDIT_SIZES, [range(5000)])),
  ];
  const growth = Object.entries(GRAPHS).flatMap(([name, [fullSize, make]]) => {
    const size = sized(fullSize, 10);
    const [small, large] = [size, 10 * size].map((count) => writeGraphFile({ ...emptyDocument(), nodes: make(count) }));
    costOf(small, 2);
    const rounds = times(ROUNDS, () => [costOf(small, 10), costOf(large, 1)]);
    return ['ms', 'MB'].map((unit) =>
      row(
        `${name}, ${size} and ${10 * size}`,
        unit,
        ...[0, 1].map((i) => median(rounds.map((costs) => costs[i][unit]))),
      ),
    );
  });
  const rows = [...edits, ...growth];
  const worst = (unit) => Math.max(...rows.filter((each) => each.unit === unit).map(({ ratio }) => ratio));
  return {
    rows,
    summary: [
      `An edit of 10 nodes costs at most ${worst('µs')} times as much among 10,000 as among 100. The target is ${EDIT_TARGET} at most.`,
      `Ten times the nodes or items cost at most ${worst('ms')} times the time and ${worst('MB')} times the memory. The target is ${GROWTH_TARGET} at most.`,
    ],
  };
}
