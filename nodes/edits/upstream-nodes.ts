import type { Graph } from '../../engine/document/graph';
import type { GraphNode } from '../../engine/document/types';
import { linksOf } from '../../engine/document/wires';
import { groupRunBy } from '../runtime/groups';

/** These nodes, all that their wires come from, and the nodes of the groups that those run, in the file's order. */
export function upstreamNodes(graph: Graph, ids: readonly string[]): GraphNode[] {
  const reached = new Set(ids);
  for (const id of reached) {
    const node = graph.node(id);
    const group = node && groupRunBy(node);
    for (const { wire } of node ? linksOf(node) : []) reached.add(wire.from);
    for (const member of group === undefined ? [] : graph.members(group)) reached.add(member.id);
  }
  return graph.nodes().filter(({ id }) => reached.has(id));
}

/** A Number node whose one value is typed. In a formula it is a symbol. */
export const isSymbol = ({ type, inputs, bypassed }: GraphNode): boolean =>
  type === 'input.number' && !bypassed && typeof (inputs?.value ?? 0) === 'number';
