import { symmetricEigen } from '../../numeric/eigen';
import { distinctRoots, rootError } from '../../numeric/roots';
import { POSITION_NOISE } from '../../numeric/tolerances';
import { add, dot, scale, type Vector } from '../../numeric/vector';
import { dense } from '../../polynomial/dense-polynomial';
import { Polynomial } from '../../polynomial/polynomial';
import { coefficientsOf } from '../../polynomial/univariate';

/**
 * Where two plane curves cross, if they are y = p(x) and y = q(x) in one frame: at the roots of p − q. Such curves
 * are so steep that they may cross thousands of their sizes away, where a search by boxes has stopped.
 */
export function crossingsOfGraphs(f: Polynomial, g: Polynomial): { point: Vector; error: number }[] | undefined {
  const across = steepestAxis(f.degree > g.degree ? f : g);
  const up = [-across[1], across[0]];
  const tilt = POSITION_NOISE + Math.min(...[f, g].map(relativeLeadError));
  const heights = [f, g].map((curve) => heightOf(curve.inFrame([0, 0], [across, up], 0, tilt).trimmed()));
  const [p, q] = heights;
  if (!p || !q || p.minus(q).degree < 0) return undefined;
  const { values, errors } = coefficientsOf(p.minus(q).trimmed());
  return distinctRoots(values, errors).map((x) => {
    const shift = rootError(values, errors, x);
    const [error, other] = [p, q].map((height) => height.errorAt([x]) + shift * Math.abs(height.gradientAt([x])[0]));
    const y = (error <= other ? p : q).at([x]);
    return { point: add(scale(across, x), scale(up, y)), error: shift + Math.min(error, other) };
  });
}

/** A graph's leading terms are a power of x, and change along no other axis. */
function steepestAxis(curve: Polynomial): Vector {
  const lead = curve.part(curve.degree);
  const slopes = [0, 1].map((axis) => dense(lead.derivative(axis), 2).values);
  const product = (a: Vector, b: Vector): number => (a.length && b.length ? dot(a, b) : 0);
  return symmetricEigen(slopes.map((a) => slopes.map((b) => product(a, b)))).vectors[1];
}

function relativeLeadError(curve: Polynomial): number {
  const { size, error } = curve.sizeOf(curve.degree);
  return error / size;
}

/** The p of c (y − p(x)). */
function heightOf(curve: Polynomial): Polynomial | undefined {
  if (curve.derivative(1).degree) return undefined;
  const slope = curve.uncertain(1);
  const inverse = Polynomial.constant(-1 / slope.constant, slope.errorAt([]) / slope.constant ** 2);
  return curve.substituted([Polynomial.variable(0)]).times(inverse);
}
