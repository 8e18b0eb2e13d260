import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Edit } from '../../engine/document/graph';
import { StandIn } from '../classroom/stand-in';
import { useWorkspace } from './workspace';

/** Whether the open graph is being presented. While it is, the workspace holds its stand-in. */
export const usePresentation = defineStore('presentation', () => {
  const workspace = useWorkspace();
  const standIn = shallowRef<StandIn>();
  const active = computed(() => standIn.value !== undefined);
  /** There is no editor to go back to: the page is an embed or an exported file. */
  const standalone = ref(false);
  /** The step that is on show, counted from 0. */
  const index = ref(0);

  function begin(alone = false, from = 0): void {
    if (standIn.value?.open === workspace.open) return;
    [standalone.value, index.value] = [alone, from];
    standIn.value = new StandIn(workspace.open);
    workspace.show(standIn.value.open);
  }

  function end(): void {
    const original = standIn.value?.original;
    standIn.value = undefined;
    if (original) workspace.show(original);
  }

  /**
   * Moves a slider: on the stand-in, or else as an undo step. A move that `continues` one needs no step, since undoing the
   * first undoes it too, and so it does not cut up a gesture that is made meanwhile.
   */
  function slide(edits: readonly Edit[], continues = false): void {
    if (standIn.value) standIn.value.stage(edits);
    else if (!continues) workspace.open.perform(edits);
    else if (edits.length) workspace.open.graph.apply(edits);
  }

  // A graph that opens meanwhile, as by a link, is presented in its turn.
  watch(
    () => workspace.open,
    () => active.value && begin(standalone.value),
  );

  return { standIn, active, standalone, index, begin, end, slide };
});
