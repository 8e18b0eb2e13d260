import { ref, watch, type Ref } from 'vue';

/** One of `choices`, remembered between visits. Where storage is blocked, it lasts for this visit. */
export function preference<T extends string>(name: string, choices: readonly T[]): Ref<T | undefined> {
  const key = `cyclide.${name}`;
  const chosen: Ref<T | undefined> = ref();
  try {
    chosen.value = choices.find((choice) => choice === localStorage.getItem(key));
  } catch {
    return chosen;
  }
  watch(chosen, (value) => {
    try {
      if (value === undefined) localStorage.removeItem(key);
      else localStorage.setItem(key, value);
    } catch {
      // Storage is full. The choice still holds on this page.
    }
  });
  return chosen;
}
