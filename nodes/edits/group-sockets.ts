import type { Edit, Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode, type Wire } from '../../engine/document/types';
import { rewired } from '../../engine/document/wires';
import { CyclideError } from '../../engine/error';
import { GROUP_INPUT, GROUP_OUTPUT } from '../families/structure';
import {
  callersOf,
  groupRunBy,
  isBoundary,
  socketName,
  socketsOf,
  typeOfGroup,
  type Boundary,
} from '../runtime/groups';
import { EditBatch } from './edit-batch';
import { varyingWires, withoutWires, type GraphWithResults } from './lost-wires';
import { NameSupply } from './name-supply';
import { wireFrom } from './node-edits';

// The edits that keep every group node in step with its group.

/** The names that the node's group has not given to its other sockets of the same kind. */
export function freeSocketNames(graph: Graph, node: GraphNode): NameSupply {
  const others = node.group === undefined ? [] : graph.members(node.group);
  return new NameSupply(others.filter(({ id, type }) => type === node.type && id !== node.id).map(socketName));
}

export const freeSocketName = (graph: Graph, node: GraphNode, wanted: string): string =>
  freeSocketNames(graph, node).take(wanted);

/** Whether a node runs a group in which one of `sockets` makes the socket of this name. */
function hasSocket(graph: Graph, sockets: ReadonlySet<GraphNode>, id: string, kind: Boundary, name: string): boolean {
  const group = groupRunBy(graph.node(id) ?? { type: '' });
  return group !== undefined && sockets.has(socketsOf(graph, group, kind).get(name)!);
}

const leavesBy = (graph: Graph, sockets: ReadonlySet<GraphNode>, { from, output = DEFAULT_OUTPUT }: Wire): boolean =>
  hasSocket(graph, sockets, from, GROUP_OUTPUT, output);

/** Moves what the group nodes hold in these input sockets to a new name, or with none takes it off. */
function moveInputs(batch: EditBatch, sockets: ReadonlySet<GraphNode>, to?: string): void {
  const { graph } = batch;
  for (const { id } of graph.nodes()) {
    const moves = ([name]: [string, unknown]): boolean => hasSocket(graph, sockets, id, GROUP_INPUT, name);
    batch.change(id, (node) => {
      const held = Object.entries(node.inputs ?? {});
      if (!held.some(moves)) return node;
      const moved = to === undefined ? [] : held.filter(moves).map(([, value]) => [to, value]);
      return { ...node, inputs: Object.fromEntries([...held.filter((entry) => !moves(entry)), ...moved]) };
    });
  }
}

/** Deletes nodes, and the sockets that they make. The inputs that they fed keep their values, or need wires. */
export function deletion(open: GraphWithResults, ids: ReadonlySet<string>): Edit[] {
  const { graph } = open;
  const batch = new EditBatch(graph);
  const sockets = new Set([...ids].map((id) => graph.node(id)!).filter(isBoundary));
  const varies = varyingWires(open, ids);
  const callers = [...sockets].flatMap(({ group }) => (group === undefined ? [] : callersOf(graph, group)));
  const sources = [...ids, ...callers.map(({ id }) => id)];
  for (const id of ids) batch.remove(id);
  for (const id of new Set(sources.flatMap((source) => [...graph.consumers(source)]))) {
    batch.change(id, (node) =>
      withoutWires(
        open,
        node,
        ({ wire }) => ids.has(wire.from) || leavesBy(graph, sockets, wire),
        (link) => varies(node, link),
      ),
    );
  }
  if (sockets.size) moveInputs(batch, sockets);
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
  if (isBoundary(node) && name !== socketName(node)) {
    const sockets = new Set([node]);
    moveInputs(batch, sockets, name);
    for (const other of graph.nodes()) {
      batch.change(other.id, (old) =>
        rewired(old, ({ wire }) => (leavesBy(graph, sockets, wire) ? wireFrom(wire.from, name!) : wire)),
      );
    }
  }
  return batch.edits();
}

export function groupRenaming(graph: Graph, group: string, name: string): Edit[] {
  if (graph.members(name).length) throw new CyclideError(`There is already a group called “${name}”.`);
  const batch = new EditBatch(graph);
  for (const member of graph.members(group)) batch.put({ ...member, group: name });
  for (const { id } of callersOf(graph, group)) batch.change(id, (node) => ({ ...node, type: typeOfGroup(name) }));
  return batch.edits();
}
