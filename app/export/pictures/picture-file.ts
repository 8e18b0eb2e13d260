import { writeGraphFile } from '../../../engine/document/file';
import { withGraph } from '../../../engine/document/png';
import { useWorkspace } from '../../stores/workspace';
import type { Watch } from './shot';
import { withSitting, type Order } from './sitting';
import { checkSize, MOST_PICTURE_SIDE } from './size';

/** A PNG of a viewport, with the open graph inside it. */
export async function pictureFile(order: Order, watch: Watch): Promise<Blob> {
  checkSize(order.size, MOST_PICTURE_SIDE);
  const { open } = useWorkspace();
  const graph = writeGraphFile(open.toDocument(), ({ id }) => !open.definitionOf(id));
  return withSitting(order, async ({ copy, studio, camera }) => {
    await studio.take({ items: copy.items(), camera }, watch);
    return new Blob([withGraph(await studio.encoded('image/png'), graph)], { type: 'image/png' });
  });
}
