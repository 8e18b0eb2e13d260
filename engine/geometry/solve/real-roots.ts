import type { Task } from '../../numeric/task';
import { FINE_BOX, HORIZON, SMALLEST_BOX } from '../../numeric/tolerances';
import { distance, norm, type Vector } from '../../numeric/vector';
import { detailScale } from '../../polynomial/natural-scale';
import type { Polynomial } from '../../polynomial/polynomial';
import type { Ball } from '../figures/figure';
import type { SearchRegion } from './atlas';
import { Expansion, type SearchBox } from './expansion';
import { KrawczykTest } from './krawczyk';
import { subdivide, type BoxFinding } from './subdivision';

export interface PolynomialSystem {
  /** At least as many as there are unknowns. The first of them fix the roots, and the rest must hold there too. */
  readonly equations: readonly Polynomial[];
  /**
   * An equation which, in place of the first, makes an ordinary double root simple. Where it has one root and `guard`
   * has none, a root of the system there must be the only one.
   */
  readonly deflation?: { readonly equation: Polynomial; readonly guard: Polynomial };
  /** The length at which the equations have their character. */
  readonly size: number;
  /** The boxes that each region may take, where the usual number is too few or too many. */
  readonly budget?: number;
}

export interface RealRoots {
  /** Each is proved to be the only one near it. */
  readonly simple: Vector[];
  /** Those that are simple once deflated. */
  readonly double: Vector[];
  /** Every other root is in one of these, or beyond the horizon: higher multiples, curves, and what rounding hides. */
  readonly open: Ball[];
  /** Places that the last equation ruled out, if it is one of the rest. It surely has a sign at each. */
  readonly misses: Vector[];
}

/** For each region. Isolated roots take a few hundred boxes, and only a curve of them takes all. */
const BUDGET = [0, 0, 4000, 6000];
/** A simple root takes a few boxes at each size. About a cusp their number only grows, and more would show nothing new. */
const FINE_BUDGET = [0, 0, 100, 3000];

/** All the real roots in some regions of the plane or of space. A box is dropped only on proof that it holds none. */
export function* realRoots(system: PolynomialSystem, regions: readonly SearchRegion[]): Task<RealRoots> {
  const found: RealRoots = { simple: [], double: [], open: [], misses: [] };
  for (const region of regions) yield* search(system, region, found);
  return found;
}

function* search(
  { equations, deflation, size, budget }: PolynomialSystem,
  region: SearchRegion,
  found: RealRoots,
): Task<void> {
  const dimension = region.box.center.length;
  const polynomials = [...equations, ...(deflation ? [deflation.equation, deflation.guard] : [])].map(region.rewritten);
  const expansion = new Expansion(polynomials, dimension);
  const indices = [...equations.keys()];
  const [square, rest] = [indices.slice(0, dimension), indices.slice(dimension)];
  const plain = new KrawczykTest(expansion, square);
  const deflated = deflation && new KrawczykTest(expansion, square.with(0, equations.length));

  const holdsAt = (index: number, point: Vector): boolean =>
    Math.abs(polynomials[index].at(point)) <= polynomials[index].errorAt(point) + Number.EPSILON * changeOf(index);
  const changeOf = (index: number): number => norm(expansion.series(index));
  const placeOf = ({ center, half }: SearchBox, u: Vector): Vector =>
    center.map((value, axis) => value + half[axis] * u[axis]);
  const record = (roots: Vector[], local: Vector): 'settled' => {
    const root = region.toSpace(local);
    // Regions overlap, so a root may be found twice.
    const isNew = (other: Vector): boolean => distance(other, root) > (SMALLEST_BOX / 16) * (size + norm(root));
    if (norm(root) < HORIZON ** 2 * size && (roots === found.misses || roots.every(isNew))) roots.push(root);
    return 'settled';
  };

  const detail = detailScale(equations.at(rest.length ? -1 : 0)!);
  let fineBoxes = 0;
  const examine = (box: SearchBox): BoxFinding => {
    expansion.moveTo(box);
    for (const index of rest) if (expansion.sign(index)) return record(found.misses, box.center);
    for (const index of square) if (expansion.sign(index)) return 'settled';

    const root = plain.run();
    if (root === 'none') return 'settled';
    if (root) {
      const place = placeOf(box, root);
      return record(rest.every((index) => holdsAt(index, place)) ? found.simple : found.misses, place);
    }
    const [nearest, farthest] = region.distancesOf(box);
    if (nearest > HORIZON * size) return 'settled';
    const double = deflated && farthest < Infinity && expansion.sign(equations.length + 1) && deflated.run();
    if (typeof double === 'object' && holdsAt(0, placeOf(box, double)))
      return record(found.double, placeOf(box, double));

    if (expansion.isBlurred(rest.at(-1) ?? 0)) return 'open';
    const axis = expansion.steepestAxis(square);
    const share = box.half[axis] / region.box.half[axis];
    // A huge figure may have all its detail at the origin, where the coefficients are sharpest.
    const isFine = share < FINE_BOX * Math.min(1, (detail + nearest) / size);
    return share > SMALLEST_BOX && (!isFine || fineBoxes++ < FINE_BUDGET[dimension]) ? axis : 'open';
  };
  const [open] = yield* subdivide([region.box], budget ?? BUDGET[dimension], examine);
  found.open.push(...open.map(region.ballOf));
}
