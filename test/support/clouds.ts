import { seededShares } from '../../engine/geometry/fit/cloud';

const { PI, cos, sin, sqrt, log, cosh, sinh } = Math;

/** Each takes two numbers from 0 to 1, and gives a point. */
export const FIGURES = {
  line: (u) => [4 * u, 0, 0],
  plane: (u, v) => [4 * u, 3 * v, 0],
  circle: (u) => [2 * cos(2 * PI * u), 2 * sin(2 * PI * u), 0],
  ellipse: (u) => [3 * cos(2 * PI * u), 1.5 * sin(2 * PI * u), 0],
  conic: (u) => [cosh(3 * u - 1.5), 2 * sinh(3 * u - 1.5), 0],
  sphere: (u, v) => FIGURES.ellipsoid(u, v, [2, 2, 2]),
  ellipsoid: (u, v, [a, b, c] = [3, 2, 1.5]) => [
    a * cos(2 * PI * u) * sin(PI * v),
    b * sin(2 * PI * u) * sin(PI * v),
    c * cos(PI * v),
  ],
  cylinder: (u, v) => [1.5 * cos(2 * PI * u), 1.5 * sin(2 * PI * u), 5 * v],
  cone: (u, v) => [(1 + v) * cos(2 * PI * u), (1 + v) * sin(2 * PI * u), 3 * v],
  quadric: (u, v) => [4 * u - 2, 4 * v - 2, (2 * u - 1) ** 2 - 2 * (2 * v - 1) ** 2],
  torus: (u, v) => [(3 + cos(2 * PI * v)) * cos(2 * PI * u), (3 + cos(2 * PI * v)) * sin(2 * PI * u), sin(2 * PI * v)],
  // An ellipsoid inverted in a sphere.
  cyclide: (u, v) => {
    const [x, y, z] = FIGURES.ellipsoid(u, v);
    return [x - 0.8, y - 0.3, z].map((value, _, all) => (4 * value) / Math.hypot(...all) ** 2);
  },
};

/** Points of a figure, or of a share of its first parameter, with normal noise in each coordinate. The second list has them without it. */
export function cloudOf(name, count, { noise = 0, share = 1, seed = 1 } = {}) {
  const next = seededShares(seed);
  const normal = () => sqrt(-2 * log(next())) * cos(2 * PI * next());
  const exact = Array.from({ length: count }, () => FIGURES[name](share * next(), next()));
  return [exact.map((point) => point.map((value) => value + noise * normal())), exact];
}
