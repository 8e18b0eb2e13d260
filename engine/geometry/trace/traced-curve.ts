import { ALIKE_ALL_ROUND } from '../../numeric/tolerances';
import { distance, dot, subtract, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { radialTerms } from '../../polynomial/radial-terms';
import { merged } from '../figures/balls';
import type { Ball, Extent, Polyline } from '../figures/figure';
import { ballAround, isClosed, thinned, verticesOf, type TraceableCurve } from '../figures/polyline';
import type { Chart } from './chart';
import { mayGraze, projectionOnto, runsInside } from './clipping';
import { Sweep, type ChordJudge } from './sweep';

/** The longest chord, as a share of the radius of the carrier, and of the clipping ball. */
const LONGEST_ON_SPHERE = 0.04;
const LONGEST_IN_BALL = 0.05;
/** A preview's chords may be this many times as long. */
export const PREVIEW_COARSENESS = 3;

/** The zeros of a chart's polynomial, as polylines in space. A bounded curve is traced once. */
export class TracedCurve implements TraceableCurve {
  readonly #chart: Chart;
  readonly #coarseness: number;
  readonly #sweep: Sweep;
  readonly #disc: Extent;
  readonly #whole?: readonly Polyline[];
  readonly isolatedPoints: readonly Vector[];
  readonly handles: readonly Vector[];
  /** Near these, rounding hides what the curve does. */
  readonly doubts: readonly Vector[];
  readonly extent?: Extent;

  /** `guess` is where the polynomial has its character. If it is bounded, it must hold the whole curve. */
  constructor(chart: Chart, guess: Extent, isPreview = false) {
    this.#chart = chart;
    this.#coarseness = isPreview ? PREVIEW_COARSENESS : 1;
    this.#sweep = new Sweep(chart.polynomial, guess, isPreview);
    const span = guess.bounded && guess.radius ? guess : this.#sweep.span();
    this.#disc = span;
    // A curve with no end is traced again for each view, so its preview needs only the lie of its parts now.
    const { polylines, points } = this.#sweep.across(span, isPreview && !span.bounded ? () => 'ignore' : this.#judge());
    this.isolatedPoints = points.filter((point) => !isHandle(chart.polynomial, point)).map(chart.toSpace);
    this.handles = points.filter((point) => isHandle(chart.polynomial, point)).map(chart.toSpace);
    this.doubts = this.#sweep.doubts.map(({ center }) => chart.toSpace(center));
    if (span.bounded) {
      this.#whole = polylines.map((line) => thinned(line.map(chart.toSpace)));
      this.extent = polylines.length ? { ...ballAround(verticesOf(this.#whole)), bounded: true } : undefined;
    } else {
      const closed = [...polylines.filter(isClosed), ...points.map((point) => [point])];
      const { center, radius } = closed.map(ballAround).reduce(merged, guess);
      this.extent = { ...guess, center: chart.toSpace(center), radius, bounded: false };
    }
  }

  shown(clip: Ball): readonly Polyline[] {
    return this.#whole ?? this.within(clip);
  }

  within(ball: Ball): readonly Polyline[] {
    const isInside = (point: Vector): boolean => distance(point, ball.center) <= ball.radius;
    if (this.#whole?.every((line) => line.every(isInside))) return this.#whole;
    const { polynomial, toSpace } = this.#chart;
    const disc = this.#chart.radius === undefined ? this.#discUnder(ball) : this.#disc;
    const onto = projectionOnto(polynomial);
    return this.#sweep
      .across(disc, this.#judge(ball))
      .polylines.flatMap((line) => runsInside(onto, line, (point) => isInside(toSpace(point))))
      .map((line) => thinned(line.map(toSpace)));
  }

  #discUnder({ center, radius }: Ball): Ball {
    const { toSpace, roundToSpace } = this.#chart;
    const { directions } = roundToSpace({
      center: [0, 0],
      directions: [
        [1, 0],
        [0, 1],
      ],
    });
    const offset = subtract(center, toSpace([0, 0]));
    return { center: directions.map((direction) => dot(direction, offset)), radius };
  }

  #judge(ball?: Ball): ChordJudge | undefined {
    const { toSpace, radius = Infinity } = this.#chart;
    const onSphere = this.#coarseness * LONGEST_ON_SPHERE * radius;
    const longest = Math.min(onSphere, this.#coarseness * LONGEST_IN_BALL * (ball?.radius ?? Infinity));
    if (longest === Infinity) return undefined;
    return (a, b) => {
      const start = toSpace(a);
      const end = toSpace(b);
      const length = distance(start, end);
      if (length > onSphere) return 'split';
      if (ball && distance(start, ball.center) > 1.5 * ball.radius + 2 * length) return 'ignore';
      const outside = (point: Vector): number => (ball ? Math.max(0, distance(point, ball.center) - ball.radius) : 0);
      return length > longest || mayGraze(outside(start), outside(end), length, longest / 20) ? 'split' : undefined;
    };
  }
}

/**
 * Whether a lone point is what inversion makes of infinity. That of a bicircular quartic always is, since the curve
 * is then an inverted ellipse. In higher curves, it is the point around which f grows alike in all directions.
 */
function isHandle(polynomial: Polynomial, point: Vector): boolean {
  if (polynomial.degree < 4) return false;
  if (radialTerms(polynomial, 2, 2).terms) return true;
  const near = polynomial.around(point);
  const [xx, xy, yy] = [near.coefficient(0, 0), near.coefficient(0, 1), near.coefficient(1, 1)];
  return Math.hypot(xx - yy, xy) < ALIKE_ALL_ROUND * Math.abs(xx);
}
