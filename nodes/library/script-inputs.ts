import type { Json, Wire } from '../../engine/document/types';
import { CyclideError } from '../../engine/error';
import type { Entity, Versor } from '../../engine/models/entity';
import { originalOf } from './facades';

/** Deeper than any input, and it stops an object that contains itself. */
const MAX_DEPTH = 16;

/** A copy of what a script gave, as a graph file would hold it. `wireTo` stands in for each entity and versor. */
export function asJson(given: unknown, wireTo: (value: Entity | Versor) => Wire, depth = 0): Json {
  if (typeof given === 'string' || typeof given === 'boolean' || Number.isFinite(given)) return given as Json;
  if (typeof given !== 'object' || given === null) {
    throw new CyclideError(`${typeof given === 'function' ? 'a function' : String(given)} is no value.`);
  }
  const original = originalOf(given);
  if (original) return wireTo(original);
  if (depth > MAX_DEPTH) throw new CyclideError('is nested too deeply.');
  const copy = (item: unknown): Json => asJson(item, wireTo, depth + 1);
  if (Array.isArray(given) || ArrayBuffer.isView(given)) return Array.from(given as ArrayLike<unknown>, copy);
  return Object.fromEntries(Object.entries(given).map(([key, item]) => [key, copy(item)]));
}
