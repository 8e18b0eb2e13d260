import { expect, type Locator, type Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { addScaled, cross, distance, dot, subtract, unit, type Vector } from '../../../engine/numeric/vector';

export type Pixel = readonly [x: number, y: number];
export type Hue = 'red' | 'green' | 'blue';

export const viewportOf = (page: Page): Locator => page.getByTestId('viewport');

/** Hides all that is not drawn on a canvas. */
export const CANVASES_ONLY =
  'body * { visibility: hidden !important } body .scene canvas { visibility: visible !important; outline: none }';

/** So that no entity is highlighted, and only free points have handles. The focus is left in the picture. */
export async function deselect(page: Page): Promise<void> {
  await viewportOf(page).last().press('Alt+a');
  await expect(page.locator('[data-node][aria-current=true]')).toHaveCount(0);
}

/** A viewport's pixels, with a camera that shares no code with the app's. */
export class Photograph {
  readonly eye: Vector;
  readonly target: Vector;
  readonly orthographic: boolean;
  private readonly focalLength: number;
  private readonly axes: readonly [right: Vector, up: Vector, forward: Vector];

  /** Waits for the refined picture. Buttons and notices over the canvas are left out. */
  static async of(page: Page, index = 0): Promise<Photograph> {
    const canvas = viewportOf(page).nth(index);
    await expect(canvas).toHaveAttribute('data-settled', 'true');
    const box = (await canvas.boundingBox())!;
    const clip = {
      x: Math.round(box.x),
      y: Math.round(box.y),
      width: Math.round(box.width),
      height: Math.round(box.height),
    };
    return new Photograph(
      PNG.sync.read(await page.screenshot({ clip, style: CANVASES_ONLY })),
      (await canvas.getAttribute('data-camera'))!,
      box,
    );
  }

  private constructor(
    private readonly image: { width: number; height: number; data: Uint8Array },
    camera: string,
    private readonly corner: { x: number; y: number },
  ) {
    const { up, ...seen } = JSON.parse(camera);
    ({ eye: this.eye, target: this.target, focalLength: this.focalLength, orthographic: this.orthographic } = seen);
    const forward = unit(subtract(this.target, this.eye));
    // Only at a pole does z not say which way is up.
    const right = unit(cross(forward, Math.abs(forward[2]) > 1 - 1e-9 ? up : [0, 0, 1]));
    this.axes = [right, cross(right, forward), forward];
  }

  /** All but those on the border. */
  pixels(): Pixel[] {
    const { width, height } = this.image;
    const pixels: Pixel[] = [];
    for (let y = 2; y < height - 2; y++) for (let x = 2; x < width - 2; x++) pixels.push([x, y]);
    return pixels;
  }

  colorAt([x, y]: Pixel): number[] {
    const start = 4 * (Math.floor(y) * this.image.width + Math.floor(x));
    const { data } = this.image;
    return [data[start], data[start + 1], data[start + 2]];
  }

  /** The primary colour that clearly leads at a pixel, if one does. */
  hueAt(pixel: Pixel): Hue | undefined {
    const color = this.colorAt(pixel);
    const first = Math.max(...color);
    const second = color[0] + color[1] + color[2] - first - Math.min(...color);
    return first - second > 30 ? (['red', 'green', 'blue'] as const)[color.indexOf(first)] : undefined;
  }

  pixelOf(point: Vector): Pixel {
    const [right, up, away] = this.axes.map((axis) => dot(subtract(point, this.eye), axis));
    const depth = this.orthographic ? this.pixelSize() * this.focalLength : away;
    return [
      this.image.width / 2 + (this.focalLength * right) / depth,
      this.image.height / 2 - (this.focalLength * up) / depth,
    ];
  }

  /** Where a point is on the page. */
  placeOf(point: Vector): { x: number; y: number } {
    const [x, y] = this.pixelOf(point);
    return { x: this.corner.x + x, y: this.corner.y + y };
  }

  /** The pixels that differ visibly from another photograph's. */
  changesFrom(other: Photograph): Pixel[] {
    return this.pixels().filter((pixel) => distance(this.colorAt(pixel), other.colorAt(pixel)) > 4);
  }

  /** The direction from the eye through the middle of a pixel. */
  rayAt([x, y]: Pixel): Vector {
    const [right, up, forward] = this.axes;
    const across = addScaled(forward, right, (x + 0.5 - this.image.width / 2) / this.focalLength);
    return unit(addScaled(across, up, (this.image.height / 2 - y - 0.5) / this.focalLength));
  }

  /** The length that one pixel spans at the target. */
  pixelSize(): number {
    return Math.hypot(...subtract(this.target, this.eye)) / this.focalLength;
  }
}
