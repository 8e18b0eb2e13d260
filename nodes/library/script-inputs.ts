import type { Json } from '../../engine/document/types';
import { CyclideError } from '../../engine/error';
import type { Entity, Versor } from '../../engine/models/shared/entity';
import { originalOf } from './public-values';

/** Deeper than any input, and it stops an object that contains itself. */
const MAX_DEPTH = 16;

/** A copy of what a script gave, as a graph file would hold it. Each entity and versor goes through `replace`. */
export function asJson(given: unknown, replace: (value: Entity | Versor) => Json, depth = 0): Json {
  // Most of a scan's time would go on its rows.
  if (
    Array.isArray(given) &&
    given.length === 3 &&
    typeof given[0] === 'number' &&
    typeof given[1] === 'number' &&
    typeof given[2] === 'number' &&
    Number.isFinite(given[0] + given[1] + given[2])
  )
    return [given[0], given[1], given[2]];
  if (typeof given === 'string' || typeof given === 'boolean' || Number.isFinite(given)) return given as Json;
  if (typeof given !== 'object' || given === null) {
    throw new CyclideError(`${typeof given === 'function' ? 'a function' : String(given)} is no value.`);
  }
  const original = Array.isArray(given) ? undefined : originalOf(given);
  if (original) return replace(original);
  if (depth > MAX_DEPTH) throw new CyclideError('is nested too deeply.');
  if (Array.isArray(given) || ArrayBuffer.isView(given)) {
    const items: unknown[] = Array.isArray(given) ? given.slice() : Array.from(given as unknown as ArrayLike<unknown>);
    for (let i = 0; i < items.length; i++)
      if (!Number.isFinite(items[i])) items[i] = asJson(items[i], replace, depth + 1);
    return items as Json[];
  }
  return Object.fromEntries(Object.entries(given).map(([key, item]) => [key, asJson(item, replace, depth + 1)]));
}
