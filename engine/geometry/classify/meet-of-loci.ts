import { distinctRoots, rootError } from '../../numeric/roots';
import { IDENTITY_NOISE, LARGEST_POINT } from '../../numeric/tolerances';
import { addScaled, distance, ORIGIN, scale, subtract, type Vector } from '../../numeric/vector';
import { HIGHEST_DEGREE } from '../../polynomial/monomials';
import { naturalScale } from '../../polynomial/natural-scale';
import { Polynomial } from '../../polynomial/polynomial';
import { radialTerms } from '../../polynomial/radial-terms';
import { exactQuotient } from '../../polynomial/ratio';
import { coefficientsOf } from '../../polynomial/univariate';
import { acrossFlat, cutByPlane, cutBySphere, restrict } from '../figures/carrier';
import type { Locus } from '../figures/locus';
import { piecesOf, placedEquationsOf, type Placed } from '../figures/locus-equations';
import { combine, dimensionOf, moved, pointAt, wholeSpace, type Carrier } from '../figures/round';
import { zerosOf } from './classify-polynomial';
import { crossingsOfGraphs } from './graph-crossings';
import { onPlaneSection } from './quadric-system';

/** A polynomial in the coordinates of a flat. It is `prime` once it is known to have no factor there. */
interface Constraint {
  readonly polynomial: Polynomial;
  readonly isPrime?: boolean;
  /** Those that have this are known to be no multiples of one another. */
  isCompared?: boolean;
}

/** The points that loci have in common, as the simplest loci that factors and shared terms allow. */
export function meetOfLoci(loci: readonly Locus[], dimension: number): Locus {
  const choices = loci
    .map(piecesOf)
    .reduce((all, pieces) => all.flatMap((chosen) => pieces.map((piece) => [...chosen, ...piece])));
  const parts = choices.flatMap((equations) => {
    const { origin } = equations.reduce(
      (best, next) => (next.polynomial.degree > best.polynomial.degree ? next : best),
      equations[0] ?? { origin: ORIGIN },
    );
    const space = wholeSpace(dimension);
    const constraints = equations.map((placed) => ({
      polynomial: restrict(placed.polynomial.around(subtract(origin, placed.origin)), space),
    }));
    return withPointsOnce(reduced(moved(space, origin), constraints, dimension), equations);
  });
  return { ...(parts.length > 1 ? { kind: 'union', parts } : (parts[0] ?? { kind: 'empty' })), sources: loci };
}

/** Rounding can split a multiple point among several parts. Two points are one if the equations hold all the way between them. */
function withPointsOnce(parts: readonly Locus[], equations: readonly Placed[]): Locus[] {
  const holdsAt = (point: Vector): boolean =>
    equations.every(
      ({ origin, polynomial }) =>
        Math.abs(polynomial.at(subtract(point, origin))) <= polynomial.errorAt(subtract(point, origin)),
    );
  // Far from its figure, a polynomial is within its error everywhere.
  const reach = LARGEST_POINT * (Math.max(...equations.map(({ polynomial }) => naturalScale(polynomial))) || 1);
  const pointOf = (part: Locus): Vector | undefined =>
    part.kind === 'round' && !part.round.directions.length ? part.round.center : undefined;
  return parts.reduce<Locus[]>((kept, part) => {
    const point = pointOf(part);
    const toward = (other: Locus, share: number): Vector => addScaled(point!, subtract(pointOf(other)!, point!), share);
    const twin = kept.findIndex(
      (other) =>
        point &&
        pointOf(other) &&
        distance(point, pointOf(other)!) <= reach &&
        [0.31, 0.5].every((share) => holdsAt(toward(other, share))),
    );
    if (twin < 0 || part.kind !== 'round') return [...kept, part];
    const center = toward(kept[twin], 0.5);
    return kept.with(twin, {
      kind: 'round',
      round: { ...part.round, center, error: part.round.error + distance(center, point!) },
    });
  }, []);
}

const isSphere = (polynomial: Polynomial, dimension: number): boolean => !radialTerms(polynomial, 1, dimension).misfits;

/** A chart on a sphere doubles the number of letters, and beyond the highest degree it keeps too few digits. */
export const hasSphereChart = (polynomial: Polynomial, dimension: number): boolean =>
  !radialTerms(polynomial, HIGHEST_DEGREE / 2, dimension).misfits;

