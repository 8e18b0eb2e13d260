import type { Multivector } from '../../algebra/multivector';
import { geometric } from '../../algebra/products';
import { CyclideError, unlessRefused } from '../../error';
import { OUT_OF_RANGE, type Locus } from '../../geometry/figures/locus';
import { Orientation } from '../../geometry/figures/orientation';
import type { PointMap } from '../../geometry/figures/point-map';
import type { Flow } from './flow';
import type { Complexity, Model } from './model';
import { namedBlades, type Basis, type NamedBlade } from './named-blades';
import type { Provenance } from './provenance';
import { readSides, undoingOf } from './read-orientation';

/** Whether a point T is on the entity when T·X = 0 (inner product null space) or when T∧X = 0 (outer). */
export type Form = 'ipns' | 'opns';

/** A multivector of a model, read as a set of points. Two kinds are held otherwise: `CompactEntity` and `Meet`. */
export class Entity {
  #locus?: Locus;
  #ipns?: Multivector;
  #carried?: Orientation;
  #read?: Orientation;
  /** Only `withProvenance` sets it. No operation hands it on by itself. */
  declare provenance?: Provenance;

  constructor(
    readonly model: Model,
    private readonly held: Multivector | undefined,
    readonly form: Form = 'ipns',
  ) {}

  get hasBlades(): boolean {
    return this.held !== undefined;
  }

  /** Refused where it is not held as blades. */
  get multivector(): Multivector {
    if (!this.held) throw new CyclideError(this.whyNoBlades());
    return this.held;
  }

  /** Read from the multivector alone, once. */
  get locus(): Locus {
    return (this.#locus ??= this.#withContacts(unlessRefused(() => this.readLocus(), OUT_OF_RANGE)));
  }

  /** The one that it was made with, or else what its multivector tells. */
  get orientation(): Orientation {
    return this.#carried ?? (this.#read ??= new Orientation(() => readSides(this)));
  }

  get ipns(): Multivector {
    return this.form === 'ipns' ? this.multivector : (this.#ipns ??= this.model.undual(this.multivector));
  }

  /** How many numbers it is held in. */
  get size(): number {
    return this.multivector.values.length;
  }

  /** The entities that it is the intersection of, where it keeps them. */
  get cutFrom(): readonly Entity[] | undefined {
    return undefined;
  }

  get complexity(): Complexity {
    return this.model.complexityOf(this);
  }

  grades(): number[] {
    return this.multivector.grades();
  }

  /** Undefined where it has none, or too many to list. */
  blades(basis: Basis): NamedBlade[] | undefined {
    return namedBlades(this.model, this.multivector, basis);
  }

  /** The same entity with another reading of its points, such as a preview. */
  readAs(locus: Locus): Entity {
    if (locus === this.locus) return this;
    const copy = this.copy();
    copy.#locus = locus;
    copy.#carried = this.orientation;
    if (this.provenance) copy.provenance = this.provenance;
    return copy;
  }

  oriented(orientation: Orientation): Entity {
    const copy = this.copy();
    copy.#carried = orientation;
    copy.#locus = this.#locus && copy.#withContacts(this.#locus);
    if (this.provenance) copy.provenance = this.provenance;
    return copy;
  }

  with(multivector: Multivector): Entity {
    return new Entity(this.model, multivector, this.form);
  }

  /** `move` must map points to points, one to one. `back` gives its inverse, where that is known without trying it. */
  moved(move: (entity: Entity) => Entity, back?: () => PointMap | undefined): Entity {
    const { model } = this;
    return this.movedParts(move).oriented(this.orientation.moved(back ?? (() => undoingOf(move, model))));
  }

  scaled(factor: number): Entity {
    return this.orientedAsOwn(this.with(this.multivector.scaled(factor)), factor);
  }

  plus(other: Entity, factor: number): Entity {
    return this.with(this.multivector.plus(other.multivector, factor));
  }

  reversed(): Entity {
    return this.with(this.multivector.reversed());
  }

  /** Where each of the two maps keeps the points of one form only, a figure is given the one that suits its form. */
  inOtherForm(map: 'dual' | 'undual'): Entity {
    const { model, form, multivector } = this;
    const suited = form === 'ipns' ? 'dual' : 'undual';
    const mustSuit = map !== suited && model.hasOneWayDuals && this.locus.kind !== 'unknown';
    const other = new Entity(model, model[mustSuit ? suited : map](multivector), form === 'ipns' ? 'opns' : 'ipns');
    return this.orientedAsOwn(other);
  }

  equals(other: Entity): boolean {
    const [own, others] = [this.#carried, other.#carried];
    return this.isHeldAs(other) && (own && others ? own.equals(others) : own === others);
  }

  /** Equal, but for its orientation. */
  isHeldAs(other: Entity): boolean {
    return (
      this.model === other.model &&
      this.form === other.form &&
      other.hasBlades &&
      this.multivector.equals(other.multivector)
    );
  }

  /** A multiple of this entity, in either form, with the orientation that this one carries. */
  protected orientedAsOwn(multiple: Entity, factor = 1): Entity {
    return this.#carried ? multiple.oriented(factor < 0 ? this.#carried.reversed() : this.#carried) : multiple;
  }

  protected movedParts(move: (entity: Entity) => Entity): Entity {
    return move(this);
  }

  protected readLocus(): Locus {
    return this.model.locusOf(this);
  }

  protected copy(): Entity {
    return this.with(this.multivector);
  }

  protected whyNoBlades(): string {
    return 'It has no blades.';
  }

  #withContacts(locus: Locus): Locus {
    const carried = this.#carried;
    const isCut = locus.kind === 'zeros' ? locus.isSection : locus.kind === 'union' || locus.kind === 'common';
    return carried && isCut ? { ...locus, hasNoHandle: () => carried.isUninvertedCut } : locus;
  }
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
  abstract applyTo(entity: Entity): Entity;
  abstract inverse(): Versor;
  abstract withFlow(flow: Flow): Versor;
  /** The versor that does this one, then `next`, which is of the same model. */
  abstract followedBy(next: Versor): Versor;

  /** The factors multiplied out, for display and for raw products. */
  expanded(): Entity {
    return new Entity(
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
