import { reversionSign, type Blade } from '../../algebra/blades';
import { Multivector, type BladeTerm } from '../../algebra/multivector';
import type { RadialTerm } from '../../polynomial/radial-terms';
import { termsUpTo, type Term } from '../shared/terms';
import type { Copies } from './copies';

interface Operator {
  readonly term: Term;
  /** One blade for each distinct ordering of the term's letters over the copies. */
  readonly blades: Blade[];
  /** The product of the letters' factors (x → e_x, t² → −2 eo, 1 → −einf), reversed. */
  readonly factor: number;
}

const keyOf = ({ powers, radial }: Term): number => powers[0] + 16 * (powers[1] + 16 * (powers[2] + 16 * radial));

/** The extraction operators T_s of k-CGA. Each is the reverse of the mean, over its word's orderings, of k vectors. */
export class Extraction {
  readonly #copies: Copies;
  readonly #byKey = new Map<number, Operator>();
  readonly #byBlade = new Map<Blade, Operator>();

  constructor(copies: Copies) {
    const { count, dimension, width } = copies;
    this.#copies = copies;
    for (const term of termsUpTo(count, dimension)) {
      const ones = count - term.radial - term.powers.reduce((sum, power) => sum + power);
      const factor = reversionSign(count) * (-2) ** term.radial * (-1) ** ones;
      this.#byKey.set(keyOf(term), { term, blades: [], factor });
    }
    for (let word = 0; word < width ** count; word++) {
      const letters = copies.indices.map((copy) => Math.floor(word / width ** copy) % width);
      const tally = (letter: number): number => letters.filter((other) => other === letter).length;
      const powers = [tally(0), tally(1), dimension === 3 ? tally(2) : 0] as const;
      const operator = this.#byKey.get(keyOf({ powers, radial: tally(dimension) }))!;
      const blade = letters.reduce((sum, letter, copy) => sum | (1 << (copy * width + letter)), 0);
      operator.blades.push(blade);
      this.#byBlade.set(blade, operator);
    }
  }

  combination(terms: readonly RadialTerm[]): Multivector {
    const all: BladeTerm[] = [];
    for (const term of terms) {
      const { blades, factor } = this.#byKey.get(keyOf(term))!;
      for (const blade of blades) all.push([blade, (term.coefficient * factor) / blades.length]);
    }
    return Multivector.of(this.#copies.algebra, all);
  }

  /** Easter and Hitzer 2017, table 2: the same words, with eo and einf exchanged. */
  reciprocal(term: Term): Multivector {
    const { algebra, count } = this.#copies;
    const { blades, factor } = this.#byKey.get(keyOf(term))!;
    const nulls = count - term.powers.reduce((sum, power) => sum + power);
    const value = (reversionSign(count) * (-1) ** nulls) / factor;
    return Multivector.of(
      algebra,
      blades.map((blade) => [algebra.partnerOf(blade), value]),
    );
  }

  /** Every α_s = T^s·X at once. Blades that have no vector in some copy are seen by no point, and are passed over. */
  coefficients(x: Multivector, errorOf: (blade: Blade) => number): RadialTerm[] {
    const sums = new Map<Operator, { coefficient: number; error: number }>();
    x.set.blades.forEach((blade, i) => {
      const operator = this.#byBlade.get(blade);
      if (!operator) return;
      const { coefficient, error } = sums.get(operator) ?? { coefficient: 0, error: 0 };
      sums.set(operator, {
        coefficient: coefficient + x.values[i] / operator.factor,
        error: error + errorOf(blade) / Math.abs(operator.factor),
      });
    });
    return [...this.#byKey.values()].flatMap((operator) =>
      sums.has(operator) ? { ...operator.term, ...sums.get(operator)! } : [],
    );
  }
}
