import { withoutMargin } from '../../numeric/error-margin';
import { distinctRoots } from '../../numeric/roots';
import { DETAIL_LOST, IDENTITY_NOISE, NEARLY_PARABOLIC } from '../../numeric/tolerances';
import { dot, norm, scale, type Vector } from '../../numeric/vector';
import { naturalScale } from '../../polynomial/natural-scale';
import type { Polynomial } from '../../polynomial/polynomial';
import { principalAxes } from '../../polynomial/principal-axes';
import { directionMeasure, numbersMeasure, positionMeasure } from '../figures/measure';
import { combine, pointAt, wholeSpace, type Round } from '../figures/round';
import { cubicCyclideZeros } from './classify-cubic-cyclide';
import { NO_ZEROS, ofRounds, type ZeroSet } from './zero-set';

/** t⁴ + Σ λᵢ uᵢ² + l·u + c with λ ascending, where x = center + size Σ uᵢ axesᵢ. No coefficient exceeds 1. */
interface NormalForm {
  readonly center: Vector;
  readonly axes: readonly Vector[];
  readonly size: number;
  readonly lambda: readonly number[];
  readonly linear: Vector;
  readonly constant: number;
  /** The errors of c, l and λ. Each includes the next, so it serves for any identity of that weight. */
  readonly errors: readonly number[];
}

/** Names t⁴ + t² (n·x) + a quadric: a Darboux cyclide, or in the plane a bicircular quartic. */
export function quarticCyclideZeros(polynomial: Polynomial, dimension: number): ZeroSet[] {
  const form = normalForm(polynomial, dimension);
  if (!form.size) return [{ ...ofRounds([pointAt(form.center)]), isSphere: true }];

  const cubic = polynomial.part(0, 3);
  const detail = dimension === 3 && cubic.degree === 3 ? cubicCyclideZeros(cubic, dimension)[0].extent : undefined;
  const excess = detail?.radius ? form.size / detail.radius : 0;
  // Spheres or points replace the figure in the picture, so they must fit it closely.
  const strict = { ...form, errors: form.errors.map(withoutMargin) };
  const degenerate = excess < DETAIL_LOST && (twoSpheres(strict) ?? withoutInterior(strict));
  if (degenerate) return [degenerate].flat();

  // Along no ray is the polynomial less than this one, whose last root therefore bounds the surface.
  const reach = distinctRoots([form.constant - form.errors[0], -norm(form.linear), form.lambda[0], 0, 1]).at(-1) ?? 2;
  const whole = { center: form.center, radius: form.size * reach, bounded: true };
  const named: Pick<ZeroSet, 'kind' | 'measures'> =
    dimension === 2 ? { kind: 'bicircular-quartic' } : (dupinCyclide(form) ?? { kind: 'darboux-cyclide' });
  return [{ ...named, polynomial, rounds: [], extent: excess > NEARLY_PARABOLIC ? detail : whole }];
}

function normalForm(polynomial: Polynomial, dimension: number): NormalForm {
  const monic = polynomial.over(polynomial.coefficient(0, 0, 0, 0));
  const center = Array.from({ length: dimension }, (_, axis) => -monic.coefficient(axis, axis, axis) / 4);
  const centred = monic.around(center);
  const axes = principalAxes(centred, dimension);
  const turned = centred.part(0, 2).inFrame(scale(center, 0), axes);
  const size = naturalScale(turned.plus(centred.part(4).over(centred.sizeOf(4).size)));
  const errorOf = (degree: number): number =>
    (turned.sizeOf(degree).error || centred.sizeOf(degree).error) / size ** (4 - degree);
  const lambdaError = IDENTITY_NOISE + errorOf(2) + 4 * errorOf(3) + 4 * errorOf(4);
  return {
    center,
    axes,
    size,
    lambda: axes.map((_, i) => turned.coefficient(i, i) / size ** 2),
    linear: axes.map((_, i) => turned.coefficient(i) / size ** 3),
    constant: turned.constant / size ** 4,
    errors: [errorOf(0) + errorOf(1) + lambdaError, errorOf(1) + lambdaError, lambdaError],
  };
}

function placed({ center, axes, size }: NormalForm, round: Round): Round {
  return {
    center: combine(axes, scale(round.center, size), center),
    directions: round.directions.map((along) => combine(axes, along, scale(center, 0))),
    radius: round.radius && round.radius * size,
  };
}

/** Whether l points along an axis of the least λ. Asked this way, it does not matter which, when two are equal. */
function leansOnLeastAxis({ lambda, linear, errors }: NormalForm): boolean {
  return norm(linear.map((value, i) => value * (lambda[i] - lambda[0]))) <= 4 * errors[1];
}

