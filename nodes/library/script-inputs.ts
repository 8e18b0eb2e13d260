import type { Json, Wire } from '../../engine/document/types';
import { CyclideError } from '../../engine/error';
import type { Entity, Versor } from '../../engine/models/shared/entity';
import { originalOf } from './public-values';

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
  if (Array.isArray(given) || ArrayBuffer.isView(given)) {
    const items = given as ArrayLike<unknown>;
    const copy: Json[] = [];
    for (let i = 0; i < items.length; i++) copy.push(asJson(items[i], wireTo, depth + 1));
    return copy;
  }
  return Object.fromEntries(Object.entries(given).map(([key, item]) => [key, asJson(item, wireTo, depth + 1)]));
}
