import type { GraphNode, Json, Wire } from '../../engine/document/types';
import { isRecord, isWire, linksOf, LOST_WIRE, type Slot } from '../../engine/document/wires';
import type { Model } from '../../engine/models/shared/model';
import type { InputSpec } from '../define/definition';
import { findDefinition } from '../families/catalogue';

/**
 * `raw` shows a value from a file that no field can edit. `spare` is the free socket that ends a list,
 * and `picker` the dropdown that ends a map with too many keys to list.
 */
export type FieldKind =
  | 'none'
  | 'spare'
  | 'picker'
  | 'raw'
  | 'number'
  | 'slider'
  | 'vector'
  | 'boolean'
  | 'choice'
  | 'model'
  | 'formula'
  | 'code'
  | 'table';

/** One line of a node: a socket, a label and a field. */
export interface Row {
  readonly id: string;
  readonly slot: Slot;
  readonly label: string;
  readonly field: FieldKind;
  /** Absent for an input that the node's type does not have. */
  readonly spec?: InputSpec;
  /** The stored literal, or else the default. */
  readonly value?: Json;
  readonly wire?: Wire;
  /** It has lost its wire, and has no value. */
  readonly isLost?: boolean;
  readonly removable?: boolean;
  /** For a `picker`: the keys that have no row yet. */
  readonly unused?: readonly string[];
  /** Hidden while the node is folded. */
  readonly advanced?: boolean;
}

/** A map with more keys than this folds away those that have no value. */
const MANY_KEYS = 8;
/** With more than this, even unfolding would make the node taller than the screen. */
const TOO_MANY_KEYS = 16;
/** A list with more points than this is edited as a table. */
const MANY_POINTS = 12;

/** An input's name, unless the slot is within it, or the name could be taken for such a slot's id. */
export const rowId = ({ input, key }: Slot): string =>
  key === undefined && !input.startsWith('[') ? input : JSON.stringify([input, key]);

export const isVector = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'number');

export function ownEntry(record: unknown, key: string): Json | undefined {
  return isRecord(record) && Object.hasOwn(record, key) ? record[key] : undefined;
}

function fieldFor(spec: InputSpec | undefined, value: Json | undefined): FieldKind {
  const fitting = (fits: boolean, field: FieldKind): FieldKind => (fits || value === undefined ? field : 'raw');
  switch (spec?.type) {
    case 'number':
      if (value === undefined && spec.holds === 'one') return 'none';
      return fitting(typeof value === 'number', spec.widget === 'slider' ? 'slider' : 'number');
    case 'vector':
      return value === undefined && spec.holds === 'one' ? 'none' : fitting(isVector(value), 'vector');
    case 'boolean':
      return fitting(typeof value === 'boolean', 'boolean');
    case 'text':
      return fitting(
        typeof value === 'string',
        spec.widget === 'model' ? 'model' : spec.choices ? 'choice' : spec.widget === 'code' ? 'code' : 'formula',
      );
    case 'any':
      if (spec.holds === 'list' && value === undefined) return 'none';
      return typeof value === 'number'
        ? 'number'
        : typeof value === 'boolean'
          ? 'boolean'
          : isVector(value)
            ? 'vector'
            : 'raw';
    default:
      return fitting(false, 'none');
  }
}

function row(slot: Slot, label: string, spec: InputSpec | undefined, value: Json | undefined): Row {
  const common = { id: rowId(slot), slot, label, spec };
  if (isWire(value)) return { ...common, field: 'none', wire: value, removable: true };
  if (value === LOST_WIRE) return { ...common, field: 'none', isLost: true, removable: true };
  const field = fieldFor(spec, value);
  return { ...common, field, value, removable: field === 'raw' };
}

