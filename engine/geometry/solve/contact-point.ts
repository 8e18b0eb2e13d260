import { PLAIN_ANGLE } from '../../numeric/tolerances';
import { addScaled, cross, dot, norm, scale, unit, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';

/** Power series in one variable are kept to this many terms, and so show a contact of any lower order. */
const TERMS = 14;
const CENTRINGS = 3;

/**
 * The middle of the m roots into which rounding scatters a contact of order m between three smooth surfaces. Their mean
 * moves far less than they do. It is read from the series of one surface along the curve in which the others cross.
 * `blur` is a length beyond the scatter.
 */
export function middleOfContact(equations: readonly Polynomial[], start: Vector, blur: number): Vector {
  const normals = equations.map((equation) => unit(equation.gradientAt(start)));
  const sines = [0, 1, 2].map((i) => norm(cross(normals[(i + 1) % 3], normals[(i + 2) % 3])) || 0);
  const touching = sines.indexOf(Math.max(...sines));
  if (!(sines[touching] > PLAIN_ANGLE)) return start;
  let point = start;
  for (let round = 0; round < CENTRINGS; round++) {
    const curve = curveThrough(equations[(touching + 1) % 3], equations[(touching + 2) % 3], point, blur);
    const gap = seriesAlong(equations[touching], curve);
    const sizes = gap.map(Math.abs);
    const order = sizes.indexOf(Math.max(...sizes));
    const shift = order > 1 && order < TERMS - 1 ? -gap[order - 1] / (order * gap[order]) : 0;
    point = curve.reduceRight((sum, term) => addScaled(term, sum, shift));
  }
  return point;
}

/** The terms of the series x(t) of the curve f = g = 0, which passes `start` at t = 0 with this speed. */
function curveThrough(f: Polynomial, g: Polynomial, start: Vector, speed: number): Vector[] {
  const [a, b] = [f, g].map((equation) => equation.gradientAt(start));
  const along = cross(a, b);
  const [toF, toG] = [cross(b, along), cross(along, a)].map((step) => scale(step, -1 / dot(along, along)));
  let curve = Array.from({ length: TERMS }, (_, i) => (i ? scale(unit(along), i === 1 ? speed : 0) : start));
  // Each step gains one term.
  for (let step = 0; step < TERMS; step++) {
    const [p, q] = [f, g].map((equation) => seriesAlong(equation, curve));
    curve = curve.map((term, i) => addScaled(addScaled(term, toF, p[i]), toG, q[i]));
  }
  return curve;
}

function times(a: Vector, b: Vector): Vector {
  return a.map((_, i) => {
    let sum = 0;
    for (let j = 0; j <= i; j++) sum += a[j] * b[i - j];
    return sum;
  });
}

function seriesAlong(polynomial: Polynomial, curve: readonly Vector[]): Vector {
  const [x, y, z] = [0, 1, 2].map((axis) => {
    const own = curve.map((term) => term[axis]);
    const powers: Vector[] = [curve.map((_, i) => Number(!i))];
    while (powers.length <= polynomial.degree) powers.push(times(powers.at(-1)!, own));
    return powers;
  });
  return polynomial.monomials().reduce<Vector>(
    (sum, { powers: [i, j, k], coefficient }) =>
      coefficient ? addScaled(sum, times(times(x[i], y[j]), z[k]), coefficient) : sum,
    curve.map(() => 0),
  );
}
