import { Entity, Versor } from '../../engine/models/entity';
import { toJson } from '../printing';
import { List, type Value } from '../values';
import type { Value as PublicValue } from './types.js';

const ENTITY_FIELDS = ['model', 'form', 'grades', 'shape', 'blades', 'polynomial'];
const VERSOR_FIELDS = ['model', 'grades', 'shape', 'factors', 'blades'];

const originals = new WeakMap<object, Entity | Versor>();

/** The entity or versor that a script was given this object for. */
export const originalOf = (facade: object): Entity | Versor | undefined => originals.get(facade);

/** A value as scripts see it: plain data, which shares nothing with the engine's caches. */
export function published(value: Value): PublicValue {
  if (value instanceof List) return value.items.map(published);
  if (!(value instanceof Entity || value instanceof Versor)) return structuredClone(toJson(value)) as PublicValue;

  // Naming a shape costs far more than most products, so it waits until a field is read.
  let data: Record<string, unknown> | undefined;
  const read = (): Record<string, unknown> => (data ??= toJson(value) as Record<string, unknown>);
  const facade = Object.defineProperty({}, Symbol.for('nodejs.util.inspect.custom'), { value: read });
  for (const field of value instanceof Entity ? ENTITY_FIELDS : VERSOR_FIELDS) {
    Object.defineProperty(facade, field, { enumerable: true, get: () => read()[field] });
  }
  originals.set(facade, value);
  return Object.freeze(facade) as PublicValue;
}
