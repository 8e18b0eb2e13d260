import type { SceneContent } from '../../shared/scene-content';

/** The time to aim for in one frame. Frames are timed to the next screen refresh, so this spans more than two. */
const FRAME_MS = 45;
/** Coarser than this, a picture is no use however fast it comes. */
const LEAST_PIXELS = 20_000;
/** Even software draws this in part of a frame. If frames are still slow, the time is going to the rest of the page. */
const LEAST_WORK = 260_000;

/** Canvas pixels to one CSS pixel. Beyond 2, more cost time and show nothing. */
export const pixelRatio = (): number => Math.min(devicePixelRatio, 2);

/** The cost of a pixel, in units of the cost of an empty one. A root search grows with the square of the degree. */
export function pixelCost({ surfaces }: SceneContent): number {
  return surfaces.reduce((sum, { figure }) => sum + 0.5 + figure.degree ** 2 / 8, 1);
}

/** Learns how much this machine draws in a frame. Work is pixels times their cost. */
export class FramePacing {
  /** Safe for software WebGL. A graphics card raises it within a few frames. */
  private workPerFrame = 600_000;

  pixelsPerFrame(cost: number): number {
    return Math.max(LEAST_PIXELS, this.workPerFrame / cost);
  }

  record(work: number, milliseconds: number): void {
    const affordable = (work * FRAME_MS) / Math.max(milliseconds, 1);
    // One stall, such as a shader compiling, must not ruin the estimate. A small quick frame says nothing against it.
    if (milliseconds > FRAME_MS * 1.25)
      this.workPerFrame = Math.max(LEAST_WORK, this.workPerFrame * 0.6, Math.min(this.workPerFrame, affordable));
    else if (milliseconds < FRAME_MS * 0.8) this.workPerFrame = Math.max(this.workPerFrame, affordable);
  }
}

/** One draw: some rows of one sample of the picture, at a fraction of the canvas's resolution. */
export interface Pass {
  readonly scale: number;
  readonly sample: number;
  readonly firstRow: number;
  readonly rows: number;
  /** Whether it finishes a sample, so that the picture can be shown. */
  readonly completes: boolean;
}

/** Where in its pixel each sample's ray goes. The first is the centre, and each has a row and a column to itself. */
export const SAMPLE_OFFSETS = [
  [0, 0],
  [0.4, 0.2],
  [-0.4, -0.2],
  [-0.2, 0.4],
  [0.2, -0.4],
] as const;

/** What comes before the first strip of a picture that starts with no preview. */
export const NOTHING_DRAWN: Pass = { scale: 0, sample: 0, firstRow: 0, rows: 0, completes: true };

/** A whole picture within one frame, coarse if it must be. */
export function previewPass(width: number, height: number, pixels: number): Pass {
  // In steps, so that the blur does not flicker with every change in the estimate.
  const scale = Math.min(1, Math.max(1, Math.floor(32 * Math.sqrt(pixels / (width * height)))) / 32);
  return { scale, sample: 0, firstRow: 0, rows: Math.ceil(height * scale), completes: true };
}

/** The next strip toward a picture of `samples` full-resolution samples, or nothing once it is there. */
export function passAfter(
  last: Pass,
  width: number,
  height: number,
  pixels: number,
  samples: number,
): Pass | undefined {
  const sample = last.scale < 1 ? 0 : last.sample + Number(last.completes);
  if (sample >= samples) return undefined;
  const firstRow = last.completes ? 0 : last.firstRow + last.rows;
  const rows = Math.min(height - firstRow, Math.ceil(pixels / width));
  return { scale: 1, sample, firstRow, rows, completes: firstRow + rows === height };
}
