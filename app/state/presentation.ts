import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Edit } from '../../engine/document/graph';
import { PresentationCopy } from './graph/presentation-copy';
import { useWorkspace } from './workspace';

/** Whether the open graph is being presented. While it is, the workspace holds its copy. */
export const usePresentation = defineStore('presentation', () => {
  const workspace = useWorkspace();
  const copy = shallowRef<PresentationCopy>();
  const active = computed(() => copy.value !== undefined);
  /** There is no editor to go back to: the page is an embed or an exported file. */
  const standalone = ref(false);
  const fillsScreen = ref(true);
  /** The step that is on show, counted from 0. */
  const index = ref(0);

  function begin(alone = false, from = 0): void {
    if (copy.value?.open === workspace.open) return;
    [standalone.value, index.value] = [alone, from];
    copy.value = new PresentationCopy(workspace.open);
    workspace.show(copy.value.open);
  }

  /** For a lesson that has just been opened, where nobody has asked for the whole screen. */
  function beginInWindow(from = 0): void {
    begin(false, from);
    fillsScreen.value = false;
  }

  function end(): void {
    fillsScreen.value = true;
    const original = copy.value?.original;
    copy.value = undefined;
    if (original) workspace.show(original);
  }

  /**
   * Moves a slider: on the copy, or else as an undo step. A move that `continues` one needs no step, since undoing the
   * first undoes it too, and so it does not cut up a gesture that is made meanwhile.
   */
  function slide(edits: readonly Edit[], continues = false): void {
    if (copy.value) copy.value.stage(edits);
    else if (!continues) workspace.open.perform(edits);
    else if (edits.length) workspace.open.graph.apply(edits);
  }

  // A graph that opens meanwhile, as by a link, is presented in its turn.
  watch(
    () => workspace.open,
    () => active.value && begin(standalone.value),
  );

  return { copy, active, standalone, fillsScreen, index, begin, beginInWindow, end, slide };
});
