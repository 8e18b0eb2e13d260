import { Graph, type Edit } from '../../../engine/document/graph';
import { MAX_NODES } from '../../../engine/document/schema';
import { emptyDocument, type GraphDocument, type GraphNode } from '../../../engine/document/types';
import { rewired } from '../../../engine/document/wires';
import { CyclideError } from '../../../engine/error';
import { groupRunBy, groupsWithin, isBoundary, socketName, typeOfGroup } from '../../../nodes/groups';
import { movedBy } from '../edits';
import { stemOfId, unusedName } from '../names';
import type { Point } from '../node-layout';
import { Draft } from './draft';
import { freeSocketName } from './group-sockets';

/** A graph file that is to join the open graph, and not to replace it. */
export type Fragment = GraphDocument & { readonly fragment: true };

/** Copies of the nodes, outside any group, with the wires that come into them from others. */
export function copiesOf(graph: Graph, ids: ReadonlySet<string>): GraphNode[] {
  return graph.nodes().flatMap((node) => (ids.has(node.id) ? { ...node, group: undefined } : []));
}

/** The nodes as a file of their own: with the groups that they run, and without the wires from other nodes. */
export function fragmentOf(graph: Graph, ids: ReadonlySet<string>): Fragment {
  const nodes = copiesOf(graph, ids).map((node) =>
    rewired(node, ({ wire }) => (ids.has(wire.from) ? wire : undefined)),
  );
  const members = [...groupsWithin(graph, nodes.map(groupRunBy))].flatMap((group) => graph.members(group));
  return {
    ...emptyDocument(graph.settings.model),
    fragment: true,
    nodes: [...nodes, ...members.filter(({ id }) => !ids.has(id))],
  };
}

/** What a group computes, whatever its nodes are called and wherever they are. */
function essenceOf(members: readonly GraphNode[]): string {
  const places = new Map(members.map(({ id }, i) => [id, String(i)]));
  const sorted = (_: string, value: unknown): unknown =>
    value && typeof value === 'object'
      ? Object.entries(value)
          .sort(([a], [b]) => (a < b ? -1 : 1))
          .flat()
      : value;
  const essences = members.map((node) => [
    node.type,
    isBoundary(node) && socketName(node),
    node.bypassed === true,
    rewired(node, ({ wire }) => ({ ...wire, from: places.get(wire.from) ?? '' })).inputs ?? {},
  ]);
  return JSON.stringify(essences, sorted);
}

/** The incoming groups that the graph does not have already, with the names that they get. */
function newGroups(graph: Graph, incoming: Graph): Map<string, string> {
  const differs = (group: string): boolean =>
    incoming.members(group).length > 0 && essenceOf(incoming.members(group)) !== essenceOf(graph.members(group));
  const names = new Map<string, string>();
  for (const group of incoming.groups()) {
    if (![...groupsWithin(incoming, [group])].some(differs)) continue;
    const others = incoming.groups().filter((other) => other !== group);
    names.set(group, unusedName(group, [...graph.groups(), ...others, ...names.values()]));
  }
  return names;
}

/** Adds nodes under fresh ids. Those outside any group go into the group `scope`, moved by `offset`; `ids` are theirs. */
export function insertion(
  graph: Graph,
  nodes: readonly GraphNode[],
  scope: string | undefined,
  offset: Point,
): { edits: Edit[]; ids: string[] } {
  const groups = newGroups(graph, new Graph({ ...emptyDocument(), nodes }));
  const added = nodes.filter(({ group }) => group === undefined || groups.has(group));
  if (graph.size + added.length > MAX_NODES) throw new CyclideError(`A graph can have at most ${MAX_NODES} nodes.`);
  const reused = added.map(groupRunBy).filter((group) => group !== undefined && !groups.has(group));
  if (scope !== undefined && groupsWithin(graph, reused).has(scope))
    throw new CyclideError(`The group “${scope}” cannot go inside itself.`);

  const draft = new Draft(graph);
  const ids = new Map(added.map(({ id }) => [id, draft.freshId(graph.node(id) ? stemOfId(id) : id)]));
  const sockets: string[] = [];
  for (const node of added) {
    const run = groups.get(groupRunBy(node) ?? '');
    const copy: GraphNode = {
      ...rewired(node, ({ wire }) => ({ ...wire, from: ids.get(wire.from) ?? wire.from })),
      id: ids.get(node.id)!,
      type: run === undefined ? node.type : typeOfGroup(run),
      group: node.group === undefined ? scope : groups.get(node.group),
    };
    if (node.group !== undefined) {
      draft.put(isBoundary(node) ? { ...copy, label: socketName(node) } : copy);
    } else if (isBoundary(node)) {
      sockets.push(freeSocketName(graph, copy, socketName(node), sockets));
      draft.put(movedBy({ ...copy, label: sockets.at(-1) }, offset));
    } else draft.put(movedBy(copy, offset));
  }
  return { edits: draft.edits(), ids: added.flatMap(({ id, group }) => (group === undefined ? ids.get(id)! : [])) };
}
