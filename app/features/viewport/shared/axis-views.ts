import type { Camera } from './camera';

export type Bearing = Pick<Camera, 'azimuth' | 'elevation'>;
export type AxisView = keyof typeof AXIS_VIEWS;

const QUARTER = Math.PI / 2;

/** As in Blender: from the top x runs right and y up, and the front is seen from −y. */
export const AXIS_VIEWS = {
  right: { azimuth: 0, elevation: 0 },
  back: { azimuth: QUARTER, elevation: 0 },
  top: { azimuth: -QUARTER, elevation: QUARTER },
  left: { azimuth: Math.PI, elevation: 0 },
  front: { azimuth: -QUARTER, elevation: 0 },
  bottom: { azimuth: -QUARTER, elevation: -QUARTER },
} satisfies Record<string, Bearing>;

const isSameAngle = (a: number, b: number): boolean => Math.abs(Math.sin((a - b) / 2)) < 1e-7;

export function axisViewOf({ azimuth, elevation }: Bearing): AxisView | undefined {
  return (Object.keys(AXIS_VIEWS) as AxisView[]).find(
    (name) => isSameAngle(AXIS_VIEWS[name].azimuth, azimuth) && isSameAngle(AXIS_VIEWS[name].elevation, elevation),
  );
}

/** From the other side. At a pole the picture turns over about x, so that top and bottom exchange. */
export function opposite({ azimuth, elevation }: Bearing): Bearing {
  return { azimuth: isSameAngle(Math.abs(elevation), QUARTER) ? azimuth : azimuth + Math.PI, elevation: -elevation };
}
