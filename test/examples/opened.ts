import { Graph } from '../../engine/document/graph';
import { toJson } from '../../nodes/format/json';
import { Evaluation } from '../../nodes/runtime/evaluation';
import { readExample } from './example-files';

/** An example with its sliders set, by id. It gives results as the command line prints them, and throws on an error. */
export function opened(name: string, sliders: Record<string, number> = {}) {
  const document = readExample(name);
  const nodes = document.nodes.map((node) =>
    node.id in sliders ? { ...node, inputs: { ...node.inputs, value: sliders[node.id] } } : node,
  );
  const through = (id: string, type?: string, output = 'out') => {
    const probes = type ? [{ id: 'probe', type, inputs: { entity: { from: id } } }] : [];
    const evaluation = new Evaluation(new Graph({ ...document, nodes: [...nodes, ...probes] }));
    const { outputs, error } = evaluation.result(type ? 'probe' : id);
    if (!outputs) throw new Error(error);
    return toJson(outputs[output]);
  };
  return {
    result: (id: string, output?: string) => through(id, undefined, output),
    shape: (id: string) => through(id).shape,
    polynomial: (id: string) => through(id).polynomial,
    curve: (id: string) => through(id, 'measure.curve'),
    points: (id: string) => through(id, 'measure.points'),
    position: (id: string) => through(id, 'point.position'),
  };
}
