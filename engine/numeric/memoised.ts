/**
 * Computes a result once for each object, and keeps it on that object, unseen. The values of a WeakMap outlive every
 * minor collection, so with one the curves of each slider step would all be copied to the old heap before they died.
 */
export function memoised<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const slot = Symbol();
  return (key) => {
    const known = (key as Record<symbol, Result | undefined>)[slot];
    if (known !== undefined) return known;
    if (!(slot in key)) Object.defineProperty(key, slot, { value: compute(key), writable: true });
    return (key as Record<symbol, Result>)[slot];
  };
}
