import { SAME_RADIUS } from '../../numeric/tolerances';
import { addScaled, cross, dot, norm, scale, unit, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { principalAxes } from '../../polynomial/principal-axes';
import { directionMeasure, numbered, numbersMeasure, positionMeasure, type Measure } from '../figures/measure';
import { combine, normalsOf, wholeSpace, type Round } from '../figures/round';
import type { ShapeKind } from '../figures/shape-kind';
import { NO_ZEROS, ofRounds, type ZeroSet } from './zero-set';

interface Square {
  readonly axis: Vector;
  readonly weight: number;
}

/** Σ weight (axis · (x − center))² + slope · (x − center) + constant, with the slope across every axis. */
interface NormalForm {
  readonly center: Vector;
  readonly squares: readonly Square[];
  readonly free: readonly Vector[];
  readonly slope: Vector;
  readonly constant: number;
  readonly weightError: number;
}

/** Names a polynomial of degree 2 or less, in two or three variables, by the signs of its normal form. */
export function quadricZeros(polynomial: Polynomial, dimension: number): ZeroSet {
  const form = normalForm(polynomial, dimension);
  const { center, squares, slope, constant } = form;
  if (norm(slope)) return squares.length ? parabolic(form) : ofRounds([hyperplane(center, slope)]);
  if (!squares.length) return constant ? NO_ZEROS : ofRounds([wholeSpace(dimension, dimension)]);
  return constant ? central(form) : conical(form);
}

function normalForm(polynomial: Polynomial, dimension: number): NormalForm {
  const axes = principalAxes(polynomial, dimension);
  const zero = axes.map(() => 0);
  const turned = polynomial.inFrame(zero, axes);
  const weights = axes.map((_, i) => turned.coefficient(i, i));
  const middle = weights.map((weight, i) => (weight ? -turned.coefficient(i) / (2 * weight) : 0));
  const centred = turned.around(middle);
  const slope = combine(
    axes,
    weights.map((weight, i) => (weight ? 0 : centred.coefficient(i))),
    zero,
  );
  const center = combine(axes, middle, zero);
  return {
    center: norm(slope) ? addScaled(center, unit(slope), -centred.constant / norm(slope)) : center,
    squares: axes.map((axis, i) => ({ axis, weight: weights[i] })).filter(({ weight }) => weight),
    free: axes.filter((_, i) => !weights[i]),
    slope,
    constant: centred.constant,
    weightError: turned.sizeOf(2).error,
  };
}

function hyperplane(center: Vector, normal: Vector): Round {
  return { center, directions: normalsOf([unit(normal)], center.length) };
}

const isDefinite = (squares: readonly Square[]): boolean => squares[0].weight * squares.at(-1)!.weight > 0;

function unbounded(
  kind: ShapeKind,
  center: Vector,
  size: number,
  measures: readonly Measure[],
  along?: Vector,
): ZeroSet {
  return { kind, rounds: [], extent: { center, radius: 2 * size, bounded: false, along }, measures };
}

function parabolic({ center, squares, slope }: NormalForm): ZeroSet {
  const widths = squares.map(({ weight }) => norm(slope) / Math.abs(weight));
  const opening = scale(unit(slope), -Math.sign(squares[0].weight));
  const measures = [
    positionMeasure('vertex', center),
    directionMeasure('axis', opening),
    numbersMeasure('focal-length', ...widths.map((width) => width / 4)),
  ];
  if (center.length === 2)
    measures.push(
      positionMeasure('focus', addScaled(center, opening, widths[0] / 4)),
      numbersMeasure('eccentricity', 1),
    );
  const cylinder = center.length === 2 ? 'parabola' : 'parabolic-cylinder';
  const kind = squares.length === 1 ? cylinder : isDefinite(squares) ? 'elliptic-paraboloid' : 'hyperbolic-paraboloid';
  const along = kind === 'parabolic-cylinder' ? cross(squares[0].axis, opening) : undefined;
  return unbounded(kind, center, Math.max(...widths), measures, along);
}

/** Whether they have one weight, so that the figure is round in their axes. */
function areAlike(squares: readonly Square[], weightError: number): boolean {
  const [low, high] = [squares[0].weight, squares.at(-1)!.weight];
  return high - low <= SAME_RADIUS * Math.abs(high) + 2 * weightError;
}

function conical({ center, squares, free, weightError }: NormalForm): ZeroSet {
  if (isDefinite(squares)) return ofRounds([{ center, directions: free }]);
  if (squares.length === 3) {
    const odd = squares[1].weight > 0 ? 0 : 2;
    const [{ axis, weight }, across] = [squares[odd], squares.toSpliced(odd, 1)];
    // An elliptic cone has two, and the wider is first.
    const halfAngles = across
      .map((square) => (Math.atan(Math.sqrt(-weight / square.weight)) * 180) / Math.PI)
      .sort((a, b) => b - a);
    return unbounded('cone', center, 0, [
      positionMeasure('apex', center),
      directionMeasure('axis', axis),
      numbersMeasure('half-angle', ...(areAlike(across, weightError) ? halfAngles.slice(1) : halfAngles)),
    ]);
  }
  const [a, b] = squares.map(({ axis, weight }) => scale(axis, Math.sqrt(Math.abs(weight))));
  const parts = [1, -1].map((sign) => hyperplane(center, addScaled(a, b, sign)));
  return ofRounds(parts, center.length === 2 ? 'crossing-lines' : 'crossing-planes');
}

function central({ center, squares, free, constant, weightError }: NormalForm): ZeroSet {
  const semiAxes = squares
    .map(({ axis, weight }) => ({ axis, length: Math.sqrt(Math.abs(constant / weight)), real: weight * constant < 0 }))
    .sort((a, b) => Number(b.real) - Number(a.real) || b.length - a.length);
  const [major, minor] = semiAxes;
  if (!major.real) return NO_ZEROS;
  if (!minor) {
    const parts = [1, -1].map((sign) => ({
      center: addScaled(center, major.axis, sign * major.length),
      directions: free,
    }));
    return ofRounds(parts, center.length === 2 ? 'parallel-lines' : 'parallel-planes');
  }

  const lengths = semiAxes.map(({ length }) => length);
  const isCircular = areAlike(squares, weightError);
  const radius = lengths.reduce((sum, length) => sum + length) / lengths.length;
  if (isCircular && !free.length) return ofRounds([{ ...wholeSpace(center.length, center.length), center, radius }]);

  const measures = [
    positionMeasure('center', center),
    isCircular ? numbersMeasure('radius', radius) : numbersMeasure('radii', ...lengths),
  ];
  const real = semiAxes.filter((semiAxis) => semiAxis.real).length;
  if (free.length) measures.push(directionMeasure('axis', free[0]));
  else measures.push(...semiAxes.map(({ axis }, i) => numbered(directionMeasure('axis', axis), i)));
  if (center.length === 2) {
    const reach = Math.sqrt(major.length ** 2 + (minor.real ? -1 : 1) * minor.length ** 2);
    const side = Math.sign(dot(major.axis, [1, Math.SQRT2]));
    measures.push(
      ...[-1, 1].map((sign, i) =>
        numbered(positionMeasure('focus', addScaled(center, major.axis, sign * side * reach)), i),
      ),
    );
    measures.push(numbersMeasure('eccentricity', reach / major.length));
  }

  if (real === center.length) {
    const extent = { center, radius: major.length, bounded: true };
    return { kind: real === 2 ? 'ellipse' : 'ellipsoid', rounds: [], extent, measures };
  }
  const cylinder = real === 2 ? 'elliptic-cylinder' : 'hyperbolic-cylinder';
  const hyperboloid = real === 2 ? 'one-sheet-hyperboloid' : 'two-sheet-hyperboloid';
  return unbounded(
    center.length === 2 ? 'hyperbola' : free.length ? cylinder : hyperboloid,
    center,
    Math.max(...lengths),
    measures,
    free.at(0),
  );
}
