import type { Cloud } from './cloud';
import { LinearFamily, linearFamily } from './linear-family';
import { axialStarts, familyStarts, flatStarts, roundStarts, type AxialKind } from './starts';
import type { Trial } from './trial';

/** A kind of figure that can be fitted. */
export interface FitShape {
  /** "sphere", for messages. */
  readonly name: string;
  /** 2 for a curve in a plane, and 3 for a surface. */
  readonly dimension: number;
  /** How many points fix one. */
  readonly freedom: number;
  readonly isFlat?: boolean;
  readonly isAxial?: boolean;
  /** It is an ellipse or an ellipsoid, which can grow without end toward a better fit of another kind. */
  readonly isClosed?: boolean;
  readonly family?: LinearFamily;
  /** A linear family that holds it, whose members are quick to try. */
  readonly hull?: LinearFamily;
  starts(cloud: Cloud): Trial[];
  /** Figures that are taken only if they fit far better. */
  rivals?(cloud: Cloud): Trial[];
}

export const flatShape = (dimension: number): FitShape => ({
  name: dimension === 2 ? 'line' : 'plane',
  dimension,
  freedom: dimension,
  isFlat: true,
  starts: (cloud) => flatStarts(cloud, dimension),
});

export const roundShape = (dimension: number): FitShape => ({
  name: dimension === 2 ? 'circle' : 'sphere',
  dimension,
  freedom: dimension + 1,
  starts: (cloud) => roundStarts(cloud, dimension),
});

export function familyShape(
  name: string,
  dimension: number,
  degree: number,
  { radial = false, isClosed = false } = {},
): FitShape {
  const family = linearFamily(dimension, degree, radial);
  return {
    name,
    dimension,
    freedom: family.basis.length - 1,
    family,
    hull: family,
    isClosed,
    starts: (cloud) => familyStarts(cloud, dimension, family, isClosed),
  };
}

/** Two rings of points lie on a cone whose apex is between them as well as on the one that is meant, so that is only a rival. */
export const axialShape = (kind: AxialKind): FitShape => ({
  name: kind,
  dimension: 3,
  freedom: { cylinder: 5, cone: 6, torus: 7 }[kind],
  isAxial: true,
  hull: linearFamily(3, 2, kind === 'torus'),
  starts: (cloud) => axialStarts(cloud, kind),
  rivals: kind === 'cone' ? (cloud) => axialStarts(cloud, kind, true) : undefined,
});
