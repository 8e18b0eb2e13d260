import { Multivector } from '../../algebra/multivector';
import { inner, wedge } from '../../algebra/products';
import { CyclideError } from '../../error';
import { spanOrientation } from '../../geometry/figures/orientation';
import { ballAround } from '../../geometry/figures/polyline';
import { areIndependent } from '../../geometry/solve/point-independence';
import { PRODUCT_ROUNDING } from '../../numeric/tolerances';
import { ORIGIN as ZERO, subtract, type Vector } from '../../numeric/vector';
import { asBlades, BladeEntity, type Entity, type HeldEntity } from '../shared/entity';
import type { Model } from '../shared/model';
import { perform } from '../shared/operations';
import { shapePhrase, singlePoint } from '../shared/points';
import { algebra, e, einf, eo, INFINITY_BLADE, INFINITY_VECTOR, ORIGIN_VECTOR } from './basis';

const sumOf = (vectors: Multivector[]): Multivector => vectors.reduce((sum, vector) => sum.plus(vector));

/** Every point has eo1 + eo2 + eo3. With eo1 standing for that sum, their wedge has a third of the terms. */
const SHORT_POINT = sumOf([e(1), e(2), e(3), eo(1), ...[1, 2, 3, 4, 5, 6].map(einf)]).set;
const OTHER_ORIGINS = sumOf([eo(2), eo(3)]);
const FIRST_INFINITY = einf(1);

/** Hitzer 2019, (46), on the blades of `SHORT_POINT`. */
function shortPoint([x, y, z]: Vector): number[] {
  return [x, y, z, 1, (x * x) / 2, (y * y) / 2, (z * z) / 2, x * y, x * z, y * z];
}

/** Up to four points give CGA's objects, (51) to (57). Nine give a quadric, (66), and eight a curve on many. */
export function qcgaSpan(model: Model, points: readonly Entity[], flat: boolean): HeldEntity {
  if (points.length > (flat ? 3 : 9)) {
    throw new CyclideError(
      `points: QCGA spans at most ${flat ? '3 points with infinity' : '9 points'}, and there are ${points.length}.`,
    );
  }
  const positions = points.map(asBlades).map((point, i) => {
    if (point.multivector.equals(INFINITY_VECTOR)) return undefined;
    const position = exactPosition(point.ipns) ?? singlePoint(point);
    if (!position) throw new CyclideError(`points: item ${i + 1} is ${shapePhrase(point)}, not a point.`);
    return position;
  });
  const finite = positions.filter((position) => position !== undefined);
  // Far from the origin, the terms of the wedge would cancel. It is taken about the points' middle, and moved back.
  const middle = finite.length ? ballAround(finite).center : ZERO;
  const factors = positions.map((position) =>
    position ? Multivector.on(algebra, SHORT_POINT, shortPoint(subtract(position, middle))) : INFINITY_VECTOR,
  );
  if (flat) factors.push(INFINITY_VECTOR);
  if (points.length <= 4) factors.push(INFINITY_BLADE);
  const short = factors.reduce(wedge);

  const family = points.length > 4 ? 'quadrics' : flat || finite.length < points.length ? 'planes' : 'spheres';
  if (short.isZero || !areIndependent(finite, family)) {
    const cause =
      points.length > 4
        ? 'seven are in one plane, four on one line, or all on a curve that many quadrics share'
        : 'one is on the line or circle through the others';
    throw new CyclideError(
      `points: their wedge is zero, so they fix no single figure. Either two points coincide, or ${cause}.`,
    );
  }
  // Since einf1·eo1 = −1, the inner product is minus what eo1 is wedged with.
  const product = short.plus(wedge(OTHER_ORIGINS, inner(FIRST_INFINITY, short)), -1);
  const span = perform(model, 'translate', new BladeEntity(model, product, 'opns'), middle);
  return points.length > 4 ? span : span.oriented(spanOrientation(flat ? [...positions, undefined] : positions, 3));
}

/** Reads an embedded point that no versor has rounded, which is far quicker than finding its locus. */
function exactPosition(x: Multivector): Vector | undefined {
  const weight = x.coefficient(ORIGIN_VECTOR.set.blades[0]);
  if (!weight) return undefined;
  const position = [x.coefficient(1) / weight, x.coefficient(2) / weight, x.coefficient(4) / weight];
  const expected = shortPoint(position);
  let present = 0;
  for (let i = 0; i < expected.length; i++) {
    const difference = x.coefficient(SHORT_POINT.blades[i]) / weight - expected[i];
    if (!(Math.abs(difference) <= PRODUCT_ROUNDING * Math.abs(expected[i]))) return undefined;
    if (expected[i]) present++;
  }
  const hasOrigins = OTHER_ORIGINS.set.blades.every((blade) => x.coefficient(blade) === weight);
  return hasOrigins && x.pruned().values.length === present + OTHER_ORIGINS.values.length ? position : undefined;
}
