import { readGraphFile } from '../../engine/document/file';
import type { CameraSettings } from '../../engine/document/viewports';
import { framingOf } from '../../engine/geometry/draw/framing';
import { GraphCopy } from '../features/export/pictures/graph-copy';
import { ImageComposer } from '../features/export/pictures/image-composer';
import { THUMBNAIL_SIZE } from '../features/gallery/thumbnail-size';
import { plainAppearance } from '../features/viewport/shared/viewer';
import { essentialLoci } from '../state/scene-item';

const QUALITY = 0.7;
const CLOSE_MARGIN = 1.11;
/** A thumbnail is shown smaller than it is drawn, and the plane's pens are the thinner. */
const MAGNIFICATION = { flat: 1.6, space: 0.9 };

/** With no axes to leave room for, a scene of space can fill the picture. */
function closeCamera(copy: GraphCopy): CameraSettings | undefined {
  const { camera } = copy.settings;
  const whole = copy.flat || camera?.reach ? undefined : framingOf(essentialLoci(copy.items()))?.whole;
  return whole ? { ...camera, target: [...whole.center], reach: CLOSE_MARGIN * whole.radius } : camera;
}

/** The bytes of a WebP of a graph's first viewport. It has no ground and no axes, so that it suits both themes. */
export async function drawThumbnail(source: string): Promise<number[]> {
  const copy = new GraphCopy(readGraphFile(source).document);
  const composer = new ImageComposer({
    size: THUMBNAIL_SIZE,
    flat: copy.flat,
    appearance: plainAppearance({ guides: false }, 'light'),
    labels: false,
    transparent: true,
    magnification: MAGNIFICATION[copy.flat ? 'flat' : 'space'],
  });
  try {
    await composer.take({ items: copy.items(), camera: closeCamera(copy) });
    return [...(await composer.encoded('image/webp', QUALITY))];
  } finally {
    composer.dispose();
    copy.dispose();
  }
}
