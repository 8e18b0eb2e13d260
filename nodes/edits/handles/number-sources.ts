import type { GraphNode, Json, Wire } from '../../../engine/document/types';
import { isWire, withInput } from '../../../engine/document/wires';
import { readPointTable } from '../../../engine/text/table/point-table';
import type { HandlePart } from '../../define/handles';
import { findDefinition } from '../../families/catalogue';

/** Where in the graph a number is typed. */
export interface NumberSource extends HandlePart {
  readonly id: string;
}

type FindNode = (id: string) => GraphNode | undefined;

/** More Number nodes in a row than anyone wires. */
const MAX_HOPS = 32;

/** What an input holds, with a default filled in and a pasted table read. */
function heldBy(node: GraphNode, input: string): Json | undefined {
  const spec = findDefinition(node.type)?.inputs[input];
  const json = node.inputs?.[input] ?? spec?.default;
  return spec?.widget === 'table' && typeof json === 'string' ? readPointTable(json) : json;
}

/** The part of an input node that gives this component of its output. Any other node computes its output. */
const partBehind = (node: GraphNode | undefined, component?: number): HandlePart | undefined =>
  node && findDefinition(node.type)?.typedAt?.(component);

/**
 * Follows a number back along its wires to where it is typed. Nothing, if it is computed. Where the node is given
 * lists, `run` is the index into them.
 */
export function sourceOf(
  findNode: FindNode,
  id: string,
  part: HandlePart,
  run: number,
  hops = 0,
): NumberSource | undefined {
  const node = findNode(id);
  if (!node || node.bypassed || hops > MAX_HOPS) return undefined;
  const held = heldBy(node, part.input);
  const isList =
    Array.isArray(held) && (part.component === undefined || held.some((entry) => typeof entry === 'object'));
  const item = isList ? (held.length === 1 ? 0 : (part.item ?? run)) : undefined;
  const value: Json | undefined = isList ? held[item!] : held;
  // A list that is wired into a table shifts the rows after it. Only a node that is typed by its components gives one row.
  const isSpread = (wire: Wire): boolean => {
    const source = findNode(wire.from);
    return !partBehind(source, 0) || partBehind(source) !== undefined;
  };
  if (value === undefined || (isList && held.length > 1 && held.filter(isWire).some(isSpread))) return undefined;
  if (!isWire(value)) return { id, input: part.input, item, component: part.component };

  const next = partBehind(findNode(value.from), part.component);
  return next && sourceOf(findNode, value.from, next, part.item ?? run, hops + 1);
}

export const sourceKey = ({ id, input, item, component }: NumberSource): string =>
  JSON.stringify([id, input, item, component]);

/** The node with one number replaced. A default vector is cut to the model's `dimension`, as the editor shows it. */
export function withNumber(
  node: GraphNode,
  { input, item, component }: NumberSource,
  value: number,
  dimension: number,
): GraphNode {
  const held = heldBy(node, input);
  const room = node.inputs?.[input] === undefined ? dimension : undefined;
  const changed = (old: Json | undefined): Json =>
    component === undefined ? value : (old as number[]).slice(0, room).with(component, value);
  const items = held as Json[];
  return withInput(node, { input }, item === undefined ? changed(held) : items.with(item, changed(items[item])));
}
