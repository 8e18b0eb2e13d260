import { memoised } from '../../numeric/memoised';
import type { Model } from './model';

// Each model's operations, as statements of the formula language. The inspector shows them as help, and both
// domains run them. Beyond a Formula node's functions they have these:
//   each(A)      A of the first copy, taken in every copy     versor(A)    A as one step of a versor
//   entity(F)    the entity of a polynomial in x, y and z     dilation(f)  the dilator about the origin
//   ipns(X)      X in the inner form                          like(X, Y)   Y in the form of X
//   meet(X, Y)   the intersection                             bar(A)       Parkin's over-bar
//   reflect(X, M)  X in the mirror M                          stretch(X, n, f)  X scaled along n

export interface StatedOperation {
  readonly parameters: readonly string[];
  readonly statement: string;
}

export type Statements = Model['statements'];

/** The bivector that is normal to the axis n. */
export const acrossAxis = (dimension: number): string => (dimension === 3 ? 'n / (e1 e2 e3)' : 'e2 e1');

/** For a model that moves its entities by versors. */
export const BY_VERSORS: Statements = {
  'point(p)': 'sphere(p, 0)',
  'probe(p)': 'point(p)',
  'dilator(f, c)': 'translator((1 - f) c) dilation(f)',
  'translate(X, d)': 'T X inverse(T); T = translator(d)',
  'rotate(X, n, θ, c)': 'R X inverse(R); R = rotor(n, θ, c)',
};

export const statedOperationsOf = memoised(({ statements }: Model): ReadonlyMap<string, StatedOperation> => {
  const operations = Object.entries(statements).map(([heading, statement]) => {
    const [name, ...parameters] = heading.slice(0, -1).split(/\(|, /);
    return [name, { parameters, statement }] as const;
  });
  return new Map(operations);
});
