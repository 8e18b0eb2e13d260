import type { Edit, Graph } from '../../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode } from '../../../engine/document/types';
import { rewired, withInput, withoutWiresFrom } from '../../../engine/document/wires';
import { CyclideError } from '../../../engine/error';
import { GROUP_INPUT } from '../../../nodes/families/structure';
import { groupRunBy, isBoundary, socketName, socketsOf, typeOfGroup } from '../../../nodes/groups';
import { wireFrom } from '../edits';
import { unusedName } from '../names';
import { own } from '../rows';
import { Draft } from './draft';

// The edits that keep every group node in step with its group.

export function callersOf(graph: Graph, group: string): GraphNode[] {
  return graph.nodes().filter((node) => groupRunBy(node) === group);
}

/** A name for this node's socket that the group has no other socket of. */
export function freeSocketName(
  graph: Graph,
  node: GraphNode,
  wanted: string,
  alsoTaken: readonly string[] = [],
): string {
  const others = node.group === undefined ? [] : graph.members(node.group);
  const taken = others.filter(({ id, type }) => type === node.type && id !== node.id).map(socketName);
  return unusedName(wanted, [...taken, ...alsoTaken]);
}

/** Moves what is plugged into a socket to its new name, or with none takes it off. */
function moveSocket(draft: Draft, boundary: GraphNode, to?: string): void {
  const { graph } = draft;
  const name = socketName(boundary);
  if (!isBoundary(boundary) || boundary.group === undefined || name === to) return;
  if (socketsOf(graph, boundary.group, boundary.type).get(name) !== boundary) return;
  for (const { id, inputs } of callersOf(graph, boundary.group)) {
    if (boundary.type !== GROUP_INPUT) {
      for (const consumer of graph.consumers(id)) {
        draft.change(consumer, (node) =>
          rewired(node, ({ wire }) => {
            if (wire.from !== id || (wire.output ?? DEFAULT_OUTPUT) !== name) return wire;
            return to === undefined ? undefined : wireFrom(id, to);
          }),
        );
      }
    } else if (own(inputs, name) !== undefined) {
      draft.change(id, (node) => withInput(node, { input: name }, undefined));
      if (to !== undefined) draft.change(id, (node) => withInput(node, { input: to }, own(inputs, name)));
    }
  }
}

/** Deletes nodes with their wires, and with the sockets that they make. */
export function deletion(graph: Graph, ids: ReadonlySet<string>): Edit[] {
  const draft = new Draft(graph);
  for (const id of ids) {
    moveSocket(draft, graph.node(id)!);
    for (const consumer of graph.consumers(id)) draft.change(consumer, (node) => withoutWiresFrom(node, ids));
  }
  for (const id of ids) draft.remove(id);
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
  moveSocket(draft, node, name);
  return draft.edits();
}

export function groupRenaming(graph: Graph, group: string, name: string): Edit[] {
  if (graph.members(name).length) throw new CyclideError(`There is already a group called “${name}”.`);
  const draft = new Draft(graph);
  for (const member of graph.members(group)) draft.put({ ...member, group: name });
  for (const { id } of callersOf(graph, group)) draft.change(id, (node) => ({ ...node, type: typeOfGroup(name) }));
  return draft.edits();
}
