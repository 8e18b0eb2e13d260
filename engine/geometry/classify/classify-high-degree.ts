import { naturalBall } from '../../polynomial/natural-scale';
import type { Polynomial } from '../../polynomial/polynomial';
import type { ShapeKind } from '../figures/shape-kind';
import { reachOfZeros } from '../solve/reach';
import type { ZeroSet } from './zero-set';

/** In natural lengths: how much is shown of a figure that has no end. */
const SHOWN = 2;
/** Room about a sheet whose thin parts have no end. */
const ROOM = 1.25;

/** A curve or surface with no special name. A curve learns its extent when it is traced. */
export function highDegreeZeros(polynomial: Polynomial, dimension: number): ZeroSet {
  const kind: ShapeKind = { degree: polynomial.degree, of: dimension === 2 ? 'curve' : 'surface' };
  const { center, radius } = naturalBall(polynomial, dimension);
  if (dimension === 2)
    return { kind, polynomial, rounds: [], extent: { center, radius: SHOWN * radius, bounded: false } };

  const size = radius || 1;
  const { atLeast, atMost } = reachOfZeros(polynomial.around(center, size).trimmed());
  const bounded = atMost < Infinity;
  const extent = {
    center,
    radius: bounded ? size * atMost : radius * Math.min(SHOWN, ROOM * atLeast || SHOWN),
    bounded,
  };
  return { kind, polynomial, rounds: [], extent, mayBeThin: !atLeast };
}
