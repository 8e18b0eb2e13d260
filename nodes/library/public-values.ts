import { Entity, Versor } from '../../engine/models/shared/entity';
import { List, type Value } from '../define/values';
import { toJson } from '../format/json';
import type { PublicValue } from './types.js';

/** An entity or a versor as scripts see it. Naming a shape costs far more than most products, so it waits to be read. */
class Published {
  readonly #original: Entity | Versor;
  #data?: Record<string, unknown>;

  constructor(original: Entity | Versor) {
    this.#original = original;
  }

  static originalOf(given: object): Entity | Versor | undefined {
    return #original in given ? given.#original : undefined;
  }

  static dataOf(given: Published): Record<string, unknown> {
    return (given.#data ??= toJson(given.#original) as Record<string, unknown>);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return Published.dataOf(this);
  }
}

/** The entity or versor that a script was given this object for. */
export const { originalOf } = Published;

/** Twice as quick as `Object.defineProperty`, and for a point that is most of the time. */
const defineGetter: (this: object, name: string, get: () => unknown) => void = Reflect.get(
  Object.prototype,
  '__defineGetter__',
);

/** They are each object's own, so that spreading or cloning it copies them. All share their functions, and so one layout. */
const lazyFields = (...names: string[]): { name: string; get(this: Published): unknown }[] =>
  names.map((name) => ({
    name,
    get() {
      return Published.dataOf(this)[name];
    },
  }));

const ENTITY_FIELDS = lazyFields('shape', 'blades', 'polynomial', 'doubt');
const VERSOR_FIELDS = lazyFields('grades', 'shape', 'factors', 'blades');

/** A value as scripts see it: plain data, which shares nothing with the engine's caches. */
export function published(value: Value): PublicValue {
  if (value instanceof List) return value.items.map(published);
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.slice();
  if (!(value instanceof Entity || value instanceof Versor)) return structuredClone(toJson(value)) as PublicValue;

  const result: Published & { model?: string; form?: string; grades?: number[] } = new Published(value);
  result.model = value.model.id;
  if (value instanceof Entity) {
    result.form = value.form;
    result.grades = value.grades();
  }
  for (const { name, get } of value instanceof Entity ? ENTITY_FIELDS : VERSOR_FIELDS)
    defineGetter.call(result, name, get);
  return Object.freeze(result) as unknown as PublicValue;
}
