import type { Edit, Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode, type Json, type NodeView, type Wire } from '../../engine/document/types';
import { withInput, type Slot } from '../../engine/document/wires';
import { supersedes, type NodeDefinition } from '../define/definition';
import { findDefinition } from '../families/catalogue';
import { isDrawable, isVisible } from '../runtime/visibility';
import { colorOf, leastUsedColor } from './colors';
import { EditBatch } from './edit-batch';
import { stemOf } from './names';
import { positionOf, type Point } from './node-layout';
import { ownEntry } from './rows';

/** A slot of a particular node. */
export interface Port {
  readonly id: string;
  readonly slot: Slot;
  /** One component of the vector that is typed there. */
  readonly component?: number;
}

export function wireFrom(from: string, output: string): Wire {
  return output === DEFAULT_OUTPUT ? { from } : { from, output };
}

export function positioned(node: GraphNode, { x, y }: Point): GraphNode {
  return { ...node, position: [Math.round(x), Math.round(y)] };
}

export function movedBy(node: GraphNode, by: Point): GraphNode {
  const { x, y } = positionOf(node);
  return positioned(node, { x: x + by.x, y: y + by.y });
}

export function withView(node: GraphNode, view: NodeView): GraphNode {
  return { ...node, view: { ...node.view, ...view } };
}

/** Sets or clears a slot. The first edit to an item of a default list or map keeps the other items. */
export function withValue(node: GraphNode, slot: Slot, value: Json | undefined): GraphNode {
  const { input, key } = slot;
  const untouched = key !== undefined && ownEntry(node.inputs, input) === undefined;
  const start = untouched ? withInput(node, { input }, findDefinition(node.type)?.inputs[input]?.default) : node;
  return withInput(start, slot, value);
}

/** A node that is shown, if it can be, in a colour that sets it apart. It has no position yet. */
export function newNode(graph: Graph, definition: NodeDefinition, group?: string): GraphNode {
  const node = { id: graph.freshId(stemOf(definition.id)), type: definition.id, group };
  if (!isDrawable(definition)) return node;
  const shown = graph.nodes().filter((other) => other.group === group && isVisible(graph, other.id));
  return withView(node, { visible: true, color: leastUsedColor(shown.map(colorOf)), ...definition.look });
}

/** The edits that plug `wire` into `target`. */
export function wiring(graph: Graph, wire: Wire, target: Port): Edit[] {
  const batch = new EditBatch(graph);
  batch.change(target.id, (node) => withValue(node, target.slot, wire));

  if (isVisible(graph, wire.from) && (wire.output ?? DEFAULT_OUTPUT) === DEFAULT_OUTPUT) {
    // Said outright either way: a node shown only for being final would otherwise vanish on gaining a consumer.
    const visible = !supersedes(findDefinition(graph.node(target.id)!.type), target.slot.input);
    batch.change(wire.from, (node) => withView(node, { visible }));
  }
  return batch.edits();
}
