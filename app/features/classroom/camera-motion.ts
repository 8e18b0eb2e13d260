import type { CameraSettings } from '../../../engine/document/viewports';
import { mixed } from '../../ui/animation';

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
