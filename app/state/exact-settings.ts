import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { useWorkspace } from './workspace';

/** Whether inspectors show formulas, and which sliders those take as plain numbers. None of it is saved. */
export const useExactSettings = defineStore('exact settings', () => {
  const workspace = useWorkspace();
  const isOn = ref(false);
  const fixed = shallowRef<readonly string[]>([]);
  watch(
    () => workspace.generation,
    () => (fixed.value = []),
  );
  return { isOn, fixed };
});
