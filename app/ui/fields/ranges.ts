export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

const PIXELS_PER_STEP = 4;
/** However fine its step, a drag of this many pixels crosses the whole range. */
const PIXELS_PER_RANGE = 400;
const PLAIN_STEP = 0.1;

/** The value after a sideways drag. It stops at the ends of the range, unless it began beyond them. */
export function scrubbed(start: number, pixels: number, range?: Range): number {
  const step = range && range.step > 0 ? range.step : PLAIN_STEP;
  const perPixel = Math.max(step / PIXELS_PER_STEP, range ? (range.max - range.min) / PIXELS_PER_RANGE : 0);
  // Twelve digits drop the binary noise of 3 × 0.1.
  const value = Number((Math.round((start + pixels * perPixel) / step) * step).toPrecision(12));
  if (!Number.isFinite(value)) return start;
  if (!range) return value;
  return Math.max(start < range.min ? -Infinity : range.min, Math.min(start > range.max ? Infinity : range.max, value));
}

/** The value one step up or down, as for an arrow key. */
export function stepped(start: number, steps: number, range?: Range): number {
  return Number((start + steps * (range && range.step > 0 ? range.step : PLAIN_STEP)).toPrecision(12));
}
