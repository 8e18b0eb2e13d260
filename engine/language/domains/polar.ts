import type { Powers } from '../../polynomial/monomials';
import { Polynomial } from '../../polynomial/polynomial';
import { withoutFactorsOf } from '../../polynomial/ratio';

// While a polar equation is multiplied out, r takes the place of z.

export const RADIUS_VARIABLE = Polynomial.variable(2);
const SQUARED = Polynomial.radiusSquared(2);

/** rⁿ cos(nθ + phase) and rⁿ sin(nθ + phase), which are the parts of e^(i phase) (x + iy)ⁿ. */
export function harmonics(order: number, phase: number): { cos: Polynomial; sin: Polynomial } {
  const [x, y] = [Polynomial.variable(0), Polynomial.variable(1).scaled(Math.sign(order))];
  const noise = Number.EPSILON * Math.abs(phase);
  let [cos, sin] = [Math.cos(phase), Math.sin(phase)].map((value) => Polynomial.constant(value, noise));
  for (let n = 0; n < Math.abs(order); n++)
    [cos, sin] = [cos.times(x).minus(sin.times(y)), cos.times(y).plus(sin.times(x))];
  return { cos, sin };
}

/** From A + B r = 0 to A² = B² (x² + y²). That takes in negative r too, as polar plots do. */
export function withoutRadius(polynomial: Polynomial): Polynomial {
  const [even, odd] = [0, 1].map((parity) =>
    polynomial
      .monomials()
      .filter(({ powers }) => powers[2] % 2 === parity)
      .reduce((sum, { powers: [i, j, k], coefficient, error }) => {
        const term = Polynomial.of([{ powers: [i, j, 0] as Powers, coefficient, error }]);
        return sum.plus(term.times(SQUARED.power(k >> 1)));
      }, Polynomial.ZERO),
  );
  const whole = odd.degree < 0 ? even : even.degree < 0 ? odd : even.times(even).minus(odd.times(odd).times(SQUARED));
  const reduced = withoutFactorsOf(whole.trimmed(), [SQUARED]);
  return reduced.degree > 0 ? reduced : whole;
}
