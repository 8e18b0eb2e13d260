import { watch, type Ref } from 'vue';
import { extentOf } from '../../../engine/geometry/draw/figures-of-locus';
import { soFar } from '../../../engine/geometry/draw/preview';
import type { Locus } from '../../../engine/geometry/figures/locus';
import { distance, norm, type Vector } from '../../../engine/numeric/vector';
import type { SceneItem } from '../../state/scene-item';
import { centreTakenFrom } from '../../state/table-centring';
import { useWorkspace } from '../../state/workspace';

function isAt(site: Vector, locus: Locus): boolean {
  const extent = extentOf(soFar(locus));
  return !!extent && distance(extent.center, site) < norm(extent.center);
}

/** Centring a table, or undoing that, takes its figures far out of view. This calls `fit` as each arrives, which a long fit delays. */
export function useCentringView(items: Readonly<Ref<readonly SceneItem[]>>, fit: () => void): void {
  const { open } = useWorkspace();
  const lastSeen = new Map<string, Locus>();
  function follow(): void {
    const site = centreTakenFrom(open);
    let hasJumped = false;
    for (const { id, loci } of items.value.filter(({ loci }) => loci.length)) {
      const before = lastSeen.get(id);
      if (site && before && isAt(site, before) !== isAt(site, loci[0])) hasJumped = true;
      lastSeen.set(id, loci[0]);
    }
    if (hasJumped) fit();
  }
  watch(items, follow, { flush: 'post', immediate: true });
}
