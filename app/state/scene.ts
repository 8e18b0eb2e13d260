import { defineStore } from 'pinia';
import { computed } from 'vue';
import { DEFAULT_OUTPUT } from '../../engine/document/types';
import { mainOutputOf } from '../../nodes/define/definition';
import { drawnPartsOf } from '../../nodes/define/drawn-parts';
import { sizeOf, type Value } from '../../nodes/define/values';
import { colorOf } from '../../nodes/edits/colors';
import { nameOf } from '../../nodes/edits/names';
import { findDefinition } from '../../nodes/families/catalogue';
import { BEING_SOLVED } from '../../nodes/format/report';
import { remarkOn } from '../../nodes/format/summary';
import { DisplayBudget, PICTURE_WORK } from '../../nodes/runtime/budget/display-budget';
import { groupRunBy } from '../../nodes/runtime/groups';
import { reuseIfEqual } from '../ui/reuse-if-equal';
import { previewedUntilRest } from './proofs';
import { AT_WORK, isBehind, type SceneItem } from './scene-item';
import { useWorkspace } from './workspace';

/** What the viewport is to draw. */
export const useScene = defineStore('scene', () => {
  const workspace = useWorkspace();
  const visible = computed(() => workspace.open.ids.filter((id) => workspace.open.isVisible(id)));
  let known = new Map<string, { value?: Value; shown: number; color: string; items: SceneItem[] }>();
  let knownIn = 0;

  // An item, and the list itself, stay the same object while unchanged: moving a node must not redraw the picture.
  let before: readonly SceneItem[] | undefined;
  const findItems = (isNamed: (value: Value) => boolean): readonly SceneItem[] => {
    const found: typeof known = new Map();
    if (knownIn !== workspace.generation) known.clear();
    knownIn = workspace.generation;
    const budget = new DisplayBudget(PICTURE_WORK);
    for (const id of visible.value) {
      const node = workspace.open.node(id)!;
      const figures = workspace.open.drawnOutputsOf(id);
      for (const { output, look } of figures) {
        const result = workspace.open.result(id);
        const { outputs = {} } = result;
        const value: Value | undefined = outputs[output];
        const isAtWork = result.unfinished === 'working';
        if (!isAtWork && (value === undefined || (node.bypassed && !sizeOf(value)))) continue;
        // A formula that gives a number or a motion has nothing to show, and nothing is wrong.
        if (!isAtWork && mainOutputOf(findDefinition(node.type), outputs) !== DEFAULT_OUTPUT) continue;
        const name =
          figures.length > 1 && (output !== DEFAULT_OUTPUT || groupRunBy(node) !== undefined)
            ? `${nameOf(node)}: ${output}`
            : nameOf(node);
        const [color, opacity] = [colorOf(look), node.view?.opacity ?? look.view?.opacity];
        const key = JSON.stringify([id, output]);
        const old = known.get(key);
        const part = isAtWork ? undefined : budget.part(value);
        // A copy of the graph, for a picture to export, waits for nothing.
        if (part === undefined || (workspace.open.work && !isNamed(part))) {
          const [first, ...shades] = old?.items ?? [{ id, output, name, color, loci: [] }];
          found.set(key, {
            shown: 0,
            color,
            items: [isBehind(first) ? first : { ...first, remark: AT_WORK }, ...shades],
          });
          continue;
        }
        const shown = sizeOf(part);
        const looksSame = old?.items[0].name === name && old.color === color && old.items[0].opacity === opacity;
        if (looksSame && old.value === value && old.shown === shown && old.items[0].remark !== BEING_SOLVED) {
          found.set(key, old);
          continue;
        }
        const ending = part === value ? { remark: remarkOn(value) } : { count: sizeOf(value) };
        const items = drawnPartsOf(part).map((drawn, i) => ({
          id,
          output,
          name,
          opacity,
          ...drawn,
          color: drawn.color ?? color,
          ...(i ? { isShade: true } : ending),
        }));
        found.set(key, { value, shown, color, items });
      }
    }
    known = found;
    return (before = reuseIfEqual(
      before,
      [...found.values()].flatMap(({ items }) => items),
    ));
  };
  const items = previewedUntilRest(
    findItems,
    (all) => all.flatMap(({ remark, loci }) => (remark === BEING_SOLVED ? loci : [])),
    (all) => all,
  );

  // By the nodes' models and not their values, so that an error in passing does not swap the view.
  const isPlane = computed(() => {
    const { open } = workspace;
    if (!visible.value.length) return open.fileModel.dimension === 2;
    return visible.value.every((id) => open.modelOf(id).dimension === 2);
  });

  return { visible, items, isPlane };
});
