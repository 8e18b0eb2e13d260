import { POSITION_NOISE } from '../../numeric/tolerances';
import { norm, ORIGIN } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { acrossFlat } from './carrier';
import type { Locus, Zeros } from './locus';
import { moved, normalsOf, type Carrier } from './round';

/** The zeros of F(x) = polynomial(x − origin). */
export type Placed = Pick<Zeros, 'origin' | 'polynomial'>;

/** The locus as a union of pieces, each the common zeros of some polynomials. */
export function piecesOf(locus: Locus): Placed[][] {
  switch (locus.kind) {
    case 'round':
      return [placedEquationsOf(locus.round)];
    case 'zeros':
      return [[locus, ...placedEquationsOf(moved(locus.carrier, locus.origin))]];
    case 'system':
      return [locus.equations.map((polynomial) => ({ origin: locus.origin, polynomial }))];
    case 'common': {
      const { flat, equations } = locus;
      const across = equations.map((equation) => ({
        origin: flat.center,
        polynomial: acrossFlat(equation, { ...flat, center: ORIGIN }),
      }));
      return [[...across, ...placedEquationsOf(flat)]];
    }
    case 'union':
      return locus.parts.flatMap(piecesOf);
    default:
      return [];
  }
}

/** A round's planes and sphere, each as vague as the round is. */
export function placedEquationsOf({ center, directions, radius, error, tilt }: Carrier, dimension = 3): Placed[] {
  const slack = error + POSITION_NOISE * norm(center);
  const planes = normalsOf(directions, dimension).map((normal) =>
    Polynomial.linear(0, normal, slack, tilt + POSITION_NOISE),
  );
  const sphere =
    radius && Polynomial.radiusSquared(dimension).minus(Polynomial.constant(radius * radius, 2 * radius * slack));
  return [...planes, ...(sphere ? [sphere] : [])].map((polynomial) => ({ origin: center, polynomial }));
}
