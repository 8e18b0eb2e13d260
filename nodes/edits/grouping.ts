import type { Edit, Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode, type Json, type Wire } from '../../engine/document/types';
import { isWire, linksOf, rewired, type Link } from '../../engine/document/wires';
import { CyclideError } from '../../engine/error';
import { TRACE } from '../families/lists';
import { GROUP_INPUT, GROUP_OUTPUT } from '../families/structure';
import {
  callersOf,
  definitionOf,
  groupRunBy,
  groupsWithin,
  isBoundary,
  socketName,
  socketsOf,
  typeOfGroup,
  typeOnWire,
  type Boundary,
} from '../runtime/groups';
import { bypassOf } from '../runtime/node-run';
import { drawnOutputsOf, isDrawable, isVisible } from '../runtime/visibility';
import { colorOf } from './colors';
import { EditBatch } from './edit-batch';
import { inPlaceOf } from './lost-wires';
import { NameSupply } from './name-supply';
import { nameOf, stemOfId } from './names';
import { movedBy, positioned, wireFrom, withView } from './node-edits';
import { boundsOf, estimatedBox, isAnnotation, NODE_WIDTH, positionOf, type Point } from './node-layout';
import { CLEARANCE } from './placement';
import { ownEntry } from './rows';

/** Room for an input or output node with a vector in it. */
const BOUNDARY_PITCH = 150;

const keyOf = ({ from, output = DEFAULT_OUTPUT }: Wire): string => JSON.stringify([from, output]);

/** The group node stands where the last of its nodes did, so that ungrouping puts them all back. */
function anchorOf(nodes: readonly GraphNode[]): Point {
  const cards = nodes.some((node) => !isAnnotation(node)) ? nodes.filter((node) => !isAnnotation(node)) : nodes;
  return cards.map(positionOf).sort((a, b) => b.x - a.x || a.y - b.y)[0] ?? { x: 0, y: 0 };
}

/** A node that is shown only for being final would change its mind on getting other consumers. */
function settleLook(batch: EditBatch, id: string): void {
  const { graph } = batch;
  const node = graph.node(id);
  if (!node || !isDrawable(definitionOf(graph, node) ?? { id: '', outputs: {} })) return;
  const visible = isVisible(graph, id);
  batch.change(id, (old) =>
    withView(old, visible && !groupRunBy(node) ? { visible, color: colorOf(node) } : { visible }),
  );
}

