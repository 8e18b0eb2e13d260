import { computed, type ComputedRef } from 'vue';
import type { GraphNode } from '../../../../engine/document/types';
import { nameOf } from '../../../../nodes/edits/names';
import type { GraphView } from '../canvas/graph-view';

/** What every card has: a name, the focus, and keys. Enter selects it, or if it is selected runs `open`. Shift+Enter toggles it. */
export function cardAttributes({ workspace }: GraphView, node: () => GraphNode, open: () => void): ComputedRef<object> {
  const selected = computed(() => workspace.selected.has(node().id));
  const onKeydown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || event.repeat || event.key !== 'Enter') return;
    event.preventDefault();
    if (event.shiftKey) workspace.toggleSelected(node().id);
    else if (selected.value && workspace.selected.size === 1) open();
    else workspace.select(node().id);
  };
  return computed(() => ({
    class: { selected: selected.value },
    role: 'group',
    'aria-label': nameOf(node()),
    'aria-current': selected.value,
    tabindex: 0,
    onKeydown,
  }));
}
