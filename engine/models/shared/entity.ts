import type { Multivector } from '../../algebra/multivector';
import { geometric } from '../../algebra/products';
import { CyclideError, unlessRefused } from '../../error';
import { OUT_OF_RANGE, type Locus } from '../../geometry/figures/locus';
import { Orientation } from '../../geometry/figures/orientation';
import type { PointMap } from '../../geometry/figures/point-map';
import type { Flow } from './flow';
import type { Meet } from './meet';
import type { Complexity, Model } from './model';
import { namedBlades, type Basis, type NamedBlade } from './named-blades';
import type { Provenance } from './provenance';
import { readSides, undoingOf } from './read-orientation';

/** Whether a point T is on the entity when T·X = 0 (inner product null space) or when T∧X = 0 (outer). */
export type Form = 'ipns' | 'opns';

/** A set of points in a model. Its `kind` says how it is held. */
export type Entity = HeldEntity | Meet;

/** An element of the model's algebra, as its methods take it. */
export type HeldEntity = BladeEntity | PartsEntity;

/** What all three kinds have. */
export abstract class EntityBase {
  #locus?: Locus;
  #carried?: Orientation;
  #read?: Orientation;
  /** Only `withProvenance` sets it. No operation hands it on by itself. */
  declare provenance?: Provenance;

  constructor(
    readonly model: Model,
    readonly form: Form = 'ipns',
  ) {}

  /** How many numbers it is held in. */
  abstract get size(): number;
  abstract grades(): number[];
  /** Undefined where it has none, or too many to list. */
  abstract blades(basis: Basis): NamedBlade[] | undefined;
  /** Equal, but for its orientation. */
  abstract isHeldAs(other: Entity): boolean;
  protected abstract copy(): Entity;

  /** Read from what it holds alone, once. */
  get locus(): Locus {
    return (this.#locus ??= this.#withContacts(unlessRefused(() => this.readLocus(), OUT_OF_RANGE)));
  }

  /** The one that it was made with, or else what its multivector tells. */
  get orientation(): Orientation {
    return this.#carried ?? (this.#read ??= new Orientation(() => readSides(this as EntityBase as Entity)));
  }

  /** The entities that it is the intersection of, where it keeps them. */
  get cutFrom(): readonly HeldEntity[] | undefined {
    return undefined;
  }

  get complexity(): Complexity {
    return this.model.complexityOf(this as EntityBase as HeldEntity);
  }

  /** The same entity with another reading of its points, such as a preview. */
  readAs(locus: Locus): this {
    return locus === this.locus ? this : this.#copyWith(this.orientation, locus);
  }

  oriented(orientation: Orientation): this {
    const copy = this.#copyWith(orientation);
    copy.#locus = this.#locus && copy.#withContacts(this.#locus);
    return copy;
  }

  /** As `oriented`, without the copy. Only for an entity that was just made, which nothing else holds or has read. */
  madeWith(orientation: Orientation): this {
    this.#carried = orientation;
    return this;
  }

  /** `move` must map points to points, one to one. `back` gives its inverse, where that is known without trying it. */
  moved(move: (part: HeldEntity) => Entity, back?: () => PointMap | undefined): Entity {
    const { model } = this;
    const image = this.movedParts(move);
    const orientation = this.orientation.moved(back ?? (() => undoingOf(move, model)));
    const isNew = (image as EntityBase) !== this && !image.#carried && !image.#read && !image.#locus;
    return isNew ? image.madeWith(orientation) : image.oriented(orientation);
  }

  equals(other: Entity): boolean {
    const [own, others] = [this.#carried, other.#carried];
    return this.isHeldAs(other) && (own && others ? own.equals(others) : own === others);
  }

  /** A new multiple of this entity, in either form, with the orientation that this one carries. */
  protected orientedAsOwn<Multiple extends EntityBase>(multiple: Multiple, factor = 1): Multiple {
    return this.#carried ? multiple.madeWith(factor < 0 ? this.#carried.reversed() : this.#carried) : multiple;
  }

  protected movedParts(move: (part: HeldEntity) => Entity): Entity {
    return move(this as EntityBase as HeldEntity);
  }

  protected readLocus(): Locus {
    return this.model.locusOf(this as EntityBase as HeldEntity);
  }

  #copyWith(orientation: Orientation, locus?: Locus): this {
    const copy = this.copy() as EntityBase as this;
    copy.#carried = orientation;
    copy.#locus = locus;
    if (this.provenance) copy.provenance = this.provenance;
    return copy;
  }

  #withContacts(locus: Locus): Locus {
    const carried = this.#carried;
    const isCut = locus.kind === 'zeros' ? locus.isSection : locus.kind === 'union' || locus.kind === 'common';
    return carried && isCut ? { ...locus, hasNoHandle: () => carried.isUninvertedCut } : locus;
  }
}

/** For `instanceof`, which then narrows to the three kinds. */
export const Entity = EntityBase as unknown as { [Symbol.hasInstance](value: unknown): value is Entity };

