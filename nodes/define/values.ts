import type { Polyline } from '../../engine/geometry/figures/figure';
import { Entity, Versor } from '../../engine/models/shared/entity';
import { haveSameProvenance } from '../../engine/models/shared/provenance';
import type { Vector } from '../../engine/numeric/vector';
import type { InputSpec, SocketType } from './definition';

/** A class of its own, because a vector is an array too. */
export class List {
  /** How many items it has at every depth, where an empty list inside it counts as one. */
  readonly size: number = 0;
  declare readonly isDeferred?: boolean;

  constructor(readonly items: readonly Value[]) {
    let size = items.length;
    for (let i = 0; i < items.length; i++) if (!Array.isArray(items[i])) size += (sizeOf(items[i]) || 1) - 1;
    this.size = size;
  }
}

/** A list whose items each have a colour, or a text beside them, in the picture. To other nodes it is a plain list. */
export class MarkedList extends List {
  constructor(
    items: readonly Value[],
    readonly marks: {
      readonly colors?: readonly string[];
      readonly texts?: readonly string[];
      readonly scale?: ColorScale;
    },
  ) {
    super(items);
  }
}

/** What a list's colours mean, for its legend. */
export interface ColorScale {
  /** The quantity, such as "distance". */
  readonly of?: string;
  readonly low: number;
  readonly high: number;
  /** Evenly spaced from `low` to `high`. There are two at least. */
  readonly colors: readonly string[];
  /** A colour that is off the scale. */
  readonly apart?: { readonly name: string; readonly color: string };
}

/** A list of finite values that is made when it is first read. Most fits need none of their four. */
export function deferredList(kind: typeof List | typeof MarkedList, size: number, make: () => List): List {
  let made: List | undefined;
  const field = (name: string): PropertyDescriptor => ({
    get: () => Reflect.get((made ??= make()), name),
    enumerable: true,
  });
  return Object.create(kind.prototype, {
    size: { value: size },
    isDeferred: { value: true },
    items: field('items'),
    marks: field('marks'),
  });
}

export const sizeOf = (value: Value): number => (value instanceof List ? value.size : 1);

export class Curve {
  constructor(readonly polylines: readonly Polyline[]) {}
}

export type Value = number | boolean | string | Vector | Entity | Versor | Curve | List;

export function typeOf(value: Exclude<Value, List>): SocketType {
  if (typeof value !== 'object')
    return typeof value === 'string' ? 'text' : typeof value === 'number' ? 'number' : 'boolean';
  return value instanceof Entity
    ? 'entity'
    : value instanceof Versor
      ? 'versor'
      : value instanceof Curve
        ? 'curve'
        : 'vector';
}

/** An entity socket takes a versor too, since both are multivectors. */
export function fits(given: SocketType, wanted: SocketType): boolean {
  return given === wanted || given === 'any' || wanted === 'any' || (given === 'versor' && wanted === 'entity');
}

/** As `fits`, and also a point for a vector or a vector for a point. Whether an entity is a point shows when it is used. */
export function serves(given: SocketType, { type, takesCurves }: Pick<InputSpec, 'type' | 'takesCurves'>): boolean {
  if (fits(given, type)) return true;
  return type === 'vector'
    ? given === 'entity'
    : type === 'entity' && (given === 'vector' || (given === 'curve' && !!takesCurves));
}

export const NOUNS: Readonly<Record<SocketType, string>> = {
  number: 'a number',
  boolean: 'true or false',
  text: 'text',
  vector: 'a vector',
  entity: 'an entity',
  versor: 'a versor',
  curve: 'a curve',
  any: 'any value',
};

/** The items of a list and of the lists in it, or else the value itself. */
export function leavesOf(value: Value): Exclude<Value, List>[] {
  return withLeaves([], value);
}

function withLeaves(leaves: Exclude<Value, List>[], value: Value): Exclude<Value, List>[] {
  if (!(value instanceof List)) leaves.push(value);
  else
    for (const item of value.items)
      if (Array.isArray(item)) leaves.push(item);
      else withLeaves(leaves, item);
  return leaves;
}

function sameItems(first: readonly Value[], second: readonly Value[]): boolean {
  return first.length === second.length && first.every((item, i) => sameValue(item, second[i]));
}

function sameMarks(a: List, b: List): boolean {
  if (!(a instanceof MarkedList && b instanceof MarkedList)) return a.constructor === b.constructor;
  if (JSON.stringify(a.marks.scale) !== JSON.stringify(b.marks.scale)) return false;
  return (['colors', 'texts'] as const).every((kind) => sameItems(a.marks[kind] ?? [], b.marks[kind] ?? []));
}

export function sameValue(a: Value, b: Value): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  if (a instanceof Entity) return b instanceof Entity && a.equals(b) && haveSameProvenance(a, b);
  if (a instanceof Versor) return b instanceof Versor && a.equals(b);
  if (a instanceof List) return b instanceof List && sameItems(a.items, b.items) && sameMarks(a, b);
  if (a instanceof Curve) {
    return (
      b instanceof Curve &&
      a.polylines.length === b.polylines.length &&
      a.polylines.every((line, i) => sameItems(line, b.polylines[i]))
    );
  }
  return Array.isArray(b) && sameItems(a, b);
}

export const isMultivectorType = (type?: SocketType): boolean => type === 'entity' || type === 'versor';
export const isDrawableType = (type?: SocketType): boolean =>
  type === 'entity' || type === 'vector' || type === 'curve' || type === 'any';

/** Lists and switches only hand a value on. */
export const isHandedOn = ({ type, holds }: InputSpec): boolean => type === 'any' && holds !== 'map';

export const isOperand = (value: unknown): value is Entity | Versor =>
  typeof value === 'object' && (value instanceof Entity || value instanceof Versor);

/** In all the lists that one graph makes. */
export const MAX_LIST_ITEMS = 100_000;
