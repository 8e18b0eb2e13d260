import type { PlayMode } from '../../engine/document/types';
import type { Range } from '../ui/fields/ranges';

/** A value in motion. A slider in whole steps may be a count, so it keeps to them; any other moves ten times as finely. */
export function inMotion(value: number, { min, step }: Range): number {
  const fine = Number.isInteger(step) ? step : step / 10;
  return Number((fine > 0 ? min + fine * Math.round((value - min) / fine) : value).toPrecision(10)) + 0;
}

/** How far along its range a slider is, from 0 to 1, when it has played through that many ranges. */
export function shareAfter(ranges: number, mode: PlayMode): number {
  if (mode === 'once') return Math.min(1, ranges);
  return mode === 'loop' ? ranges % 1 : 1 - Math.abs(1 - (ranges % 2));
}
