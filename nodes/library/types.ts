// The package ships the declarations of this folder's public files alone, so they name no type from elsewhere.
import type { ModelId } from './node-types.js';

export type PublicVector = readonly number[];
/** Polylines. A closed one repeats its first vertex. */
export type PublicCurve = readonly (readonly PublicVector[])[];
/** Coefficients by blade, such as `{ 'e1^einf2': 4 }`, or by monomial, such as `{ 'x^2*y': 4 }`. */
export type PublicCoefficients = Readonly<Record<string, number>>;

/** A multivector, read as a set of points. Its fields are those that `cyclide eval --json` prints. */
export interface PublicEntity {
  readonly model: ModelId;
  /** Whether a point T is on it where T·X = 0, or where T∧X = 0. */
  readonly form: 'ipns' | 'opns';
  readonly grades: readonly number[];
  /** Such as "torus" or "two circles". */
  readonly shape: string;
  readonly blades: PublicCoefficients;
  /** T·X, where that is a scalar. */
  readonly polynomial?: PublicCoefficients;
}

export interface PublicVersor {
  readonly model: ModelId;
  readonly shape: string;
  /** Their product, from left to right, is the versor. */
  readonly factors: readonly PublicCoefficients[];
  /** The product, in the models where it is small. */
  readonly blades?: PublicCoefficients;
  readonly grades?: readonly number[];
}

export type PublicValue =
  number | boolean | string | PublicVector | PublicEntity | PublicVersor | PublicCurve | readonly PublicValue[];

/** What a graph file may hold in an input: a literal, or a wire such as `{ from: 'ring' }`. */
export type Input = number | boolean | string | readonly Input[] | { readonly [key: string]: Input };

/** A graph file that is open. After an edit, only what the edit changed is computed again. */
export interface OpenGraph {
  /** Of the nodes that are in no group, in the file's order. */
  readonly ids: readonly string[];
  /** What had to be repaired for the file to open. */
  readonly notices: readonly string[];
  /** A node's result. Throws a `CyclideError` if the node, or one that it needs, has failed. */
  value<T extends PublicValue = PublicValue>(id: string, output?: string): T;
  set(id: string, input: string, value: Input): void;
  /** The text of the graph's file, with its edits. */
  save(): string;
}
