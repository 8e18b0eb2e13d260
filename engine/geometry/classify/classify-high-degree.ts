import { finished, thereafter, type Task } from '../../numeric/task';
import { naturalBall } from '../../polynomial/natural-scale';
import type { Polynomial } from '../../polynomial/polynomial';
import type { Extent } from '../figures/figure';
import type { ShapeKind } from '../figures/shape-kind';
import { CLOSE_ENOUGH, glanceAt, reachOfZeros, type Reach } from '../solve/reach';
import type { ZeroSet } from './zero-set';

/** In natural lengths: how much is shown of a figure that has no end. */
const SHOWN = 2;
/** Room about a sheet whose thin parts have no end. */
const ROOM = 1.25;

/** A curve or surface with no special name. A curve learns its extent when it is traced. */
export function highDegreeZeros(polynomial: Polynomial, dimension: number): ZeroSet {
  const kind: ShapeKind = { degree: polynomial.degree, of: dimension === 2 ? 'curve' : 'surface' };
  const { center, radius, size } = naturalBall(polynomial, dimension);
  if (dimension === 2)
    return { kind, polynomial, rounds: [], extent: { center, radius: SHOWN * radius, bounded: false } };

  const local = polynomial.around(center, size).trimmed();
  const extentOf = ({ atLeast, atMost }: Reach): Extent =>
    atMost < Infinity
      ? { center, radius: size * atMost, bounded: true }
      : { center, radius: radius * (atLeast > 0 && atLeast < 2 * SHOWN ? ROOM * atLeast : SHOWN), bounded: false };
  const glance = glanceAt(local);
  if (!glance.atLeast) {
    const reach = finished(reachOfZeros(local, glance));
    return { kind, polynomial, rounds: [], extent: extentOf(reach), mayBeThin: !reach.atLeast };
  }
  const extent = extentOf({
    atLeast: glance.atLeast,
    atMost: glance.looksBounded ? CLOSE_ENOUGH * glance.atLeast : Infinity,
  });
  const provedExtent = (): Task<Extent> => thereafter(reachOfZeros(local, glance), extentOf);
  return { kind, polynomial, rounds: [], extent, provedExtent };
}
