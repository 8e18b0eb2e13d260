import type { Vector } from '../../numeric/vector';

export interface Ball {
  readonly center: Vector;
  readonly radius: number;
}

/** Where a locus is. For an unbounded one, the ball holds the part that shows its character. Points, flats and cones have no size, and radius 0. */
export interface Extent extends Ball {
  readonly bounded: boolean;
  /** A cylinder's direction, along which any other centre would do as well. */
  readonly along?: Vector;
}

export type Polyline = readonly Vector[];

/**
 * The zero set of a polynomial inside `ball`. The terms are in u = (x − center) / radius, and the largest
 * coefficient is 1, so that float32 can hold them. Spheres and planes are surfaces too, of degree 2 and 1.
 */
export interface SurfaceFigure {
  readonly kind: 'surface';
  readonly ball: Ball;
  /** The ball cuts the surface off. Otherwise it only encloses it. */
  readonly clipped: boolean;
  readonly degree: number;
  readonly terms: readonly { readonly powers: readonly [number, number, number]; readonly coefficient: number }[];
}

/** What a viewport draws: plain data, always in three dimensions, and always finite. */
export type Figure =
  | SurfaceFigure
  | { readonly kind: 'curve'; readonly polylines: readonly Polyline[] }
  | { readonly kind: 'points'; readonly points: readonly Vector[] };

export interface PlaneFigure {
  readonly polylines: readonly Polyline[];
  readonly points: readonly Vector[];
  /** The lone points that inversion leaves at its centre. They are no part of the picture, but may be marked. */
  readonly handles: readonly Vector[];
}
