import { CyclideError } from '../../../../engine/error';
import { fitted, viewOf } from '../../viewport/shared/camera';
import { coarsened } from '../../viewport/shared/magnification';
import { restoredCamera } from '../../viewport/shared/saved-camera';
import { ContentBuilder } from '../../viewport/shared/scene-content';
import type { Appearance, DrawnView } from '../../viewport/shared/viewer';
import { withProfiles } from '../../viewport/space/profiles';
import {
  NOTHING_DRAWN,
  passAfter,
  pixelCost,
  SAMPLE_OFFSETS,
  type Pass,
} from '../../viewport/space/render/frame-pacing';
import { pictureOf } from '../../viewport/space/render/picture';
import { Renderer } from '../../viewport/space/render/renderer';
import { proving } from '../../../../engine/geometry/draw/preview';
import { nextSlice, runInSlices } from '../../../../engine/numeric/scheduler';
import type { Progress } from '../../../state/storage/worker-calls';
import type { OffscreenRenderer, Shot } from './offscreen-renderer';
import type { PictureSize } from './picture-size';

/** Pixels times their cost. A browser resets a graphics card that spends too long on one draw. */
const WORK_PER_STRIP = 3_000_000;

export class OffscreenSpaceRenderer implements OffscreenRenderer {
  readonly canvas = document.createElement('canvas');
  private readonly renderer: Renderer;

  constructor(
    private readonly size: PictureSize,
    private readonly magnification: number,
    private readonly appearance: Appearance,
    private readonly builder = new ContentBuilder(),
  ) {
    const renderer = Renderer.on(this.canvas);
    if (!renderer) throw new CyclideError('A picture in 3D needs WebGL2, which this browser does not give.');
    this.renderer = renderer;
    renderer.resize(size.width, size.height);
  }

  async draw({ items, camera }: Shot, progress: Progress): Promise<DrawnView> {
    const { renderer, magnification } = this;
    const { width, height } = this.size;
    const quick = this.builder.build(items, false);
    await runInSlices(proving(this.builder.incomplete), progress.signal);
    const content = this.builder.incomplete.length ? this.builder.build(items, false) : quick;
    const frame = camera?.target && camera.reach ? undefined : content.whole;
    const placed = frame ? fitted(restoredCamera(camera), frame) : restoredCamera(camera);
    const view = coarsened(viewOf(placed, width, height, content.whole), magnification);
    const drawnView = { view, content: withProfiles(content, view) };

    this.checkGraphics();
    renderer.begin(pictureOf(drawnView, this.appearance, magnification), { left: 0, bottom: 0, width, height }, 1);
    const samples = content.surfaces.length ? SAMPLE_OFFSETS.length : 1;
    const after = (pass: Pass): Pass | undefined =>
      passAfter(pass, width, height, WORK_PER_STRIP / pixelCost(content), samples);
    for (let pass = after(NOTHING_DRAWN); pass; pass = after(pass)) {
      renderer.draw(pass);
      while (renderer.isBusy()) await nextSlice(progress.signal);
      this.checkGraphics();
      progress.report?.((pass.sample + (pass.firstRow + pass.rows) / height) / samples);
    }
    return drawnView;
  }

  dispose(): void {
    this.renderer.dispose();
    this.renderer.giveUpContext();
  }

  private checkGraphics(): void {
    if (this.renderer.wasRefused)
      throw new CyclideError('The graphics driver would not compile a shader for this picture. Try another browser.');
    if (this.renderer.isLost() || !this.renderer.fillsCanvas())
      throw new CyclideError('The browser’s graphics could not draw a picture of this size. Try a smaller one.');
  }
}
