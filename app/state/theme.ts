import { defineStore } from 'pinia';
import { computed, ref, watchEffect } from 'vue';
import { preference } from './preferences';

export type Theme = 'light' | 'dark';

export const useTheme = defineStore('theme', () => {
  const chosen = preference<Theme>('theme', ['light', 'dark']);
  const system = ref<Theme>('light');
  const current = computed(() => chosen.value ?? system.value);
  const other = computed<Theme>(() => (current.value === 'dark' ? 'light' : 'dark'));

  /** Switching back to the system's theme follows the system again. */
  function toggle(): void {
    chosen.value = other.value === system.value ? undefined : other.value;
  }

  function install(): void {
    const dark = matchMedia('(prefers-color-scheme: dark)');
    const follow = (): void => void (system.value = dark.matches ? 'dark' : 'light');
    follow();
    dark.addEventListener('change', follow);
    // At once, so that whoever reads the tokens on a change of theme finds the new ones.
    watchEffect(() => (document.documentElement.dataset.theme = current.value), { flush: 'sync' });
  }

  return { current, other, toggle, install };
});
