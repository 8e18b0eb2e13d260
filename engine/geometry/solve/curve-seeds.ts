import type { Task } from '../../numeric/task';
import { FINE_BOX, HORIZON } from '../../numeric/tolerances';
import { addScaled, cross, dot, scale, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import type { Ball } from '../figures/figure';
import type { SearchRegion } from './atlas';
import { Expansion, type SearchBox } from './expansion';
import { CONTRACTION } from './krawczyk';
import { subdivide, type BoxFinding } from './subdivision';

/** Where to start on the curve in which two surfaces meet. */
export interface CurveSeeds {
  /** One beside the curve for each box in which it is a single, nearly straight arc. */
  readonly seeds: Vector[];
  /** All the rest of the curve is in these, or beyond the horizon. */
  readonly open: Ball[];
}

/** Halves boxes until each is proved to hold none of the curve f = g = 0, or to hold one arc of it at most. */
export function* curveSeeds(
  pair: readonly Polynomial[],
  size: number,
  regions: readonly SearchRegion[],
  budget: number,
): Task<CurveSeeds> {
  const seeds: Vector[] = [];
  const examiners = regions.map((region) => {
    const expansion = new Expansion(pair.map(region.rewritten), 3);
    const mixture = expansion.blankSeries();
    return (box: SearchBox): BoxFinding => {
      expansion.moveTo(box);
      if (expansion.sign(0) || expansion.sign(1)) return 'settled';
      const [f, g] = [expansion.series(0), expansion.series(1)];
      const [a, b] = [
        [f[1], f[2], f[3]],
        [g[1], g[2], g[3]],
      ];
      const along = cross(a, b);
      const sizes = along.map(Math.abs);
      const third = sizes.indexOf(Math.max(...sizes));
      // As in Krawczyk's test, but on each slice across the axis that the curve follows most.
      let isSingle = true;
      for (let side = 1; side <= 2; side++) {
        const other = (third + side) % 3;
        const [p, q] = [b[other] / along[third], -a[other] / along[third]];
        for (let i = 0; i < mixture.length; i++) mixture[i] = p * f[i] + q * g[i];
        const error = Math.abs(p) * expansion.error(0) + Math.abs(q) * expansion.error(1);
        if (expansion.signOf(mixture, error)) return 'settled';
        isSingle &&= expansion.curvatureOf(mixture) + error < CONTRACTION;
      }
      const [nearest, farthest] = region.distancesOf(box);
      if (nearest > HORIZON * size) return 'settled';
      if (isSingle && farthest < 4 * (size + nearest)) {
        const u = scale(addScaled(scale(cross(b, along), f[0]), cross(along, a), g[0]), -1 / dot(along, along));
        seeds.push(region.toSpace(box.center.map((value, axis) => value + box.half[axis] * u[axis])));
        return 'settled';
      }
      if (expansion.isBlurred(0) || expansion.isBlurred(1)) return 'open';
      const axis = expansion.steepestAxis([0, 1]);
      return box.half[axis] > (FINE_BOX / 4) * region.box.half[axis] ? axis : 'open';
    };
  });
  const open = yield* subdivide(
    regions.map(({ box }) => box),
    budget,
    (box, i) => examiners[i](box),
  );
  return { seeds, open: open.flatMap((boxes, i) => boxes.map(regions[i].ballOf)) };
}
