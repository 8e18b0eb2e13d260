import { defineStore } from 'pinia';
import { computed, ref, type WritableComputedRef } from 'vue';
import { preference } from './preferences';

function remembered(name: string, initial: boolean): WritableComputedRef<boolean> {
  const chosen = preference(name, ['on', 'off']);
  return computed({
    get: () => (chosen.value === undefined ? initial : chosen.value === 'on'),
    set: (value) => (chosen.value = value ? 'on' : 'off'),
  });
}

/** How the graph pane behaves, whichever graph is open. */
export const useEditorSettings = defineStore('editor settings', () => ({
  /** Dragging the background draws a selection box, where it would otherwise pan. */
  dragSelects: remembered('drag-selects', false),
  showsMinimap: remembered('minimap', true),
  showsActivity: ref(false),
}));
