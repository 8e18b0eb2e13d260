import { multiplesWithin, roundStep, tickText } from '../shared/ticks';
import { pixelOf, pointAtPixel, type PlaneView } from './plane-view';

export interface Tick {
  /** In CSS pixels along the axis. */
  readonly at: number;
  /** Absent where the numbers would crowd. */
  readonly text?: string;
}

export interface Axis {
  /** In CSS pixels across the axis. */
  readonly across: number;
  /** The true axis is out of view, and this one is a ruler along the bottom or the left, clear of the tools. */
  readonly pinned: boolean;
  /** 1 if the numbers are below or right of the line, and −1 if above or left. */
  readonly side: 1 | -1;
  readonly ticks: readonly Tick[];
  /** The fine grid lines, in CSS pixels along the axis. */
  readonly fine: readonly number[];
}

/** Lengths on the screen, in CSS pixels. */
const LEAST_STEP = 48;
const CHARACTER_WIDTH = 6.6;
const NUMBER_GAP = 16;
const NUMBER_HEIGHT = 24;
/** At the far end, for the arrow and the name. */
const TIP_ROOM = 22;

/** The x and y axes of a view. They share one step, so the grid is square. */
export function axesFor(view: PlaneView): [Axis, Axis] {
  const step = roundStep(LEAST_STEP * view.pixelSize);
  const fineStep = step / (step.toExponential().startsWith('2') ? 4 : 5);
  const [low, high] = [pointAtPixel(view, [0, view.height]), pointAtPixel(view, [view.width, 0])];
  const origin = pixelOf(view, [0, 0]);
  const size = [view.width, view.height];
  const inView = origin.map((at, axis) => at >= 0 && at <= size[axis]);

  const axisAlong = (axis: number): Axis => {
    const other = 1 - axis;
    const place = (value: number): number => pixelOf(view, [value, value])[axis];
    const values = multiplesWithin(step, low[axis], high[axis]);
    const texts = values.map((value) => tickText(value, step));
    const width = CHARACTER_WIDTH * Math.max(0, ...texts.map(({ length }) => length));
    const stride = axis === 0 ? Math.ceil(((width + NUMBER_GAP) * view.pixelSize) / step) : 1;
    const half = axis === 0 ? width / 2 : NUMBER_HEIGHT / 3;
    const [first, last] = axis === 0 ? [half, size[0] - half - TIP_ROOM] : [half + TIP_ROOM, size[1] - NUMBER_HEIGHT];
    const across = inView[other] ? origin[other] : [view.height, 0][axis];
    const isUsual = axis === 0 ? across < view.height - NUMBER_HEIGHT : across > width + NUMBER_GAP;
    return {
      across,
      pinned: !inView[other],
      side: isUsual === (axis === 0) ? 1 : -1,
      ticks: values.map((value, i) => {
        const at = place(value);
        const isCrossing = value === 0 && inView[other];
        const isNumbered = Math.round(value / step) % stride === 0 && at >= first && at <= last && !isCrossing;
        return { at, text: isNumbered ? texts[i] : undefined };
      }),
      fine: multiplesWithin(fineStep, low[axis], high[axis]).map(place),
    };
  };
  return [axisAlong(0), axisAlong(1)];
}
