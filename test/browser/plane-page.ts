import { expect, type Locator, type Page } from '@playwright/test';
import { PNG } from 'pngjs';
import type { EditorPage } from './editor-page';
import { deselect } from './setup/photograph';

export type Pair = readonly [x: number, y: number];

const RED = '#ff0000';

/** The plane view's pixels. Positions are in the plane's own units, and lengths on the screen in CSS pixels. */
export class PlanePicture {
  constructor(
    private readonly image: { width: number; height: number; data: Uint8Array },
    readonly center: Pair,
    readonly pixelSize: number,
    private readonly ratio: number,
  ) {}

  get width(): number {
    return this.image.width / this.ratio;
  }

  /** The width and the height of what is in view. */
  get span(): Pair {
    return [this.width * this.pixelSize, (this.image.height / this.ratio) * this.pixelSize];
  }

  /** The ink within `radius` pixels of a point: its area in square pixels, and how far its centroid is from the point. */
  inkAround(point: Pair, radius: number): { area: number; offset: number } {
    const [cx, cy] = this.devicePixelOf(point);
    const reach = radius * this.ratio;
    let [sum, sumX, sumY] = [0, 0, 0];
    for (let y = Math.floor(cy - reach); y <= cy + reach; y++) {
      for (let x = Math.floor(cx - reach); x <= cx + reach; x++) {
        const [dx, dy] = [x + 0.5 - cx, y + 0.5 - cy];
        const ink = this.cover(x, y) * Math.max(0, Math.min(1, reach + 0.5 - Math.hypot(dx, dy)));
        [sum, sumX, sumY] = [sum + ink, sumX + ink * dx, sumY + ink * dy];
      }
    }
    return { area: sum / this.ratio ** 2, offset: Math.hypot(sumX, sumY) / sum / this.ratio };
  }

  /** How much of the pixel at a point is inked, from 0 to 1. */
  inkAt(point: Pair): number {
    const [x, y] = this.devicePixelOf(point);
    return this.cover(Math.floor(x), Math.floor(y));
  }

  /** The middle of every pixel that is mostly ink. */
  inkedPoints(): Pair[] {
    const { width, height } = this.image;
    const step = this.pixelSize / this.ratio;
    const points: Pair[] = [];
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (this.cover(x, y) < 0.5) continue;
        points.push([this.center[0] + (x + 0.5 - width / 2) * step, this.center[1] - (y + 0.5 - height / 2) * step]);
      }
    }
    return points;
  }

  /** Whether a point is well inside the picture. */
  holds([x, y]: Pair): boolean {
    const [across, up] = this.span;
    return Math.abs(x - this.center[0]) < 0.47 * across && Math.abs(y - this.center[1]) < 0.47 * up;
  }

  private devicePixelOf([x, y]: Pair): Pair {
    const scale = this.ratio / this.pixelSize;
    return [this.image.width / 2 + (x - this.center[0]) * scale, this.image.height / 2 - (y - this.center[1]) * scale];
  }

  /** Red ink has almost no green, and the page is almost all green. Grey, which is no ink, has as much red. */
  private cover(x: number, y: number): number {
    const start = 4 * (y * this.image.width + x);
    return Math.max(0, this.image.data[start] - this.image.data[start + 1]) / 203;
  }
}

/** The plane view, driven as a user drives it. */
export class PlanePage {
  readonly canvas: Locator;
  private readonly page: Page;
  private opened = 0;

  constructor(private readonly editor: EditorPage) {
    this.page = editor.page;
    this.canvas = this.page.getByTestId('viewport');
  }

  /** Opens a graph in which only the last node is shown, in red. */
  async show(nodes: readonly object[], model = 'tcga-2d'): Promise<PlanePicture> {
    const label = `Figure ${++this.opened}`;
    const viewed = nodes.map((node) =>
      node === nodes.at(-1)
        ? { ...node, label, view: { visible: true, color: RED } }
        : { ...node, view: { visible: false } },
    );
    await this.editor.openNodes(viewed, model);
    await expect(this.canvas).toHaveAttribute('aria-label', `2D view of ${label}`);
    await deselect(this.page);
    return this.picture();
  }

  showEquation(equation: string): Promise<PlanePicture> {
    return this.show([{ id: 'curve', type: 'extract.equation', inputs: { equation } }]);
  }

  async picture(): Promise<PlanePicture> {
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    await expect(this.canvas).toHaveAttribute('data-settled', 'true');
    const { center, pixelSize } = JSON.parse((await this.canvas.getAttribute('data-camera'))!);
    const box = await this.box();
    const ratio = await this.page.evaluate(() => devicePixelRatio);
    const whole = (length: number): number => Math.round(length);
    const clip = { x: whole(box.x), y: whole(box.y), width: whole(box.width), height: whole(box.height) };
    const style = '.tools, .foot, .handles { visibility: hidden }';
    return new PlanePicture(PNG.sync.read(await this.page.screenshot({ clip, style })), center, pixelSize, ratio);
  }

  async box(): Promise<{ x: number; y: number; width: number; height: number }> {
    return (await this.canvas.boundingBox())!;
  }

  /** Where a point of the plane is on the page. */
  async placeOf([x, y]: Pair, { center, pixelSize }: PlanePicture): Promise<{ x: number; y: number }> {
    const box = await this.box();
    return {
      x: Math.round(box.x + box.width / 2 + (x - center[0]) / pixelSize),
      y: Math.round(box.y + box.height / 2 - (y - center[1]) / pixelSize),
    };
  }

  /** Turns the wheel over a point until the picture is `factor` times larger. */
  async zoom(point: Pair, factor: number): Promise<PlanePicture> {
    let picture = await this.picture();
    // The pointer rests on whole pixels, so it is aimed again before its error has grown large.
    const stages = Math.ceil(Math.abs(Math.log(factor)) / Math.log(50));
    for (let stage = 0; stage < stages; stage++) {
      const { x, y } = await this.placeOf(point, picture);
      await this.page.mouse.move(x, y);
      for (let notch = 0; notch < 8; notch++) await this.page.mouse.wheel(0, -Math.log(factor) / stages / 8 / 0.0015);
      picture = await this.picture();
    }
    return picture;
  }
}
