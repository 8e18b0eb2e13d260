import { CyclideError } from '../../../../engine/error';
import { withSliderValue } from '../../../../nodes/edits/sliders';
import { sliderRange } from '../../../state/graph/slider-range';
import { inMotion, shareAfter } from '../../../state/slider-motion';
import { useWorkspace } from '../../../state/workspace';
import { mixed } from '../../../ui/animation';
import type { Progress } from '../../../state/storage/worker-calls';
import { withCaptureSession, type CaptureSession, type PictureRequest } from './capture-session';
import type { Shot } from './offscreen-renderer';
import { checkSize, MOST_VIDEO_SIDE } from './picture-size';
import { FRAMES_PER_SECOND, recordVideo, type VideoFormat } from './recorder';

export const LEAST_SECONDS = 1;
export const MOST_SECONDS = 60;

/** A whole turn of the camera about z, or a slider from end to end. */
export type Motion = { readonly kind: 'turn' } | { readonly kind: 'once' | 'bounce'; readonly slider: string };

/** What each of `count` frames shows. A motion that comes back stops one frame short, so that it loops evenly. */
function scriptFor(motion: Motion, count: number, { copy, camera }: CaptureSession): (index: number) => Shot {
  if (motion.kind === 'turn') {
    const start = camera.azimuth ?? 0;
    return (index) => ({ items: copy.items(), camera: { ...camera, azimuth: start + (360 * index) / count } });
  }
  const { open } = useWorkspace();
  const node = open.node(motion.slider)!;
  const range = sliderRange(open, node);
  return (index) => {
    const share = shareAfter(motion.kind === 'once' ? index / (count - 1) : (2 * index) / count, motion.kind);
    copy.put(withSliderValue(node, Math.min(range.max, inMotion(mixed(range.min, range.max, share), range))));
    return { items: copy.items(), camera };
  };
}

/** A video of a viewport in motion. */
export async function videoFile(
  order: Omit<PictureRequest, 'transparent'>,
  format: VideoFormat,
  motion: Motion,
  seconds: number,
  progress: Progress,
): Promise<Blob> {
  checkSize(order.size, MOST_VIDEO_SIDE);
  if (!(seconds >= LEAST_SECONDS && seconds <= MOST_SECONDS))
    throw new CyclideError(`The length must be from ${LEAST_SECONDS} to ${MOST_SECONDS} seconds.`);
  const count = Math.round(seconds * FRAMES_PER_SECOND);
  // H.264 has no odd sizes.
  const [width, height] = [order.size.width, order.size.height].map((side) =>
    format === 'MP4' ? side - (side % 2) : side,
  );
  return withCaptureSession({ ...order, size: { width, height }, transparent: false }, (session) => {
    const { composer } = session;
    const shotAt = scriptFor(motion, count, session);
    return recordVideo(
      composer.canvas,
      format,
      count,
      (index) => composer.take(shotAt(index), { signal: progress.signal }),
      progress,
    );
  });
}
