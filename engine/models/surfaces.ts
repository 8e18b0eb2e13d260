import { CyclideError } from '../error';
import { sphereEquation } from '../geometry/figures/round';
import { AXES, dot, type Vector } from '../numeric/vector';
import { Polynomial } from '../polynomial/polynomial';
import type { RadialTerm } from '../polynomial/radial-terms';

/** The factors of u², v² and w², of u, v and w, and the constant. */
export interface QuadricForm {
  readonly squares: Vector;
  readonly linear?: Vector;
  readonly constant?: number;
}

export const QUADRIC_FORMS = {
  ellipsoid: { squares: [1, 1, 1], constant: -1 },
  cylinder: { squares: [1, 1, 0], constant: -1 },
  cone: { squares: [1, 1, -1] },
  'elliptic-paraboloid': { squares: [1, 1, 0], linear: [0, 0, -1] },
  'hyperbolic-paraboloid': { squares: [1, -1, 0], linear: [0, 0, -1] },
  'hyperboloid-one-sheet': { squares: [1, 1, -1], constant: -1 },
  'hyperboloid-two-sheets': { squares: [-1, -1, 1], constant: -1 },
  'parabolic-cylinder': { squares: [1, 0, 0], linear: [0, -1, 0] },
  'hyperbolic-cylinder': { squares: [1, -1, 0], constant: -1 },
  'crossing-planes': { squares: [1, -1, 0] },
} satisfies Record<string, QuadricForm>;

/** w runs along `axis`, and u and v follow it cyclically. Each is measured from the centre, in units of its radius. */
export function alignedQuadric(
  { squares, linear = [], constant = 0 }: QuadricForm,
  center: Vector,
  radii: Vector,
  axis: number,
): Polynomial {
  return squares.reduce((sum, square, i) => {
    const along = (axis + 1 + i) % 3;
    // In the plane, a quadric is its section through the centre.
    if ((!square && !linear[i]) || along >= center.length) return sum;
    if (!radii[along]) throw new CyclideError(`radii: ${AXES[along]} must not be 0`);
    const coordinate = Polynomial.variable(along).minus(Polynomial.constant(center[along])).over(radii[along]);
    return sum.plus(coordinate.times(coordinate), square).plus(coordinate, linear[i] ?? 0);
  }, Polynomial.constant(constant));
}

export function parallelPlanes(axis: number, first: number, second: number): Polynomial {
  const [a, b] = [first, second].map((offset) => Polynomial.variable(axis).minus(Polynomial.constant(offset)));
  return a.times(b);
}

/** |x − c|² + Σ λ (a·(x − c))² − r², for unit axes a. Parkin (2.1), and with several axes (2.10). */
export function spheroid(
  center: Vector,
  radius: number,
  axes: readonly Vector[],
  lambdas: readonly number[],
): Polynomial {
  return axes.reduce(
    (sum, axis, i) => sum.plus(Polynomial.linear(-dot(axis, center), axis).power(2), lambdas[i]),
    sphereEquation(center, radius),
  );
}

/** Easter and Hitzer 2017, (55), with b² = a² − c². With c = 0 it is their torus (44), of radii a and μ. */
export function dupinTerms(a: number, c: number, mu: number): RadialTerm[] {
  const bb = (a - c) * (a + c);
  const inner = c ? bb - mu * mu : (a - mu) * (a + mu);
  return [
    { powers: [0, 0, 0], radial: 2, coefficient: 1 },
    { powers: [0, 0, 0], radial: 1, coefficient: 2 * inner },
    { powers: [2, 0, 0], radial: 0, coefficient: -4 * a * a },
    { powers: [0, 2, 0], radial: 0, coefficient: -4 * bb },
    { powers: [1, 0, 0], radial: 0, coefficient: 8 * a * c * mu },
    { powers: [0, 0, 0], radial: 0, coefficient: (inner - 2 * c * mu) * (inner + 2 * c * mu) },
  ];
}

/** The same in the formula language: the polynomial, and then what its u, v and w are. */
export function alignedStatement(
  { squares, linear = [], constant = 0 }: QuadricForm,
  axis: number,
  dimension: number,
): [string, string] {
  const signed = (sign: number, text: string): string => (sign ? ` ${sign < 0 ? '-' : '+'} ${text}` : '');
  const used = [...'uvw']
    .map((letter, i) => ({ letter, i, along: (axis + 1 + i) % 3 }))
    .filter(({ i, along }) => (squares[i] || linear[i]) && along < dimension);
  const terms = used.map(({ letter, i }) => signed(squares[i], `${letter}**2`) + signed(linear[i], letter));
  return [
    `${terms.join('')}${signed(constant, '1')}`.replace(/^ (\+ )?/, '') || '0',
    used
      .map(({ letter, along }) => `; ${letter} = (${AXES[along]} - center_${AXES[along]}) / radii_${AXES[along]}`)
      .join(''),
  ];
}
