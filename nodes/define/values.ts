import type { Polyline } from '../../engine/geometry/figures/figure';
import { Entity, Versor } from '../../engine/models/shared/entity';
import type { Vector } from '../../engine/numeric/vector';
import type { SocketType } from './definition';

/** A class of its own, because a vector is an array too. */
export class List {
  /** How many items it has at every depth, where an empty list inside it counts as one. */
  readonly size: number = 0;

  constructor(readonly items: readonly Value[]) {
    for (const item of items) this.size += sizeOf(item) || 1;
  }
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
  return given === wanted || (given === 'versor' && wanted === 'entity');
}

export const NOUNS: Readonly<Record<SocketType, string>> = {
  number: 'a number',
  boolean: 'true or false',
  text: 'text',
  vector: 'a vector',
  entity: 'an entity',
  versor: 'a versor',
  curve: 'a curve',
};

/** The items of a list and of the lists in it, or else the value itself. */
export function leavesOf(value: Value): Exclude<Value, List>[] {
  return withLeaves([], value);
}

function withLeaves(leaves: Exclude<Value, List>[], value: Value): Exclude<Value, List>[] {
  if (value instanceof List) for (const item of value.items) withLeaves(leaves, item);
  else leaves.push(value);
  return leaves;
}

function sameItems(first: readonly Value[], second: readonly Value[]): boolean {
  return first.length === second.length && first.every((item, i) => sameValue(item, second[i]));
}

export function sameValue(a: Value, b: Value): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  if (a instanceof Entity) return b instanceof Entity && a.equals(b);
  if (a instanceof Versor) return b instanceof Versor && a.equals(b);
  if (a instanceof List) return b instanceof List && sameItems(a.items, b.items);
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
  type === 'entity' || type === 'vector' || type === 'curve';

export const isOperand = (value: unknown): value is Entity | Versor =>
  typeof value === 'object' && (value instanceof Entity || value instanceof Versor);

/** In all the lists that one graph makes. */
export const MAX_LIST_ITEMS = 100_000;
