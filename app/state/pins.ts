import { defineStore } from 'pinia';
import { computed } from 'vue';
import { useWorkspace } from './workspace';

/** The nodes whose inspectors are pinned. */
export const usePins = defineStore('pins', () => {
  const workspace = useWorkspace();
  const listed = computed(() => workspace.open.viewing.pinned ?? []);
  /** A deleted node stays listed, so that undo brings it back pinned. */
  const ids = computed(() => [...new Set(listed.value)].filter((id) => workspace.open.node(id)));

  function set(pinned: readonly string[]): void {
    workspace.open.look({ pinned: pinned.length ? pinned : undefined });
  }

  /** Pins them all, unless all are pinned already. */
  function toggle(chosen: readonly string[]): void {
    const added = chosen.filter((id) => !ids.value.includes(id));
    set(added.length ? [...ids.value, ...added] : ids.value.filter((id) => !chosen.includes(id)));
  }

  function canPin(id: string): boolean {
    return Object.keys(workspace.open.definitionOf(id)?.outputs ?? {}).length > 0;
  }

  return { ids, canPin, toggle, clear: () => set([]) };
});
