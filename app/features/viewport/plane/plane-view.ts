import type { Ball } from '../../../../engine/geometry/figures/figure';
import { norm, resized, type Vector } from '../../../../engine/numeric/vector';
import { AXIS_VIEWS } from '../shared/axis-views';
import { HOME, viewOf, type View } from '../shared/camera';

/** What is looked at. One scale serves both axes, so circles are round. */
export interface PlaneCamera {
  readonly center: Vector;
  /** The length that one CSS pixel spans. */
  readonly pixelSize: number;
}

/** A camera together with a picture size in CSS pixels. */
export interface PlaneView extends PlaneCamera {
  readonly width: number;
  readonly height: number;
}

/** In CSS pixels from the top left corner. */
export type Pixel = readonly [x: number, y: number];

export interface Rectangle {
  readonly low: Vector;
  readonly high: Vector;
}

const SMALLEST_PIXEL = 1e-12;
const LARGEST_PIXEL = 1e9;
/** Of the distance from the origin. Any closer, and neighbouring doubles would be seen apart. */
const FINEST_SHARE = 1e-13;
/** Room around a fitted scene for the axes' arrows and numbers. */
const FIT_MARGIN = 1.25;

function limited(pixelSize: number, center: Vector): number {
  return Math.min(LARGEST_PIXEL, Math.max(pixelSize, SMALLEST_PIXEL, FINEST_SHARE * norm(center)));
}

export function pixelOf({ center, pixelSize, width, height }: PlaneView, point: Vector): Pixel {
  return [width / 2 + (point[0] - center[0]) / pixelSize, height / 2 - (point[1] - center[1]) / pixelSize];
}

export function pointAtPixel({ center, pixelSize, width, height }: PlaneView, [x, y]: Pixel): Vector {
  return [center[0] + (x - width / 2) * pixelSize, center[1] - (y - height / 2) * pixelSize];
}

export function showsAll(view: PlaneView, { low, high }: Rectangle): boolean {
  const [[left, bottom], [right, top]] = [pixelOf(view, low), pixelOf(view, high)];
  return left >= 0 && top >= 0 && right <= view.width && bottom <= view.height;
}

/** The ball through the picture's corners. */
export function ballOf({ center, pixelSize, width, height }: PlaneView): Ball {
  return { center: [center[0], center[1], 0], radius: (Math.hypot(width, height) / 2) * pixelSize };
}

/** The same picture as a view of space from the top, so that handles, labels and clicks have one kind of view to know. */
export function seenFromTop({ center, pixelSize, width, height }: PlaneView): View {
  const camera = { ...HOME, ...AXIS_VIEWS.top, orthographic: true, target: resized(center, 3) };
  const view = viewOf({ ...camera, reach: reachOf({ center, pixelSize, width, height }) }, width, height);
  return { ...view, right: [1, 0, 0], up: [0, 1, 0], forward: [0, 0, -1], focalLength: view.distance / pixelSize };
}

/** The same view, in pixels that are `magnification` times as large. */
export function coarsenedPlane({ center, pixelSize, width, height }: PlaneView, magnification: number): PlaneView {
  return { center, pixelSize: pixelSize * magnification, width: width / magnification, height: height / magnification };
}

/** Half the shorter side of the picture. */
export function reachOf({ pixelSize, width, height }: PlaneView): number {
  return (pixelSize * Math.min(width, height)) / 2;
}

export function reaching(center: Vector, reach: number, width: number, height: number): PlaneCamera {
  return { center, pixelSize: limited((2 * reach) / Math.min(width, height), center) };
}

export function pannedPlane({ center, pixelSize }: PlaneCamera, dx: number, dy: number): PlaneCamera {
  return { center: [center[0] - dx * pixelSize, center[1] + dy * pixelSize], pixelSize };
}

/** Magnifies by `factor`, and keeps what is at the pixel in its place. */
export function zoomedPlane(
  view: PlaneView,
  factor: number,
  [x, y]: Pixel = [view.width / 2, view.height / 2],
): PlaneCamera {
  const pixelSize = limited(view.pixelSize / factor, view.center);
  const shrink = view.pixelSize - pixelSize;
  return { center: pointAtPixel({ ...view, pixelSize: shrink }, [x, y]), pixelSize };
}

export function fittedPlane({ low, high }: Rectangle, width: number, height: number): PlaneCamera {
  const center = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2];
  const pixelSize = FIT_MARGIN * Math.max((high[0] - low[0]) / width, (high[1] - low[1]) / height);
  return { center, pixelSize: limited(pixelSize, center) };
}
