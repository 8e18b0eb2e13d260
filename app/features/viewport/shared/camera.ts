import type { Ball } from '../../../../engine/geometry/figures/figure';
import {
  add,
  addScaled,
  distance as distanceBetween,
  dot,
  ORIGIN,
  scale,
  subtract,
  unit,
  type Vector,
} from '../../../../engine/numeric/vector';

/** A camera that circles its target with z up. Angles are in radians. */
export interface Camera {
  readonly target: Vector;
  /** The radius of the ball about the target that just fills the shorter side of the picture. */
  readonly reach: number;
  readonly azimuth: number;
  readonly elevation: number;
  readonly orthographic: boolean;
}

/** A camera together with a picture size in CSS pixels. */
export interface View {
  readonly camera: Camera;
  readonly width: number;
  readonly height: number;
  readonly eye: Vector;
  readonly right: Vector;
  readonly up: Vector;
  readonly forward: Vector;
  /** From the eye to the target. Depths are in this unit, so that shaders see the same numbers at every scale. */
  readonly distance: number;
  /** In CSS pixels. */
  readonly focalLength: number;
}

/** In CSS pixels from the top left corner. */
export interface ScreenPoint {
  readonly x: number;
  readonly y: number;
  readonly depth: number;
}

export interface Ray {
  readonly origin: Vector;
  /** Of unit length. */
  readonly direction: Vector;
}

/** Nothing nearer than this depth is drawn. */
export const NEAR = 0.01;
/** A long lens, so that spheres near the edge stay round. */
const HALF_ANGLE = (14 * Math.PI) / 180;
/** Room around a fitted scene for the axes' arrows and names. */
const FIT_MARGIN = 1.22;
/** An orthographic eye stands back at most this many times as far, so that float32 still tells depths apart. */
const MOST_STANDOFF = 30;
const MIN_REACH = 1e-9;
export const MAX_REACH = 1e12;

/** From the first octant, as in textbooks: x comes out to the left and y runs to the right. */
export const HOME: Camera = { target: ORIGIN, reach: 6, azimuth: 0.56, elevation: 0.53, orthographic: false };

/** An orthographic eye has no place of its own, so it stands back until all of `scene` is in front of it. */
export function viewOf(camera: Camera, width: number, height: number, scene?: Ball): View {
  const [cosA, sinA] = [Math.cos(camera.azimuth), Math.sin(camera.azimuth)];
  const [cosE, sinE] = [Math.cos(camera.elevation), Math.sin(camera.elevation)];
  const forward = [-cosA * cosE, -sinA * cosE, -sinE];
  const usual = camera.reach / Math.sin(HALF_ANGLE);
  const clear = camera.orthographic && scene ? 2 * (distanceBetween(camera.target, scene.center) + scene.radius) : 0;
  const standoff = Math.max(1, Math.min(MOST_STANDOFF, clear / usual));
  const distance = usual * standoff;
  return {
    camera,
    width,
    height,
    eye: addScaled(camera.target, forward, -distance),
    right: [-sinA, cosA, 0],
    up: [-cosA * sinE, -sinA * sinE, cosE],
    forward,
    distance,
    focalLength: (standoff * Math.min(width, height)) / 2 / Math.tan(HALF_ANGLE),
  };
}

/** Right, up and depth, in units of the view's distance. */
export function toViewSpace(view: View, point: Vector): Vector {
  const offset = subtract(point, view.eye);
  return [view.right, view.up, view.forward].map((axis) => dot(offset, axis) / view.distance);
}

export function project(view: View, point: Vector): ScreenPoint {
  const [right, up, depth] = toViewSpace(view, point);
  const magnification = view.focalLength / (view.camera.orthographic ? 1 : depth);
  return { x: view.width / 2 + right * magnification, y: view.height / 2 - up * magnification, depth };
}

/** The displacement in the target's plane that appears as (dx, dy) pixels. */
function displacement(view: View, dx: number, dy: number): Vector {
  return scale(addScaled(scale(view.right, dx), view.up, -dy), view.distance / view.focalLength);
}

/** The length that one pixel spans at a point. */
export function pixelSizeAt(view: View, point: Vector): number {
  return ((view.camera.orthographic ? 1 : toViewSpace(view, point)[2]) * view.distance) / view.focalLength;
}

/** The ray that is seen at a pixel. */
export function rayThrough(view: View, x: number, y: number): Ray {
  const aside = displacement(view, x - view.width / 2, y - view.height / 2);
  return view.camera.orthographic
    ? { origin: add(view.eye, aside), direction: view.forward }
    : { origin: view.eye, direction: unit(addScaled(aside, view.forward, view.distance)) };
}

export function fitted(camera: Camera, ball: Ball): Camera {
  return { ...camera, target: ball.center, reach: ball.radius * FIT_MARGIN };
}

/** The scene follows the pointer, by half a turn for a drag across the picture. */
export function orbited({ camera, width, height }: View, dx: number, dy: number): Camera {
  const perPixel = Math.PI / Math.min(width, height);
  const elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, camera.elevation + dy * perPixel));
  return { ...camera, azimuth: camera.azimuth - dx * perPixel, elevation };
}

export function panned(view: View, dx: number, dy: number): Camera {
  return { ...view.camera, target: subtract(view.camera.target, displacement(view, dx, dy)) };
}

/** Magnifies by `factor`, and keeps what is at pixel (x, y) in its place. */
export function zoomed(view: View, factor: number, x = view.width / 2, y = view.height / 2): Camera {
  const { camera } = view;
  const reach = Math.max(MIN_REACH, Math.min(MAX_REACH, camera.reach / factor));
  const toPointer = displacement(view, x - view.width / 2, y - view.height / 2);
  return { ...camera, reach, target: add(camera.target, scale(toPointer, 1 - reach / camera.reach)) };
}
