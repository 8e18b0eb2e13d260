import type { SceneItem } from '../../../state/scene-item';

/** Every frame of a pan strokes every curve, so this limit keeps the page from freezing. */
export const MAX_LOCI = 5000;

/** The items cut to what can be drawn, and what is to be said about those that cannot be seen whole. */
export function planeSceneOf(items: readonly SceneItem[]): { items: SceneItem[]; notices: string[] } {
  const notices = items.flatMap(({ name, remark }) => (remark ? `${name} ${remark}` : []));
  const shares = new Map<SceneItem, number>();
  let room = MAX_LOCI;
  // Short lists go first, so that it is the long ones that are cut.
  for (const item of items.toSorted((a, b) => a.loci.length - b.loci.length)) {
    const share = Math.min(item.loci.length, Math.ceil(room / (items.length - shares.size)));
    const { count = item.loci.length } = item;
    if (share < count) notices.push(`${item.name} is too much to draw: showing ${share} of ${count}`);
    shares.set(item, share);
    room -= share;
  }
  return { items: items.map((item) => ({ ...item, loci: item.loci.slice(0, shares.get(item)) })), notices };
}
