import type { Blade } from '../../algebra/blades';
import { exponential } from '../../algebra/exponential';
import { inverse } from '../../algebra/inverse';
import { Multivector } from '../../algebra/multivector';
import { commutator, geometric, inner } from '../../algebra/products';
import { CyclideError } from '../../error';
import { gradePart } from '../../models/grade-part';
import { power } from '../../models/powers';
import { Entity, Versor } from '../../models/shared/entity';
import { composed, GeneralVersor } from '../../models/shared/general-versor';
import type { Model } from '../../models/shared/model';
import { perform } from '../../models/shared/operations';
import { multiply, rawWedge } from '../../models/shared/raw-products';
import type { Tariff } from '../../models/shared/tariff';
import { addScaled, AXES, dot, resized, scale, type Vector } from '../../numeric/vector';
import { FUNCTIONS } from '../vocabulary';
import { algebraOf } from './formula-names';

/** A vector is Euclidean: x e1 + y e2 + z e3. */
export type Operand = number | Vector | Entity | Versor;

type Product = (a: Multivector, b: Multivector) => Multivector;

/** A higher power of a multivector would overflow, unless it is of a rotor, which Versor power takes. */
const HIGHEST_POWER = 64;

/** The language's operations in one model. Numbers stay numbers, and versors stay in factors for as long as they can. */
export class FormulaArithmetic {
  constructor(
    readonly model: Model,
    private readonly tariff: Tariff,
  ) {}

  entityOf(x: Operand): Entity {
    const { model } = this;
    if (x instanceof Entity) return x;
    if (x instanceof Versor) return (this.tariff.expansion(x), x.expanded());
    const algebra = algebraOf(model);
    const terms =
      typeof x === 'number' ? [[0, x] as const] : this.#axes().map((blade, axis) => [blade, x[axis] ?? 0] as const);
    return new Entity(model, Multivector.of(algebra, terms));
  }

  sum(a: Operand, b: Operand, sign: number): Operand {
    if (typeof a === 'number' && typeof b === 'number') return a + sign * b;
    if (a === 0 || b === 0) return a === 0 ? this.#scaled(b, sign) : a;
    if (Array.isArray(a) && Array.isArray(b)) return addScaled(resized(a, 3), resized(b, 3), sign);
    const [first, second] = [a, b].map((x) => this.entityOf(x));
    for (const part of [first, second]) this.tariff.use(part);
    return first.plus(second, sign);
  }

  /** V X Ṽ is left to the versor, which does it by factors. */
  product(factors: readonly Operand[]): Operand {
    const stack: Operand[] = [];
    for (const right of factors) {
      const [left, middle] = stack.slice(-2);
      if (
        left instanceof Versor &&
        right instanceof Versor &&
        middle instanceof Entity &&
        (left.inverse().equals(right) || right.inverse().equals(left))
      ) {
        this.tariff.use(middle, 1 + left.factorCount);
        stack.splice(
          -2,
          2,
          middle.moved((part) => left.applyTo(part)),
        );
      } else stack.push(right);
    }
    return stack.reduce((a, b) =>
      a instanceof Versor && b instanceof Versor ? this.#composed(b, a) : this.#multiplied(geometric, a, b),
    );
  }

  wedge(a: Operand, b: Operand): Operand {
    if (typeof a === 'number' || typeof b === 'number') return this.#multiplied(geometric, a, b);
    const [first, second] = [a, b].map((x) => this.entityOf(x));
    if (this.model.whyNoBlades) return perform(this.model, 'intersect', [first, second]);
    this.tariff.product(first.multivector, second.multivector);
    return rawWedge(first, second);
  }

  inner(a: Operand, b: Operand): Operand {
    return Array.isArray(a) && Array.isArray(b) ? dot(resized(a, 3), resized(b, 3)) : this.#multiplied(inner, a, b);
  }

