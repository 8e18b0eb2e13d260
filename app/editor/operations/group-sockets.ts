import type { Edit, Graph } from '../../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode } from '../../../engine/document/types';
import { rewired } from '../../../engine/document/wires';
import { CyclideError } from '../../../engine/error';
import { GROUP_INPUT, GROUP_OUTPUT } from '../../../nodes/families/structure';
import { groupRunBy, isBoundary, socketName, socketsOf, typeOfGroup, type Boundary } from '../../../nodes/groups';
import { wireFrom } from '../edits';
import { Draft } from './draft';
import { NameSupply } from './name-supply';

// The edits that keep every group node in step with its group.

export function callersOf(graph: Graph, group: string): GraphNode[] {
  return graph.nodes().filter((node) => groupRunBy(node) === group);
}

/** The names that the node's group has not given to its other sockets of the same kind. */
export function freeSocketNames(graph: Graph, node: GraphNode): NameSupply {
  const others = node.group === undefined ? [] : graph.members(node.group);
  return new NameSupply(others.filter(({ id, type }) => type === node.type && id !== node.id).map(socketName));
}

export const freeSocketName = (graph: Graph, node: GraphNode, wanted: string): string =>
  freeSocketNames(graph, node).take(wanted);

/** Moves what is plugged into these nodes' sockets to a new name, or with none takes it off. */
function moveSockets(draft: Draft, nodes: readonly GraphNode[], to?: string): void {
  const { graph } = draft;
  const sockets = new Set(nodes.filter((node) => isBoundary(node) && socketName(node) !== to));
  if (!sockets.size) return;
  const moves = (caller: GraphNode | undefined, kind: Boundary, name: string): boolean => {
    const group = caller && groupRunBy(caller);
    return group !== undefined && sockets.has(socketsOf(graph, group, kind).get(name)!);
  };
  for (const { id } of graph.nodes()) {
    draft.change(id, (node) => {
      const held = Object.entries(node.inputs ?? {});
      if (!held.some(([name]) => moves(node, GROUP_INPUT, name))) return node;
      const kept = held.filter(([name]) => !moves(node, GROUP_INPUT, name));
      const moved = to === undefined ? [] : held.filter(([name]) => moves(node, GROUP_INPUT, name));
      return { ...node, inputs: Object.fromEntries([...kept, ...moved.map(([, value]) => [to, value])]) };
    });
    draft.change(id, (node) =>
      rewired(node, ({ wire }) => {
        if (!moves(graph.node(wire.from), GROUP_OUTPUT, wire.output ?? DEFAULT_OUTPUT)) return wire;
        return to === undefined ? undefined : wireFrom(wire.from, to);
      }),
    );
  }
}

/** Deletes nodes with their wires, and with the sockets that they make. */
export function deletion(graph: Graph, ids: ReadonlySet<string>): Edit[] {
  const draft = new Draft(graph);
  for (const edit of graph.removal(ids)) if (edit.kind === 'put') draft.put(edit.node);
  for (const id of ids) draft.remove(id);
  moveSockets(
    draft,
    [...ids].map((id) => graph.node(id)!),
  );
  return draft.edits();
}

/** Labels a node. A socket's wires follow its name, and the only node of a group names the group. */
export function renaming(graph: Graph, id: string, label: string | undefined): Edit[] {
  const node = graph.node(id)!;
  const group = groupRunBy(node);
  const namesGroup = group !== undefined && graph.members(group).length > 0 && !node.label;
  if (label && namesGroup && callersOf(graph, group).length === 1 && !graph.members(label).length)
    return groupRenaming(graph, group, label);

  const draft = new Draft(graph);
  const name = isBoundary(node) ? freeSocketName(graph, node, label ?? id) : label;
  draft.put({ ...node, label: name });
  moveSockets(draft, [node], name);
  return draft.edits();
}

export function groupRenaming(graph: Graph, group: string, name: string): Edit[] {
  if (graph.members(name).length) throw new CyclideError(`There is already a group called “${name}”.`);
  const draft = new Draft(graph);
  for (const member of graph.members(group)) draft.put({ ...member, group: name });
  for (const { id } of callersOf(graph, group)) draft.change(id, (node) => ({ ...node, type: typeOfGroup(name) }));
  return draft.edits();
}
