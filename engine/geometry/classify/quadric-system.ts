import { leastSquaresStep } from '../../numeric/eigen';
import { SPLIT_NOISE, VERTEX_NOISE } from '../../numeric/tolerances';
import { add, addScaled, norm, ORIGIN, resized, scale, subtract, unit, type Vector } from '../../numeric/vector';
import { basisOf, commonScale, normalised } from '../../polynomial/linear-basis';
import { Polynomial } from '../../polynomial/polynomial';
import { acrossFlat, cutByPlane, restrict } from '../figures/carrier';
import type { Locus } from '../figures/locus';
import {
  combine,
  moved,
  normalsOf,
  pointAt,
  projectOnto,
  wholeSpace,
  type Carrier,
  type Round,
} from '../figures/round';
import { inNamingOrder } from '../figures/shape-words';
import { meetInPointsOnly } from '../solve/finite-meet';
import { commonVertex, singularMembers } from '../solve/pencil';
import { quadricZeros } from './classify-quadric';
import { shapeOf } from './shape';
import { isolatedPoints } from './shape-parts';

/** A move costs digits, so it is made only to a figure that is this many times its size away. */
const WORTHWHILE_MOVE = 3;
const ANY_NORMAL: Vector = unit([0.4817, -0.3571, 0.8003]);

/** How well a common vertex, and a line through it, are known in a frame of this size. */
const sharpnessAt = (length: number): Pick<Carrier, 'error' | 'tilt'> => ({
  error: VERTEX_NOISE * length,
  tilt: VERTEX_NOISE,
});

/** The common zeros of quadrics in x, y and z, as simple a locus as they allow. */
export function locusOfQuadrics(quadrics: readonly Polynomial[], dimension: number): Locus {
  if (quadrics.length === 1) return onFlat([quadrics[0].trimmed()], wholeSpace(dimension), ORIGIN);
  const basis = basisOf(quadrics, dimension);
  const origin = resized(centreOf(basis, dimension), 3);
  const locus = onFlat(
    basis.map((quadric) => quadric.around(origin)),
    wholeSpace(dimension),
    origin,
  );
  const isFlatPoint =
    locus.kind === 'round' && !locus.round.directions.length && basis.every(({ degree }) => degree === 1);
  const sources: Locus[] = [{ kind: 'system', origin: ORIGIN, equations: quadrics, inPointsOnly: false }];
  return isFlatPoint ? { ...locus, isFlatPoint, sources } : { ...locus, sources };
}

/** Where the linear terms are least, or for planes alone the constants. */
function centreOf(basis: readonly Polynomial[], dimension: number): Vector {
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  const listed = (polynomials: readonly Polynomial[]): Vector =>
    polynomials.flatMap((polynomial, i) => {
      const { degree } = basis[i];
      const weight = 1 / basis[i].sizeOf(degree).size;
      return degree === 2 ? axes.map((axis) => weight * polynomial.coefficient(axis)) : [weight * polynomial.constant];
    });
  if (!basis.length || basis.some(({ degree }) => degree < 1)) return axes.map(() => 0);
  return leastSquaresStep(
    axes.map((axis) => listed(basis.map((polynomial) => polynomial.derivative(axis)))),
    listed(basis),
  );
}

const basisOn = (quadrics: readonly Polynomial[], flat: Carrier): Polynomial[] =>
  basisOf(
    quadrics.map((quadric) => restrict(quadric, flat).trimmed()),
    flat.directions.length,
  );

/**
 * A multiple of a plane's equation, mixed into the quadrics, can draw their centres far from where they meet on it, and
 * make them steep across it. They are then replaced by the conics that they cut there, about those conics' own centre.
 */
export function onPlaneSection(quadrics: readonly Polynomial[], flat: Carrier, origin: Vector): Locus {
  const basis = basisOn(quadrics, flat);
  if (!basis.length || basis.some(({ degree }) => degree < 2)) return onFlat(quadrics, flat, origin, basis);
  const shift = centreOf(basis, flat.directions.length);
  const conics = basis.map((conic) => conic.around(shift));
  const center = combine(flat.directions, shift, flat.center);
  if (norm(center) < WORTHWHILE_MOVE * commonScale(conics)) return onFlat(quadrics, flat, origin, basis);
  const centred = { ...flat, center: ORIGIN, error: flat.error + flat.tilt * norm(shift) };
  return onFlat(
    conics.map((conic) => acrossFlat(conic, centred)),
    centred,
    add(origin, center),
    conics,
  );
}