/** Whether a list of points is edited as one table, and not row by row. */
export function isTable(spec: InputSpec, held: Json | undefined): boolean {
  if (spec.holds !== 'list' || spec.type !== 'vector') return false;
  if (!Array.isArray(held)) return spec.widget === 'table' && typeof held === 'string';
  return (spec.widget === 'table' || held.length > MANY_POINTS) && held.every(isVector);
}

function listRows(input: string, spec: InputSpec, held: Json = []): Row[] {
  const items: readonly Json[] = Array.isArray(held) ? held : [held];
  const slot = { input, key: items.length };
  const spare: Row = { id: rowId(slot), slot, label: items.length ? 'another' : input, spec, field: 'spare' };
  if (!Array.isArray(held)) return [row({ input }, input, spec, held), ...(held === LOST_WIRE ? [] : [spare])];
  if (isTable(spec, held)) {
    return [{ id: rowId({ input }), slot: { input }, label: input, spec, field: 'table', value: items }];
  }
  const rows = items.map((item, key) => ({
    ...row({ input, key }, `${input} ${key + 1}`, spec, item),
    removable: true,
  }));
  return [...rows, spare];
}

function mapRows(node: GraphNode, input: string, spec: InputSpec, held: Json = {}, model: Model): Row[] {
  if (!isRecord(held) || isWire(held)) return [row({ input }, input, undefined, held)];
  const offered = spec.keys?.(node.inputs ?? {}, model) ?? [];
  const keys = [...new Set([...offered, ...Object.keys(held)])];
  if (offered.length > TOO_MANY_KEYS && spec.itemDefault === 0) {
    const unused = keys.filter((key) => ownEntry(held, key) === undefined);
    const rows = keys
      .filter((key) => !unused.includes(key))
      .map((key) => ({ ...row({ input, key }, key, spec, ownEntry(held, key)), removable: true }));
    const picker: Row = { id: rowId({ input }), slot: { input }, label: input, spec, field: 'picker', unused };
    return unused.length ? [...rows, picker] : rows;
  }
  return keys.map((key) => {
    const value = ownEntry(held, key);
    const made = row({ input, key }, key, spec, value === undefined ? spec.itemDefault : value);
    const advanced = offered.length > MANY_KEYS && spec.itemDefault === 0 && value === undefined;
    return { ...made, advanced, removable: made.removable || !offered.includes(key) };
  });
}

function inputRows(node: GraphNode, input: string, spec: InputSpec, model: Model): Row[] {
  const stored = ownEntry(node.inputs, input);
  const held = stored === undefined ? spec.default : stored;
  if (spec.holds === 'list') return listRows(input, spec, held);
  if (spec.holds === 'map') return mapRows(node, input, spec, held, model);
  const made = row({ input }, input, spec, held);
  // A node that leaves the file's model, or runs for each item, must show that it does.
  const notable = made.removable || ((made.field === 'model' || input === 'each') && stored !== undefined);
  if (spec.spaceOnly && model.dimension < 3 && !notable) return [];
  return [{ ...made, advanced: spec.advanced && !notable }];
}

/** The rows of a node. Whatever the file holds, each of its wires ends on exactly one of them. */
export function rowsOf(node: GraphNode, model: Model, definition = findDefinition(node.type)): Row[] {
  const specs = definition?.inputs ?? {};
  const links = linksOf(node);
  const rows = Object.entries(specs).flatMap(([input, spec]) => inputRows(node, input, spec, model));
  for (const [input, value] of Object.entries(node.inputs ?? {})) {
    const shown = Object.hasOwn(specs, input) || links.some((link) => link.input === input);
    if (!shown && value !== undefined) rows.push(row({ input }, input, undefined, value));
  }
  const ids = new Set(rows.map(({ id }) => id));
  for (const { wire, ...slot } of links) {
    const label = [slot.input, typeof slot.key === 'number' ? slot.key + 1 : slot.key].join(' ').trim();
    if (!ids.has(rowId(slot))) rows.push(row(slot, label, undefined, wire));
  }
  return rows;
}
