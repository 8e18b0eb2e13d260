import { addScaled, cross, dot, norm, ORIGIN, resized, scale, unit, type Vector } from '../../numeric/vector';

/**
 * The logarithm of a similarity, as the steady motion x′ = growth x + spin × x + velocity that makes it in unit time.
 * Vectors have three components.
 */
export interface Flow {
  readonly growth: number;
  readonly spin: Vector;
  readonly velocity: Vector;
}

export function translationFlow(offset: Vector): Flow {
  return { growth: 0, spin: ORIGIN, velocity: resized(offset, 3) };
}

export function screwFlow(axis: Vector, angle: number, advance: number, center: Vector): Flow {
  const spin = scale(axis, angle);
  return { growth: 0, spin, velocity: addScaled(cross(resized(center, 3), spin), axis, advance) };
}

export function dilationFlow(factor: number, center: Vector): Flow {
  const growth = Math.log(factor);
  return { growth, spin: ORIGIN, velocity: scale(resized(center, 3), -growth) };
}

export function scaledFlow({ growth, spin, velocity }: Flow, time: number): Flow {
  return { growth: growth * time, spin: scale(spin, time), velocity: scale(velocity, time) };
}

/** Where the flow takes the origin. */
export function displacement({ growth, spin, velocity }: Flow): Vector {
  return integrate(growth, spin, velocity, false);
}

/** The flow with this growth and spin that takes the origin to `offset`. */
export function flowTo(growth: number, spin: Vector, offset: Vector): Flow {
  return { growth, spin, velocity: integrate(growth, spin, offset, true) };
}

/** Multiplies by (e^λ − 1)/λ, or divides: along the axis λ is the growth, and across it the growth plus i · angle. */
function integrate(growth: number, spin: Vector, vector: Vector, inverse: boolean): Vector {
  const alongFactor = (growth ? Math.expm1(growth) / growth : 1) ** (inverse ? -1 : 1);
  const angle = norm(spin);
  if (!angle) return scale(vector, alongFactor);

  const change = [
    Math.expm1(growth) * Math.cos(angle) - 2 * Math.sin(angle / 2) ** 2,
    Math.exp(growth) * Math.sin(angle),
  ];
  const [[a, b], [c, d]] = inverse ? [[growth, angle], change] : [change, [growth, angle]];
  const [real, imaginary] = [a * c + b * d, b * c - a * d].map((part) => part / (c * c + d * d));
  const axis = unit(spin);
  const along = scale(axis, dot(axis, vector));
  const across = addScaled(vector, along, -1);
  return addScaled(addScaled(scale(along, alongFactor), across, real), cross(axis, across), imaginary);
}
