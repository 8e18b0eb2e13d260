import { addScaled, AXES, axisVector, distance, norm, ORIGIN, type Vector } from '../../../../../engine/numeric/vector';
import { project, type ScreenPoint, type View } from '../../shared/camera';
import { multiplesWithin, roundStep, tickText } from '../../shared/ticks';

/** Text centred on a point of the screen. */
export interface Label extends ScreenPoint {
  readonly text: string;
  readonly role: 'axis' | 'tick';
}

export type Segment = readonly [Vector, Vector];

/** The axes and the grid for one view. The grid has a node at `crossing`. */
export interface Guides {
  readonly step: number;
  readonly crossing: Vector;
  /** The axis that the grid is square to. Absent where there is no grid. */
  readonly gridNormal?: number;
  readonly lines: readonly Segment[];
  readonly arrowheads: readonly Segment[];
  readonly labels: readonly Label[];
}

export const NO_GUIDES: Guides = { step: 1, crossing: ORIGIN, lines: [], arrowheads: [], labels: [] };

/** Lengths on the screen, in CSS pixels. */
const LEAST_STEP = 44;
const ARROW_LENGTH = 11;
const TICK_LENGTH = 3;
const NAME_ROOM = 26;
const CHARACTER_WIDTH = 6.5;
const LINE_HEIGHT = 13;

/** The origin while it is in view. Otherwise the axes move to round coordinates, so that there is always a scale. */
function crossingFor({ camera: { target, reach } }: View, step: number): Vector {
  if (norm(target) < 0.85 * reach) return ORIGIN;
  return target.map((value) => (Math.abs(value) < 0.45 * reach ? 0 : Math.round(value / step) * step));
}

const halfWidth = (text: string): number => (text.length * CHARACTER_WIDTH) / 2;

function overlap(a: Label, b: Label): boolean {
  return Math.abs(a.x - b.x) < halfWidth(a.text) + halfWidth(b.text) + 4 && Math.abs(a.y - b.y) < LINE_HEIGHT;
}

/** Sets the text clear of `point`, along the screen direction (dx, dy). */
function beside(point: ScreenPoint, [dx, dy]: Vector, gap: number, text: string, role: Label['role']): Label {
  const offset = gap + Math.abs(dx) * halfWidth(text) + (Math.abs(dy) * LINE_HEIGHT) / 2;
  return { x: point.x + dx * offset, y: point.y + dy * offset, depth: point.depth, text, role };
}

export function guidesFor(view: View): Guides {
  const { target, reach } = view.camera;
  const pixel = view.distance / view.focalLength;
  const step = roundStep(Math.max(LEAST_STEP * pixel, reach / 8));
  const crossing = crossingFor(view, step);
  const radius = Math.max(reach / 2, reach - NAME_ROOM * pixel);
  // A level grid is seen edge on from the front or the side, so there it stands up.
  const gridNormal = [0, 1].find((axis) => Math.abs(view.forward[axis]) > 1 - 1e-9) ?? 2;
  const lines: Segment[] = [];
  const arrowheads: Segment[] = [];
  const names: Label[] = [];
  const numbers: Label[] = [];

  AXES.forEach((name, axis) => {
    const at = (value: number): Vector => crossing.with(axis, value);
    // Each axis spans the ball that is in view, so that its name is in view too.
    const half = Math.sqrt(Math.max(0, radius ** 2 - distance(at(target[axis]), target) ** 2));
    const low = Math.min(target[axis] - half, crossing[axis] - 0.15 * reach);
    const high = Math.max(target[axis] + half, crossing[axis] + 0.15 * reach);
    const [tail, tip] = [project(view, at(low)), project(view, at(high))];
    const length = Math.hypot(tip.x - tail.x, tip.y - tail.y);
    // Seen end on, an axis has no room for its marks.
    if (length < 4 * ARROW_LENGTH || Math.abs(view.forward[axis]) > 1 - 1e-9) return;

    const along = [(tip.x - tail.x) / length, (tip.y - tail.y) / length];
    const side = Math.abs(along[0]) > 0.35 ? Math.sign(along[0]) : Math.sign(along[1]);
    const across = [-along[1] * side, along[0] * side];
    const perPixel = (high - low) / length;
    const neck = high - ARROW_LENGTH * perPixel * (view.camera.orthographic ? 1 : tip.depth);
    lines.push([at(low), at(neck)]);
    arrowheads.push([at(neck), at(high)]);
    names.push(beside(tip, along, 7, name, 'axis'));

    const markDirection = axis === 2 ? view.right : axisVector(3 - axis - gridNormal);
    const room = 10 + Math.abs(along[0]) * 2 * halfWidth(tickText(-Math.abs(high), step)) + LINE_HEIGHT;
    const stride = Math.ceil((room * perPixel) / step);
    for (const value of multiplesWithin(step, low, neck - 4 * perPixel)) {
      const index = Math.round((value - crossing[axis]) / step);
      if (index === 0) continue;
      const end = (sign: number): Vector => addScaled(at(value), markDirection, sign * TICK_LENGTH * pixel);
      lines.push([end(-1), end(1)]);
      if (index % stride === 0)
        numbers.push(beside(project(view, at(value)), across, 5, tickText(value, step), 'tick'));
    }
  });

  if (norm(crossing) > 0) {
    const text = `(${crossing.map((value) => tickText(value, step)).join(', ')})`;
    names.push(beside(project(view, crossing), [0.94, -0.34], 6, text, 'tick'));
  }
  const labels: Label[] = [];
  for (const label of [...names, ...numbers]) if (!labels.some((other) => overlap(label, other))) labels.push(label);
  return { step, crossing, gridNormal, lines, arrowheads, labels };
}
