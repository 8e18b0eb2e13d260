import { addScaled, distance, dot, subtract, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { radialTerms } from '../../polynomial/radial-terms';
import type { Ball, Extent, Polyline } from '../figures/figure';
import { ballAround, thinned, verticesOf, type TraceableCurve } from '../figures/polyline';
import type { Chart } from './chart';
import { mayGraze, runsInside } from './clipping';
import { sweep, type ChordJudge } from './sweep';

/** The longest chord, as a share of the radius of the carrier, and of the clipping ball. */
const LONGEST_ON_SPHERE = 0.04;
const LONGEST_IN_BALL = 0.05;
/** How many times its own extent is searched before a curve that may be unbounded is called empty. */
const SEARCH = 4;
/** The sweep works in turned coordinates, whose errors are up to this many times larger. */
const SURELY = 30;

/** The zeros of a chart's polynomial, as polylines in space. A bounded curve is traced once. */
export class TracedCurve implements TraceableCurve {
  readonly #chart: Chart;
  readonly #disc: Extent;
  readonly #whole?: readonly Polyline[];
  readonly isolatedPoints: readonly Vector[];
  readonly handles: readonly Vector[];
  readonly extent?: Extent;

  constructor(chart: Chart, disc: Extent) {
    this.#chart = chart;
    this.#disc = disc;
    const { polylines, points } = sweep(
      chart.polynomial,
      { ...disc, radius: (disc.radius || 1) * (disc.bounded ? 1 : SEARCH) },
      this.#judge(),
    );
    const lone = points.filter((point) => standsApart(chart.polynomial, point, polylines));
    this.isolatedPoints = lone.filter((point) => !isHandle(chart.polynomial, point)).map(chart.toSpace);
    this.handles = lone.filter((point) => isHandle(chart.polynomial, point)).map(chart.toSpace);
    if (disc.bounded) {
      this.#whole = polylines.map((line) => thinned(line.map(chart.toSpace)));
      this.extent = polylines.length ? { ...ballAround(verticesOf(this.#whole)), bounded: true } : undefined;
    } else if (polylines.length) {
      this.extent = { ...disc, center: chart.toSpace(disc.center) };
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
    return sweep(polynomial, disc, this.#judge(ball))
      .polylines.flatMap((line) => runsInside(polynomial, line, (point) => isInside(toSpace(point))))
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
    const longest = Math.min(LONGEST_ON_SPHERE * radius, LONGEST_IN_BALL * (ball?.radius ?? Infinity));
    if (longest === Infinity) return undefined;
    return (a, b) => {
      const start = toSpace(a);
      const end = toSpace(b);
      const length = distance(start, end);
      if (length > LONGEST_ON_SPHERE * radius) return 'split';
      if (ball && distance(start, ball.center) > 1.5 * ball.radius + 2 * length) return 'ignore';
      const outside = (point: Vector): number => (ball ? Math.max(0, distance(point, ball.center) - ball.radius) : 0);
      return length > longest || mayGraze(outside(start), outside(end), length, longest / 20) ? 'split' : undefined;
    };
  }
}

/** Rounding can shed a speck from a multiple point. A point is lone only if f is surely not zero on the way to the curve. */
function standsApart(polynomial: Polynomial, point: Vector, polylines: readonly Polyline[]): boolean {
  const vertices = verticesOf(polylines);
  if (!vertices.length) return true;
  const nearest = vertices.reduce((best, vertex) => (distance(vertex, point) < distance(best, point) ? vertex : best));
  const between = addScaled(point, subtract(nearest, point), 0.5);
  return Math.abs(polynomial.at(between)) > SURELY * polynomial.errorAt(between);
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
  return Math.hypot(xx - yy, xy) < 1e-6 * Math.abs(xx);
}
