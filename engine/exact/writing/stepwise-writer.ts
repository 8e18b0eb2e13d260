import { Exact, type Summand } from '../numbers/exact';
import { contentOf, termsOver } from '../numbers/whole-terms';
import { Writer, type Written, type WrittenFactor, type WrittenProduct } from './written';

/** A value of so few terms is quicker multiplied out. */
const FEW_TERMS = 4;

/**
 * Writes a value by the sums that made it, for code. Multiplied out, a motor on a torus has thousands of terms. The
 * multiplied-out form still says which parts are 0, and which are multiples of one another.
 */
export class StepwiseWriter extends Writer {
  /** The first of each set of values that are multiples of one another. */
  readonly #firsts = new Map<string, { readonly value: Exact; readonly factor: WrittenFactor }>();

  override write(value: Exact): Written {
    return value.top.size > FEW_TERMS ? [this.#asProduct(value)] : super.write(value);
  }

  #asProduct(value: Exact): WrittenProduct {
    const { fraction, top, scale, divisors } = value;
    if (fraction) return { top: fraction[0], bottom: fraction[1], factors: [] };
    const { key } = new Exact(value.symbols, termsOver(top, contentOf(top)), 1n, divisors);
    if (!this.#firsts.has(key)) {
      const sum = this.#bySummands(value) ?? super.write(value);
      // One of its own summands may have been a multiple of it.
      if (!this.#firsts.has(key)) this.#firsts.set(key, { value, factor: { sum } });
    }
    const { value: first, factor } = this.#firsts.get(key)!;
    const [above, bottom] = value.symbols.ratio(contentOf(top) * first.scale, contentOf(first.top) * scale).fraction!;
    return { top: above, bottom, factors: [[factor, 1]] };
  }

  #bySummands({ top, divisors, summands }: Exact): Written | undefined {
    const operandsOf = ([, ...operands]: Summand): Exact[] => operands.filter((operand) => operand !== undefined);
    // A divisor that has cancelled would make 0/0 where the value is sound.
    const isSafe = (operand: Exact): boolean => [...operand.divisors.keys()].every((terms) => divisors.has(terms));
    if (top.size <= FEW_TERMS || !summands?.flatMap(operandsOf).every(isSafe)) return undefined;
    return summands
      .filter((summand) => !operandsOf(summand).some(({ isZero }) => isZero))
      .map((summand) =>
        operandsOf(summand)
          .map((operand) => this.#asProduct(operand))
          .reduce(
            (a, b) => ({ top: a.top * b.top, bottom: a.bottom * b.bottom, factors: [...a.factors, ...b.factors] }),
            {
              top: summand[0],
              bottom: 1n,
              factors: [],
            },
          ),
      );
  }
}
