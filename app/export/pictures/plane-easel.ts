import { planeFigureOf } from '../../../engine/geometry/drawing';
import { cameraFor } from '../../plane/framing';
import { paintPlane } from '../../plane/paint-plane';
import { planeSceneOf } from '../../plane/plane-scene';
import { ballOf, coarsened, seenFromTop } from '../../plane/plane-view';
import { enlarged } from '../../viewport/balls';
import type { Appearance, Sight } from '../../viewport/viewer';
import type { Easel, Shot } from './shot';
import type { Size } from './size';

/** Curves end beyond the corners, so that their caps are not seen. */
const OVERSCAN = 1.1;

export class PlaneEasel implements Easel {
  readonly canvas: HTMLCanvasElement;

  constructor(
    { width, height }: Size,
    private readonly magnification: number,
    private readonly appearance: Appearance,
  ) {
    this.canvas = Object.assign(document.createElement('canvas'), { width, height });
  }

  async draw(shot: Shot): Promise<Sight> {
    const { width, height } = this.canvas;
    const { items, notices } = planeSceneOf(shot.items);
    const view = coarsened({ ...cameraFor(shot.camera, items, width, height), width, height }, this.magnification);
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
