import type { CameraSettings } from '../../../../engine/document/viewports';
import { resized, type Vector } from '../../../../engine/numeric/vector';
import type { Bearing } from './axis-views';
import { HOME, type Camera } from './camera';
import { roundedTo, roundStep } from './ticks';

/** Of the reach, or of a degree. It is far less than a pixel, and keeps the file readable. */
const PRECISION = 1e-5;
const DEGREE = Math.PI / 180;

/** A camera that is not placed frames the scene, and follows it. */
export const isPlaced = (camera?: CameraSettings): boolean => Boolean(camera?.target && camera.reach);

export const UNPLACED: CameraSettings = { target: undefined, reach: undefined };

export function placeToSave(target: Vector, reach: number): CameraSettings {
  const step = roundStep(reach * PRECISION);
  return { target: target.map((value) => roundedTo(value, step)), reach: roundedTo(reach, step) };
}

export function bearingToSave({ azimuth, elevation }: Bearing): CameraSettings {
  const degrees = (angle: number): number =>
    roundedTo(Math.atan2(Math.sin(angle), Math.cos(angle)) / DEGREE, PRECISION);
  return { azimuth: degrees(azimuth), elevation: degrees(elevation) };
}

export function cameraToSave(camera: Camera): CameraSettings {
  return { ...placeToSave(camera.target, camera.reach), ...bearingToSave(camera), orthographic: camera.orthographic };
}

export function restoredCamera({ target, reach, azimuth, elevation, orthographic }: CameraSettings = {}): Camera {
  return {
    target: resized(target ?? HOME.target, 3),
    reach: reach ?? HOME.reach,
    azimuth: azimuth === undefined ? HOME.azimuth : azimuth * DEGREE,
    elevation: elevation === undefined ? HOME.elevation : elevation * DEGREE,
    orthographic: orthographic ?? HOME.orthographic,
  };
}
