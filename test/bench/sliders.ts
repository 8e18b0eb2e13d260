// Times what the engine does for one step of each example's first slider: evaluate, name and trace all that is shown.
import { readdirSync, readFileSync } from 'node:fs';
import { readGraphFile } from '../../engine/document/file';
import { Graph } from '../../engine/document/graph';
import { withInput } from '../../engine/document/wires';
import { extentOf, figuresOf } from '../../engine/geometry/drawing';
import { isVisible, lociOf } from '../../nodes/display';
import { Evaluation } from '../../nodes/evaluation';

const STEPS = 60;
const WARM_UP = 20;
const folder = new URL('../../examples/', import.meta.url);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const rows = readdirSync(folder).flatMap((file) => {
  const graph = new Graph(readGraphFile(readFileSync(new URL(file, folder))).document);
  const slider = graph.nodes().find(({ type }) => type === 'input.number');
  if (!slider) return [];
  const evaluation = new Evaluation(graph);
  const shown = graph.nodes().filter(({ id }) => isVisible(graph, id));
  const drawn = new WeakSet();
  const { min, max } = slider.inputs;
  const times = Array.from({ length: STEPS }, (_, step) => {
    const start = performance.now();
    const value = min + (max - min) * ((step * 0.618) % 1);
    graph.apply([{ kind: 'put', node: withInput(slider, { input: 'value' }, value) }]);
    for (const locus of shown.flatMap(({ id }) => lociOf(evaluation.result(id).outputs?.out ?? 0))) {
      const extent = drawn.has(locus) ? undefined : extentOf(locus);
      if (extent) figuresOf(locus, { center: extent.center, radius: extent.radius || 5 });
      drawn.add(locus);
    }
    return performance.now() - start;
  });
  return { name: file.replace('.graph.json', ''), model: graph.settings.model, time: median(times.slice(WARM_UP)) };
});

for (const { name, model, time } of rows.toSorted((a, b) => a.time - b.time))
  console.log(`${time.toFixed(1).padStart(6)} ms  ${name} (${model})`);
console.log(
  `${median(rows.map(({ time }) => time))
    .toFixed(1)
    .padStart(6)} ms  the median of ${rows.length} examples`,
);
