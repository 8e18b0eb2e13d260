import type { CyclideError } from '../../error';
import type { Model } from '../../models/shared/model';
import type { ValueDomain } from '../interpret';
import type { ChainLink } from '../tree';

export type ProductKind = 'geometric' | 'wedge' | 'inner' | 'commutator';

export interface Scalars<Scalar> {
  sum(links: readonly ChainLink<Scalar>[]): Scalar;
  product(links: readonly ChainLink<Scalar>[]): Scalar;
  power(base: Scalar, exponent: Scalar): Scalar;
  /** The real root, of a negative number too if the degree is odd. */
  root(x: Scalar, degree: Scalar): Scalar;
  /** One of the vocabulary's functions, or `°`. */
  call(name: string, x: Scalar): Scalar;
}

/** All that floats and exact numbers do differently. A value is a scalar, an array of them, an entity or a versor. */
export interface Primitives<Value, Scalar extends Value> extends Pick<ValueDomain<Value>, 'step'> {
  readonly model: Model;
  readonly scalars: Scalars<Scalar>;
  isScalar(x: Value): x is Scalar;
  isVersor(x: Value): boolean;
  number(value: number): Scalar;
  wholeOf(x: Scalar): number | undefined;
  /** x, y or z. */
  coordinate(axis: number): Scalar;
  /** The value of a name that the language gives, such as `einf`. */
  given(name: string): Value;
  vectorOf(x: Value): readonly Scalar[];

  plus(a: Value, b: Value, sign: 1 | -1): Value;
  scaled(x: Value, factor: Scalar): Value;
  multiplied(kind: ProductKind, a: Value, b: Value): Value;
  /** V X V⁻¹ by the versor's factors, if these three are that. */
  sandwich(left: Value, middle: Value, right: Value): Value | undefined;
  /** Any other function of multivectors. */
  primitive(name: string, operands: readonly Value[]): Value;
  /** Whether `primitive` does an operation that the model also states. */
  hasFastPath?(name: string): boolean;
  refusal(message: string): CyclideError;
}
