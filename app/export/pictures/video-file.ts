import { CyclideError } from '../../../engine/error';
import { inMotion, mixed, shareAfter } from '../../classroom/motion';
import { withSliderValue } from '../../classroom/steps';
import { sliderRange } from '../../editor/fields/ranges';
import { useWorkspace } from '../../stores/workspace';
import { FRAMES_PER_SECOND, record } from './recorder';
import type { Shot, Watch } from './shot';
import { withSitting, type Order, type Sitting } from './sitting';
import { checkSize, MOST_VIDEO_SIDE } from './size';

export const LEAST_SECONDS = 1;
export const MOST_SECONDS = 60;

/** A whole turn of the camera about z, or a slider from end to end. */
export type Motion = { readonly kind: 'turn' } | { readonly kind: 'once' | 'bounce'; readonly slider: string };

/** What each of `count` frames shows. A motion that comes back stops one frame short, so that it loops evenly. */
function scriptFor(motion: Motion, count: number, { copy, camera }: Sitting): (index: number) => Shot {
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

/** A WebM of a viewport in motion. */
export async function videoFile(
  order: Omit<Order, 'transparent'>,
  motion: Motion,
  seconds: number,
  watch: Watch,
): Promise<Blob> {
  checkSize(order.size, MOST_VIDEO_SIDE);
  if (!(seconds >= LEAST_SECONDS && seconds <= MOST_SECONDS))
    throw new CyclideError(`The length must be from ${LEAST_SECONDS} to ${MOST_SECONDS} seconds.`);
  const count = Math.round(seconds * FRAMES_PER_SECOND);
  return withSitting({ ...order, transparent: false }, (sitting) => {
    const { studio } = sitting;
    const shotAt = scriptFor(motion, count, sitting);
    return record(studio.canvas, count, (index) => studio.take(shotAt(index), { signal: watch.signal }), watch);
  });
}