export class BladeEntity extends EntityBase {
  readonly kind = 'blades';
  #ipns?: Multivector;

  constructor(
    model: Model,
    readonly multivector: Multivector,
    form?: Form,
  ) {
    super(model, form);
  }

  get ipns(): Multivector {
    return this.form === 'ipns' ? this.multivector : (this.#ipns ??= this.model.undual(this.multivector));
  }

  get size(): number {
    return this.multivector.values.length;
  }

  grades(): number[] {
    return this.multivector.grades();
  }

  blades(basis: Basis): NamedBlade[] {
    return namedBlades(this.model, this.multivector, basis);
  }

  with(multivector: Multivector): BladeEntity {
    return new BladeEntity(this.model, multivector, this.form);
  }

  scaled(factor: number): BladeEntity {
    return this.orientedAsOwn(this.with(this.multivector.scaled(factor)), factor);
  }

  plus(other: HeldEntity, factor: number): BladeEntity {
    return this.with(this.multivector.plus(asBlades(other).multivector, factor));
  }

  reversed(): BladeEntity {
    return this.with(this.multivector.reversed());
  }

  /** Where each of the two maps keeps the points of one form only, a figure is given the one that suits its form. */
  inOtherForm(map: 'dual' | 'undual'): BladeEntity {
    const { model, form, multivector } = this;
    const suited = form === 'ipns' ? 'dual' : 'undual';
    const mustSuit = map !== suited && model.hasOneWayDuals && this.locus.kind !== 'unknown';
    const other = model[mustSuit ? suited : map](multivector);
    return this.orientedAsOwn(new BladeEntity(model, other, form === 'ipns' ? 'opns' : 'ipns'));
  }

  isHeldAs(other: Entity): boolean {
    const isAlike = other.kind === 'blades' && this.model === other.model && this.form === other.form;
    return isAlike && this.multivector.equals(other.multivector);
  }

  protected copy(): BladeEntity {
    return this.with(this.multivector);
  }
}

/** A multivector with too many blades to list, which its model holds as the parts that it is made of. */
export abstract class PartsEntity extends EntityBase {
  readonly kind = 'parts';

  abstract scaled(factor: number): PartsEntity;
  abstract plus(other: HeldEntity, factor: number): PartsEntity;
  abstract reversed(): PartsEntity;
  abstract inOtherForm(map: 'dual' | 'undual'): PartsEntity;
}

/** Refuses a `Meet`. */
export function asHeld(entity: Entity): HeldEntity {
  if (entity.kind !== 'meet') return entity;
  throw new CyclideError(
    `This needs a multivector, and ${entity.model.name} has none for that intersection. Use it on the entities before they are intersected.`,
  );
}

/** Refuses the other two kinds. */
export function asBlades(entity: Entity): BladeEntity {
  if (entity.kind === 'blades') return entity;
  throw new CyclideError(asHeld(entity).model.whyNoBlades);
}

/** Within this, a versor can still be multiplied out and applied to a point in four copies of CGA. */
const VERSOR_RANGE = 1e15;

export function checkVersorRange(coefficients: readonly number[], dilation: number): void {
  if (![...coefficients, dilation, 1 / dilation].every((value) => Math.abs(value) <= VERSOR_RANGE)) {
    throw new CyclideError('The motion is too extreme to compute with. Keep distances and factors below 1e15.');
  }
}

/** A versor, kept as the factors that each model can apply quickly. */
export abstract class Versor {
  abstract readonly model: Model;
  /** Its logarithm, where it was made from one. The factors alone cannot tell a turn of 400° from one of 40°. */
  abstract readonly flow: Flow | undefined;
  /** Whether the product of its factors is small enough to show. */
  abstract readonly multipliesOut: boolean;
  /** Their product, from left to right, is the versor. */
  abstract get factors(): readonly Multivector[];

  /** How many factors act in turn. One that multiplies out acts as one, however it was made. */
  abstract get factorCount(): number;

  /** V X V⁻¹. */
  abstract applyTo(entity: HeldEntity): HeldEntity;
  abstract inverse(): Versor;
  abstract withFlow(flow: Flow): Versor;
  /** The versor that does this one, then `next`, which is of the same model. */
  abstract followedBy(next: Versor): Versor;

  /** The factors multiplied out, for display and for raw products. */
  expanded(): BladeEntity {
    return new BladeEntity(
      this.model,
      this.factors.reduce((product, factor) => geometric(product, factor).pruned()),
    );
  }

  /** Each factor's blades, from left to right. */
  factorBlades(basis: Basis): NamedBlade[][] {
    return this.factors.map((factor) => namedBlades(this.model, factor, basis));
  }

  equals(other: Versor): boolean {
    return (
      this.model === other.model &&
      JSON.stringify(this.flow) === JSON.stringify(other.flow) &&
      this.factors.length === other.factors.length &&
      this.factors.every((factor, i) => factor.equals(other.factors[i]))
    );
  }
}
