import type { PlayMode } from '../../engine/document/types';
import type { CameraSettings } from '../../engine/document/viewports';
import type { Range } from '../editor/fields/ranges';

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

export const eased = (share: number): number => share * share * (3 - 2 * share);

export const mixed = (from: number, to: number, share: number): number => from + share * (to - from);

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

/** A camera on its way. It turns the shorter way round, and zooms at an even rate. */
export function cameraBetween(from: CameraSettings, to: CameraSettings, share: number): CameraSettings {
  const turn = (((((to.azimuth ?? 0) - (from.azimuth ?? 0)) % 360) + 540) % 360) - 180;
  const has = (field: keyof CameraSettings): boolean => from[field] !== undefined && to[field] !== undefined;
  return {
    ...to,
    ...(has('target') && { target: to.target!.map((value, i) => mixed(from.target![i] ?? 0, value, share)) }),
    ...(has('reach') && { reach: from.reach! * (to.reach! / from.reach!) ** share }),
    ...(has('azimuth') && { azimuth: (from.azimuth! + share * turn) % 360 }),
    ...(has('elevation') && { elevation: mixed(from.elevation!, to.elevation!, share) }),
  };
}

/** Calls `draw` on each frame with a share that ends at exactly 1, or at once where motion is unwanted. Returns a way to stop. */
export function animate(duration: number, draw: (share: number) => void): () => void {
  let frame = 0;
  const start = performance.now();
  const next = (): void => {
    const share = prefersStillness() ? 1 : Math.min(1, (performance.now() - start) / duration || 0);
    if (share < 1) frame = requestAnimationFrame(next);
    draw(eased(share));
  };
  if (duration) next();
  else draw(1);
  return () => cancelAnimationFrame(frame);
}
