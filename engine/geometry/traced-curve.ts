import type { Chart } from './chart';
import type { Ball, Extent, Polyline } from './figure';
import { ballAround, thinned } from './polyline';
import { sweep, type ChordJudge } from './sweep';
import { addScaled, distance, dot, subtract, type Vector } from './vector';

/** The longest chord, as a share of the radius of the carrier, and of the clipping ball. */
const LONGEST_ON_SPHERE = 0.04;
const LONGEST_IN_BALL = 0.05;
const BOUNDARY_STEPS = 40;

/** The zeros of a chart's polynomial, as polylines in space. A bounded curve is traced once. */
export class TracedCurve {
  readonly #chart: Chart;
  readonly #disc: Extent;
  readonly #whole?: readonly Polyline[];
  readonly isolatedPoints: readonly Vector[];
  /** Undefined if the curve has no real arc. */
  readonly extent?: Extent;

  constructor(chart: Chart, disc: Extent) {
    this.#chart = chart;
    this.#disc = disc;
    const { polylines, points } = sweep(chart.polynomial, { ...disc, radius: disc.radius || 1 }, this.#judge());
    this.isolatedPoints = points.map(chart.toSpace);
    if (disc.bounded) {
      this.#whole = polylines.map((line) => thinned(line.map(chart.toSpace)));
      this.extent = polylines.length ? { ...ballAround(this.#whole.flat()), bounded: true } : undefined;
    } else {
      this.extent = { ...disc, center: chart.toSpace(disc.center) };
    }
  }

  /** All of a bounded curve, and of another the part inside `clip`. */
  shown(clip: Ball): readonly Polyline[] {
    return this.#whole ?? this.within(clip);
  }

  within(ball: Ball): readonly Polyline[] {
    const isInside = (point: Vector): boolean => distance(point, ball.center) <= ball.radius;
    if (this.#whole?.every((line) => line.every(isInside))) return this.#whole;
    const { polynomial, toSpace } = this.#chart;
    const disc = this.#chart.radius === undefined ? this.#discUnder(ball) : this.#disc;
    return sweep(polynomial, disc, this.#judge(ball))
      .polylines.flatMap((line) => this.#clip(line, (point) => isInside(toSpace(point))))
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

  #judge(ball?: Ball): ChordJudge {
    const { toSpace, radius = Infinity } = this.#chart;
    const longest = Math.min(LONGEST_ON_SPHERE * radius, LONGEST_IN_BALL * (ball?.radius ?? Infinity));
    if (longest === Infinity) return () => undefined;
    return (a, b) => {
      const start = toSpace(a);
      const length = distance(start, toSpace(b));
      if (length > LONGEST_ON_SPHERE * radius) return 'split';
      if (ball && distance(start, ball.center) > 1.5 * ball.radius + 2 * length) return 'ignore';
      return length > longest ? 'split' : undefined;
    };
  }

  #clip(line: readonly Vector[], isInside: (point: Vector) => boolean): Vector[][] {
    const inside = line.map(isInside);
    const runs: Vector[][] = inside[0] ? [[line[0]]] : [];
    for (let i = 1; i < line.length; i++) {
      if (inside[i] && !inside[i - 1]) runs.push([this.#boundary(line[i], line[i - 1], isInside)]);
      if (inside[i]) runs.at(-1)!.push(line[i]);
      else if (inside[i - 1]) runs.at(-1)!.push(this.#boundary(line[i - 1], line[i], isInside));
    }
    // A closed curve that starts inside has its first and last runs in one arc.
    if (runs.length > 1 && inside[0] && !distance(line[0], line.at(-1)!))
      runs[0] = [...runs.pop()!, ...runs[0].slice(1)];
    return runs;
  }

  /** Halves the arc, and returns each midpoint to the curve by Newton's steps. */
  #boundary(inner: Vector, outer: Vector, isInside: (point: Vector) => boolean): Vector {
    const { polynomial } = this.#chart;
    const partials = [polynomial.derivative(0), polynomial.derivative(1)];
    for (let step = 0; step < BOUNDARY_STEPS; step++) {
      let middle = addScaled(inner, subtract(outer, inner), 0.5);
      for (let correction = 0; correction < 3; correction++) {
        const gradient = partials.map((partial) => partial.at(middle));
        const next = addScaled(middle, gradient, -polynomial.at(middle) / dot(gradient, gradient));
        if (distance(next, middle) < distance(inner, outer)) middle = next;
      }
      if (isInside(middle)) inner = middle;
      else outer = middle;
    }
    return inner;
  }
}
