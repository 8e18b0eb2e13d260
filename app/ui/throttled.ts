import { computed, onScopeDispose, shallowRef, type ComputedRef } from 'vue';

/** Often enough to read, and seldom enough to leave most steps of a drag alone. */
const PAUSE_MS = 250;

/**
 * What `make` makes of `source`. A change shows at once, but if it was costly, those that follow it within a pause wait
 * for the end of the pause.
 */
export function throttled<Source, Result>(
  source: () => Source,
  make: (value: Source) => Result,
  isCostly: (value: Source) => boolean = () => true,
): ComputedRef<Result> {
  const pauses = shallowRef(0);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let last: { value: Source; result: Result } | undefined;
  onScopeDispose(() => clearTimeout(timer));
  return computed(() => {
    void pauses.value;
    const value = source();
    if (last && (last.value === value || (timer !== undefined && isCostly(value)))) return last.result;
    if (last && isCostly(value)) timer = setTimeout(() => ((timer = undefined), pauses.value++), PAUSE_MS);
    return (last = { value, result: make(value) }).result;
  });
}