/** Each step takes the problem down a dimension, or lowers a degree. `whole` is the dimension of the model. */
function reduced(flat: Carrier, given: readonly Constraint[], whole: number): Locus[] {
  const dimension = flat.directions.length;
  const constraints = given
    .filter(({ polynomial }) => polynomial.degree >= 0)
    .map((constraint) => ({ ...constraint, polynomial: constraint.polynomial.trimmed() }))
    .sort((a, b) => a.polynomial.degree - b.polynomial.degree);
  const polynomials = constraints.map(({ polynomial }) => polynomial);
  const [lowest, ...others] = polynomials;
  if (!lowest) return [{ kind: 'round', round: flat }];
  if (!lowest.degree) return [];
  const cut = (plane: Polynomial): Locus[] => onPlane(flat, plane, others, whole);
  if (lowest.degree === 1) return cut(lowest);
  if (dimension === 1) {
    const { values, errors } = coefficientsOf(lowest);
    return distinctRoots(values, errors).flatMap((root) =>
      cut(Polynomial.linear(-root, [1], rootError(values, errors, root))),
    );
  }

  // The polynomials already have the errors of the flat.
  const centred = { ...flat, center: ORIGIN, error: 0, tilt: 0 };
  const zerosOn = (carrier: Carrier, polynomial: Polynomial): Locus[] => [
    {
      kind: 'zeros',
      origin: flat.center,
      carrier,
      polynomial: acrossFlat(polynomial, centred),
      isSection: dimensionOf(carrier) < whole,
    },
  ];
  if (!others.length) return zerosOn(centred, lowest);
  const replacing = (index: number, replacements: readonly Constraint[]): Locus[] =>
    reduced(flat, constraints.toSpliced(index, 1, ...replacements), whole);

  const [sphere, secondSphere] = polynomials.filter((polynomial) => isSphere(polynomial, dimension));
  if (sphere && !secondSphere && others.length === 1 && hasSphereChart(others[0], dimension)) {
    const round = cutBySphere(centred, sphere);
    return round
      ? zerosOn(
          round,
          polynomials.find((polynomial) => polynomial !== sphere)!,
        )
      : [];
  }
  const divides = (low: Constraint, high: Constraint): unknown =>
    !(low.isCompared && high.isCompared) && exactQuotient(high.polynomial, low.polynomial);
  const multiple = constraints.findIndex((high, i) => constraints.slice(0, i).some((low) => divides(low, high)));
  if (multiple >= 0) return replacing(multiple, []);
  for (const constraint of constraints) constraint.isCompared = true;

  const crossings = dimension === 2 && others.length === 1 && crossingsOfGraphs(lowest, others[0]);
  if (crossings)
    return crossings.map(({ point, error }) => ({
      kind: 'round',
      round: { ...flat, ...pointAt(combine(flat.directions, point, flat.center)), error: flat.error + error },
    }));

  const unfactored = constraints.findIndex(({ isPrime }) => !isPrime);
  if (unfactored >= 0) {
    const factors = factorsOf(polynomials[unfactored], dimension);
    // A factor of all is a part by itself. Left in, it would come again wherever it meets the others.
    for (const [factor] of factors.filter(({ length }) => length === 1 && factors.length > 1)) {
      const rests = polynomials.flatMap((polynomial) => exactQuotient(polynomial, factor) ?? []);
      if (rests.length === polynomials.length)
        return [[factor], rests].flatMap((part) =>
          reduced(
            flat,
            part.map((polynomial) => ({ polynomial })),
            whole,
          ),
        );
    }
    return factors.flatMap((factor) =>
      replacing(
        unfactored,
        factor.map((polynomial) => ({ polynomial, isPrime: true })),
      ),
    );
  }

  for (const [i, high] of polynomials.entries()) {
    for (const low of polynomials.slice(0, i)) {
      const quotient = exactQuotient(high.part(high.degree), low.part(low.degree));
      const rest = quotient && high.minus(quotient.times(low)).part(0, high.degree - 1);
      // A quotient that is no constant spoils the digits, which only a plane or a quadric repays.
      if (rest && (!quotient.degree || rest.degree <= 2)) return replacing(i, [{ polynomial: rest }]);
    }
  }
  if (polynomials.every(({ degree }) => degree === 2)) {
    const locus = onPlaneSection(
      polynomials.map((quadric) => acrossFlat(quadric, centred)),
      centred,
      flat.center,
    );
    if (locus.kind !== 'unknown') return [locus];
  }
  return [{ kind: 'common', flat, equations: polynomials }];
}

function onPlane(flat: Carrier, plane: Polynomial, polynomials: readonly Polynomial[], whole: number): Locus[] {
  const local = cutByPlane(wholeSpace(flat.directions.length), plane)!;
  const smaller = {
    center: combine(flat.directions, local.center, flat.center),
    directions: local.directions.map((direction) => combine(flat.directions, direction, ORIGIN)),
    error: flat.error + local.error,
    tilt: flat.tilt + local.tilt,
  };
  return reduced(
    smaller,
    polynomials.map((polynomial) => ({ polynomial: restrict(polynomial, local) })),
    whole,
  );
}

/** The equations of each real part: one polynomial, or for a part that is thinner than it, those of a round. */
function factorsOf(polynomial: Polynomial, dimension: number): Polynomial[][] {
  const all = zerosOf(polynomial, dimension);
  // The point that inversion leaves at its centre is no part of the figure.
  const parts = all.length > 1 ? all.filter(({ isSphere, kind }) => !isSphere || kind !== 'point') : all;
  const [lead, next] = [0, 1].map((less) => polynomial.sizeOf(polynomial.degree - less));
  const tilt = IDENTITY_NOISE + lead.error / lead.size;
  const error = tilt * naturalScale(polynomial) + next.error / lead.size;
  return parts.flatMap(({ polynomial: factor, extent, rounds }) => {
    if (factor && (extent || (factor.degree === 2 && rounds[0]?.radius))) return [[factor]];

    return rounds.map((round) =>
      placedEquationsOf({ ...round, error, tilt }, dimension).map((placed) =>
        placed.polynomial.around(scale(placed.origin, -1)),
      ),
    );
  });
}
