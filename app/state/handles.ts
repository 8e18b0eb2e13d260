import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { shapeOf } from '../../engine/geometry/classify/shape';
import { soFar } from '../../engine/geometry/draw/preview';
import type { Locus } from '../../engine/geometry/figures/locus';
import {
  draggableHandlesOf,
  MAX_LIST_HANDLES,
  type DraggableHandle,
} from '../../nodes/edits/handles/draggable-handles';
import { useScene } from './scene';
import { useWorkspace } from './workspace';

/** A larger selection is for moving or copying nodes, and its handles would only bury the picture. */
const MAX_SELECTED = 6;

const isPoint = (locus: Locus | undefined): boolean => locus !== undefined && shapeOf(soFar(locus)).kind === 'point';

/** What can be dragged: every free point that is shown, and the handles of the selected nodes. */
export const useHandles = defineStore('handles', () => {
  const workspace = useWorkspace();
  const scene = useScene();

  /** The item of a list that the inspector shows. The handles of all its items would bury the picture. */
  const pickedItem = ref(0);
  watch([() => workspace.open, () => workspace.inspected], () => (pickedItem.value = 0));

  const freePoints = computed(() => {
    const found: DraggableHandle[] = [];
    const shownPoints = scene.items.filter(({ loci }) => isPoint(loci[0])).slice(0, MAX_LIST_HANDLES);
    for (const id of new Set(shownPoints.map((item) => item.id))) {
      const points = draggableHandlesOf(workspace.open, id).filter(({ handle }) => handle.kind === 'point');
      if (found.length + points.length <= MAX_LIST_HANDLES) found.push(...points);
    }
    return found;
  });

  const offers = computed<readonly DraggableHandle[]>((before) => {
    const selected = workspace.selected.size <= MAX_SELECTED ? [...workspace.selected] : [];
    const all = [
      ...freePoints.value,
      ...selected.flatMap((id) => draggableHandlesOf(workspace.open, id, pickedItem.value)),
    ];
    return before?.length === 0 && all.length === 0 ? before : all;
  });

  return { offers, pickedItem };
});
