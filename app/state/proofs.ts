import { computed, onScopeDispose, shallowRef, type ComputedRef } from 'vue';
import { isProved, proving } from '../../engine/geometry/draw/preview';
import type { Locus } from '../../engine/geometry/figures/locus';
import { runFor } from '../../engine/numeric/task';
import { lociOf, valueSoFar } from '../../nodes/define/loci';
import { sizeOf, type Value } from '../../nodes/define/values';
import { NAMED_ITEMS } from '../../nodes/format/summary';

/** A pause this long counts as rest. Proving any sooner would delay the next step of a drag. */
export const REST_MS = 180;
/** The page gets a frame after this long a spell of proving. */
export const PROVING_MS = 12;

let askedAt = 0;

/** Calls back when the loci are proved. That starts once no new proof has been asked for in a while. Returns the function that calls it off. */
export function whenProved(loci: readonly Locus[], done: () => void): () => void {
  const task = proving(loci);
  const slice = (): void => {
    const wait = askedAt + REST_MS - performance.now();
    if (wait <= 0 && runFor(PROVING_MS, task)) done();
    else timer = setTimeout(slice, wait);
  };
  askedAt = performance.now();
  let timer = setTimeout(slice, REST_MS);
  return () => clearTimeout(timer);
}

/**
 * Follows `source` with previews in the place of its costly figures, and changes to the proved ones when it has come to
 * rest. `lociIn` gives the loci that `make` will name.
 */
export function previewedUntilRest<Source, Result>(
  source: () => Source,
  lociIn: (value: Source) => readonly Locus[],
  make: (value: Source) => Result,
): ComputedRef<Result> {
  const proofs = shallowRef(0);
  let cancel: (() => void) | undefined;
  onScopeDispose(() => cancel?.());
  return computed(() => {
    void proofs.value;
    cancel?.();
    const value = source();
    const waiting = lociIn(value).filter((locus) => !isProved(locus));
    if (waiting.length) cancel = whenProved(waiting, () => proofs.value++);
    return make(value);
  });
}

/** A value whose entities have their previews for loci, until it has come to rest and they are proved. */
export function useProvedValue(source: () => Value | undefined): ComputedRef<Value | undefined> {
  const isNamed = (value?: Value): value is Value => value !== undefined && sizeOf(value) <= NAMED_ITEMS;
  return previewedUntilRest(
    source,
    (value) => (isNamed(value) ? lociOf(value) : []),
    (value) => (isNamed(value) ? valueSoFar(value) : value),
  );
}
