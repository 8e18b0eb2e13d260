import type { Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode, type Wire } from '../../engine/document/types';
import { linksOf } from '../../engine/document/wires';
import type { Control, InputSpec, NodeDefinition, SocketType } from '../define/definition';
import { anyOf } from '../define/sockets';
import { BOUNDARIES, GROUP_INPUT, GROUP_OUTPUT } from '../families/structure';
import { registryOf } from '../registry';
import { withOutputType } from './output-types';

// A group is the nodes that name it in their `group` field. A node of the type `group:NAME` runs them.
const PREFIX = 'group:';

export type Boundary = typeof GROUP_INPUT | typeof GROUP_OUTPUT;

export const typeOfGroup = (name: string): string => PREFIX + name;

/** The group that a node runs, if it is a group node. */
export function groupRunBy({ type }: Pick<GraphNode, 'type'>): string | undefined {
  return type.startsWith(PREFIX) ? type.slice(PREFIX.length) : undefined;
}

export function callersOf(graph: Graph, group: string): GraphNode[] {
  return graph.nodes().filter((node) => groupRunBy(node) === group);
}

export const isBoundary = (node: GraphNode): node is GraphNode & { type: Boundary } =>
  node.type === GROUP_INPUT || node.type === GROUP_OUTPUT;

export const controlOf = (graph: Graph, { type }: GraphNode): Control | undefined =>
  registryOf(graph).definition(type)?.control;

export const socketName = (boundary: GraphNode): string => boundary.label || boundary.id;

const socketTables = new WeakMap<readonly GraphNode[], Record<Boundary, Map<string, GraphNode>>>();

/** A group's input or output nodes, by the names of their sockets. Of two with one name, the first counts. */
export function socketsOf(graph: Graph, group: string, kind: Boundary): ReadonlyMap<string, GraphNode> {
  const members = graph.members(group);
  if (!socketTables.has(members)) {
    const sockets = { [GROUP_INPUT]: new Map(), [GROUP_OUTPUT]: new Map() };
    for (const node of members.filter(isBoundary)) {
      if (!sockets[node.type].has(socketName(node))) sockets[node.type].set(socketName(node), node);
    }
    socketTables.set(members, sockets);
  }
  return socketTables.get(members)![kind];
}

/** The given groups, and all that they use at any depth. */
export function groupsWithin(graph: Graph, groups: Iterable<string | undefined>): Set<string> {
  const reached = new Set([...groups].filter((group) => group !== undefined));
  for (const group of reached) for (const node of graph.members(group)) reached.add(groupRunBy(node) ?? group);
  return reached;
}

/** As `findDefinition`, but also for the nodes whose sockets depend on the graph. */
export function definitionOf(graph: Graph, node: Pick<GraphNode, 'type' | 'inputs'>): NodeDefinition | undefined {
  const definition = declaredDefinition(graph, node);
  return (
    definition &&
    withOutputType(definition, node, (id) => {
      const source = graph.node(id);
      return source && { node: source, definition: declaredDefinition(graph, source) };
    })
  );
}

function declaredDefinition(graph: Graph, node: Pick<GraphNode, 'type' | 'inputs'>): NodeDefinition | undefined {
  const group = groupRunBy(node);
  if (group !== undefined) return groupDefinition(graph, group);
  const typed = BOUNDARIES.get(node.inputs?.type as SocketType);
  return typed && Object.hasOwn(typed, node.type)
    ? typed[node.type as Boundary]
    : registryOf(graph).definition(node.type);
}

export function typeOnWire(graph: Graph, { from, output = DEFAULT_OUTPUT }: Wire): SocketType | undefined {
  const source = graph.node(from);
  return source && definitionOf(graph, source)?.outputs[output]?.type;
}

const definitions = new WeakMap<readonly GraphNode[], NodeDefinition>();

function groupDefinition(graph: Graph, group: string): NodeDefinition | undefined {
  const members = graph.members(group);
  if (!members.length) return undefined;
  if (!definitions.has(members)) {
    const fed = firstInputsFed(graph, members);
    const inputs = [...socketsOf(graph, group, GROUP_INPUT)].map(([name, node]) => [
      name,
      inputFor(graph, node, fed.get(node.id)),
    ]);
    const outputs = [...socketsOf(graph, group, GROUP_OUTPUT)].map(([name, node]) => [
      name,
      { type: definitionOf(graph, node)!.inputs.value.type, help: `An output of “${group}”.` },
    ]);
    definitions.set(members, {
      id: typeOfGroup(group),
      title: group,
      summary: 'A group of nodes, saved in this file. Double-click it to see inside.',
      keywords: ['group'],
      inputs: Object.fromEntries(inputs),
      outputs: Object.fromEntries(outputs),
      evaluate: () => {
        throw new Error('A group runs as a graph of its own.');
      },
    });
  }
  return definitions.get(members);
}

/** For each node that has a wire to one of these, the first input that it goes to. */
function firstInputsFed(graph: Graph, members: readonly GraphNode[]): Map<string, InputSpec> {
  const fed = new Map<string, InputSpec>();
  for (const node of members) {
    for (const { input, wire } of linksOf(node)) {
      const spec = registryOf(graph).definition(node.type)?.inputs[input];
      if (spec && !fed.has(wire.from)) fed.set(wire.from, spec);
    }
  }
  return fed;
}

/** A group's socket borrows its range, unit and help from the first input that it feeds. */
function inputFor(graph: Graph, boundary: GraphNode, fed?: InputSpec): InputSpec {
  const { inputs, outputs } = definitionOf(graph, boundary)!;
  const { range, unit, choices, help = 'An input of the group.' } = fed?.type === outputs.out.type ? fed : {};
  const initial = inputs.default && (boundary.inputs?.default ?? inputs.default.default);
  return { ...anyOf(outputs.out.type, help), range, unit, choices, default: initial };
}
