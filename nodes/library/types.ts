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
  /** Why the shape may be wrong or incomplete. Absent where it is certain. */
  readonly doubt?: string;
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

/** Formulas by blade or by monomial, in text that SymPy reads. */
export type PublicFormulaTable = Readonly<Record<string, string>>;

/** A node's result in terms of its sliders. The fields are those that `cyclide formulas --json` prints. */
export interface PublicFormulas {
  /** One for each slider upstream, in the file's order, and then one for each of `letters`. */
  readonly symbols: readonly string[];
  /** The symbols that are letters with no wire, with their present values. */
  readonly letters?: PublicCoefficients;
  /** T·X, where that is a scalar, and the same by extraction operator. */
  readonly polynomial?: PublicFormulaTable;
  readonly terms?: PublicFormulaTable;
  /** Otherwise, polynomials that are all 0 on the figure. */
  readonly equations?: readonly PublicFormulaTable[];
  readonly blades?: PublicFormulaTable;
  readonly number?: string;
  readonly vector?: readonly string[];
  /** It is proved to be 0 for all values of the symbols at which it has a value, within the conditions. */
  readonly isZero: boolean;
  /** On whether it is always 0. Every Formula and Expression has one, and so has any result whose formula is 0. */
  readonly verdict?: 'proved' | 'false' | 'not proved';
  /** With "false": values of the symbols, and the result there, or its largest coefficient. */
  readonly counterexample?: { readonly at: PublicCoefficients; readonly value: number };
  /** Values that were found numerically, at the sliders' present values. */
  readonly constants?: PublicCoefficients;
  readonly conditions?: readonly string[];
  /** Where the formulas hold, in words. */
  readonly remarks?: readonly string[];
}

export interface FormulaOptions {
  /** By default, the one that stands for the node. */
  readonly output?: string;
  /** Which item of a list, from 1. */
  readonly item?: number;
  /** Sliders, by id or by symbol, to take as the numbers that they now are. */
  readonly fix?: readonly string[];
}

/** A graph file that is open. After an edit, only what the edit changed is computed again. */
export interface OpenGraph {
  /** Of the nodes that are in no group, in the file's order. */
  readonly ids: readonly string[];
  /** What had to be repaired for the file to open. */
  readonly notices: readonly string[];
  /** A node's result. Throws a `CyclideError` if the node, or one that it needs, has failed. */
  value<T extends PublicValue = PublicValue>(id: string, output?: string): T;
  /** The same as exact formulas in the sliders. */
  formulas(id: string, options?: FormulaOptions): PublicFormulas;
  /** The text of a source file with the node as functions of the sliders. */
  code(id: string, language: 'py' | 'js' | 'c' | 'glsl', options?: FormulaOptions): string;
  set(id: string, input: string, value: Input): void;
  /** The text of the graph's file, with its edits. */
  save(): string;
}