function onFlat(
  quadrics: readonly Polynomial[],
  flat: Carrier,
  origin: Vector,
  basis = basisOn(quadrics, flat),
): Locus {
  const dimension = flat.directions.length;
  if (!basis.length) return { kind: 'round', round: moved(flat, origin) };
  const plane = basis.findLast(({ degree }) => degree < 2);
  if (plane) {
    const smaller = cutByPlane(flat, plane);
    return smaller ? onPlaneSection(quadrics, smaller, origin) : { kind: 'empty' };
  }
  if (basis.length === 1) return { kind: 'zeros', origin, carrier: flat, polynomial: acrossFlat(basis[0], flat) };

  const length = commonScale(basis);
  const zero = resized(ORIGIN, dimension);
  const scaled = basis.map((quadric) => normalised(quadric.around(zero, length)));
  if (dimension === 3 && meetInPointsOnly(scaled)) {
    const vertex = commonVertex(scaled);
    if (!vertex) return { kind: 'system', origin, equations: basis, inPointsOnly: true };
    if (!vertex[3]) return { kind: 'empty' };
    const apex = pointAt(addScaled(origin, vertex, length / vertex[3]));
    return { kind: 'round', round: { ...apex, ...sharpnessAt(length) } };
  }

  // A combination that splits into flats takes the problem down a dimension, exactly. In a plane there always is one.
  for (const member of singularMembers(scaled[0], scaled[1], dimension)) {
    const { rounds, extent } = quadricZeros(member.trimmed(), dimension);
    if (extent || rounds.some(({ radius, directions }) => radius || directions.length === dimension)) continue;
    const noise =
      SPLIT_NOISE +
      (8 * member.errorAt(zero.map(() => 1))) / Math.max(...[1, 2].map((degree) => member.sizeOf(degree).size));
    const parts = rounds.map((round) => onFlat(quadrics, within(flat, round, length, noise), origin));
    // Rounding decides which flat comes first, and should not decide the name.
    return {
      kind: 'union',
      parts: parts.sort((a, b) => inNamingOrder(shapeOf(a).kind, shapeOf(b).kind)),
    };
  }
  if (dimension < 3) return { kind: 'unknown', reason: 'near-equal-conics' };
  return (
    linesThroughVertex(quadrics, scaled, length, origin) ?? {
      kind: 'system',
      origin,
      equations: basis,
      inPointsOnly: false,
    }
  );
}

function within(flat: Carrier, round: Round, length: number, noise: number): Carrier {
  // Flats that are nearly parallel cross far away, and are vague there. They matter where they pass the figure.
  const center = projectOnto(round, scale(round.center, 0));
  return {
    center: combine(flat.directions, scale(center, length), flat.center),
    directions: round.directions.map((direction) => combine(flat.directions, direction, ORIGIN)),
    error: flat.error + noise * length * (1 + Math.hypot(...center)),
    tilt: flat.tilt + noise,
  };
}

/** Cones with one apex, or cylinders with one direction, meet in the lines through their points on any plane. */
function linesThroughVertex(
  quadrics: readonly Polynomial[],
  scaled: readonly Polynomial[],
  length: number,
  origin: Vector,
): Locus | undefined {
  const vertex = commonVertex(scaled);
  if (!vertex) return undefined;
  const apex = vertex[3] ? scale(vertex.slice(0, 3), length / vertex[3]) : undefined;
  const plane = {
    center: addScaled(apex ?? ORIGIN, ANY_NORMAL, length),
    directions: normalsOf([ANY_NORMAL], 3),
    error: 0,
    tilt: 0,
  };
  const feet = isolatedPoints(shapeOf(onFlat(quadrics, plane, origin)));
  const tip = apex && add(origin, apex);
  const lines = feet.map((center): Round => ({
    center,
    directions: [unit(tip ? subtract(center, tip) : vertex.slice(0, 3))],
  }));
  return {
    kind: 'union',
    parts: (lines.length || !tip ? lines : [pointAt(tip)]).map((round) => ({
      kind: 'round',
      round: { ...round, ...sharpnessAt(length) },
    })),
  };
}
