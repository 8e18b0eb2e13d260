import { finished } from '../../numeric/task';
import { SMALLEST_BOX } from '../../numeric/tolerances';
import { axisVector, scale, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { Expansion } from './expansion';
import { subdivide } from './subdivision';

const FACE_BUDGET = 400;
const GROWTH = 8;

/**
 * Whether a zero of the polynomial is the only one near it, in the flat through it along `axes`. A box about it grows out
 * of the rounding, until its faces are proved to have one sign or are seen to have both. Undefined if neither happens.
 */
export function standsAlone(
  polynomial: Polynomial,
  point: Vector,
  axes: readonly Vector[],
  size: number,
): boolean | undefined {
  const expansion = new Expansion([polynomial.inFrame(point, axes)], axes.length);
  for (let radius = GROWTH * SMALLEST_BOX * size; radius < size; radius *= GROWTH) {
    const signs = new Set<number>();
    let open = 0;
    for (let face = 0; face < 2 * axes.length && signs.size < 2; face++) {
      const outward = axisVector(face >> 1, axes.length);
      const box = {
        center: scale(outward, face % 2 ? radius : -radius),
        half: outward.map((own) => radius * (1 - own)),
      };
      const search = subdivide([box], FACE_BUDGET, (part) => {
        if (signs.size > 1) return 'settled';
        expansion.moveTo(part);
        const sign = expansion.centralSign(0);
        if (sign) signs.add(sign);
        if (expansion.sign(0)) return 'settled';
        return sign && !expansion.isBlurred(0) ? expansion.steepestAxis([0]) : 'open';
      });
      open += finished(search)[0].length;
    }
    if (signs.size > 1 || !open) return signs.size < 2;
  }
  return undefined;
}
