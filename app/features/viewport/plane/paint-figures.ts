import type { PlaneFigure } from '../../../../engine/geometry/figures/figure';
import type { Vector } from '../../../../engine/numeric/vector';
import type { SceneItem } from '../../../state/scene-item';
import { curveInk, type Palette } from '../shared/palette';
import { pixelOf, type Pixel, type PlaneView } from './plane-view';
import { BLEED, screenRuns } from './screen-runs';

/** The figures of one item. */
export interface Layer {
  readonly item: SceneItem;
  readonly highlighted: boolean;
  readonly figures: readonly PlaneFigure[];
}

/** In CSS pixels. */
const CURVE_WIDTH = 2;
const POINT_RADIUS = 4;
const HANDLE_RADIUS = 4.5;
const HANDLE_WIDTH = 1.5;
/** An oval smaller than the pen leaves a dot of this radius: plain to see, yet smaller than a point. */
const SPECK_RADIUS = 2;
const HALO_MARGIN = 4;
const HALO_OPACITY = 0.3;
const INCIDENTAL_OPACITY = 0.5;

type Context = CanvasRenderingContext2D;

const isSpeck = (run: readonly Pixel[]): boolean =>
  run.every(([x, y]) => Math.hypot(x - run[0][0], y - run[0][1]) < CURVE_WIDTH);

function outlineCircle(context: Context, [x, y]: Pixel, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

function paintRun(context: Context, run: readonly Pixel[]): void {
  if (isSpeck(run)) {
    const middle = (axis: number): number => run.reduce((sum, pixel) => sum + pixel[axis], 0) / run.length;
    outlineCircle(context, [middle(0), middle(1)], SPECK_RADIUS);
    return context.fill();
  }
  context.beginPath();
  for (let i = 0; i < run.length; i++) context.lineTo(run[i][0], run[i][1]);
  context.stroke();
}

/** A band about what is selected, then all the curves, and over them all the points. */
export function paintFigures(
  context: Context,
  view: PlaneView,
  layers: readonly Layer[],
  palette: Palette,
  marksHandles: boolean,
): void {
  const eachFigure = (paint: (figure: PlaneFigure, item: SceneItem) => void): void => {
    for (const { item, figures } of layers) {
      const channels = curveInk(item.color, palette).map((value) => Math.round(255 * value));
      context.strokeStyle = context.fillStyle = `rgb(${channels.join(' ')})`;
      context.globalAlpha = item.incidental ? INCIDENTAL_OPACITY : 1;
      for (const figure of figures) paint(figure, item);
    }
  };
  const inView = (points: readonly Vector[]): Pixel[] =>
    points
      .map((point) => pixelOf(view, point))
      .filter(([x, y]) => x > -BLEED && y > -BLEED && x < view.width + BLEED && y < view.height + BLEED);

  [context.lineWidth, context.lineCap, context.lineJoin] = [CURVE_WIDTH + 2 * HALO_MARGIN, 'round', 'round'];
  context.globalAlpha = HALO_OPACITY;
  for (const { item, figures } of layers.filter(({ highlighted }) => highlighted)) {
    context.strokeStyle = context.fillStyle = item.color;
    for (const { polylines, points } of figures) {
      for (const run of polylines.flatMap((polyline) => screenRuns(view, polyline))) paintRun(context, run);
      for (const pixel of inView(points)) {
        outlineCircle(context, pixel, POINT_RADIUS + 2 * HALO_MARGIN);
        context.fill();
      }
    }
  }

  context.lineWidth = CURVE_WIDTH;
  eachFigure(({ polylines }) => {
    for (const polyline of polylines) for (const run of screenRuns(view, polyline)) paintRun(context, run);
  });
  context.lineWidth = HANDLE_WIDTH;
  eachFigure(({ points, handles }, { dotScale = 1 }) => {
    const radius = POINT_RADIUS * dotScale;
    for (const pixel of inView(points)) {
      // So small, a square looks the same, and is many times as quick.
      if (radius < SPECK_RADIUS) context.fillRect(pixel[0] - radius, pixel[1] - radius, 2 * radius, 2 * radius);
      else {
        outlineCircle(context, pixel, radius);
        context.fill();
      }
    }
    for (const pixel of inView(marksHandles ? handles : [])) {
      outlineCircle(context, pixel, HANDLE_RADIUS);
      context.stroke();
    }
  });
}
