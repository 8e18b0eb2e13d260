import { writeGraphFile } from '../../../../engine/document/file';
import { withGraph } from '../../../../engine/document/png';
import { useWorkspace } from '../../../state/workspace';
import type { Progress } from '../../../state/storage/worker-calls';
import { withCaptureSession, type PictureRequest } from './capture-session';
import { checkSize, MOST_PICTURE_SIDE } from './picture-size';

/** A PNG of a viewport, with the open graph inside it. */
export async function pictureFile(order: PictureRequest, progress: Progress): Promise<Blob> {
  checkSize(order.size, MOST_PICTURE_SIDE);
  const { open } = useWorkspace();
  const graph = writeGraphFile(open.toDocument(), ({ id }) => !open.definitionOf(id));
  return withCaptureSession(order, async ({ copy, composer, camera }) => {
    await composer.take({ items: copy.items(), camera }, progress);
    return new Blob([withGraph(await composer.encoded('image/png'), graph)], { type: 'image/png' });
  });
}
