import { CyclideError } from '../../../../engine/error';
import { freshContext } from '../../../ui/canvas';
import type { ContentBuilder } from '../../viewport/shared/scene-content';
import type { Appearance } from '../../viewport/shared/viewer';
import type { Progress } from '../../../state/storage/worker-calls';
import { OffscreenPlaneRenderer } from './offscreen-plane-renderer';
import type { OffscreenRenderer, Shot } from './offscreen-renderer';
import { OffscreenSpaceRenderer } from './offscreen-space-renderer';
import { paintNameTags } from './paint-name-tags';
import type { PictureSize } from './picture-size';

/** What stays the same from one picture to the next. */
export interface ImageSetup {
  readonly size: PictureSize;
  readonly flat: boolean;
  readonly appearance: Appearance;
  readonly labels: boolean;
  readonly transparent: boolean;
  /** Of lines and type. By default they grow with the picture. */
  readonly magnification?: number;
  /** It knows where a viewport cuts its unbounded surfaces. */
  readonly builder?: ContentBuilder;
}

/** In pixels. Up to this shorter side, lines and type are as large as in a viewport. */
const USUAL_SIDE = 600;

/** Makes finished pictures with the viewports' own renderers: the ground, the figures and their names. */
export class ImageComposer {
  readonly canvas: HTMLCanvasElement;
  private readonly renderer: OffscreenRenderer;
  private readonly magnification: number;

  constructor(private readonly setup: ImageSetup) {
    const { size, flat, appearance, builder } = setup;
    const { width, height } = size;
    this.canvas = Object.assign(document.createElement('canvas'), { width, height });
    this.magnification = setup.magnification ?? Math.max(1, Math.min(width, height) / USUAL_SIDE);
    this.renderer = flat
      ? new OffscreenPlaneRenderer(size, this.magnification, appearance)
      : new OffscreenSpaceRenderer(size, this.magnification, appearance, builder);
  }

  /** Leaves the picture on `canvas`. */
  async take(shot: Shot, progress: Progress = {}): Promise<void> {
    const drawnView = await this.renderer.draw(shot, progress);
    const context = freshContext(this.canvas);
    if (!this.setup.transparent) {
      context.fillStyle = getComputedStyle(document.documentElement).getPropertyValue('--surface-1');
      context.fillRect(0, 0, this.canvas.width, this.canvas.height);
    }
    context.drawImage(this.renderer.canvas, 0, 0);
    context.scale(this.magnification, this.magnification);
    paintNameTags(context, drawnView, Boolean(this.setup.labels));
  }

  async encoded(type: 'image/png' | 'image/webp', quality?: number): Promise<Uint8Array> {
    const blob = await new Promise<Blob | null>((resolve) => this.canvas.toBlob(resolve, type, quality));
    if (blob?.type !== type) throw new CyclideError('The browser could not encode the picture. Try a smaller one.');
    return new Uint8Array(await blob.arrayBuffer());
  }

  dispose(): void {
    this.renderer.dispose();
  }
}
