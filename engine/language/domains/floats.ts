import type { Blade } from '../../algebra/blades';
import { exponential } from '../../algebra/exponential';
import { inverse } from '../../algebra/inverse';
import { Multivector } from '../../algebra/multivector';
import { commutator, geometric, inner, wedge } from '../../algebra/products';
import { CyclideError } from '../../error';
import { gradePart } from '../../models/grade-part';
import { power } from '../../models/powers';
import { reflected } from '../../models/reflection';
import { asBlades, asHeld, BladeEntity, Entity, Versor, type HeldEntity } from '../../models/shared/entity';
import { FactoredVersor } from '../../models/shared/factored-versor';
import { composed, GeneralVersor } from '../../models/shared/general-versor';
import { intersection } from '../../models/shared/meet';
import type { Model } from '../../models/shared/model';
import { perform, type Operation, type Operations } from '../../models/shared/operations';
import { inFormOf, multiply } from '../../models/shared/raw-products';
import type { Tariff } from '../../models/shared/tariff';
import { axisVector, resized, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { algebraOf, givenValue } from '../formulas/formula-names';
import { asPolynomial, FLOAT_SCALARS, type FloatScalar } from './float-scalars';
import type { Primitives, ProductKind } from './primitives';

export type FloatValue = FloatScalar | readonly FloatScalar[] | Entity | Versor;

const PRODUCTS = { geometric, wedge, inner, commutator };

/** The language's primitives in floats, as statements need them. Costly steps are told to the `tariff`. */
export class Floats implements Primitives<FloatValue, FloatScalar> {
  readonly scalars = FLOAT_SCALARS;

  constructor(
    readonly model: Model,
    protected readonly tariff?: Tariff,
  ) {}

  readonly isScalar = (x: FloatValue): x is FloatScalar => typeof x === 'number' || x instanceof Polynomial;
  readonly isVersor = (x: FloatValue): boolean => x instanceof Versor;
  readonly number = (value: number): number => value;
  readonly wholeOf = (x: FloatScalar): number | undefined => (Number.isInteger(x) ? (x as number) : undefined);
  readonly coordinate = Polynomial.variable;
  readonly refusal = (message: string): CyclideError => new CyclideError(message);

  /** The axes are vectors, so that x, y and z can multiply them. */
  given(name: string): FloatValue {
    const { model } = this;
    const axis = ['e1', 'e2', 'e3'].slice(0, model.dimension).indexOf(name);
    return axis < 0 ? givenValue(name, model) : resized(axisVector(axis), model.dimension);
  }

  entityOf(x: FloatValue): Entity {
    const { model } = this;
    if (x instanceof Entity) return x;
    if (x instanceof Versor) return (this.tariff?.expansion(x), x.expanded());
    const terms =
      typeof x === 'number'
        ? [[0, x] as const]
        : this.#axes().map((blade, axis) => [blade, (x as Vector)[axis] ?? 0] as const);
    return new BladeEntity(model, Multivector.of(algebraOf(model), terms));
  }

  vectorOf(x: FloatValue): Vector {
    if (Array.isArray(x)) return x;
    const [{ multivector }, axes] = [this.#bladesOf(x), this.#axes()];
    if (multivector.terms().some(([blade]) => !axes.includes(blade)))
      throw new CyclideError('point takes a Euclidean vector, such as e1 + 2 e2');
    return axes.map((blade) => multivector.coefficient(blade));
  }

  plus(a: FloatValue, b: FloatValue, sign: number): FloatValue {
    return this.#used(a).plus(this.#used(b), sign);
  }

  scaled(x: FloatValue, factor: number): FloatValue {
    return this.#used(x).scaled(factor);
  }

  multiplied(kind: ProductKind, a: FloatValue, b: FloatValue): FloatValue {
    if (kind !== 'geometric' || !(a instanceof Versor && b instanceof Versor))
      return this.product(kind, this.entityOf(a), this.entityOf(b));
    this.tariff?.steps(a.factorCount + b.factorCount);
    return composed(b, a);
  }

  sandwich(left: FloatValue, middle: FloatValue, right: FloatValue): Entity | undefined {
    if (!(left instanceof Versor && right instanceof Versor && middle instanceof Entity)) return undefined;
    if (!left.inverse().equals(right) && !right.inverse().equals(left)) return undefined;
    this.tariff?.use(middle, 1 + left.factorCount);
    return middle.moved((part) => left.applyTo(part));
  }

  hasFastPath(name: string): boolean {
    return (name === 'rotor' ? 'motor' : name) in this.model;
  }

  primitive(name: string, operands: readonly FloatValue[]): FloatValue {
    const { model } = this;
    const [x, y, z] = operands;
    const done = (...given: unknown[]): FloatValue =>
      perform(model, name as Operation, ...(given as Parameters<Operations[Operation]>)) as FloatValue;
    switch (name) {
      case 'reverse':
        return x instanceof Versor && !(x instanceof GeneralVersor) ? x.inverse() : asHeld(this.entityOf(x)).reversed();
      case 'inverse':
        return x instanceof Versor ? x.inverse() : this.#changed(x, (own) => (this.tariff?.inverse(own), inverse(own)));
      case 'pow':
        return power(x as Versor, y as number);
      case 'exp':
        return new BladeEntity(model, exponential(this.#bladesOf(x).multivector, this.#paid('geometric')));
      case 'atan2':
        return Math.atan2(x as number, y as number);
      case 'grade':
        return gradePart(asHeld(this.entityOf(x)), y as number);
      case 'dual':
      case 'undual':
        return this.#used(x).inOtherForm(name);
      case 'ipns':
        return new BladeEntity(model, this.#bladesOf(x).ipns);
      case 'like':
        return inFormOf(this.entityOf(x), this.entityOf(y));
      case 'bar':
        return this.#changed(x, (own) => perform(model, 'overbar', own));
      case 'entity':
        return model.fromPolynomial(asPolynomial(x as FloatScalar));
      case 'meet':
        return intersection(operands.map((part) => this.entityOf(part)));
      case 'each':
        return x instanceof Versor
          ? new GeneralVersor(model, this.#inEachCopy(x.factors).toReversed())
          : this.#changed(x, (own) => this.#inEachCopy([own]).reduce(wedge));
      case 'versor':
        return new GeneralVersor(model, [this.#bladesOf(x).multivector]);
      case 'dilation':
        return new GeneralVersor(model, [new FactoredVersor(model, [x as number], undefined)]);
      case 'point':
        return model.point(resized(this.vectorOf(x), model.dimension));
      case 'rotor':
        return perform(model, 'motor', x as Vector, y as number, 0, z as Vector);
      case 'reflect':
        return reflected(this.entityOf(x), this.entityOf(y));
      case 'translate':
      case 'rotate':
      case 'stretch':
        return this.entityOf(x).moved((part) => done(part, ...operands.slice(1)) as Entity);
      default:
        return done(...operands);
    }
  }

  protected product(kind: ProductKind, a: Entity, b: Entity): HeldEntity {
    return multiply(this.#paid(kind), asBlades(a), asBlades(b));
  }

  #paid(kind: ProductKind): (a: Multivector, b: Multivector) => Multivector {
    return (a, b) => (this.tariff?.product(a, b), PRODUCTS[kind](a, b));
  }

  #bladesOf(x: FloatValue): BladeEntity {
    return asBlades(this.entityOf(x));
  }

  #used(x: FloatValue): HeldEntity {
    const entity = asHeld(this.entityOf(x));
    this.tariff?.use(entity);
    return entity;
  }

  #changed(x: FloatValue, change: (own: Multivector) => Multivector): Entity {
    const entity = this.#bladesOf(x);
    return entity.with(change(entity.multivector));
  }

  #inEachCopy(elements: readonly Multivector[]): Multivector[] {
    const { algebra, dimension, cgaCopies: length = 1 } = this.model;
    return elements.flatMap((element) =>
      Array.from({ length }, (_, copy) => element.relabelled(algebra, (blade) => blade << (copy * (dimension + 2)))),
    );
  }

  #axes(): Blade[] {
    const algebra = algebraOf(this.model);
    return Array.from({ length: this.model.dimension }, (_, axis) => algebra.parseKey(`e${axis + 1}`).blade);
  }
}
