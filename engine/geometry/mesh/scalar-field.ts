import { SETTLED_VERTEX } from '../../numeric/tolerances';
import { addScaled, distance, dot, subtract, type Vector } from '../../numeric/vector';
import { monomialCount, monomialIndex, POWERS } from '../../polynomial/monomials';
import type { SurfaceFigure } from '../figures/figure';

/** Newton's method only halves the distance to a double point, so it needs this many steps there. */
const MAX_STEPS = 60;

/** A surface's polynomial, laid out to be evaluated millions of times. */
export class ScalarField {
  readonly #coefficients: Float64Array;
  /** The same, in the order in which Horner's rule in x, y and z takes them. */
  readonly #nested: Float64Array;
  /** For each axis, pairs (to, from) of the steps `to += shift × from` that move the origin along it. */
  readonly #shifts: number[][];
  readonly #expansion: Float64Array;
  #slopes?: ScalarField[];

  constructor(
    readonly degree: number,
    readonly terms: SurfaceFigure['terms'],
  ) {
    this.#coefficients = new Float64Array(monomialCount(degree));
    for (const { powers, coefficient } of terms) this.#coefficients[monomialIndex(...powers)] = coefficient;
    const order = POWERS.slice(0, monomialCount(degree)).sort((a, b) => b[0] - a[0] || b[1] - a[1] || b[2] - a[2]);
    this.#nested = Float64Array.from(order, (powers) => this.#coefficients[monomialIndex(...powers)]);
    this.#shifts = [0, 1, 2].map((axis) => shiftSteps(degree, axis));
    this.#expansion = new Float64Array(this.#coefficients.length);
  }

  /** With each coefficient changed. */
  mapped(change: (coefficient: number) => number): ScalarField {
    const terms = this.terms.map(({ powers, coefficient }) => ({ powers, coefficient: change(coefficient) }));
    return new ScalarField(this.degree, terms);
  }

  at([x, y, z]: Vector): number {
    const nested = this.#nested;
    let next = 0;
    let inX = 0;
    for (let i = 0; i <= this.degree; i++) {
      let inY = 0;
      for (let j = 0; j <= i; j++) {
        let inZ = 0;
        for (let k = 0; k <= j; k++) inZ = inZ * z + nested[next++];
        inY = inY * y + inZ;
      }
      inX = inX * x + inY;
    }
    return inX;
  }

  gradientAt(point: Vector): Vector {
    const slopes = (this.#slopes ??= [0, 1, 2].map((axis) => this.#derivative(axis)));
    return [slopes[0].at(point), slopes[1].at(point), slopes[2].at(point)];
  }

  /** Taylor's coefficients, in the order of `POWERS`. The next call overwrites them. */
  expandedAt(point: Vector): Float64Array {
    const expansion = this.#expansion;
    expansion.set(this.#coefficients);
    for (let axis = 0; axis < 3; axis++) {
      const steps = this.#shifts[axis];
      for (let i = 0; i < steps.length; i += 2) expansion[steps[i]] += point[axis] * expansion[steps[i + 1]];
    }
    return expansion;
  }

  /** A zero between two points of unlike sign, by the Illinois form of false position. */
  zeroBetween(start: Vector, end: Vector): Vector {
    const chord = subtract(end, start);
    let [kept, keptValue, last, lastValue] = [0, this.at(start), 1, this.at(end)];
    for (let step = 0; step < MAX_STEPS && lastValue && Math.abs(last - kept) > SETTLED_VERTEX; step++) {
      const share = (kept * lastValue - last * keptValue) / (lastValue - keptValue);
      if (share === last) break;
      const value = this.at(addScaled(start, chord, share));
      if (value < 0 === lastValue < 0) keptValue /= 2;
      else [kept, keptValue] = [last, lastValue];
      [last, lastValue] = [share, value];
    }
    return addScaled(start, chord, last);
  }

  /** A zero within `reach`, by Newton's method. With `onUnitSphere`, one that stays on that sphere. */
  zeroNear(start: Vector, reach: number, onUnitSphere = false): Vector | undefined {
    let point = start;
    for (let step = 0; step < MAX_STEPS; step++) {
      const gradient = this.gradientAt(point);
      const uphill = onUnitSphere ? addScaled(gradient, point, -dot(gradient, point)) : gradient;
      const moved = addScaled(point, uphill, -this.at(point) / dot(uphill, uphill));
      const next = onUnitSphere ? addScaled(moved, moved, 1 / Math.sqrt(dot(moved, moved)) - 1) : moved;
      if (!(distance(next, start) <= reach)) return undefined;
      // The error left after a step is about its square.
      if (distance(next, point) <= Math.sqrt(SETTLED_VERTEX) * reach) return next;
      point = next;
    }
    return undefined;
  }

  #derivative(axis: number): ScalarField {
    const terms = this.terms
      .filter(({ powers }) => powers[axis])
      .map(({ powers, coefficient }) => {
        const [i, j, k] = powers.with(axis, powers[axis] - 1);
        return { powers: [i, j, k] as const, coefficient: coefficient * powers[axis] };
      });
    return new ScalarField(this.degree - 1, terms);
  }
}

/** Repeated synthetic division, along each row of monomials that differ only in their power of one axis. */
function shiftSteps(degree: number, axis: number): number[] {
  const steps: number[] = [];
  for (const foot of POWERS.slice(0, monomialCount(degree)).filter((powers) => !powers[axis])) {
    const top = degree - foot[0] - foot[1] - foot[2];
    const indexAt = (power: number): number => {
      const [i, j, k] = foot.with(axis, power);
      return monomialIndex(i, j, k);
    };
    for (let done = 0; done < top; done++) {
      for (let power = top - 1; power >= done; power--) steps.push(indexAt(power), indexAt(power + 1));
    }
  }
  return steps;
}
