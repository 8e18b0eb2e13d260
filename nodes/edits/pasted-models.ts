import { Graph } from '../../engine/document/graph';
import type { GraphDocument, GraphNode } from '../../engine/document/types';
import { linksOf, withInput } from '../../engine/document/wires';
import type { Model } from '../../engine/models/shared/model';
import { hasTrait } from '../define/definition';
import { isMultivectorType } from '../define/values';
import { findDefinition } from '../families/catalogue';
import { fileModelOf, registryOf } from '../registry';
import { definitionOf, typeOnWire } from '../runtime/groups';
import { isAnnotation } from './node-layout';

/** It is the same in the plane and in space. */
export const needsNoModel = (node: GraphNode): boolean => node.type === 'input.number' || isAnnotation(node);

/** Nodes that are ready to join a graph, and give the figures there that they gave in their own. */
export interface Arrival {
  readonly nodes: readonly GraphNode[];
  /** The model that the whole graph is to take, since it has no figures of its own yet. */
  readonly adopted?: Model;
  /** The model that the nodes now name for themselves. */
  readonly kept?: Model;
}

const holdsAllOf = (host: Model, guest: Model): boolean =>
  host === guest || (host.dimension === guest.dimension && (host.cgaCopies ?? 0) >= (guest.cgaCopies ?? Infinity));

export function arrivalIn(graph: Graph, fragment: GraphDocument): Arrival {
  const { nodes } = fragment;
  const [host, guest] = [fileModelOf(graph), registryOf(graph).model(fragment.model)];
  if (!guest || guest === host || nodes.every(needsNoModel)) return { nodes };
  if (graph.nodes().every(needsNoModel)) return { nodes, adopted: guest };
  if (holdsAllOf(host, guest) && !nodes.some(({ type }) => hasTrait(findDefinition(type), 'tied-to-model')))
    return { nodes };

  const source = new Graph(fragment);
  const followsFile = (node: GraphNode): boolean => {
    const spec = definitionOf(source, node)?.inputs.model;
    if (spec?.widget !== 'model' || node.inputs?.model !== undefined) return false;
    return !spec.followsOperands || !linksOf(node).some(({ wire }) => isMultivectorType(typeOnWire(source, wire)));
  };
  if (!nodes.some(followsFile)) return { nodes };
  return {
    nodes: nodes.map((node) => (followsFile(node) ? withInput(node, { input: 'model' }, guest.id) : node)),
    kept: guest,
  };
}
