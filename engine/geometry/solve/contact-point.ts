import { PLAIN_ANGLE, RESIDUAL_MARGIN } from '../../numeric/tolerances';
import { addScaled, cross, dot, norm, ORIGIN, scale, unit, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { isSmoothAt } from './multiple-point';
import { noiseAt } from './singular-set';

/** Power series in one variable are kept to this many terms, and so show a contact of any lower order. */
const TERMS = 14;
const CENTRINGS = 3;

/** On each side of a contact, the gap between the surfaces is tried at this many places. */
const SAMPLES = 48;
const HALVINGS = 50;

/** Three surfaces near a contact: two that are smooth and cross in a curve, and the one that touches that curve. */
type Contact = readonly [Polynomial, Polynomial, touching: Polynomial];

function contactAt(equations: readonly Polynomial[], point: Vector, size: number): Contact | undefined {
  if (equations.length < 3) return undefined;
  const normals = equations.map((equation) =>
    isSmoothAt(equation, point, size) ? unit(equation.gradientAt(point)) : ORIGIN,
  );
  const sines = [0, 1, 2].map((i) => norm(cross(normals[(i + 1) % 3], normals[(i + 2) % 3])));
  const i = sines.indexOf(Math.max(...sines));
  return sines[i] > PLAIN_ANGLE ? [equations[(i + 1) % 3], equations[(i + 2) % 3], equations[i]] : undefined;
}

const placeOn = (curve: readonly Vector[], t: number): Vector =>
  curve.reduceRight((sum, term) => addScaled(term, sum, t));

/**
 * The middle of the m roots into which rounding scatters a contact of order m. Their mean moves far less than they do.
 * It is read from the series of one surface along the curve of the others. `blur` is a length beyond the scatter.
 */
export function middleOfContact(equations: readonly Polynomial[], start: Vector, blur: number, size: number): Vector {
  const contact = contactAt(equations, start, size);
  let point = start;
  for (let round = 0; contact && round < CENTRINGS; round++) {
    const curve = curveThrough(contact[0], contact[1], point, blur);
    const gap = seriesAlong(contact[2], curve);
    const sizes = gap.map(Math.abs);
    const order = sizes.indexOf(Math.max(...sizes));
    point = placeOn(curve, order > 1 && order < TERMS - 1 ? -gap[order - 1] / (order * gap[order]) : 0);
  }
  return point;
}

/** Crossings within `reach` of a contact. Their angle is too slight for Newton's method, but the gap changes sign at each. */
export function crossingsBeside(
  equations: readonly Polynomial[],
  point: Vector,
  reach: number,
  size: number,
): Vector[] {
  const contact = contactAt(equations, point, size);
  if (!contact) return [];
  const curve = curveThrough(contact[0], contact[1], point, reach);
  const signAt = (equation: Polynomial, place: Vector): number =>
    Math.abs(equation.at(place)) > noiseAt(equation, place, size) ? Math.sign(equation.at(place)) : 0;
  const sideAt = (t: number): number => {
    const place = placeOn(curve, t);
    return signAt(contact[0], place) || signAt(contact[1], place) ? 0 : signAt(contact[2], place);
  };
  const between = (low: number, high: number, side: number): Vector => {
    for (let step = 0; step < HALVINGS; step++) {
      const middle = (low + high) / 2;
      [low, high] = side * contact[2].at(placeOn(curve, middle)) > 0 ? [middle, high] : [low, middle];
    }
    return placeOn(curve, low);
  };
  return [-1, 1]
    .flatMap((sense) => {
      const all = Array.from({ length: SAMPLES }, (_, i) => (sense * (i + 1)) / SAMPLES);
      const sure = all.map((t) => ({ t, side: sideAt(t) })).filter(({ side }) => side);
      return sure.slice(1).flatMap(({ t, side }, i) => (side === sure[i].side ? [] : [between(sure[i].t, t, -side)]));
    })
    .filter((place) => equations.slice(3).every((equation) => !signAt(equation.vaguer(RESIDUAL_MARGIN), place)));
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
