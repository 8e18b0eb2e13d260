import { SETTLED_PROJECTION } from '../../numeric/tolerances';
import { dot, ORIGIN, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { principalAxes } from '../../polynomial/principal-axes';
import { combine } from '../figures/round';

/** Halving alone would end within this many steps. */
const MAX_STEPS = 120;
/** Nearer than this to a pole of the multiplier, a coordinate is found from the equation instead. */
const NEAR_POLE = 1e-7;

/**
 * Gives the function that finds a quadric's nearest point. Along the principal axes, Σ aᵢxᵢ² + 2bᵢxᵢ + c has its feet at
 * xᵢ = (pᵢ − λbᵢ) / (1 + λaᵢ). The nearest is for the one root λ at which no denominator is negative.
 */
export function quadricFeet(quadric: Polynomial): (point: Vector) => Vector | undefined {
  const axes = principalAxes(quadric, 3);
  const turned = quadric.inFrame(ORIGIN, axes);
  const a = axes.map((_, i) => turned.coefficient(i, i));
  const b = axes.map((_, i) => turned.coefficient(i) / 2);
  const [lowest, highest] = [-1 / Math.max(0, ...a), 1 / Math.max(0, ...a.map((value) => -value))];
  const [p, x] = [
    [0.5, 0, 0],
    [0.5, 0, 0],
  ];
  return (point) => {
    for (let i = 0; i < 3; i++) p[i] = dot(axes[i], point);
    let [low, high, lambda, value] = [lowest, highest, 0, 0];
    for (let step = 0; step < MAX_STEPS; step++) {
      let fall = 0;
      value = turned.constant;
      for (let i = 0; i < 3; i++) {
        const denominator = 1 + lambda * a[i];
        x[i] = (p[i] - lambda * b[i]) / denominator;
        value += (a[i] * x[i] + 2 * b[i]) * x[i];
        fall += (2 * (a[i] * x[i] + b[i]) ** 2) / denominator;
      }
      const newton = lambda + value / fall;
      if (!value || Math.abs(value) <= 4 * Number.EPSILON * Math.sqrt(fall) || newton === lambda)
        return combine(axes, x, ORIGIN);
      if (value > 0) low = lambda;
      else high = lambda;
      const next = newton > low && newton < high ? newton : (low + high) / 2;
      if (!Number.isFinite(next) || next === low || next === high) break;
      if (a.some((weight) => 1 + next * weight < NEAR_POLE / 2)) break;
      lambda = next;
    }
    // The point is in a plane of symmetry, and has a foot on each side of it.
    const free = a.findIndex((weight) => 1 + lambda * weight < 2 * NEAR_POLE);
    if (free < 0) return Math.abs(value) < SETTLED_PROJECTION ? combine(axes, x, ORIGIN) : undefined;
    const offset = x[free] + b[free] / a[free];
    x[free] += (offset < 0 ? -1 : 1) * Math.sqrt(offset ** 2 - value / a[free]) - offset;
    return combine(axes, x, ORIGIN);
  };
}
