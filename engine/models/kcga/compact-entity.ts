import { reversionSign } from '../../algebra/blades';
import { Multivector } from '../../algebra/multivector';
import { CyclideError, unlessRefused } from '../../error';
import { PartsEntity, type Entity, type Form } from '../shared/entity';
import type { Basis, NamedBlade } from '../shared/named-blades';
import { compactBlades } from './compact-blades';
import { CompactModel } from './compact-model';
import { CompactSurface } from './compact-surface';

/** The IPNS multivector weight · Ω ∧ B₁ ∧ … ∧ Bₖ, for one CGA blade B. It has one of the two at least. */
export interface CompactParts {
  readonly surface?: CompactSurface;
  readonly blade?: Multivector;
  readonly weight: number;
}

/** An entity of many copies, held as the parts that it is made of. A point of 8CGA would have 390,625 blades. */
export class CompactEntity extends PartsEntity {
  constructor(
    override readonly model: CompactModel,
    /** Of its IPNS form, whichever form it has. */
    readonly parts: CompactParts,
    form?: Form,
  ) {
    super(model, form);
  }

  /** It as one sum of the T_s, if it is one. */
  get surface(): CompactSurface | undefined {
    const { surface, blade, weight } = this.parts;
    if (!blade) return surface!.scaled(weight);
    return !surface && this.cuts === 1
      ? CompactSurface.ofVector(this.model.cga, this.model.copyCount, blade).scaled(weight)
      : undefined;
  }

  /** The grade of B. */
  get cuts(): number {
    return this.parts.blade?.grades()[0] ?? 0;
  }

  get isZero(): boolean {
    const { surface, blade, weight } = this.parts;
    return Boolean(!weight || surface?.made.isZero || blade?.isZero);
  }

  override get cutFrom(): readonly CompactEntity[] | undefined {
    const { surface, blade, weight } = this.parts;
    return surface && blade && [new CompactEntity(this.model, { surface, weight }), this.model.standard(blade)];
  }

  get size(): number {
    return (this.parts.surface?.made.values.length ?? 0) + (this.parts.blade?.values.length ?? 0);
  }

  grades(): number[] {
    const { copyCount, dimension } = this.model;
    const grade = this.cuts + Number(this.parts.surface !== undefined);
    return this.isZero ? [] : [copyCount * (this.form === 'ipns' ? grade : dimension + 2 - grade)];
  }

  blades(basis: Basis): NamedBlade[] | undefined {
    return this.isZero ? [] : unlessRefused(() => compactBlades(this, basis), undefined);
  }

  withParts(parts: Partial<CompactParts>, form = this.form): CompactEntity {
    return new CompactEntity(this.model, { ...this.parts, ...parts }, form);
  }

  scaled(factor: number): CompactEntity {
    const weight = this.parts.weight * factor;
    if (!Number.isFinite(weight))
      throw new CyclideError('The coefficients are too large to compute with. Use smaller numbers.');
    return this.orientedAsOwn(this.withParts({ weight }), factor);
  }

  plus(other: CompactEntity, factor: number): CompactEntity {
    const [own, added] = [this, other].map(({ surface, form }) => form === this.form && surface);
    if (!own || !added)
      throw new CyclideError(
        `${this.model.name} adds only whole surfaces or curves, in one form. Add them before they are cut or dualised.`,
      );
    return new CompactEntity(this.model, { surface: own.plus(added, factor), weight: 1 }, this.form);
  }

  reversed(): CompactEntity {
    return this.withParts({ weight: this.parts.weight * reversionSign(this.grades()[0] ?? 0) });
  }

  /** The map that does not suit its form divides or multiplies by I twice. */
  inOtherForm(map: 'dual' | 'undual'): CompactEntity {
    const { copyCount, dimension } = this.model;
    const square = (-1) ** copyCount * this.model.regroupingSign(dimension + 2, dimension + 2);
    const isSuited = (map === 'dual') === (this.form === 'ipns');
    const other = this.withParts(
      { weight: this.parts.weight * (isSuited ? 1 : square) },
      this.form === 'ipns' ? 'opns' : 'ipns',
    );
    return this.orientedAsOwn(other);
  }

  isHeldAs(other: Entity): boolean {
    if (!(other instanceof CompactEntity) || other.model !== this.model || other.form !== this.form) return false;
    const [a, b] = [this.parts, other.parts];
    const isSame = <T extends { equals(other: T): boolean }>(x?: T, y?: T): boolean => (x && y ? x.equals(y) : x === y);
    return a.weight === b.weight && isSame(a.surface, b.surface) && isSame(a.blade, b.blade);
  }

  protected copy(): CompactEntity {
    return this.withParts({});
  }
}
