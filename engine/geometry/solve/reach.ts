import { rootBound, signChanges } from '../../numeric/roots';
import { HORIZON, WORTH_A_DOUBT } from '../../numeric/tolerances';
import { norm, scale, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { atlasOf } from './atlas';
import { Expansion, type SearchBox } from './expansion';
import { subdivideAll, type Verdict } from './subdivision';

/** How far from the origin the zeros of a polynomial reach. Either distance may be infinite. */
export interface Reach {
  /** It is seen to change sign this far out. 0 if it is never seen to. */
  readonly atLeast: number;
  /** It is proved to have no zero beyond. */
  readonly atMost: number;
}

/** The search ends when the two distances are in this ratio. */
const CLOSE_ENOUGH = 1.12;
const BUDGET = 2500;
/** Directions that are special to no figure. The leading terms cannot vanish along all. */
const ANY_DIRECTIONS = [
  [0.5309, -0.6113, 0.5869],
  [0.8317, 0.3119, -0.4593],
  [0.1733, 0.7913, 0.5863],
];

/** For a polynomial in space whose character shows at a length of about 1. */
export function reachOfZeros(polynomial: Polynomial): Reach {
  const { degree } = polynomial;
  if (degree % 2) return { atLeast: Infinity, atMost: Infinity };
  const leading = polynomial.part(degree);
  const outside = Math.sign(
    ANY_DIRECTIONS.map((d) => leading.at(d)).reduce((a, b) => (Math.abs(a) > Math.abs(b) ? a : b)),
  );

  let atLeast = 0;
  /** From a point that is inside, the ray leads to the surface or to infinity. */
  const followRay = (point: Vector): void => {
    const direction = scale(point, 1 / norm(point));
    const along = polynomial.along(direction);
    const lead = outside * along[degree];
    const isSure = Math.abs(lead) > leading.errorAt(direction);
    const last = !isSure ? 0 : lead < 0 ? Infinity : (signChanges(along, rootBound(along)).at(-1) ?? 0);
    atLeast = Math.max(norm(point), last);
  };

  const regions = atlasOf(3, 0.5);
  const examiners = regions.map((region) => {
    const expansion = new Expansion([region.rewritten(polynomial)], 3);
    return (box: SearchBox): Verdict => {
      const [nearest, farthest] = region.distancesOf(box);
      if (atLeast > HORIZON || nearest > HORIZON || farthest <= CLOSE_ENOUGH * atLeast) return 'settled';
      expansion.moveTo(box);
      if (expansion.sign(0) === outside) return 'settled';
      if (expansion.centralSign(0) === -outside && norm(region.toSpace(box.center)) > atLeast)
        followRay(region.toSpace(box.center));
      return expansion.isBlurred(0) ? 'open' : expansion.steepestAxis([0]);
    };
  });
  const open = subdivideAll(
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
