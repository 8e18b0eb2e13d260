import type { Algebra } from '../../algebra/algebra';
import type { Multivector } from '../../algebra/multivector';
import type { Locus } from '../../geometry/figures/locus';
import type { Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import type { RadialTerm } from '../../polynomial/radial-terms';
import type { CoefficientTable } from './coefficient-table';
import type { HeldEntity } from './entity';
import type { Operation, Operations } from './operations';
import type { Term } from './terms';

/** How involved a figure may be. A round has degree 1 here, since it is one CGA blade. */
export interface Complexity {
  /** 0 for points, 1 for a curve, 2 for a surface. */
  readonly dimension: number;
  readonly degree: number;
}

/** What a model's own papers say, where that differs from what a node says of itself. */
export interface Help {
  readonly summary?: string;
  readonly tex?: string;
  readonly source?: string;
}

export type HelpTopic = Operation | 'point' | 'origin' | 'dual' | 'undual' | 'rotor' | 'contains' | 'blend' | 'basis';

/** What every model has: enough to hold a surface, to draw it and to show its coefficients. */
export interface ModelCore {
  readonly id: string;
  /** "DCGA". */
  readonly name: string;
  /** "DCGA, G(8,2)". */
  readonly title: string;
  /** What it is for, in plain words. */
  readonly holds: string;
  readonly dimension: number;
  /** Where entities are not held as blades, that of one copy. */
  readonly algebra: Algebra;
  /** The basis with e₊ and e₋ for each null pair, where eo = originScale (e₋ − e₊). */
  readonly diagonal: { readonly names: readonly string[]; readonly originScale: number };
  /** The grade of one surface, in IPNS form. */
  readonly surfaceGrade: number;
  /** Every s that has an extraction operator T_s, highest degree first. */
  readonly terms: readonly Term[];
  /** Its operations in the formula language, by headings such as `sphere(c, r)`. */
  readonly statements: Readonly<Record<string, string>>;
  readonly help: Readonly<Partial<Record<HelpTopic, Help>>>;

  point(position: Vector): HeldEntity;
  /** Σ α_s T_s. */
  fromTerms(terms: readonly RadialTerm[]): HeldEntity;
  fromPolynomial(polynomial: Polynomial): HeldEntity;
  /** T·X as a function of the point T, where that is a scalar. */
  polynomialOf(entity: HeldEntity): Polynomial | undefined;
  /** The coefficients in which the model's papers write this entity's surface, if it has one. */
  surfaceTerms(
    entity: HeldEntity,
  ): { terms: readonly RadialTerm[]; table: CoefficientTable; matrix?: readonly Vector[] } | undefined;
  dual(x: Multivector): Multivector;
  undual(x: Multivector): Multivector;
  /** Estimated from which blades are present, with no geometry done. */
  complexityOf(entity: HeldEntity): Complexity;
  locusOf(entity: HeldEntity): Locus;
}

/** What is true of some models only. */
export interface ModelTraits {
  /** The menu leaves it out, and it is taken when an equation needs it. */
  readonly isUnlisted: boolean;
  /** Its points and rounds are CGA's, taken in this many copies. A wedge of points is then a round, and only rounds cut by a wedge. */
  readonly cgaCopies: number;
  /** Its entities are not held as blades. This tells the user what works in their place. */
  readonly whyNoBlades: string;
  /** κ·Π and κ·S are the cylinder and the cone through a conic κ. */
  readonly projectsConics: boolean;
  /** The dual keeps the points of IPNS entities only, and the undual those of OPNS ones. */
  readonly hasOneWayDuals: boolean;
  /** The CGA element of which a standard entity is the product in every copy. */
  elementOf(entity: HeldEntity): Multivector | undefined;
  /** What a span of this many points is wedged with, beside them. */
  fillerOfSpan(count: number): Multivector | undefined;
  /** False where the coefficients rule a point out at once, so that the locus need not be read. */
  mayBePoint(entity: HeldEntity): boolean;
  /** Where any quadrics can meet: some that meet in exactly this entity. */
  quadricsOf(entity: HeldEntity): Polynomial[];
}

/**
 * One way to do geometry in a Clifford algebra. Nodes know only this, so a new model touches none of them.
 * Vectors have the model's dimension, directions are unit, and angles are in radians. Entities and versors given to
 * a method are of this model, and so of the one kind that it holds.
 */
export interface Model extends ModelCore, Partial<ModelTraits>, Partial<Operations> {}
