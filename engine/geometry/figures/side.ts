import { POSITION_NOISE } from '../../numeric/tolerances';
import { addScaled, norm, ORIGIN, resized, scale, subtract, unit, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { inTurn, type PointMap } from './point-map';
import { combine } from './round';

/** One of the surfaces that meet in a figure, with its positive side. In the plane it is a curve. */
export interface Side {
  /** It was made as a plane, and never inverted. A sphere that is flat for an instant is not, so no rule changes then. */
  readonly isFlat: boolean;
  /** The gradient of its equation, in the place where it was made. Zero where it has none. */
  readonly gradientAt: (point: Vector) => Vector;
  /** The maps that lead back to that place, in turn. */
  readonly wayBack: readonly PointMap[];
}

/** Each normal is carried through every inversion, so a side is given up after this many maps. */
const LONGEST_WAY = 100;

export function flatSide(normal: Vector): Side {
  return { isFlat: true, gradientAt: () => resized(normal, 3), wayBack: [] };
}

/** Of bend |x − origin|² + slope · (x − origin) + a constant. */
export function roundSide(origin: Vector, bend = 1, slope = ORIGIN): Side {
  return {
    isFlat: false,
    gradientAt: (point) => addScaled(slope, subtract(point, resized(origin, 3)), 2 * bend),
    wayBack: [],
  };
}

export function polynomialSide(polynomial: Polynomial): Side {
  const gradientAt = (point: Vector): Vector => {
    const near = polynomial.around(point);
    const { size, error } = near.sizeOf(1);
    return size > error + POSITION_NOISE * norm(point) * near.sizeOf(2).size ? near.gradientAt(ORIGIN) : ORIGIN;
  };
  return { isFlat: polynomial.degree === 1, gradientAt, wayBack: [] };
}

export function oppositeSide(side: Side): Side {
  return { ...side, gradientAt: (point) => scale(side.gradientAt(point), -1) };
}

/** After the move that `back` undoes. */
export function movedSide(side: Side, back: PointMap): Side | undefined {
  const [last, ...earlier] = side.wayBack;
  const wayBack = last?.isAffine && back.isAffine ? [inTurn(back, last), ...earlier] : [back, ...side.wayBack];
  return wayBack.length > LONGEST_WAY ? undefined : { ...side, isFlat: side.isFlat && back.isAffine, wayBack };
}

export const isMirrored = ({ wayBack }: Side): boolean => wayBack.filter(({ mirrors }) => mirrors).length % 2 === 1;

/** The unit vector toward its positive side at one of its points, or zero where it has none. */
export function normalAt({ gradientAt, wayBack }: Side, point: Vector): Vector {
  const steps: (readonly Vector[])[] = [];
  for (const map of wayBack) {
    const image = map.at(point);
    if (!image) return ORIGIN;
    point = image.point;
    steps.push(image.gradients);
  }
  const normal = steps.reduceRight<Vector>(
    (sofar, step) => unit(combine(step, sofar, ORIGIN)),
    unit(gradientAt(point)),
  );
  return normal.every(Number.isFinite) ? normal : ORIGIN;
}
