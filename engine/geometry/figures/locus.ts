import { INCIDENCE } from '../../numeric/tolerances';
import { distance, dot, norm, subtract, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { distanceTo, moved, type Carrier } from './round';
import type { UnknownKind } from './shape-kind';

interface Previewable {
  /** Its shape is found quickly and without proof, so small parts may be missing. */
  readonly isPreview?: boolean;
}

/** The zeros of F(x) = polynomial(x − origin) on a carrier, which is given relative to `origin` too. */
export interface Zeros extends Previewable {
  readonly kind: 'zeros';
  /** A point near the figure. Coefficients about a far point cancel, and would cost digits at every use. */
  readonly origin: Vector;
  readonly polynomial: Polynomial;
  readonly carrier: Carrier;
  /** It was cut from a surface. The curves of a model of the plane have a carrier too, and are not. */
  readonly isSection?: boolean;
  /** The point that inversion left at its centre, where that is known and is no factor of the polynomial. */
  readonly handle?: Vector;
}

/** The common zeros in space of two or more quadrics in x − origin, no combination of which is a plane. */
export interface System extends Previewable {
  readonly kind: 'system';
  readonly origin: Vector;
  readonly equations: readonly Polynomial[];
  /** They surely share no curve, real or complex. */
  readonly inPointsOnly: boolean;
}

/** The common zeros on a flat of two or more polynomials in its own coordinates. None has a factor, and some are no quadrics. */
export interface CommonZeros extends Previewable {
  readonly kind: 'common';
  /** A plane, or all of space. */
  readonly flat: Carrier;
  readonly equations: readonly Polynomial[];
}

/** The points of an entity, free of any model. Always in three dimensions: a model of the plane uses z = 0. */
export type Locus = LocusForm & {
  /** What it is the common points of, as they were given. Its shape is checked against them. */
  readonly sources?: readonly Locus[];
  /** A point of contact on a sphere has the equation of a handle point. Only figures that were never inverted settle it. */
  readonly hasNoHandle?: () => boolean;
};

type LocusForm =
  | Zeros
  | { readonly kind: 'round'; readonly round: Carrier; readonly isFlatPoint?: boolean }
  | System
  | CommonZeros
  | { readonly kind: 'union'; readonly parts: readonly Locus[] }
  | { readonly kind: 'polylines'; readonly polylines: readonly (readonly Vector[])[] }
  /** More points than could each be named. */
  | { readonly kind: 'cloud'; readonly points: readonly Vector[] }
  | { readonly kind: 'empty'; readonly isInfinity?: boolean }
  | { readonly kind: 'unknown'; readonly reason: UnknownKind };

/** What an entity is whose coefficients overflow when they are read. */
export const OUT_OF_RANGE: Locus = { kind: 'unknown', reason: 'out-of-range' };

/** What is shown of a locus while it is being solved, if its preview has found nothing. */
export const UNSOLVED: Locus = { kind: 'unknown', reason: 'unsolved' };

/** Undefined where the locus cannot tell. */
export function contains(locus: Locus, point: Vector): boolean | undefined {
  const slack = INCIDENCE * norm(point);
  const isOn = (round: Carrier): boolean =>
    distanceTo(round, point) <= slack + round.error + round.tilt * norm(subtract(point, round.center));
  const isZeroAt = (polynomial: Polynomial, local: Vector, error: number): boolean =>
    Math.abs(polynomial.at(local)) <= polynomial.errorAt(local) + (slack + error) * norm(polynomial.gradientAt(local));
  switch (locus.kind) {
    case 'round':
      return isOn(locus.round);
    case 'zeros':
      if (locus.handle && distance(locus.handle, point) <= slack) return true;
      return (
        isOn(moved(locus.carrier, locus.origin)) &&
        isZeroAt(locus.polynomial, subtract(point, locus.origin), locus.carrier.error)
      );
    case 'system':
      return locus.equations.every((equation) => isZeroAt(equation, subtract(point, locus.origin), 0));
    case 'common': {
      const local = locus.flat.directions.map((direction) => dot(direction, subtract(point, locus.flat.center)));
      return isOn(locus.flat) && locus.equations.every((equation) => isZeroAt(equation, local, locus.flat.error));
    }
    case 'union':
      return locus.parts.some((part) => contains(part, point));
    case 'empty':
      return false;
    default:
      return undefined;
  }
}

export const isPreview = (locus: Locus): boolean =>
  locus.kind === 'union' ? locus.parts.some(isPreview) : 'isPreview' in locus && Boolean(locus.isPreview);
