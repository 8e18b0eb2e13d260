import { vectorsOf, type Blade } from '../../algebra/blades';
import { diagonalTerms } from '../../algebra/diagonal';
import { Multivector, type BladeTerm } from '../../algebra/multivector';
import type { Model } from './model';

export type Basis = 'null' | 'diagonal';

/** A blade's key, such as `e1^einf2`, and its coefficient. */
export type NamedBlade = readonly [key: string, value: number];

export const namesIn = ({ algebra, diagonal }: Model, basis: Basis): readonly string[] =>
  basis === 'null' ? algebra.names : diagonal.names;

export const termsIn = ({ diagonal }: Model, x: Multivector, basis: Basis): BladeTerm[] =>
  basis === 'null' ? x.terms() : diagonalTerms(x, diagonal.originScale);

export const bladeKey = (blade: Blade, names: readonly string[]): string =>
  vectorsOf(blade)
    .map((i) => names[i])
    .join('^') || '1';

export function namedBlades(model: Model, x: Multivector, basis: Basis, names = namesIn(model, basis)): NamedBlade[] {
  return termsIn(model, x, basis).map(([blade, value]) => [bladeKey(blade, names), value]);
}
