import { FINE_BOX, LARGEST_POINT, WORTH_A_DOUBT } from '../../numeric/tolerances';
import { distance, norm, type Vector } from '../../numeric/vector';
import { naturalScale } from '../../polynomial/natural-scale';
import type { Polynomial } from '../../polynomial/polynomial';
import type { Ball } from '../figures/figure';
import { atlasOf, regionAbout } from '../solve/atlas';
import { clustersOf } from '../solve/clusters';
import { realRoots } from '../solve/real-roots';
import { SingularSet } from '../solve/singular-set';

/** Where the number of points of f(u, v) = 0 on the line u = constant can change. Between these, it cannot. */
export interface SweepEvents {
  /** The curve turns back. */
  readonly turns: readonly Vector[];
  /** It crosses or touches itself, has a cusp, or is a lone point. */
  readonly singular: readonly Vector[];
  /** Where rounding hides what it does. */
  readonly doubts: readonly Ball[];
  /** The length at which the polynomial has its character. */
  readonly size: number;
}

/** Solves f = ∂f/∂v = 0: in a disc that is known to hold the whole curve, or else in all the plane. */
export function sweepEventsOf(polynomial: Polynomial, disc?: Ball): SweepEvents {
  const size = disc?.radius || naturalScale(polynomial) || 1;
  const slope = polynomial.derivative(1);
  // Where ∂f/∂v = 0 is a graph over u, f is monotone along it on both sides of a critical point.
  const deflation = { equation: polynomial.derivative(0), guard: slope.derivative(1) };
  const system = { equations: [polynomial, slope], deflation, size };
  const { simple, double, open } = realRoots(system, disc?.radius ? [regionAbout(disc)] : atlasOf(2, size));
  const clusters = clustersOf(open.filter(({ radius }) => radius < Infinity));
  const multiple = clusters.map(({ center, radius }) => {
    const set = new SingularSet(polynomial, 2, size);
    const nearest = set.nearest(center);
    if (set.holds(nearest)) return set.centred(nearest, 4 * radius);
    // The smallest oval has a critical point inside it.
    return distance(nearest, center) < radius ? nearest : center;
  });
  const isNear = ({ members }: (typeof clusters)[0]): boolean =>
    members.some(({ center }) => norm(center) < WORTH_A_DOUBT * size);
  const isCoarse = ({ center, radius }: Ball): boolean => radius > 8 * FINE_BOX * (size + norm(center) ** 2 / size);
  return {
    turns: simple,
    singular: [...double, ...multiple.filter((_, i) => isNear(clusters[i]) || clusters[i].radius < size)],
    doubts: clusters.filter(
      (cluster) => isNear(cluster) && cluster.radius > LARGEST_POINT * size && cluster.members.some(isCoarse),
    ),
    size,
  };
}
