import { shallowRef, watch, type Ref } from 'vue';

/** Longer than the gap between two steps of a drag. */
const REST_MS = 150;

/** Follows `source` at once, except that while it is `costly` to show, it waits for it to come to rest. */
export function debounceIfCostly<T>(source: () => T, costly: (next: T) => boolean): Readonly<Ref<T>> {
  const shown = shallowRef(source());
  watch(source, (next, _, onCleanup) => {
    if (!costly(next)) return void (shown.value = next);
    const timer = setTimeout(() => (shown.value = next), REST_MS);
    onCleanup(() => clearTimeout(timer));
  });
  return shown;
}