/** (t² + a·u + p)(t² − a·u + q) has λ = p + q, less a² along a; l = (q − p) a; and c = pq. */
function twoSpheres(form: NormalForm): ZeroSet[] | undefined {
  const { lambda, linear, constant, errors } = form;
  const sum = lambda.at(-1)!;
  const gap = sum - lambda[0];
  const spread = sum * sum - 4 * constant;
  const mismatch = Math.abs(dot(linear, linear) - gap * spread);
  const fits = sum - lambda[1] <= 2 * errors[2] && spread >= -4 * errors[0] && leansOnLeastAxis(form);
  if (
    !fits ||
    mismatch > 4 * (gap * errors[0] + norm(linear) * errors[1] + Math.abs(spread) * errors[2]) + errors[1] ** 2
  ) {
    return undefined;
  }

  const sphere = (a: Vector, p: number): ZeroSet => {
    const center = scale(a, -0.5);
    const radiusSquared = dot(center, center) - p;
    if (Math.abs(radiusSquared) <= 4 * errors[0])
      return { ...ofRounds([placed(form, pointAt(center))]), isSphere: true };
    const round = { ...wholeSpace(a.length, a.length), center, radius: Math.sqrt(radiusSquared) };
    return radiusSquared < 0 ? NO_ZEROS : ofRounds([placed(form, round)]);
  };
  const [apart, unequal] = [gap > 2 * errors[2], spread > 4 * errors[0]];
  if (!apart && !unequal) return [sphere(scale(linear, 0), sum / 2)];
  // Divide by whichever of q − p and |a| is the larger.
  const bySpread = unequal && (!apart || spread > gap);
  const difference = bySpread ? Math.sqrt(spread) : linear[0] / Math.sqrt(gap);
  const a = bySpread ? scale(linear, 1 / difference) : linear.map((_, i) => (i ? 0 : Math.sqrt(gap)));
  return [sphere(a, (sum - difference) / 2), sphere(scale(a, -1), (sum + difference) / 2)];
}

/**
 * The zeros of a polynomial that is nowhere negative. Since t⁴ is the greatest of 2s t² − s², the least value is the
 * greatest of c − s² − Σ lᵢ² / 4(λᵢ + 2s) over s ≥ −λ₀/2, and is taken where uᵢ = −lᵢ / 2(λᵢ + 2s) and t² = s.
 */
function withoutInterior(form: NormalForm): ZeroSet | undefined {
  const { lambda, constant, errors } = form;
  const linear = form.linear.map((value) => (Math.abs(value) <= errors[1] ? 0 : value));
  const pointFor = (excess: number): Vector =>
    linear.map((l, i) => l && -l / (2 * (lambda[i] - lambda[0] + 2 * excess)));
  const leftOver = (excess: number): number => excess - lambda[0] / 2 - norm(pointFor(excess)) ** 2;

  let [low, high] = [0, leftOver(0) >= 0 ? 0 : 4];
  for (let step = 0; step < 100 && high; step++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (leftOver(middle) < 0) low = middle;
    else high = middle;
  }
  const point = pointFor(high);
  const least = constant - (high - lambda[0] / 2) ** 2 + dot(linear, point) / 2;
  if (Math.abs(least) > errors[0]) return least > 0 ? NO_ZEROS : undefined;

  // What the point lacks of t² = s is free to go along any axis of the least λ.
  const directions = wholeSpace(point.length, point.length).directions.filter(
    (_, i) => lambda[i] - lambda[0] <= 2 * errors[2],
  );
  const radiusSquared = leftOver(high);
  return ofRounds([
    placed(
      form,
      radiusSquared > 4 * errors[0] ? { center: point, directions, radius: Math.sqrt(radiusSquared) } : pointAt(point),
    ),
  ]);
}

/** Easter and Hitzer 2017, (55): λ = 2(b² − μ²) less 4a², 4b² and 0; l = 8acμ along x; and c² = a² − b². */
function dupinCyclide(form: NormalForm): Pick<ZeroSet, 'kind' | 'measures'> | undefined {
  const { lambda, linear, constant, errors, size } = form;
  const [aa, bb] = [(lambda[2] - lambda[0]) / 4, (lambda[2] - lambda[1]) / 4];
  const [cc, mm] = [aa - bb, bb - lambda[2] / 2];
  const fits =
    bb > errors[2] &&
    mm >= -2 * errors[2] &&
    leansOnLeastAxis(form) &&
    Math.abs(dot(linear, linear) - 64 * aa * cc * mm) <= 4 * norm(linear) * errors[1] + 64 * errors[2] &&
    Math.abs(constant - (bb - mm) ** 2 + 4 * cc * mm) <= errors[0] + 8 * errors[2];
  if (!fits) return undefined;

  const length = (squared: number): number => size * Math.sqrt(squared > errors[2] ? squared : 0);
  const place = [positionMeasure('center', form.center), directionMeasure('axis', form.axes[2])];
  if (cc <= errors[2] && norm(linear) <= 2 * errors[1]) {
    return {
      kind: 'torus',
      measures: [...place, numbersMeasure('major-radius', length(aa)), numbersMeasure('minor-radius', length(mm))],
    };
  }
  return {
    kind: 'dupin-cyclide',
    measures: [...place, numbersMeasure('dupin-parameters', length(aa), length(cc), length(mm))],
  };
}