/** Moves nodes into a new group, and puts a node of it in their place. Each wire across its edge makes a socket. */
export function grouping(graph: Graph, selection: ReadonlySet<string>): { edits: Edit[]; id: string } {
  const members = graph.nodes().filter((node) => selection.has(node.id) && !isBoundary(node));
  const inside = new Set(members.map(({ id }) => id));
  if (!members.length) throw new CyclideError("A group's own input and output nodes cannot go into another group.");
  const after = graph.downstream(inside);
  const between = members.flatMap(linksOf).find(({ wire }) => !inside.has(wire.from) && after.has(wire.from));
  if (between) {
    const name = nameOf(graph.node(between.wire.from)!);
    throw new CyclideError(
      `“${name}” comes between the selected nodes, so the group would feed itself. Select it too.`,
    );
  }

  const parted = graph
    .nodes()
    .find(
      ({ id, type, inputs }) =>
        type === TRACE && isWire(inputs?.slider) && inside.has(id) !== inside.has(inputs.slider.from),
    );
  if (parted)
    throw new CyclideError(
      `“${nameOf(parted)}” moves its slider, and cannot across a group's edge. Select both, or neither.`,
    );

  const batch = new EditBatch(graph);
  const group = new NameSupply(graph.groups()).take('Group');
  const id = batch.freshId('group');
  const bounds = boundsOf(members.map((node) => estimatedBox(graph, node)));
  const names = { [GROUP_INPUT]: new NameSupply(), [GROUP_OUTPUT]: new NameSupply() };
  const addBoundary = (
    sockets: Map<string, GraphNode>,
    wire: Wire,
    type: Boundary,
    name: string,
    inputs: GraphNode['inputs'],
  ): GraphNode => {
    const label = names[type].take(name);
    const x = type === GROUP_INPUT ? bounds.x - NODE_WIDTH - 2 * CLEARANCE : bounds.x + bounds.width + 2 * CLEARANCE;
    const node = { id: batch.freshId(type.replace('.', '-')), type, group, label, inputs };
    sockets.set(keyOf(wire), positioned(node, { x, y: bounds.y + sockets.size * BOUNDARY_PITCH }));
    return node;
  };

  const inputs = new Map<string, GraphNode>();
  const given: [string, Wire][] = [];
  const inputFor = (member: GraphNode, { wire, input, key }: Link): GraphNode => {
    const known = inputs.get(keyOf(wire));
    if (known) return known;
    const spec = definitionOf(graph, member)?.inputs[input];
    const source = graph.node(wire.from);
    const slid = source?.type === 'input.number' ? source.inputs?.value : undefined;
    const value = typeof slid === 'number' ? slid : spec?.holds === 'one' ? spec.default : undefined;
    const made = addBoundary(inputs, wire, GROUP_INPUT, typeof key === 'string' ? key : input, {
      type: typeOnWire(graph, wire) ?? spec?.type ?? 'entity',
      ...(value === undefined ? {} : { default: value }),
    });
    given.push([socketName(made), wire]);
    settleLook(batch, wire.from);
    return made;
  };
  for (const member of members) {
    for (const link of linksOf(member)) if (!inside.has(link.wire.from)) inputFor(member, link);
    batch.put({
      ...rewired(member, (link) => (inside.has(link.wire.from) ? link.wire : { from: inputFor(member, link).id })),
      group,
    });
    settleLook(batch, member.id);
  }

  const consumers = graph
    .nodes()
    .filter((node) => !inside.has(node.id) && linksOf(node).some(({ wire }) => inside.has(wire.from)));
  const leaving = [
    ...members.flatMap((member) => resultsOf(graph, member)),
    ...consumers.flatMap(linksOf).flatMap(({ wire }) => (inside.has(wire.from) ? wire : [])),
  ];
  const wires = [...new Map(leaving.map((wire) => [keyOf(wire), wire])).values()];
  const outputs = new Map<string, GraphNode>();
  for (const wire of wires) {
    const name = wires.length === 1 ? DEFAULT_OUTPUT : (wire.output ?? nameOf(graph.node(wire.from)!));
    addBoundary(outputs, wire, GROUP_OUTPUT, name, { type: typeOnWire(graph, wire) ?? 'entity', value: wire });
  }
  for (const boundary of [...inputs.values(), ...outputs.values()]) batch.put(boundary);
  for (const consumer of consumers) {
    batch.change(consumer.id, (node) =>
      rewired(node, ({ wire }) => (inside.has(wire.from) ? wireFrom(id, socketName(outputs.get(keyOf(wire))!)) : wire)),
    );
  }

  const shown = members.filter((member) => isVisible(graph, member.id));
  const look = shown.length === 1 ? { ...shown[0].view, color: colorOf(shown[0]) } : {};
  const caller = { id, type: typeOfGroup(group), group: members[0].group, inputs: Object.fromEntries(given) };
  batch.put(positioned({ ...caller, view: { ...look, visible: shown.length > 0 } }, anchorOf(members)));
  return { edits: batch.edits(), id };
}

/** The outputs that would be lost from view in a group: those that are drawn now or in a lesson's step, and those that nothing takes. */
function resultsOf(graph: Graph, node: GraphNode): Wire[] {
  const isInLesson = graph.settings.lesson?.steps?.some(({ visible }) => visible?.includes(node.id));
  if (isInLesson || isVisible(graph, node.id))
    return drawnOutputsOf(graph, node).map(({ output }) => wireFrom(node.id, output));
  const outputs = graph.consumers(node.id).size ? [] : Object.keys(definitionOf(graph, node)?.outputs ?? {});
  return outputs.map((output) => wireFrom(node.id, output));
}

/** The wire from elsewhere that these bypassed nodes hand on to this one. */
function handedOn(batch: EditBatch, bypassed: ReadonlySet<string>, end: Wire): Wire | undefined {
  let wire: Wire | undefined = end;
  for (let steps = bypassed.size; wire && bypassed.has(wire.from) && steps > 0; steps--) {
    const output: string = wire.output ?? DEFAULT_OUTPUT;
    wire = new Map(bypassOf(batch.graph, batch.node(wire.from)!).passes).get(output)?.wire;
  }
  return wire;
}

