import { finished } from '../../numeric/task';
import { FINE_BOX, LARGEST_POINT, LAST_NEWTON_STEP, WORTH_A_DOUBT } from '../../numeric/tolerances';
import { addScaled, distance, norm, scale, subtract, type Vector } from '../../numeric/vector';
import { naturalScale } from '../../polynomial/natural-scale';
import type { Polynomial } from '../../polynomial/polynomial';
import type { Ball } from '../figures/figure';
import { atlasOf, regionAbout } from '../solve/atlas';
import { clustersOf } from '../solve/clusters';
import { realRoots } from '../solve/real-roots';
import { SingularSet } from '../solve/singular-set';
import { columnsOf } from './sweep-column';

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
  /** Nothing is proved, and the turns are not known. */
  readonly isPreview?: boolean;
}

/** Solves f = ∂f/∂v = 0: in a disc that is known to hold the whole curve, or else in all the plane. */
export function sweepEventsOf(polynomial: Polynomial, disc?: Ball): SweepEvents {
  const size = disc?.radius || naturalScale(polynomial) || 1;
  const slope = polynomial.derivative(1);
  // Where ∂f/∂v = 0 is a graph over u, f is monotone along it on both sides of a critical point.
  const deflation = { equation: polynomial.derivative(0), guard: slope.derivative(1) };
  const system = { equations: [polynomial, slope], deflation, size };
  const { simple, double, open } = finished(realRoots(system, disc?.radius ? [regionAbout(disc)] : atlasOf(2, size)));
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

const PREVIEW_COLUMNS = 24;
const PREVIEW_STEPS = 30;

/** For a preview: the critical points that a few columns lead to. Every oval holds one, and every singular point is one. */
export function previewEventsOf(polynomial: Polynomial, { center, radius }: Ball): SweepEvents {
  const columnAt = columnsOf(polynomial, 0);
  const [fu, fv] = [0, 1].map((axis) => polynomial.derivative(axis));
  const [fuu, fuv, fvv] = [fu.derivative(0), fu.derivative(1), fv.derivative(1)];
  const singular: Vector[] = [];
  const descend = (point: Vector): void => {
    for (let step = 0, moved = radius; step < PREVIEW_STEPS && moved > LAST_NEWTON_STEP * radius; step++) {
      const [p, q, a, b, c] = [fu.at(point), fv.at(point), fuu.at(point), fuv.at(point), fvv.at(point)];
      const change = scale([c * p - b * q, a * q - b * p], 1 / (a * c - b * b));
      if (!((moved = norm(change)) < radius)) return;
      point = subtract(point, change);
    }
    if (singular.every((other) => distance(other, point) > FINE_BOX * radius)) singular.push(point);
  };
  let before: { point: Vector; slope: number }[] = [];
  for (let i = 0; i <= PREVIEW_COLUMNS; i++) {
    const u = center[0] + radius * ((2.03 * i) / PREVIEW_COLUMNS - 1.01);
    const ridges = columnAt(u).ridges.map(({ v }) => ({ point: [u, v], slope: fu.at([u, v]) }));
    ridges.forEach(({ point, slope }, j) => {
      if (ridges.length === before.length && slope * before[j].slope < 0)
        descend(addScaled(point, subtract(before[j].point, point), slope / (slope - before[j].slope)));
    });
    if (i && ridges.length !== before.length)
      for (const { point } of ridges.length > before.length ? ridges : before) descend(point);
    before = ridges;
  }
  return { turns: [], singular, doubts: [], size: radius, isPreview: true };
}
