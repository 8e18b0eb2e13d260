import type { Edit, Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode } from '../../engine/document/types';
import { rewired } from '../../engine/document/wires';
import { CyclideError } from '../../engine/error';
import { GROUP_INPUT, GROUP_OUTPUT } from '../families/structure';
import { groupRunBy, isBoundary, socketName, socketsOf, typeOfGroup, type Boundary } from '../runtime/groups';
import { EditBatch } from './edit-batch';
import { NameSupply } from './name-supply';
import { wireFrom } from './node-edits';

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
function moveSockets(batch: EditBatch, nodes: readonly GraphNode[], to?: string): void {
  const { graph } = batch;
  const sockets = new Set(nodes.filter((node) => isBoundary(node) && socketName(node) !== to));
  if (!sockets.size) return;
  const moves = (caller: GraphNode | undefined, kind: Boundary, name: string): boolean => {
    const group = caller && groupRunBy(caller);
    return group !== undefined && sockets.has(socketsOf(graph, group, kind).get(name)!);
  };
  for (const { id } of graph.nodes()) {
    batch.change(id, (node) => {
      const held = Object.entries(node.inputs ?? {});
      if (!held.some(([name]) => moves(node, GROUP_INPUT, name))) return node;
      const kept = held.filter(([name]) => !moves(node, GROUP_INPUT, name));
      const moved = to === undefined ? [] : held.filter(([name]) => moves(node, GROUP_INPUT, name));
      return { ...node, inputs: Object.fromEntries([...kept, ...moved.map(([, value]) => [to, value])]) };
    });
    batch.change(id, (node) =>
      rewired(node, ({ wire }) => {
        if (!moves(graph.node(wire.from), GROUP_OUTPUT, wire.output ?? DEFAULT_OUTPUT)) return wire;
        return to === undefined ? undefined : wireFrom(wire.from, to);
      }),
    );
  }
}

/** Deletes nodes with their wires, and with the sockets that they make. */
export function deletion(graph: Graph, ids: ReadonlySet<string>): Edit[] {
  const batch = new EditBatch(graph);
  for (const edit of graph.removal(ids)) if (edit.kind === 'put') batch.put(edit.node);
  for (const id of ids) batch.remove(id);
  moveSockets(
    batch,
    [...ids].map((id) => graph.node(id)!),
  );
  return batch.edits();
}

/** Labels a node. A socket's wires follow its name, and the only node of a group names the group. */
export function renaming(graph: Graph, id: string, label: string | undefined): Edit[] {
  const node = graph.node(id)!;
  const group = groupRunBy(node);
  const namesGroup = group !== undefined && graph.members(group).length > 0 && !node.label;
  if (label && namesGroup && callersOf(graph, group).length === 1 && !graph.members(label).length)
    return groupRenaming(graph, group, label);

  const batch = new EditBatch(graph);
  const name = isBoundary(node) ? freeSocketName(graph, node, label ?? id) : label;
  batch.put({ ...node, label: name });
  moveSockets(batch, [node], name);
  return batch.edits();
}

export function groupRenaming(graph: Graph, group: string, name: string): Edit[] {
  if (graph.members(name).length) throw new CyclideError(`There is already a group called “${name}”.`);
  const batch = new EditBatch(graph);
  for (const member of graph.members(group)) batch.put({ ...member, group: name });
  for (const { id } of callersOf(graph, group)) batch.change(id, (node) => ({ ...node, type: typeOfGroup(name) }));
  return batch.edits();
}
