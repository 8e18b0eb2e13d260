import type { SurfaceFigure } from '../../../../../engine/geometry/figures/figure';
import { scale, subtract } from '../../../../../engine/numeric/vector';
import type { Powers } from '../../../../../engine/polynomial/monomials';
import type { View } from '../../shared/camera';
import { channelsOf } from '../../shared/palette';
import { MAX_DRAWN_DEGREE, type DrawnSurface } from '../../shared/scene-content';

/** Every monomial up to a degree. Lower degrees come first, so a monomial's place is the same for any degree. */
export function monomials(degree: number): Powers[] {
  const list: Powers[] = [];
  for (let total = 0; total <= degree; total++) {
    for (let i = 0; i <= total; i++) for (let j = 0; i + j <= total; j++) list.push([i, j, total - i - j]);
  }
  return list;
}

const PLACES = new Map(monomials(MAX_DRAWN_DEGREE).map((powers, place) => [String(powers), place]));

/**
 * A surface reaches the shader as one row of a float texture, in which these are the columns. The first texel is the
 * eye in the surface's unit ball, and the ball's radius in view units. The second is the colour and opacity.
 */
export const COLUMNS = {
  clipped: 8,
  selected: 9,
  /** The largest coefficient of each degree, which bounds the rounding error. */
  magnitude: (degree: number): number => 10 + degree,
  coefficient: (powers: Powers, degree: number): number => 11 + degree + PLACES.get(String(powers))!,
};

export const texelsFor = (degree: number): number => Math.ceil((COLUMNS.coefficient([degree, 0, 0], degree) + 1) / 4);

/** The mean of a power of x on a sphere, but for a factor that all monomials of one degree share. */
const meanPower = (power: number): number => (power % 2 ? 0 : power ? (power - 1) * meanPower(power - 2) : 1);

/** The sign that a polynomial mostly has far away, which is a closed surface's outside. No motion changes it. */
function signOutside({ terms, degree }: SurfaceFigure): number {
  let [mean, size] = [0, 0];
  for (const { powers, coefficient } of terms) {
    if (powers[0] + powers[1] + powers[2] < degree) continue;
    mean += coefficient * meanPower(powers[0]) * meanPower(powers[1]) * meanPower(powers[2]);
    size += Math.abs(coefficient);
  }
  // Where neither side is the larger, as for a saddle, rounding must not choose.
  return mean < -1e-6 * size ? -1 : 1;
}

/** Everything is made relative to the surface's own ball here, in float64, before float32 can lose it. */
export function writeRow(
  row: Float32Array,
  { item, figure, opacity }: DrawnSurface,
  view: View,
  selected: boolean,
): void {
  const { center, radius } = figure.ball;
  row.fill(0);
  row.set([
    ...scale(subtract(view.eye, center), 1 / radius),
    radius / view.distance,
    ...channelsOf(item.color),
    opacity,
  ]);
  row[COLUMNS.clipped] = Number(figure.clipped);
  row[COLUMNS.selected] = Number(selected);
  const sign = signOutside(figure);
  for (const { powers, coefficient } of figure.terms) {
    const magnitude = COLUMNS.magnitude(powers[0] + powers[1] + powers[2]);
    row[magnitude] = Math.max(row[magnitude], Math.abs(coefficient));
    row[COLUMNS.coefficient(powers, figure.degree)] = sign * coefficient;
  }
}
