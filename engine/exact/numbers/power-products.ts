import { OverBudget, withRemedy } from '../../error';

/** In one coefficient. */
export const MOST_TERMS = 20_000;
/** In products of two terms. It is about ten seconds. */
const MOST_WORK = 60_000_000;
const MOST_REMEMBERED = 1_000_000;

export const tooManyTerms = (): OverBudget =>
  withRemedy(
    new OverBudget(
      `The formulas pass the limit of ${MOST_TERMS.toLocaleString('en')} terms in one coefficient, or take too long to multiply out. Fix a slider at its value, and they will be shorter.`,
    ),
    'fix-slider',
  );

/** A product of powers of variables. Equal ones are one object, so they serve as keys. */
export class PowerProduct {
  readonly degree: number;
  readonly #products = new Map<PowerProduct, PowerProduct>();

  constructor(
    readonly table: PowerProducts,
    readonly powers: readonly number[],
  ) {
    this.degree = powers.reduce((sum, power) => sum + power, 0);
  }

  powerOf(variable: number): number {
    return this.powers[variable] ?? 0;
  }

  withPower(variable: number, power: number): PowerProduct {
    return this.times(
      this.table.of(Object.assign(new Array(variable).fill(0), { [variable]: power - this.powerOf(variable) })),
    );
  }

  times(other: PowerProduct): PowerProduct {
    let product = this.#products.get(other);
    if (product) return product;
    const length = Math.max(this.powers.length, other.powers.length);
    const powers = new Array<number>(length);
    for (let i = 0; i < length; i++) powers[i] = this.powerOf(i) + other.powerOf(i);
    product = this.table.of(powers);
    this.table.spend(8);
    if (this.table.remembered++ < MOST_REMEMBERED) this.#products.set(other, product);
    return product;
  }

  /** Negative if this one is written first: the higher degree, and then the earlier variable. */
  compare(other: PowerProduct): number {
    const first = this.powers.findIndex((power, i) => power !== other.powerOf(i));
    return other.degree - this.degree || (first < 0 ? 0 : other.powerOf(first) - this.powers[first]);
  }
}

/** The power products of one derivation, and the work that it has done. */
export class PowerProducts {
  remembered = 0;
  readonly #known = new Map<string, PowerProduct>();
  #work = 0;
  readonly one = this.of([]);

  /** It may shorten `powers`. A negative power serves only to divide by. */
  of(powers: number[]): PowerProduct {
    while (powers.at(-1) === 0) powers.pop();
    const key = powers.join();
    return this.#known.get(key) ?? this.#known.set(key, new PowerProduct(this, powers)).get(key)!;
  }

  spend(work: number): void {
    if ((this.#work += work) > MOST_WORK) throw tooManyTerms();
  }
}