  call(name: string, [x, y]: readonly Operand[]): Operand {
    switch (name) {
      case 'reverse':
        return x instanceof Entity || x instanceof GeneralVersor
          ? this.entityOf(x).reversed()
          : x instanceof Versor
            ? x.inverse()
            : x;
      case 'inverse':
        return this.inverse(x);
      case 'dual':
      case 'undual':
        this.tariff.use(this.entityOf(x));
        return this.entityOf(x).inOtherForm(name);
      case 'point':
        return this.model.point(this.#positionOf(x));
      case 'grade':
        return gradePart(this.entityOf(x), wholeNumberIn(y, 'A grade'));
      case 'commutator':
        return typeof x === 'number' || typeof y === 'number' ? 0 : this.#multiplied(commutator, x, y);
      case 'pow':
        return this.#power(x, y);
      case 'exp':
        if (typeof x !== 'number')
          return new Entity(this.model, exponential(this.entityOf(x).multivector, this.#paid(geometric)));
    }
    if (typeof x !== 'number' || typeof (y ?? 0) !== 'number')
      throw new CyclideError(`${name} takes a number, and was given a multivector`);
    if (name === 'root')
      return x < 0 && (y as number) % 2 === 1 ? -((-x) ** (1 / (y as number))) : x ** (1 / (y as number));
    if (name === '°') return (x * Math.PI) / 180;
    const value = FUNCTIONS[name](x);
    // The sine of a half turn is 0, and not what rounding leaves of it.
    return /^(sin|cos)$/.test(name) && Math.abs(value) < Number.EPSILON * Math.abs(x) ? 0 : value;
  }

  inverse(x: Operand): Operand {
    if (x === 0) throw new CyclideError('it divides by zero');
    if (typeof x === 'number' || x instanceof Versor) return x instanceof Versor ? x.inverse() : 1 / x;
    const entity = this.entityOf(x);
    this.tariff.inverse(entity.multivector);
    return entity.with(inverse(entity.multivector));
  }

  #power(x: Operand, exponent: Operand): Operand {
    if (typeof exponent !== 'number')
      throw new CyclideError('an exponent must be a number. For e to a multivector, write exp(X)');
    if (typeof x === 'number' || x instanceof Versor) return x instanceof Versor ? power(x, exponent) : x ** exponent;
    const count = wholeNumberIn(Math.abs(exponent), "A multivector's power");
    return count ? this.product(Array(count).fill(exponent < 0 ? this.inverse(x) : x)) : 1;
  }

  #composed(first: Versor, next: Versor): Versor {
    this.tariff.steps(first.factorCount + next.factorCount);
    return composed(first, next);
  }

  #scaled(x: Operand, factor: number): Operand {
    if (factor === 1) return x;
    if (typeof x === 'number' || Array.isArray(x)) return Array.isArray(x) ? scale(x, factor) : factor * (x as number);
    const entity = this.entityOf(x);
    this.tariff.use(entity);
    return entity.scaled(factor);
  }

  /** A product with I takes a figure to its other form, as the Dual node does. */
  #multiplied(product: Product, a: Operand, b: Operand): Operand {
    if (typeof a === 'number' || typeof b === 'number')
      return typeof a === 'number' ? this.#scaled(b, a) : this.#scaled(a, b as number);
    const pair = [a, b].map((x) => this.entityOf(x));
    const result = multiply(this.#paid(product), pair[0], pair[1]);
    const isDualised = pair.filter((part) => part.grades()[0] === this.model.algebra.names.length).length === 1;
    return isDualised ? new Entity(this.model, result.multivector, result.form === 'ipns' ? 'opns' : 'ipns') : result;
  }

  #paid(product: Product): Product {
    return (a, b) => (this.tariff.product(a, b), product(a, b));
  }

  #axes(): Blade[] {
    return AXES.slice(0, this.model.dimension).map((_, axis) => algebraOf(this.model).parseKey(`e${axis + 1}`).blade);
  }

  #positionOf(x: Operand): Vector {
    if (Array.isArray(x)) return resized(x, this.model.dimension);
    const [{ multivector }, axes] = [this.entityOf(x), this.#axes()];
    if (multivector.terms().some(([blade]) => !axes.includes(blade)))
      throw new CyclideError('point takes a Euclidean vector, such as e1 + 2 e2');
    return axes.map((blade) => multivector.coefficient(blade));
  }
}

function wholeNumberIn(x: Operand, subject: string): number {
  if (typeof x === 'number' && Number.isInteger(x) && x >= 0 && x <= HIGHEST_POWER) return x;
  throw new CyclideError(`${subject} must be a whole number of at most ${HIGHEST_POWER}`);
}
