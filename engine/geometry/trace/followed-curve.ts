import { WORTH_A_DOUBT } from '../../numeric/tolerances';
import { distance, norm, type Vector } from '../../numeric/vector';
import type { Ball, Extent, Polyline } from '../figures/figure';
import { ballAround, isClosed, type TraceableCurve } from '../figures/polyline';
import { runsInside, type OntoCurve } from './clipping';

/** A curve that was followed step by step, in coordinates of its own, in which `size` is the length that shows its character. */
export class FollowedCurve implements TraceableCurve {
  readonly extent: Extent;

  constructor(
    private readonly line: Polyline,
    size: number,
    private readonly onto: OntoCurve,
    private readonly toSpace: (point: Vector) => Vector,
  ) {
    const bounded = isClosed(line) || line.every((point) => norm(point) < WORTH_A_DOUBT * size);
    const nearest = line.reduce((best, point) => (norm(point) < norm(best) ? point : best));
    const { center, radius } = bounded ? ballAround(line) : { center: nearest, radius: 2 * size };
    this.extent = { center: toSpace(center), radius, bounded };
  }

  shown(clip: Ball): readonly Polyline[] {
    return this.extent.bounded ? [this.line.map(this.toSpace)] : this.within(clip);
  }

  within({ center, radius }: Ball): readonly Polyline[] {
    const isInside = (point: Vector): boolean => distance(this.toSpace(point), center) <= radius;
    return runsInside(this.onto, this.line, isInside).map((run) => run.map(this.toSpace));
  }
}
