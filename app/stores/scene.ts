import { defineStore } from 'pinia';
import { computed } from 'vue';
import { lociOf, remarkOn } from '../../nodes/display';
import { leavesOf, type Value } from '../../nodes/values';
import { colorOf } from '../editor/colors';
import { nameOf } from '../editor/names';
import type { SceneItem } from '../viewport/scene-item';
import { steady } from './steady';
import { useWorkspace } from './workspace';

/** What the viewport is to draw. */
export const useScene = defineStore('scene', () => {
  const workspace = useWorkspace();
  const visible = computed(() => workspace.open.ids.filter((id) => workspace.open.isVisible(id)));
  let known = new Map<string, { value: Value; item: SceneItem }>();

  // An item, and the list itself, stay the same object while unchanged: moving a node must not redraw the picture.
  const items = computed<readonly SceneItem[]>((before) => {
    const found: typeof known = new Map();
    for (const id of visible.value) {
      const node = workspace.open.node(id)!;
      const figures = workspace.open.figuresOf(id);
      for (const { output, look } of figures) {
        const value = workspace.open.result(id).outputs?.[output];
        if (value === undefined || (node.bypassed && !leavesOf(value).length)) continue;
        const name = figures.length > 1 ? `${nameOf(node)}: ${output}` : nameOf(node);
        const [color, opacity] = [colorOf(look), node.view?.opacity ?? look.view?.opacity];
        const key = JSON.stringify([id, output]);
        const old = known.get(key);
        const same =
          old?.value === value && old.item.name === name && old.item.color === color && old.item.opacity === opacity;
        found.set(
          key,
          same ? old : { value, item: { id, name, color, opacity, loci: lociOf(value), remark: remarkOn(value) } },
        );
      }
    }
    known = found;
    return steady(
      before,
      [...found.values()].map(({ item }) => item),
    );
  });

  // By the nodes' models and not their values, so that an error in passing does not swap the view.
  const isPlane = computed(() => {
    const { open } = workspace;
    if (!visible.value.length) return open.fileModel.dimension === 2;
    return visible.value.every((id) => open.modelOf(id).dimension === 2);
  });

  return { visible, items, isPlane };
});
