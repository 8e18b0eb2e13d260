import { withDraftStore } from './storage/database';
import type { AttachedViewer } from './viewports';

/** Twice the size at which Recent shows it. */
const SIDE = 112;

/** The middle of what a viewport shows now, as an address of data. */
function thumbnailOf({ element, canvas }: AttachedViewer): string | undefined {
  const [part, whole] = [element.getBoundingClientRect(), canvas?.getBoundingClientRect()];
  const side = Math.min(part.width, part.height);
  if (!whole?.width || !side) return undefined;
  const small = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const context = small.getContext('2d')!;
  const [left, top] = [
    part.left - whole.left + (part.width - side) / 2,
    part.top - whole.top + (part.height - side) / 2,
  ];
  context.imageSmoothingQuality = 'high';
  context.scale(SIDE / side, SIDE / side);
  context.drawImage(canvas!, -left, -top, whole.width, whole.height);
  return small.toDataURL('image/webp', 0.8);
}

/** Gives a stored draft the viewer's picture. It is no loss if that fails. */
export async function storeThumbnail(id: string, viewer: AttachedViewer | undefined): Promise<void> {
  const thumbnail = viewer && thumbnailOf(viewer);
  if (!thumbnail) return;
  await withDraftStore('readwrite', async (drafts) => {
    const draft = await drafts.get(id);
    if (draft) drafts.put({ ...draft, thumbnail });
  }).catch(() => {});
}
