import { CyclideError } from '../../../../engine/error';

/** In pixels. */
export interface PictureSize {
  readonly width: number;
  readonly height: number;
}

export const LEAST_SIDE = 64;
/** A picture takes five buffers of its size, and phones allow no larger canvas than this squared. */
export const MOST_PICTURE_SIDE = 4096;
/** A whole video is held in memory until it is saved. */
export const MOST_VIDEO_SIDE = 1920;

export function checkSize({ width, height }: PictureSize, most: number): void {
  if (![width, height].every((side) => Number.isInteger(side) && side >= LEAST_SIDE && side <= most))
    throw new CyclideError(`The width and the height must be whole numbers from ${LEAST_SIDE} to ${most} pixels.`);
}
