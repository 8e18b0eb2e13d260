import { withoutMargin } from '../../numeric/error-margin';
import { memoised } from '../../numeric/memoised';
import { spreadDirections } from '../../numeric/spread-directions';
import { add, addScaled, dot, norm, ORIGIN, scale, subtract, unit, type Vector } from '../../numeric/vector';
import { degreeOf } from '../../polynomial/monomials';
import { Polynomial } from '../../polynomial/polynomial';
import { shortestRadialTerms } from '../../polynomial/radial-terms';
import { restrict } from '../figures/carrier';
import type { Zeros } from '../figures/locus';
import { combine, normalsOf, pointAt, projectOnto, type Carrier, type Round } from '../figures/round';

/** Flat coordinates on a carrier, in which a locus is the zero set of one polynomial. */
export interface Chart {
  readonly dimension: number;
  readonly polynomial: Polynomial;
  /** The radius of a round carrier, which bends whatever is straight in the chart. */
  readonly radius?: number;
  toSpace(point: Vector): Vector;
  roundToSpace(round: Round): Round;
}

export const chartOf = memoised((zeros: Zeros): Chart =>
  zeros.carrier.radius === undefined ? flatChart(zeros) : stereographicChart(zeros, zeros.carrier.radius),
);

function flatChart({ origin, polynomial, carrier }: Zeros): Chart {
  const start = add(origin, carrier.center);
  const toSpace = (point: Vector): Vector => combine(carrier.directions, point, start);
  return {
    dimension: carrier.directions.length,
    polynomial: restrict(polynomial, carrier).trimmed(),
    toSpace,
    roundToSpace: ({ center, directions, radius }) => ({
      center: toSpace(center),
      directions: directions.map((direction) => combine(carrier.directions, direction, ORIGIN)),
      radius,
    }),
  };
}

/**
 * Projects a circle or sphere from a pole onto the flat that touches it opposite:
 * x = foot + (s + inward s²/2R) / w with w = 1 + s²/4R². Then t² w is quadratic in s, like x w, so the degree of
 * a cyclide stays 4. The pole is off the locus, which is therefore bounded in the chart.
 */
function stereographicChart({ origin, polynomial, carrier }: Zeros, radius: number): Chart {
  const inward = poleDirection(polynomial, carrier, radius);
  const local = carrier.directions.map((direction) => dot(direction, inward));
  const tangents = normalsOf([local], local.length).map((normal) => combine(carrier.directions, normal, ORIGIN));
  const foot = addScaled(carrier.center, inward, -radius);

  const error = radius * withoutMargin(carrier.error / radius);
  const onFlat = polynomial.inFrame(foot, [...tangents, inward], error, withoutMargin(carrier.tilt)).trimmed();
  const squared = Polynomial.radiusSquared(tangents.length);
  const coordinates = [...tangents.map((_, axis) => Polynomial.variable(axis)), squared.over(2 * radius)];
  const weight = Polynomial.ONE.plus(squared.over(4 * radius * radius));
  const { terms, letters } = shortestRadialTerms(onFlat, coordinates.length);
  const projected = terms.reduce((sum, term) => {
    const spare = letters - degreeOf(term.powers) - term.radial;
    const factors = [
      ...coordinates.map((factor, axis) => factor.power(term.powers[axis])),
      squared.power(term.radial),
      weight.power(spare),
    ];
    return sum.plus(
      factors.reduce((product, factor) => product.times(factor), Polynomial.constant(term.coefficient, term.error)),
    );
  }, Polynomial.ZERO);

  const [start, middle] = [add(origin, foot), add(origin, carrier.center)];
  const toSpace = (point: Vector): Vector => {
    const reach = dot(point, point) / (2 * radius);
    return addScaled(start, combine(tangents, point, scale(inward, reach)), 1 / (1 + reach / (2 * radius)));
  };
  const roundToSpace = (round: Round): Round => {
    if (!round.directions.length) return pointAt(toSpace(round.center));
    if (round.radius === undefined) return { center: middle, directions: carrier.directions, radius };
    // A circle's diameter that points at the foot is a diameter on the sphere too.
    const outward = norm(round.center) ? unit(round.center) : [1, 0];
    const [a, b] = [-round.radius, round.radius].map((step) => toSpace(addScaled(round.center, outward, step)));
    const diameter = subtract(b, a);
    const across = combine(tangents, [-outward[1], outward[0]], ORIGIN);
    return { center: addScaled(a, diameter, 0.5), directions: [unit(diameter), across], radius: norm(diameter) / 2 };
  };
  return { dimension: tangents.length, polynomial: projected.trimmed(), radius, toSpace, roundToSpace };
}

const POLE_CANDIDATES = 40;
/** The preferred pole will do if F there is at least this share of the most that F is anywhere. */
const GOOD_POLE = 0.2;

/** Prefers the point farthest from the origin, so that a small figure on a large sphere is at the chart's centre. */
function poleDirection(polynomial: Polynomial, carrier: Carrier, radius: number): Vector {
  const candidates = spreadDirections(POLE_CANDIDATES, carrier.directions.length).map((local) =>
    combine(carrier.directions, local, ORIGIN),
  );
  const away = projectOnto({ ...carrier, center: ORIGIN }, carrier.center);
  const clearance = (direction: Vector): number =>
    Math.abs(polynomial.at(addScaled(carrier.center, direction, radius)));
  const clearances = candidates.map(clearance);
  const most = Math.max(...clearances);
  return norm(away) > radius / 2 && clearance(unit(away)) >= GOOD_POLE * most
    ? unit(away)
    : candidates[clearances.indexOf(most)];
}
