import { planeFigureOf } from '../../../../engine/geometry/draw/figures-of-locus';
import { enlarged } from '../../../../engine/geometry/figures/balls';
import { paintPlane } from '../../viewport/plane/paint-plane';
import { cameraFor } from '../../viewport/plane/plane-framing';
import { planeSceneOf } from '../../viewport/plane/plane-scene';
import { ballOf, coarsenedPlane, seenFromTop } from '../../viewport/plane/plane-view';
import type { Appearance, DrawnView } from '../../viewport/shared/viewer';
import type { OffscreenRenderer, Shot } from './offscreen-renderer';
import type { PictureSize } from './picture-size';

/** Curves end beyond the corners, so that their caps are not seen. */
const OVERSCAN = 1.1;

export class OffscreenPlaneRenderer implements OffscreenRenderer {
  readonly canvas: HTMLCanvasElement;

  constructor(
    { width, height }: PictureSize,
    private readonly magnification: number,
    private readonly appearance: Appearance,
  ) {
    this.canvas = Object.assign(document.createElement('canvas'), { width, height });
  }

  async draw(shot: Shot): Promise<DrawnView> {
    const { width, height } = this.canvas;
    const { items, notices } = planeSceneOf(shot.items);
    const view = coarsenedPlane({ ...cameraFor(shot.camera, items, width, height), width, height }, this.magnification);
    const ball = enlarged(ballOf(view), OVERSCAN);
    const figures = new Map(items.flatMap(({ loci }) => loci.map((locus) => [locus, planeFigureOf(locus, ball)])));
    const drawings = paintPlane(this.canvas, view, items, figures, this.appearance);
    return { view: seenFromTop(view), content: { surfaces: [], drawings, notices } };
  }

  dispose(): void {
    // Browsers free a canvas's memory only when they collect it, unless it is emptied.
    this.canvas.width = 0;
  }
}
