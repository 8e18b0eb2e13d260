import type { Algebra } from '../../algebra/algebra';
import type { Multivector } from '../../algebra/multivector';
import type { Locus } from '../../geometry/figures/locus';
import type { Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import type { RadialTerm } from '../../polynomial/radial-terms';
import type { CoefficientTable } from './coefficient-table';
import type { Entity, Versor } from './entity';
import type { Term } from './terms';

/** How involved a figure may be. A round has degree 1 here, since it is one CGA blade. */
export interface Complexity {
  /** 0 for points, 1 for a curve, 2 for a surface. */
  readonly dimension: number;
  readonly degree: number;
}

/**
 * One way to do geometry in a Clifford algebra. Nodes know only this, so a new model touches none of them.
 * Vectors have the model's dimension, directions are unit, and angles are in radians. Entities and versors given to
 * a method are of this model. What a model cannot do, it refuses with a CyclideError.
 */
export interface Model {
  readonly id: string;
  readonly family: 'kcga' | 'qcga' | 'parkin';
  /** How many copies of CGA, or of homogeneous space, it is made of. */
  readonly copyCount: number;
  /** "DCGA". */
  readonly name: string;
  /** "DCGA, G(8,2)". */
  readonly title: string;
  readonly dimension: number;
  /** Where entities are not held as blades, that of one copy. */
  readonly algebra: Algebra;
  /** The basis with e₊ and e₋ for each null pair, where eo = originScale (e₋ − e₊). */
  readonly diagonal: { readonly names: readonly string[]; readonly originScale: number };
  /** Every s that has an extraction operator T_s, highest degree first. */
  readonly terms: readonly Term[];
  /** Whether κ·Π and κ·S are the cylinder and the cone through a conic κ. */
  readonly projectsConics: boolean;

  point(position: Vector): Entity;
  infinity(): Entity;
  sphere(center: Vector, radius: number): Entity;
  plane(normal: Vector, distance: number): Entity;
  line(point: Vector, direction: Vector): Entity;
  circle(center: Vector, normal: Vector, radius: number): Entity;
  /** The wedge of points, with infinity if `flat`. */
  span(points: readonly Entity[], flat: boolean): Entity;

  /** Σ α_s T_s. */
  fromTerms(terms: readonly RadialTerm[]): Entity;
  fromPolynomial(polynomial: Polynomial): Entity;
  /** T^s, for which T^s · T_r is 1 if s = r and otherwise 0. */
  reciprocal(term: Term): Entity;
  /** α_s of an entity that is one surface. */
  coefficient(entity: Entity, term: Term): number;
  /** T·X as a function of the point T, where that is a scalar. */
  polynomialOf(entity: Entity): Polynomial | undefined;
  /** The same at one point. */
  valueAt(entity: Entity, position: Vector): number | undefined;
  /** From the inner product of the two embedded points. */
  distance(a: Vector, b: Vector): number;

  dual(x: Multivector): Multivector;
  undual(x: Multivector): Multivector;
  /** The dual keeps the points of IPNS entities only, and the undual those of OPNS ones. */
  readonly hasOneWayDuals?: boolean;
  /** The wedge. Throws a `NoBlade` where that is not the intersection. */
  intersect(entities: readonly Entity[]): Entity;
  derivative(entity: Entity, direction: Vector): Entity;

  translator(offset: Vector): Versor;
  /** A right-handed turn about the line through `center`, then `advance` along it. The axis has three components. */
  motor(axis: Vector, angle: number, advance: number, center: Vector): Versor;
  dilator(factor: number, center: Vector): Versor;
  /** Not every model does these two by a versor. */
  translate(entity: Entity, offset: Vector): Entity;
  rotate(entity: Entity, axis: Vector, angle: number, center: Vector): Entity;
  reflect(entity: Entity, mirror: Entity): Entity;
  /** Dilates along one direction only, about the origin. */
  stretch(entity: Entity, direction: Vector, factor: number): Entity;

  /** Estimated from which blades are present, with no geometry done. */
  complexityOf(entity: Entity): Complexity;
  /** False where the coefficients rule a point out at once, so that the locus need not be read. */
  mayBePoint?(entity: Entity): boolean;
  locusOf(entity: Entity): Locus;
  /** In a model where any quadrics can meet: some that meet in exactly this entity. */
  quadricsOf?(entity: Entity): Polynomial[];
  /** The coefficients in which the model's papers write this entity's surface, if it has one. */
  surfaceTerms(
    entity: Entity,
  ): { terms: readonly RadialTerm[]; table: CoefficientTable; matrix?: readonly Vector[] } | undefined;
}
