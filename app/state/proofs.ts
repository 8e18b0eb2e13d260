import { computed, onScopeDispose, shallowRef, type ComputedRef } from 'vue';
import { isProved, proving } from '../../engine/geometry/draw/preview';
import type { Locus } from '../../engine/geometry/figures/locus';
import { runInSlices, withPatience } from '../../engine/numeric/scheduler';
import { runUntil, thereafter, type Task } from '../../engine/numeric/task';
import { lociOf, naming, valueSoFar } from '../../nodes/define/loci';
import { List, sizeOf, type Value } from '../../nodes/define/values';
import { NAMED_ITEMS } from '../../nodes/format/summary';

/** A pause this long counts as rest. Proving any sooner would delay the next step of a drag. */
export const REST_MS = 180;

let askedAt = 0;

/** Returns the function that calls it off. */
function inBackground(task: Task<void>): () => void {
  const controller = new AbortController();
  runInSlices(task, controller.signal).catch((error) => controller.signal.aborted || reportError(error));
  return () => controller.abort();
}

/** Calls back when the loci are proved. That starts once no new proof has been asked for in a while. Returns the function that calls it off. */
export function whenProved(loci: readonly Locus[], done: () => void): () => void {
  const task = proving(loci);
  let stop: (() => void) | undefined;
  const wait = (): number => askedAt + REST_MS - performance.now();
  function* atRest(): Task<void> {
    while (wait() <= 0) {
      if (task.next().done) return done();
      yield 0;
    }
    timer = setTimeout(start, wait());
  }
  const start = (): void => void (stop = inBackground(atRest()));
  askedAt = performance.now();
  let timer = setTimeout(start, REST_MS);
  return () => (clearTimeout(timer), stop?.());
}

/**
 * Follows `source` with previews in the place of its costly figures, and changes to the proved ones when it has come to
 * rest. `lociIn` gives the loci that `make` will name. Where `isNamed` says no, even the previews of a value take too
 * long, and `source` is called again when they are there.
 */
export function previewedUntilRest<Source, Result>(
  source: (isNamed: (value: Value) => boolean) => Source,
  lociIn: (value: Source) => readonly Locus[],
  make: (value: Source) => Result,
): ComputedRef<Result> {
  const proofs = shallowRef(0);
  const renew = (): void => void proofs.value++;
  let cancel: (() => void) | undefined;
  onScopeDispose(() => cancel?.());
  return computed(() => {
    void proofs.value;
    cancel?.();
    const unnamed: Value[] = [];
    const value = source((own) => withPatience((isLate) => runUntil(naming(own), isLate).done) || !unnamed.push(own));
    const waiting = unnamed.length ? [] : lociIn(value).filter((locus) => !isProved(locus));
    if (unnamed.length) cancel = inBackground(thereafter(naming(new List(unnamed)), renew));
    else if (waiting.length) cancel = whenProved(waiting, renew);
    return make(value);
  });
}

/** A value whose entities have their previews for loci, until it has come to rest and they are proved. */
export function useProvedValue(source: () => Value | undefined): ComputedRef<Value | undefined> {
  return previewedUntilRest(
    (isNamed) => {
      const value = source();
      if (value === undefined || sizeOf(value) > NAMED_ITEMS) return { shown: value, loci: [] };
      const isReady = isNamed(value);
      return { shown: valueSoFar(value, isReady), loci: isReady ? lociOf(value) : [] };
    },
    ({ loci }) => loci,
    ({ shown }) => shown,
  );
}
