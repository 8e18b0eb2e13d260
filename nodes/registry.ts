import { Graph } from '../engine/document/graph';
import type { GraphDocument } from '../engine/document/types';
import { MODELS } from '../engine/models/registry';
import type { Model } from '../engine/models/shared/model';
import type { NodeDefinition, NodeFamily } from './define/definition';
import { FAMILIES } from './families/catalogue';

/** The nodes and the models that one graph may name. */
export class Registry {
  readonly #definitions: ReadonlyMap<string, NodeDefinition>;
  readonly #models: ReadonlyMap<string, Model>;

  constructor(
    readonly families: readonly NodeFamily[],
    readonly models: readonly Model[],
  ) {
    this.#definitions = new Map(families.flatMap(({ nodes }) => nodes).map((node) => [node.id, node]));
    this.#models = new Map(models.map((model) => [model.id, model]));
  }

  definition(type: string): NodeDefinition | undefined {
    return this.#definitions.get(type);
  }

  model(id: string): Model | undefined {
    return this.#models.get(id);
  }

  /** A graph whose model is unknown is still laid out and shown, as if it had the first. */
  modelOrDefault(id: string): Model {
    return this.model(id) ?? this.models[0];
  }

  with({ families = [], models = [] }: Partial<Pick<Registry, 'families' | 'models'>>): Registry {
    return new Registry([...this.families, ...families], [...this.models, ...models]);
  }
}

export const BUILT_IN = new Registry(FAMILIES, MODELS);

/** A graph with the registry that its node types and models are found in. A plain `Graph` has the built-in one. */
export class RegisteredGraph extends Graph {
  constructor(
    document: GraphDocument,
    readonly registry: Registry,
  ) {
    super(document);
  }
}

export const registryOf = (graph: Graph): Registry => (graph instanceof RegisteredGraph ? graph.registry : BUILT_IN);

export const fileModelOf = (graph: Graph): Model => registryOf(graph).modelOrDefault(graph.settings.model);

export const copyOfGraph = (graph: Graph, changes?: Partial<GraphDocument>): Graph =>
  new RegisteredGraph({ ...graph.toDocument(), ...changes }, registryOf(graph));
