import { rootBound, signChanges } from '../../numeric/roots';
import { spreadDirections } from '../../numeric/spread-directions';
import type { Task } from '../../numeric/task';
import { CLEAR_OF_ZERO, HORIZON, RESIDUAL_MARGIN, WORTH_A_DOUBT } from '../../numeric/tolerances';
import { norm, scale, unit, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { atlasOf } from './atlas';
import { Expansion, type SearchBox } from './expansion';
import { subdivide, type BoxFinding } from './subdivision';

/** How far from the origin the zeros of a polynomial reach. Either distance may be infinite. */
export interface Reach {
  /** It is seen to change sign this far out. 0 if it is never seen to. */
  readonly atLeast: number;
  /** It is proved to have no zero beyond. */
  readonly atMost: number;
}

/** The search ends when the two distances are in this ratio. */
export const CLOSE_ENOUGH = 1.12;
const BUDGET = 30_000;
const RAYS = 64;

/** Where the polynomial last changes sign along a line through the origin, either way. */
function lastCrossing(polynomial: Polynomial, direction: Vector): number {
  const along = polynomial.along(direction);
  const isSure = Math.abs(along.at(-1)!) > polynomial.sizeOf(polynomial.degree).error * RESIDUAL_MARGIN;
  const roots = isSure ? signChanges(along, rootBound(along)) : [];
  const isReal = (root: number, i: number): boolean => {
    const between = scale(direction, (root + (roots[i ? i - 1 : 1] ?? root)) / 2);
    return Math.abs(polynomial.at(between)) > RESIDUAL_MARGIN * polynomial.errorAt(between);
  };
  return Math.max(
    0,
    ...[0, roots.length - 1].map((i) => (roots.length && isReal(roots[i], i) ? Math.abs(roots[i]) : 0)),
  );
}

/** What a few rays show, which is enough for a preview. It proves a sheet where it sees one, and bounds nothing. */
export interface Glance {
  readonly atLeast: number;
  /** The polynomial's sign far away, along every ray. */
  readonly outside: number;
  /** The leading terms are well clear of zero along every ray. */
  readonly looksBounded: boolean;
}

export function glanceAt(polynomial: Polynomial): Glance {
  const directions = spreadDirections(2 * RAYS, 3).slice(RAYS);
  const leading = polynomial.part(polynomial.degree);
  const leads = directions.map((direction) => leading.at(direction));
  const [least, most] = [Math.min(...leads), Math.max(...leads)];
  const noise = leading.errorAt([1, 1, 1]);
  const outside = Math.sign(least + most);
  if (polynomial.degree % 2 || (least < -noise && most > noise))
    return { atLeast: Infinity, outside, looksBounded: false };
  const atLeast = Math.max(...directions.map((direction) => lastCrossing(polynomial, direction)));
  return { atLeast, outside, looksBounded: Math.min(least / most, most / least) > CLEAR_OF_ZERO };
}

/** For a polynomial in space whose character shows at a length of about 1. */
export function* reachOfZeros(polynomial: Polynomial, glance: Glance): Task<Reach> {
  const { outside } = glance;
  let { atLeast } = glance;
  const leading = polynomial.part(polynomial.degree);
  /** From a point that is inside, the ray leads to the surface or to infinity. */
  const followRay = (point: Vector): void => {
    const direction = unit(point);
    const escapes = outside * leading.at(direction) < -leading.errorAt(direction);
    atLeast = escapes ? Infinity : Math.max(norm(point), lastCrossing(polynomial, direction));
  };

  const regions = atlasOf(3, atLeast > 0 && atLeast < 2 ? atLeast / 2 : 1);
  const examiners = regions.map((region) => {
    const expansion = new Expansion([region.rewritten(polynomial)], 3);
    return (box: SearchBox): BoxFinding => {
      const [nearest, farthest] = region.distancesOf(box);
      if (atLeast > HORIZON || nearest > HORIZON || farthest <= CLOSE_ENOUGH * atLeast) return 'settled';
      expansion.moveTo(box);
      if (expansion.sign(0) === outside) return 'settled';
      if (expansion.centralSign(0) === -outside && norm(region.toSpace(box.center)) > atLeast)
        followRay(region.toSpace(box.center));
      return expansion.isBlurred(0) ? 'open' : expansion.steepestAxis([0]);
    };
  });
  const open = yield* subdivide(
    regions.map(({ box }) => box),
    BUDGET,
    (box, i) => examiners[i](box),
  );
  if (atLeast > HORIZON) return { atLeast: Infinity, atMost: Infinity };

  const ranges = open.flatMap((boxes, i) => boxes.map(regions[i].distancesOf));
  const searched = WORTH_A_DOUBT * Math.max(1, atLeast);
  const atMost = ranges.reduce(
    (most, [nearest, farthest]) => (nearest < searched ? Math.max(most, farthest) : most),
    CLOSE_ENOUGH * atLeast,
  );
  return { atLeast, atMost: atMost < searched ? atMost : Infinity };
}
