import { computed, onScopeDispose, shallowRef, type ComputedRef } from 'vue';
import type { NodeResult } from '../../nodes/runtime/node-result';

/** Work that ends within this is not worth a progress bar, which would only flicker. */
const BRIEF_MS = 250;

/** A result to show. When its node goes back to work, the last one stays for a moment. */
export function useSteadyResult(source: () => NodeResult): ComputedRef<NodeResult> {
  const outdated = shallowRef<NodeResult>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  onScopeDispose(() => clearTimeout(timer));
  return computed((before) => {
    const result = source();
    if (result.unfinished === 'working' && before?.outputs && before !== outdated.value) {
      timer ??= setTimeout(() => (outdated.value = before), BRIEF_MS);
      return before;
    }
    clearTimeout(timer);
    timer = undefined;
    return result;
  });
}
