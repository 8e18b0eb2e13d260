import type { ViewportSettings } from '../../../engine/document/viewports';
import { useScene } from '../../state/scene';
import { useViewports } from '../../state/viewports';
import { AXIS_VIEWS, axisViewOf } from './shared/axis-views';
import { bearingToSave, restoredCamera } from './shared/saved-camera';

/** What the others lack: a flat view of a mixed graph's plane part, or else the top, the front and the side. */
export function nextViewport(): ViewportSettings {
  const [scene, { all, isFlat, isOfPlane }] = [useScene(), useViewports()];
  if (scene.isPlane) return {};
  if (scene.visible.some(isOfPlane) && !all.some(isFlat)) return { planeOnly: true };
  const taken = all.map(({ camera }) => axisViewOf(restoredCamera(camera)));
  const name = (['top', 'front', 'right'] as const).find((view) => !taken.includes(view));
  return name ? { camera: { ...bearingToSave(AXIS_VIEWS[name]), orthographic: true } } : {};
}
