import type { VideoCodec } from 'mediabunny';
import { CyclideError } from '../../../../engine/error';
import { nextSlice } from '../../../../engine/numeric/scheduler';
import type { Progress } from '../../../state/storage/worker-calls';
import { codecsFor } from './codec-levels';
import type { PictureSize } from './picture-size';
import type { EncodedFrame } from './video-container';

export const FRAMES_PER_SECOND = 30;

export type VideoFormat = 'WebM' | 'MP4';

/** Generous, since thin lines are the first thing that a codec blurs. */
const BITS_PER_PIXEL = 0.2;
const LEAST_BITRATE = 1_000_000;
/** Frames that wait for the encoder are uncompressed. */
const MOST_WAITING = 4;

/** Why this browser cannot make a video, if it cannot. */
export function recordingObstacle(): string | undefined {
  if (typeof VideoEncoder !== 'undefined') return undefined;
  return isSecureContext
    ? 'This browser cannot make videos: it has no WebCodecs. A recent Chrome, Edge or Firefox can.'
    : 'Browsers make videos only on a secure page. Open Cyclide over https, or on localhost.';
}

async function encodingFor(
  { width, height }: PictureSize,
  format: VideoFormat,
): Promise<{ config: VideoEncoderConfig; name: VideoCodec }> {
  const obstacle = recordingObstacle();
  if (obstacle) throw new CyclideError(obstacle);
  const bitrate = Math.max(LEAST_BITRATE, Math.round(BITS_PER_PIXEL * width * height * FRAMES_PER_SECOND));
  // WebKitGTK crashes if it is asked about an encoder before a media element has started its codecs.
  document.createElement('video').canPlayType('video/webm');
  const demand = { width, height, bitrate, framerate: FRAMES_PER_SECOND };
  for (const [codec, name] of codecsFor(format, demand)) {
    // In this mode an encoder may not drop frames to keep up.
    const config = { codec, ...demand, latencyMode: 'quality' } as const;
    if ((await VideoEncoder.isConfigSupported(config)).supported) return { config, name };
  }
  throw new CyclideError(
    `This browser cannot encode ${format} at ${width} × ${height} pixels. Try ${format === 'MP4' ? 'WebM' : 'MP4'}, or a smaller size.`,
  );
}

/** A video of what `draw` leaves on the canvas for each frame. No clock is read, so a slow machine only takes longer. */
export async function recordVideo(
  canvas: HTMLCanvasElement,
  format: VideoFormat,
  count: number,
  draw: (index: number) => Promise<void>,
  progress: Progress,
): Promise<Blob> {
  const { config, name } = await encodingFor(canvas, format);
  const frames: EncodedFrame[] = [];
  let failure: DOMException | undefined;
  const encoder = new VideoEncoder({
    output: (chunk, metadata) => frames.push({ chunk, metadata }),
    error: (error) => (failure = error),
  });
  try {
    encoder.configure(config);
    for (let index = 0; index < count; index++) {
      await draw(index);
      const frame = new VideoFrame(canvas, {
        timestamp: (1e6 * index) / FRAMES_PER_SECOND,
        duration: 1e6 / FRAMES_PER_SECOND,
        alpha: 'discard',
      });
      try {
        encoder.encode(frame, { keyFrame: index % FRAMES_PER_SECOND === 0 });
      } finally {
        frame.close();
      }
      progress.report?.((index + 1) / count);
      do await nextSlice(progress.signal);
      while (encoder.encodeQueueSize > MOST_WAITING);
    }
    await encoder.flush();
  } catch (error) {
    throw failure ? new CyclideError(`The browser’s video encoder failed: ${failure.message}`) : error;
  } finally {
    if (encoder.state !== 'closed') encoder.close();
  }
  return (await import('./video-container')).videoContainer(format, name, frames, FRAMES_PER_SECOND);
}
