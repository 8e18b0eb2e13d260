import { Algebra } from '../../algebra/algebra';
import { Multivector } from '../../algebra/multivector';
import { geometric, wedge } from '../../algebra/products';
import type { Powers } from '../../polynomial/monomials';

// Numbers in brackets are equations of Hitzer 2019. Indices count from 1, as there.

const PAIRS = [1, 2, 3, 4, 5, 6];

export const algebra = new Algebra([
  ...[1, 2, 3].map((i) => ({ name: `e${i}`, square: 1 as const })),
  ...PAIRS.map((i) => ({ nullPair: [`eo${i}`, `einf${i}`] as [string, string] })),
]);

export const DIAGONAL_NAMES = ['e1', 'e2', 'e3', ...PAIRS.flatMap((i) => [`e+${i}`, `e-${i}`])];

const unit = (bit: number): Multivector => new Multivector(algebra, algebra.bladeSets.of([1 << bit]), [1], [0]);
export const e = (i: number): Multivector => unit(i - 1);
export const eo = (i: number): Multivector => unit(2 * i + 1);
export const einf = (i: number): Multivector => unit(2 * i + 2);

/** What a point has on each einf, (46). */
export const QUADRATIC_TERMS: readonly { powers: Powers; factor: number }[] = [
  { powers: [2, 0, 0], factor: 0.5 },
  { powers: [0, 2, 0], factor: 0.5 },
  { powers: [0, 0, 2], factor: 0.5 },
  { powers: [1, 1, 0], factor: 1 },
  { powers: [1, 0, 1], factor: 1 },
  { powers: [0, 1, 1], factor: 1 },
];

/** (2). */
export const ORIGIN_VECTOR = eo(1).plus(eo(2)).plus(eo(3));
export const INFINITY_VECTOR = einf(1)
  .plus(einf(2))
  .plus(einf(3))
  .scaled(1 / 3);

const fiveBlade = (vector: (i: number) => Multivector): Multivector =>
  [vector(1).plus(vector(2), -1), vector(2).plus(vector(3), -1), vector(4), vector(5), vector(6)].reduce(wedge);

/** The 5-blades I∞▷ and Io▷, (13) and (14). */
export const INFINITY_BLADE = fiveBlade(einf);
export const ORIGIN_BLADE = fiveBlade(eo);

/** (12) and (42). */
export const PSEUDOSCALAR = geometric(
  [1, 2, 3].map(e).reduce(wedge),
  [...PAIRS.map(einf), ...PAIRS.map(eo)].reduce(wedge),
);
