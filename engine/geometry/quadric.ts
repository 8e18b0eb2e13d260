import { principalAxes } from './eigen';
import type { Polynomial } from './polynomial';
import { combine, normalsOf, wholeSpace, type Round } from './round';
import { addScaled, cross, dot, norm, scale, unit, type Vector } from './vector';
import { direction, NO_ZEROS, numbers, ofRounds, position, type Measure, type ZeroSet } from './zero-set';

/** Radii that agree this closely are equal: a sphere, not an ellipsoid. */
const SAME_RADIUS = 1e-9;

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

function unbounded(name: string, center: Vector, size: number, measures: readonly Measure[], along?: Vector): ZeroSet {
  return { name, rounds: [], extent: { center, radius: 2 * size, bounded: false, along }, measures };
}

function parabolic({ center, squares, slope }: NormalForm): ZeroSet {
  const widths = squares.map(({ weight }) => norm(slope) / Math.abs(weight));
  const opening = scale(unit(slope), -Math.sign(squares[0].weight));
  const measures = [
    position('vertex', center),
    direction('axis', opening),
    numbers('focal length', ...widths.map((width) => width / 4)),
  ];
  if (center.length === 2)
    measures.push(position('focus', addScaled(center, opening, widths[0] / 4)), numbers('eccentricity', 1));
  const cylinder = center.length === 2 ? 'parabola' : 'parabolic cylinder';
  const name = squares.length === 1 ? cylinder : isDefinite(squares) ? 'elliptic paraboloid' : 'hyperbolic paraboloid';
  const along = name === 'parabolic cylinder' ? cross(squares[0].axis, opening) : undefined;
  return unbounded(name, center, Math.max(...widths), measures, along);
}

function conical({ center, squares, free }: NormalForm): ZeroSet {
  if (isDefinite(squares)) return ofRounds([{ center, directions: free }]);
  if (squares.length === 3) {
    const { axis } = squares[squares[1].weight > 0 ? 0 : 2];
    return unbounded('cone', center, 0, [position('apex', center), direction('axis', axis)]);
  }
  const [a, b] = squares.map(({ axis, weight }) => scale(axis, Math.sqrt(Math.abs(weight))));
  const parts = [1, -1].map((sign) => hyperplane(center, addScaled(a, b, sign)));
  return ofRounds(parts, center.length === 2 ? 'crossing lines' : 'crossing planes');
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
    return ofRounds(parts, center.length === 2 ? 'parallel lines' : 'parallel planes');
  }

  const lengths = semiAxes.map(({ length }) => length);
  const [low, high] = [squares[0].weight, squares.at(-1)!.weight];
  const isCircular = high - low <= SAME_RADIUS * Math.abs(high) + 2 * weightError;
  const radius = lengths.reduce((sum, length) => sum + length) / lengths.length;
  if (isCircular && !free.length) return ofRounds([{ ...wholeSpace(center.length, center.length), center, radius }]);

  const measures = [position('centre', center), isCircular ? numbers('radius', radius) : numbers('radii', ...lengths)];
  const real = semiAxes.filter((semiAxis) => semiAxis.real).length;
  if (free.length) measures.push(direction('axis', free[0]));
  else measures.push(...semiAxes.map(({ axis }, i) => direction(`axis ${i + 1}`, axis)));
  if (center.length === 2) {
    const reach = Math.sqrt(major.length ** 2 + (minor.real ? -1 : 1) * minor.length ** 2);
    const side = Math.sign(dot(major.axis, [1, Math.SQRT2]));
    measures.push(
      ...[-1, 1].map((sign, i) => position(`focus ${i + 1}`, addScaled(center, major.axis, sign * side * reach))),
    );
    measures.push(numbers('eccentricity', reach / major.length));
  }

  if (real === center.length) {
    const extent = { center, radius: major.length, bounded: true };
    return { name: real === 2 ? 'ellipse' : 'ellipsoid', rounds: [], extent, measures };
  }
  const cylinder = real === 2 ? 'elliptic cylinder' : 'hyperbolic cylinder';
  const hyperboloid = real === 2 ? 'hyperboloid of one sheet' : 'hyperboloid of two sheets';
  return unbounded(
    center.length === 2 ? 'hyperbola' : free.length ? cylinder : hyperboloid,
    center,
    Math.max(...lengths),
    measures,
    free.at(0),
  );
}
