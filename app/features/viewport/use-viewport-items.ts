import { computed, type ComputedRef } from 'vue';
import type { ViewportSettings } from '../../../engine/document/viewports';
import type { Locus } from '../../../engine/geometry/figures/locus';
import { nameOf } from '../../../nodes/edits/names';
import { useScene } from '../../state/scene';
import type { SceneItem } from '../../state/scene-item';
import { useViewports } from '../../state/viewports';
import { useWorkspace } from '../../state/workspace';
import { componentItem, componentLoci, intersectionAt } from './component-items';

export interface ShownComponents {
  readonly of: string;
  readonly all: readonly Locus[];
  /** Counted from 1. Absent while all are shown. */
  readonly only?: number;
}

/** What one viewport draws: the scene less what is hidden there, and the components that it asks for. */
export function useViewportItems(settings: () => ViewportSettings): {
  hidden: ComputedRef<readonly string[]>;
  items: ComputedRef<readonly SceneItem[]>;
  components: ComputedRef<ShownComponents | undefined>;
} {
  const workspace = useWorkspace();
  const scene = useScene();
  const viewports = useViewports();
  // Apart, so that saving a camera rebuilds nothing.
  const hidden = computed<readonly string[]>((before) => {
    const ids = viewports.hiddenIn(settings());
    return before && JSON.stringify(before) === JSON.stringify(ids) ? before : ids;
  });
  const asked = computed(() => settings().components);

  const components = computed(() => {
    const isShown = asked.value && scene.visible.includes(asked.value.of);
    const intersection = isShown && intersectionAt(workspace.open, asked.value!.of);
    if (!intersection) return undefined;
    const { of, only } = asked.value!;
    const all = componentLoci(intersection);
    return { of, all, only: only && all.length ? Math.min(only, all.length) : undefined };
  });

  const added = computed<SceneItem | undefined>((before) => {
    if (!components.value?.all.length) return undefined;
    const { of, all, only } = components.value;
    const node = workspace.open.node(of)!;
    const item = componentItem(of, nameOf(node), only ? [all[only - 1]] : all, scene.items);
    return before?.loci[0] === item.loci[0] && before.name === item.name && before.color === item.color ? before : item;
  });

  const items = computed(() => {
    const left = new Set(hidden.value);
    return [...(added.value ? [added.value] : []), ...scene.items].filter(({ id }) => !left.has(id));
  });

  return { hidden, items, components };
}
