import { Graph, type Edit } from '../../engine/document/graph';
import { emptyDocument, type GraphDocument, type GraphNode } from '../../engine/document/types';
import { isWire, linksOf, rewired, withInput, type Link } from '../../engine/document/wires';
import { CyclideError } from '../../engine/error';
import { TRACE } from '../families/lists';
import { groupRunBy, groupsWithin, isBoundary, socketName, typeOfGroup, typeOnWire } from '../runtime/groups';
import { EditBatch } from './edit-batch';
import { freeSocketNames } from './group-sockets';
import { varyingWires, withoutWires, type GraphWithResults } from './lost-wires';
import { NameSupply } from './name-supply';
import { stemOfId } from './names';
import { movedBy } from './node-edits';
import type { Point } from './node-layout';

/** A graph file that is to join the open graph, and not to replace it. */
export type Fragment = GraphDocument & { readonly fragment: true };

/** A Trace whose point is moved by way of nodes that stay behind would sweep the slider's copy in vain, so it loses it. */
function chosenNodes(graph: Graph, ids: ReadonlySet<string>): GraphNode[] {
  const chosen = graph.nodes().filter(({ id }) => ids.has(id));
  return chosen.map((node) => {
    const slider = node.type === TRACE ? node.inputs?.slider : undefined;
    if (!isWire(slider) || !ids.has(slider.from)) return node;
    const behind = [...graph.downstream([slider.from])].filter((id) => !ids.has(id));
    return graph.downstream(behind).has(node.id) ? withInput(node, { input: 'slider' }, undefined) : node;
  });
}

/** Copies of the nodes, outside any group, with the wires that come into them from others. */
export function copiesOf(graph: Graph, ids: ReadonlySet<string>): GraphNode[] {
  return chosenNodes(graph, ids).map((node) => ({ ...node, group: undefined }));
}

/** Copied nodes. Only the fragment leaves the tab, and the rest serves a paste into the graph that they came from. */
export interface Clipping {
  /** The nodes as a file of their own: with the groups that they run, and with values for the wires from other nodes. */
  readonly fragment: Fragment;
  readonly graph: WeakRef<Graph>;
  /** The wires from other nodes, by the id of the node that they go to, each with its source's rank. */
  readonly outside: ReadonlyMap<string, readonly (Link & { readonly rank?: number })[]>;
}

export function clippingOf(open: GraphWithResults, ids: ReadonlySet<string>): Clipping {
  const { graph } = open;
  const chosen = chosenNodes(graph, ids);
  const isOutside = ({ wire }: Link): boolean => !ids.has(wire.from);
  const otherTraces = graph.nodes().flatMap(({ id, type }) => (type === TRACE && !ids.has(id) ? id : []));
  const varies = varyingWires(open, new Set(otherTraces));
  const nodes = chosen.map((node) => ({
    ...withoutWires(open, node, isOutside, (link) => varies({ ...node, group: undefined }, link)),
    group: undefined,
  }));
  const members = [...groupsWithin(graph, nodes.map(groupRunBy))].flatMap((group) => graph.members(group));
  const ranked = (link: Link): Link & { rank?: number } => ({ ...link, rank: graph.rankOf(link.wire.from) });
  return {
    fragment: {
      ...emptyDocument(graph.settings.model),
      fragment: true,
      nodes: [...nodes, ...members.filter(({ id }) => !ids.has(id))],
    },
    graph: new WeakRef(graph),
    outside: new Map(chosen.map((node) => [node.id, linksOf(node).filter(isOutside).map(ranked)])),
  };
}

/** What to paste into the group `scope`. In their own graph, the nodes get back each wire whose source is still there. */
export function fragmentToPaste(graph: Graph, scope: string | undefined, clipping: Clipping): Fragment {
  const { fragment, outside } = clipping;
  if (clipping.graph.deref() !== graph) return fragment;
  const isStillThere = ({ wire, rank }: Link & { rank?: number }): boolean =>
    typeOnWire(graph, wire) !== undefined && graph.rankOf(wire.from) === rank && graph.node(wire.from)!.group === scope;
  const nodes = fragment.nodes.map((node) =>
    (outside.get(node.id) ?? []).filter(isStillThere).reduce((wired, link) => withInput(wired, link, link.wire), node),
  );
  return { ...fragment, nodes };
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
  const groups = incoming.groups();
  const users = new Map(groups.map((group) => [group, new Set<string>()]));
  for (const group of groups)
    for (const node of incoming.members(group)) users.get(groupRunBy(node) ?? group)?.add(group);
  const differing = new Set(
    groups.filter((group) => essenceOf(incoming.members(group)) !== essenceOf(graph.members(group))),
  );
  // A group that runs a different one differs too.
  for (const group of differing) for (const user of users.get(group)!) differing.add(user);
  const names = new NameSupply([...graph.groups(), ...groups]);
  return new Map(
    groups.flatMap((group) =>
      differing.has(group) ? [[group, graph.members(group).length ? names.take(group) : group]] : [],
    ),
  );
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
  const reused = added.map(groupRunBy).filter((group) => group !== undefined && !groups.has(group));
  if (scope !== undefined && groupsWithin(graph, reused).has(scope))
    throw new CyclideError(`The group “${scope}” cannot go inside itself.`);

  const batch = new EditBatch(graph);
  const ids = new Map(added.map(({ id }) => [id, batch.freshId(graph.node(id) ? stemOfId(id) : id)]));
  const socketNames = new Map<string, NameSupply>();
  for (const node of added) {
    const run = groups.get(groupRunBy(node) ?? '');
    const copy: GraphNode = {
      ...rewired(node, ({ wire }) => ({ ...wire, from: ids.get(wire.from) ?? wire.from })),
      id: ids.get(node.id)!,
      type: run === undefined ? node.type : typeOfGroup(run),
      group: node.group === undefined ? scope : groups.get(node.group),
    };
    if (node.group !== undefined) {
      batch.put(isBoundary(node) ? { ...copy, label: socketName(node) } : copy);
    } else if (isBoundary(node)) {
      if (!socketNames.has(node.type)) socketNames.set(node.type, freeSocketNames(graph, copy));
      batch.put(movedBy({ ...copy, label: socketNames.get(node.type)!.take(socketName(node)) }, offset));
    } else batch.put(movedBy(copy, offset));
  }
  return { edits: batch.edits(), ids: added.flatMap(({ id, group }) => (group === undefined ? ids.get(id)! : [])) };
}
