import { onScopeDispose, ref, watch, type Ref } from 'vue';
import { extentOf } from '../../../engine/geometry/draw/figures-of-locus';
import { soFar } from '../../../engine/geometry/draw/preview';
import type { Ball } from '../../../engine/geometry/figures/figure';
import { usePresentation } from '../../state/presentation';
import { essentialLoci } from '../../state/scene-item';
import { useWorkspace } from '../../state/workspace';
import type { DrawnView } from './shared/viewer';
import { widenedFor } from './shared/widening';

function useIsDragging(): Ref<boolean> {
  const isDragging = ref(false);
  const listeners = new AbortController();
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    const options = { capture: true, signal: listeners.signal };
    addEventListener(type, ({ buttons }) => (isDragging.value = buttons > 0), options);
  }
  onScopeDispose(() => listeners.abort());
  return isDragging;
}

/** Asks for a wider view when a new node's entity first appears, if that is out of view. It waits for a drag to end. */
export function useNewItems(drawnView: Ref<DrawnView | undefined>, lookAt: (ball: Ball) => void): void {
  const presentation = usePresentation();
  const isDragging = useIsDragging();
  const { graph } = useWorkspace().open;
  const met = new Set(graph.nodes().map(({ id }) => id));

  watch([drawnView, isDragging], () => {
    if (!drawnView.value || isDragging.value) return;
    const { view, content } = drawnView.value;
    const newcomers = content.drawings.flatMap(({ item }) =>
      !met.has(item.id) && item.loci.some((locus) => extentOf(soFar(locus))) ? item : [],
    );
    for (const { id } of newcomers) met.add(id);
    const wider = presentation.active ? undefined : widenedFor(view, essentialLoci(newcomers));
    if (wider) lookAt(wider);
  });
}
