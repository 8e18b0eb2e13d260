import type { GraphNode, Json, Wire } from './types';

/** Where a value goes: an input, and within a `[]` or `{}` input the item's index or key. */
export interface Slot {
  readonly input: string;
  readonly key?: number | string;
}

export interface Link extends Slot {
  readonly wire: Wire;
}

/** What a slot holds once it has lost a wire whose value could not be kept. It is an error until it is filled. */
export const LOST_WIRE = null;

export function isRecord(value: unknown): value is { readonly [key: string]: Json } {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isWire(value: unknown): value is Wire {
  return isRecord(value) && typeof value.from === 'string';
}

/** Calls `visit` with each input, and with each item of those that hold several. */
function visitSlots(node: GraphNode, visit: (held: Json | undefined, input: string, key?: Slot['key']) => void): void {
  for (const [input, value] of Object.entries(node.inputs ?? {})) {
    if (Array.isArray(value)) value.forEach((item, key) => visit(item, input, key));
    else if (isRecord(value) && !isWire(value))
      for (const [key, item] of Object.entries(value)) visit(item, input, key);
    else visit(value, input);
  }
}

/** The wires into a node. Found from the JSON alone, so that nodes of unknown types keep theirs. */
export function linksOf(node: GraphNode): Link[] {
  const links: Link[] = [];
  visitSlots(node, (wire, input, key) => {
    if (isWire(wire)) links.push(key === undefined ? { input, wire } : { input, key, wire });
  });
  return links;
}

/** The names of the inputs in which a wire has been lost. */
export function inputsWithLostWires(node: GraphNode): string[] {
  const inputs: string[] = [];
  visitSlots(node, (held, input) => held === LOST_WIRE && inputs.push(input));
  return inputs;
}

function withEntry(record: object, key: string, value: Json | undefined): Record<string, Json> {
  return mapEntries({ ...record, [key]: value }, (held) => held);
}

/** The node with one slot set, or cleared by `undefined`. An index past the end appends. */
export function withInput(node: GraphNode, { input, key }: Slot, value: Json | undefined): GraphNode {
  const inputs = node.inputs ?? {};
  const held = Object.hasOwn(inputs, input) ? inputs[input] : undefined;
  let next = value;
  if (typeof key === 'number') {
    const items: readonly Json[] = Array.isArray(held) ? held : held === undefined ? [] : [held];
    next = value === undefined ? items.toSpliced(key, 1) : items.toSpliced(key, 1, value);
  } else if (key !== undefined) {
    next = withEntry(isRecord(held) && !isWire(held) ? held : {}, key, value);
  }
  return { ...node, inputs: withEntry(inputs, input, next) };
}

/** The node with each wire replaced by what `change` gives for it: a wire, a literal, or undefined to clear the slot. */
export function rewired(node: GraphNode, change: (link: Link) => Json | undefined): GraphNode {
  let changed = false;
  const replaced = (held: Json | undefined, slot: Slot): Json | undefined => {
    if (!isWire(held)) return held;
    const value = change({ ...slot, wire: held });
    changed ||= value !== held;
    return value;
  };
  const inputs = mapEntries(node.inputs ?? {}, (held, input) => {
    if (Array.isArray(held))
      return held.map((item, key) => replaced(item, { input, key })).filter((item) => item !== undefined);
    if (isRecord(held) && !isWire(held)) return mapEntries(held, (item, key) => replaced(item, { input, key }));
    return replaced(held, { input });
  });
  return changed ? { ...node, inputs } : node;
}

/** An entry that `change` makes undefined is left out. */
function mapEntries(
  record: { readonly [key: string]: Json | undefined },
  change: (value: Json | undefined, key: string) => Json | undefined,
): Record<string, Json> {
  const entries = Object.entries(record).map(([key, value]) => [key, change(value, key)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The node without the wires that come from any of `sources`. */
export function withoutWiresFrom(node: GraphNode, sources: ReadonlySet<string>): GraphNode {
  return rewired(node, ({ wire }) => (sources.has(wire.from) ? undefined : wire));
}

/** The nodes in the given order, but each after those that it has wires from. A cycle is cut where it is entered. */
export function sourcesFirst(nodes: readonly GraphNode[]): GraphNode[] {
  const unseen = new Map(nodes.map((node) => [node.id, node]));
  const order: GraphNode[] = [];
  // An id is still to be entered, and a node is ready.
  const pending: (string | GraphNode)[] = [...unseen.keys()].reverse();
  while (pending.length) {
    const next = pending.pop()!;
    if (typeof next !== 'string') order.push(next);
    else if (unseen.has(next)) {
      pending.push(unseen.get(next)!);
      for (const { wire } of linksOf(unseen.get(next)!).reverse()) pending.push(wire.from);
      unseen.delete(next);
    }
  }
  return order;
}