/** Puts a group's nodes in the place of a group node. The group itself goes with its last node. */
export function ungrouping(graph: Graph, id: string): { edits: Edit[]; ids: string[] } {
  const caller = graph.node(id)!;
  const group = groupRunBy(caller)!;
  const members = graph.members(group);
  if (groupsWithin(graph, members.map(groupRunBy)).has(group))
    throw new CyclideError(`The group “${group}” is inside itself.`);
  const batch = new EditBatch(graph);
  const isLast = callersOf(graph, group).length === 1;
  const parts = members.filter((member) => !isBoundary(member));
  const ids = new Map(parts.map((part) => [part.id, isLast ? part.id : batch.freshId(stemOfId(part.id))]));
  const specs = definitionOf(graph, caller)?.inputs ?? {};
  const outside = (wire: Wire): Json | undefined => {
    const source = graph.node(wire.from);
    if (source?.type !== GROUP_INPUT || source.group !== group)
      return ids.has(wire.from) ? { ...wire, from: ids.get(wire.from) } : undefined;
    const given = ownEntry(caller.inputs, socketName(source));
    return given === undefined ? specs[socketName(source)].default : given;
  };
  const stored = (node: GraphNode, link: Link, held: Json | undefined): Json | undefined =>
    isWire(held) ? held : inPlaceOf(graph, node, link, held);

  const drawn = isVisible(graph, id) ? drawnOutputsOf(graph, caller) : [];
  const outputs = socketsOf(graph, group, GROUP_OUTPUT);
  const looks = new Map(drawn.map(({ output, look }) => [linksOf(outputs.get(output)!)[0]?.wire.from, look]));
  const [from, to] = [anchorOf(parts), positionOf(caller)];
  if (isLast) for (const member of members) batch.remove(member.id);
  for (const part of parts) {
    const look = looks.get(part.id);
    const opacity = caller.view?.opacity ?? look?.view?.opacity;
    const view = look ? { visible: true, color: colorOf(look), opacity } : { visible: false };
    const copy = {
      ...rewired(part, (link) => stored(part, link, outside(link.wire))),
      id: ids.get(part.id)!,
      group: caller.group,
      ...(caller.bypassed && !isAnnotation(part) && { bypassed: true }),
    };
    batch.put(
      movedBy(look || isVisible(graph, part.id) ? withView(copy, view) : copy, { x: to.x - from.x, y: to.y - from.y }),
    );
  }
  const behind = (output: string): Json | undefined => {
    const inner = outputs.get(output)?.inputs?.value;
    return isWire(inner) ? outside(inner) : inner;
  };
  const used = new Set(drawn.map(({ output }) => output));
  for (const consumer of graph.consumers(id)) {
    batch.change(consumer, (node) =>
      rewired(node, (link) => {
        const { from, output = DEFAULT_OUTPUT } = link.wire;
        if (from !== id) return link.wire;
        used.add(output);
        return stored(node, link, behind(output));
      }),
    );
  }
  if (caller.bypassed) {
    const made = new Set(ids.values());
    const handsOnAlike = ([output, link]: [string, Link | undefined]): boolean => {
      const wire = behind(output);
      const passed = isWire(wire) && handedOn(batch, made, wire);
      return !used.has(output) || (passed !== false && (passed && keyOf(passed)) === (link && keyOf(link.wire)));
    };
    if (!bypassOf(graph, caller).passes.every(handsOnAlike))
      throw new CyclideError(
        `“${nameOf(caller)}” is bypassed, and its nodes would hand on something else. Stop bypassing it first.`,
      );
  }
  batch.remove(id);
  return { edits: batch.edits(), ids: [...ids.values()] };
}

/** The groups that no node outside them runs. */
export function unusedGroups(graph: Graph): string[] {
  const used = groupsWithin(
    graph,
    graph.nodes().flatMap((node) => (node.group === undefined ? groupRunBy(node) : [])),
  );
  return graph.groups().filter((group) => !used.has(group));
}
