import { readGraphFile, writeGraphFile } from '../../engine/document/file';
import { Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode } from '../../engine/document/types';
import { withInput } from '../../engine/document/wires';
import { about, CyclideError } from '../../engine/error';
import { CODE_LANGUAGES } from '../../engine/exact/writing/code-languages';
import { nodeCode } from '../exact/node-code';
import { Evaluation } from '../runtime/evaluation';
import { definitionOf } from '../runtime/groups';
import { refusalOn } from '../runtime/node-result';
import { derivedWith, formulaTexts } from './formula-texts';
import { published } from './public-values';
import { asJson } from './script-inputs';
import type { OpenGraph, PublicValue } from './types.js';

/** Opens a graph file from its text, its bytes or its parsed JSON. Nothing is computed until it is asked for. */
export function openGraph(source: string | Uint8Array | object): OpenGraph {
  const isFile = typeof source === 'string' || source instanceof Uint8Array;
  const { document, notices } = readGraphFile(isFile ? source : (JSON.stringify(source) ?? ''));
  const graph = new Graph(document);
  const evaluation = new Evaluation(graph);
  const nodeOf = (id: string): GraphNode => {
    const node = graph.node(id);
    if (!node) throw new CyclideError(`There is no node "${id}".`);
    return node;
  };

  return {
    ids: document.nodes.flatMap(({ id, group }) => (group === undefined ? id : [])),
    notices,
    value<T extends PublicValue>(id: string, output = DEFAULT_OUTPUT): T {
      const result = evaluation.result(nodeOf(id).id);
      if (!result.outputs) throw new CyclideError(`${result.origin}: ${evaluation.result(result.origin).error}`);
      const refusal = refusalOn({ from: id, output }, result);
      if (refusal) throw new CyclideError(`${id}: ${refusal}`);
      checkName(id, 'output', output, result.outputs);
      return published(result.outputs[output]) as T;
    },
    formulas: (id, options) => formulaTexts(derivedWith(graph, id, options)),
    code(id, language, options) {
      checkName('code', 'language', language, CODE_LANGUAGES);
      return nodeCode(derivedWith(graph, id, options, true), language).text;
    },
    set(id, input, value) {
      const node = nodeOf(id);
      const inputs = definitionOf(graph, node)?.inputs;
      if (inputs) checkName(id, 'input', input, inputs);
      const json = about(`${id}: ${input}`, () => asJson(value, refuseMultivector));
      graph.apply([{ kind: 'put', node: withInput(node, { input }, json) }]);
    },
    save: () => writeGraphFile({ ...document, nodes: graph.nodes() }),
  };
}

function checkName(id: string, kind: string, name: string, known: object): void {
  if (Object.hasOwn(known, name)) return;
  throw new CyclideError(`"${id}" has no ${kind} "${name}". It has ${Object.keys(known).join(', ') || 'none'}.`);
}

function refuseMultivector(): never {
  throw new CyclideError('a graph holds no multivectors. Wire in the node that makes it, as { from: id }.');
}
