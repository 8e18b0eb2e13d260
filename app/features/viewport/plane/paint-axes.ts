import type { Palette } from '../shared/palette';
import type { Axis } from './axes';
import type { Pixel, PlaneView } from './plane-view';

const NAME_FONT = 'italic 18px KaTeX_Math, "Times New Roman", serif';
const NUMBER_FONT = '11px "Inter Variable", system-ui, sans-serif';
/** In CSS pixels. */
const TICK = 3;
const ARROW = { length: 10, halfWidth: 3.5 };
const HALO = 3;
const FINE_GRID_SHARE = 0.35;

type Context = CanvasRenderingContext2D;
type Axes = readonly [Axis, Axis];

/** A hairline across `axis` at `at`, on whole device pixels so that it is sharp. */
function rule(context: Context, axis: number, at: number, from: number, to: number): void {
  const { a, d } = context.getTransform();
  const ratio = axis === 0 ? a : d;
  const thickness = Math.max(1, Math.floor(ratio + 0.01));
  const start = Math.round(at * ratio - thickness / 2) / ratio;
  if (axis === 0) context.rect(start, from, thickness / ratio, to - from);
  else context.rect(from, start, to - from, thickness / ratio);
}

/** The grid and the axes' lines, which go under the curves. */
export function paintGrid(context: Context, { width, height }: PlaneView, axes: Axes, palette: Palette): void {
  const size = [width, height];
  const fill = (color: string, opacity: number, outline: (axis: Axis, index: number) => void): void => {
    context.beginPath();
    axes.forEach(outline);
    [context.fillStyle, context.globalAlpha] = [color, opacity];
    context.fill();
  };
  fill(palette.grid, palette.gridOpacity * FINE_GRID_SHARE, ({ fine }, i) => {
    for (const at of fine) rule(context, i, at, 0, size[1 - i]);
  });
  fill(palette.grid, palette.gridOpacity * (1 - FINE_GRID_SHARE), ({ ticks }, i) => {
    for (const { at } of ticks) rule(context, i, at, 0, size[1 - i]);
  });
  fill(palette.axis, 1, ({ across, pinned, ticks }, i) => {
    if (!pinned) rule(context, 1 - i, across, 0, size[i]);
    for (const { at } of ticks) rule(context, i, at, across - TICK, across + TICK);
  });
  fill(palette.axis, 1, ({ across, pinned }, i) => {
    if (pinned) return;
    const [tip, neck] = i === 0 ? [width, width - ARROW.length] : [0, ARROW.length];
    const corner = (along: number, off: number): Pixel => (i === 0 ? [along, across + off] : [across + off, along]);
    context.moveTo(...corner(tip, 0));
    context.lineTo(...corner(neck, ARROW.halfWidth));
    context.lineTo(...corner(neck, -ARROW.halfWidth));
  });
}

/** The numbers and names. Each clears the grid around itself. */
export function paintLabels(context: Context, { width }: PlaneView, [x, y]: Axes, palette: Palette): void {
  const write = (text: string, left: number, top: number): void => {
    context.globalCompositeOperation = 'destination-out';
    context.strokeText(text, left, top);
    context.globalCompositeOperation = 'source-over';
    context.fillText(text, left, top);
  };
  const besideY = y.side > 0 ? 'left' : 'right';
  [context.lineWidth, context.lineJoin, context.textBaseline] = [HALO, 'round', 'middle'];

  [context.font, context.fillStyle, context.textAlign] = [NUMBER_FONT, palette.tick, 'center'];
  for (const { at, text } of x.ticks) if (text) write(text, at, x.across + 13 * x.side);
  context.textAlign = besideY;
  for (const { at, text } of y.ticks) if (text) write(text, y.across + 7 * y.side, at);
  if (!x.pinned && !y.pinned) write('0', y.across + 7 * y.side, x.across + 13 * x.side);

  [context.font, context.fillStyle] = [NAME_FONT, palette.axisName];
  write('y', y.across + 9 * y.side, 11);
  context.textAlign = 'right';
  write('x', width - 5, x.across + 14 * x.side);
}
