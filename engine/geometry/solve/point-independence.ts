import { echelon } from '../../numeric/null-space';
import { POSITION_NOISE } from '../../numeric/tolerances';
import { dot, norm, scale, subtract, type Vector } from '../../numeric/vector';
import { POWERS } from '../../polynomial/monomials';
import { ballAround } from '../figures/polyline';

const TERMS = {
  planes: (p: Vector): number[] => [1, ...p],
  spheres: (p: Vector): number[] => [1, ...p, dot(p, p)],
  quadrics: ([x, y, z]: Vector): number[] => POWERS.slice(0, 10).map(([i, j, k]) => x ** i * y ** j * z ** k),
};

/** Whether each point asks something new of the surfaces of a family, beyond what rounding the positions could fake. */
export function areIndependent(points: readonly Vector[], family: keyof typeof TERMS): boolean {
  if (points.length < 2) return true;
  const { center, radius } = ballAround(points);
  if (!radius) return false;
  const error = POSITION_NOISE * (1 + norm(center) / radius);
  const rows = points
    .map((point) => TERMS[family](scale(subtract(point, center), 1 / radius)))
    .map((values) => ({ values, errors: values.map(() => error) }));
  return echelon(rows, [[...rows[0].values.keys()]]).length === points.length;
}
