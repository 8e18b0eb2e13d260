import { Dataflow, type Formula } from '../engine/dataflow/dataflow';
import type { Change, Graph } from '../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode, type Wire } from '../engine/document/types';
import { linksOf } from '../engine/document/wires';
import { CyclideError } from '../engine/error';
import type { Model } from '../engine/models/model';
import { findModel, MODELS } from '../engine/models/registry';
import { gatherArguments } from './arguments';
import { findDefinition } from './catalogue';
import { invoke, type Outputs } from './invocation';
import { sameValue, type Value } from './values';

/** `origin` is the node where the trouble began. */
export type NodeResult =
  | { readonly outputs: Outputs; readonly error?: undefined }
  | { readonly error: string; readonly origin: string; readonly outputs?: undefined };

/** How many nodes of a cycle its message names. */
const CYCLE_NAMES = 6;

/** The results of a graph's nodes. It follows the graph's edits, and computes only what is asked for. */
export class Evaluation {
  /** Called for each node that is computed, as against found in the cache. */
  onCompute?: (id: string) => void;

  readonly #graph: Graph;
  readonly #known = new Map<string, GraphNode>();
  readonly #flow = new Dataflow<NodeResult>({ equal: sameResult, inCycle });
  /** Kept between edits, so that asking about every node of a chain walks it once. */
  readonly #models = new Map<string, Model>();
  #fileModel: string;

  constructor(graph: Graph) {
    this.#graph = graph;
    this.#fileModel = graph.settings.model;
    for (const { id } of graph.nodes()) this.#update(id);
    graph.subscribe((change) => this.#follow(change));
  }

  /** Never throws, and returns the same object for as long as the result is unchanged. */
  result(id: string): NodeResult {
    return this.#flow.get(id) ?? { error: `There is no node "${id}".`, origin: id };
  }

  /** The model whose dimension and terms the node's own inputs have. Found without computing anything. */
  modelOf(id: string): Model {
    const path = new Set<string>();
    let model: Model | undefined;
    for (let node = this.#graph.node(id); node && !path.has(node.id) && !(model = this.#models.get(node.id));) {
      path.add(node.id);
      const { inputs } = findDefinition(node.type) ?? {};
      if (inputs?.model) model = typeof node.inputs?.model === 'string' ? findModel(node.inputs.model) : undefined;
      const operand = inputs?.model
        ? undefined
        : linksOf(node).find(({ input }) => /entity|versor/.test(inputs?.[input]?.type ?? ''));
      node = operand && this.#graph.node(operand.wire.from);
    }
    model ??= findModel(this.#fileModel) ?? MODELS[0];
    for (const visited of path) this.#models.set(visited, model);
    return model;
  }

  #follow({ ids }: Change): void {
    this.#models.clear();
    if (this.#graph.settings.model !== this.#fileModel) {
      this.#fileModel = this.#graph.settings.model;
      for (const [id, node] of this.#known) this.#flow.set(id, this.#formula(node));
    }
    for (const id of ids) this.#update(id);
  }

  /** Moving, renaming or colouring a node leaves its inputs the same object, and costs nothing. */
  #update(id: string): void {
    const [node, known] = [this.#graph.node(id), this.#known.get(id)];
    if (node?.type === known?.type && node?.inputs === known?.inputs) return;
    if (node) this.#known.set(id, node);
    else this.#known.delete(id);
    this.#flow.set(id, node && this.#formula(node));
  }

  #formula(node: GraphNode): Formula<NodeResult> {
    const dependencies = linksOf(node).map(({ wire }) => wire.from);
    return {
      dependencies,
      compute: (read) => {
        this.onCompute?.(node.id);
        return compute(node, dependencies, read, this.#fileModel);
      },
    };
  }
}

function compute(
  node: GraphNode,
  dependencies: readonly string[],
  read: (id: string) => NodeResult | undefined,
  fileModel: string,
): NodeResult {
  const definition = findDefinition(node.type);
  if (!definition) {
    return {
      error: `There is no node type "${node.type}" in this version of Cyclide. The node is kept as it is.`,
      origin: node.id,
    };
  }
  for (const id of dependencies) {
    const upstream = read(id);
    if (upstream && !upstream.outputs)
      return { error: `Waiting for "${upstream.origin}", which has an error.`, origin: upstream.origin };
  }
  const follow = ({ from, output = DEFAULT_OUTPUT }: Wire): Value => {
    const outputs = read(from)?.outputs;
    if (!outputs) throw new CyclideError(`its wire comes from "${from}", and there is no such node.`);
    if (typeof output !== 'string' || !Object.hasOwn(outputs, output)) {
      throw new CyclideError(
        `"${from}" has no output ${JSON.stringify(output)}. It has ${Object.keys(outputs).join(', ')}.`,
      );
    }
    return outputs[output];
  };
  try {
    return { outputs: invoke(definition, gatherArguments(definition, node, follow), fileModel) };
  } catch (error) {
    return {
      error: error instanceof CyclideError ? error.message : `Cyclide has a fault here: ${String(error)}`,
      origin: node.id,
    };
  }
}

function inCycle(id: string, cycle: readonly string[]): NodeResult {
  const names = cycle
    .slice(0, CYCLE_NAMES)
    .map((member) => `"${member}"`)
    .join(', ');
  return {
    error: `The wires make a cycle through ${names}${cycle.length > CYCLE_NAMES ? ' and more' : ''}. Remove one of them.`,
    origin: id,
  };
}

function sameResult(a: NodeResult, b: NodeResult): boolean {
  if (!a.outputs || !b.outputs) return !a.outputs && !b.outputs && a.error === b.error && a.origin === b.origin;
  const names = Object.keys(a.outputs);
  return (
    names.length === Object.keys(b.outputs).length &&
    names.every((name) => name in b.outputs && sameValue(a.outputs[name], b.outputs[name]))
  );
}
