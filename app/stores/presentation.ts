import { defineStore } from 'pinia';
import { ref } from 'vue';

/** Whether the open graph is being presented. */
export const usePresentation = defineStore('presentation', () => {
  const active = ref(false);
  /** There is no editor to go back to: the page is an embed or an exported file. */
  const standalone = ref(false);

  function begin(alone = false): void {
    [active.value, standalone.value] = [true, alone];
  }

  return { active, standalone, begin };
});
