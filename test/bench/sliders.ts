// Times what the engine does for one step of each example's sliders: evaluate, name and trace all that is shown.
import { readdirSync, readFileSync } from 'node:fs';
import { readGraphFile } from '../../engine/document/file';
import { Graph } from '../../engine/document/graph';
import type { GraphNode } from '../../engine/document/types';
import { withInput } from '../../engine/document/wires';
import { extentOf, figuresOf } from '../../engine/geometry/draw/figures-of-locus';
import { soFar } from '../../engine/geometry/draw/preview';
import { lociOf } from '../../nodes/define/loci';
import { Evaluation } from '../../nodes/runtime/evaluation';
import { drawnOutputsOf as drawnOutputs, isVisible } from '../../nodes/runtime/visibility';
import { median, sized, type Report } from './measure';

const STEPS = sized(60, 1);
const WARM_UP = sized(20, 0);
/** The engine's half of the 8 ms that a frame's script may take. */
const BUDGET = 4;
const FOLDER = new URL('../../examples/', import.meta.url);

/** The median time of a step, over values that are spread across the slider's range and never repeat. */
function stepTime(graph: Graph, slider: GraphNode): number {
  const evaluation = new Evaluation(graph);
  const shown = graph.nodes().filter(({ id }) => isVisible(graph, id));
  const outputs = shown.flatMap((node) => drawnOutputs(graph, node).map(({ output }) => ({ id: node.id, output })));
  const drawn = new WeakSet();
  const { min = 0, max = 10 } = slider.inputs as { min?: number; max?: number };
  const times = Array.from({ length: STEPS }, (_, step) => {
    const start = performance.now();
    const value = min + (max - min) * ((step * 0.618) % 1);
    graph.apply([{ kind: 'put', node: withInput(slider, { input: 'value' }, value) }]);
    for (const locus of outputs.flatMap(({ id, output }) => lociOf(evaluation.result(id).outputs?.[output] ?? 0))) {
      const extent = drawn.has(locus) ? undefined : extentOf(soFar(locus));
      if (extent) figuresOf(soFar(locus), { center: extent.center, radius: extent.radius || 5 });
      drawn.add(locus);
    }
    return performance.now() - start;
  });
  graph.apply([{ kind: 'put', node: slider }]);
  return median(times.slice(WARM_UP));
}

/** A row for each example that has a slider, with the time of its slowest. */
export async function sliders(): Promise<Report> {
  const rows = readdirSync(FOLDER).flatMap((file) => {
    const graph = new Graph(readGraphFile(readFileSync(new URL(file, FOLDER))).document);
    const times = graph.nodes().flatMap((node) => (node.type === 'input.number' ? stepTime(graph, node) : []));
    const example = file.replace('.graph.json', '');
    return times.length ? { example, model: graph.settings.model, ms: Number(Math.max(...times).toFixed(2)) } : [];
  });
  rows.sort((a, b) => a.ms - b.ms);
  const slow = rows.filter(({ ms }) => ms > BUDGET).map(({ example }) => example);
  return {
    rows,
    summary: [
      `The median of ${rows.length} examples is ${median(rows.map(({ ms }) => ms))} ms.`,
      `The slowest is ${rows.at(-1)!.example}, at ${rows.at(-1)!.ms} ms.`,
      `Over ${BUDGET} ms: ${slow.join(', ') || 'none'}.`,
    ],
  };
}
