import { expect, type Locator, type Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { addScaled, cross, dot, subtract, unit, type Vector } from '../../../engine/geometry/vector';

export type Pixel = readonly [x: number, y: number];
export type Hue = 'red' | 'green' | 'blue';

export const viewportOf = (page: Page): Locator => page.getByTestId('viewport');

/** The viewport's pixels, with a pinhole camera that shares no code with the app's. */
export class Photograph {
  readonly eye: Vector;
  readonly target: Vector;
  private readonly focalLength: number;
  private readonly axes: readonly [right: Vector, up: Vector, forward: Vector];

  /** Waits for the refined picture. Buttons and notices over the canvas are left out. */
  static async of(page: Page): Promise<Photograph> {
    const canvas = viewportOf(page);
    await expect(canvas).toHaveAttribute('data-settled', 'true');
    const box = (await canvas.boundingBox())!;
    const style =
      'body * { visibility: hidden !important } body [data-testid=viewport] { visibility: visible !important; outline: none }';
    const clip = {
      x: Math.round(box.x),
      y: Math.round(box.y),
      width: Math.round(box.width),
      height: Math.round(box.height),
    };
    return new Photograph(
      PNG.sync.read(await page.screenshot({ clip, style })),
      (await canvas.getAttribute('data-camera'))!,
    );
  }

  private constructor(
    private readonly image: { width: number; height: number; data: Uint8Array },
    camera: string,
  ) {
    ({ eye: this.eye, target: this.target, focalLength: this.focalLength } = JSON.parse(camera));
    const forward = unit(subtract(this.target, this.eye));
    const right = unit(cross(forward, [0, 0, 1]));
    this.axes = [right, cross(right, forward), forward];
  }

  /** All but those on the border. */
  pixels(): Pixel[] {
    const { width, height } = this.image;
    return Array.from({ length: (width - 4) * (height - 4) }, (_, i) => [
      2 + (i % (width - 4)),
      2 + Math.floor(i / (width - 4)),
    ]);
  }

  colorAt([x, y]: Pixel): number[] {
    const start = 4 * (Math.floor(y) * this.image.width + Math.floor(x));
    return [...this.image.data.subarray(start, start + 3)];
  }

  /** The primary colour that clearly leads at a pixel, if one does. */
  hueAt(pixel: Pixel): Hue | undefined {
    const color = this.colorAt(pixel);
    const [first, second] = color.toSorted((a, b) => b - a);
    return first - second > 30 ? (['red', 'green', 'blue'] as const)[color.indexOf(first)] : undefined;
  }

  pixelOf(point: Vector): Pixel {
    const [right, up, depth] = this.axes.map((axis) => dot(subtract(point, this.eye), axis));
    return [
      this.image.width / 2 + (this.focalLength * right) / depth,
      this.image.height / 2 - (this.focalLength * up) / depth,
    ];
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
