import { FUNCTIONS } from '../../language/vocabulary';
import type { Exact } from './exact';
import { floatOfRatio, type Symbols } from './symbols';
import type { WholeTerms } from './whole-terms';

/** A float, and a bound on how far it is from the true value. The bound is infinite or NaN where nothing is known. */
export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** One operation is good to a few units of the last place. */
const ROUNDING = 4 * Number.EPSILON;
/** Beyond this share of its operand, an error may hide a pole or a whole wave between the ends that are tried. */
const WIDEST_ERROR = 0.01;

const OPERATIONS: Readonly<Record<string, (...operands: number[]) => number>> = {
  ...FUNCTIONS,
  log: Math.log,
  atan2: Math.atan2,
  pow: (x, y) => x ** y,
  root: (x, degree) => (degree % 2 ? Math.sign(x) * Math.abs(x) ** (1 / degree) : x ** (1 / degree)),
  '*': (x, y) => x * y,
  '/': (x, y) => x / y,
};

const rounded = (value: number, error = 0): Estimate => ({
  value,
  error: error + ROUNDING * Math.abs(value) + Number.MIN_VALUE,
});

const sumOf = (parts: readonly Estimate[]): Estimate =>
  parts.reduce((sum, { value, error }) => rounded(sum.value + value, sum.error + error), { value: 0, error: 0 });

/** The error is the most that the value changes at the ends of its operands' errors. */
export function estimateOfCall(name: string, operands: readonly Estimate[]): Estimate {
  if (name === '+') return sumOf(operands);
  const [operation, [x, y = { value: 0, error: 0 }]] = [OPERATIONS[name], operands];
  const value = operation(x.value, y.value);
  const isWide = (name === '/' ? [y] : name === '*' ? [] : operands).some(
    (own) =>
      own.error > WIDEST_ERROR * Math.min(Math.abs(own.value) || Number(name !== '/'), name === '/' ? Infinity : 1),
  );
  const ends = [-1, 1].flatMap((i) => [-1, 1].map((j) => operation(x.value + i * x.error, y.value + j * y.error)));
  return rounded(value, isWide ? Infinity : Math.max(...ends.map((end) => Math.abs(end - value))));
}

export const isSurelyNonzero = ({ value, error }: Estimate): boolean => Math.abs(value) > 2 * error;

/** The values of one derivation at other values of its symbols, which are given by name. */
export class Estimates {
  readonly #variables: Estimate[] = [];

  constructor(symbols: Symbols, given: ReadonlyMap<string, number> = new Map()) {
    for (const { name, operands, value } of symbols.variables)
      this.#variables.push(
        operands
          ? estimateOfCall(
              name,
              operands.map((operand) => this.of(operand)),
            )
          : rounded(given.get(name) ?? value),
      );
  }

  of({ top, scale, divisors, whole }: Exact): Estimate {
    if (Number.isSafeInteger(whole)) return { value: whole!, error: 0 };
    let result = this.#ofTerms(top, scale);
    for (const [terms, power] of divisors) {
      const divisor = this.#ofTerms(terms, 1n);
      for (let i = 0; i < power; i++) result = estimateOfCall('/', [result, divisor]);
    }
    return result;
  }

  #ofTerms(terms: WholeTerms, scale: bigint): Estimate {
    return sumOf(
      [...terms].map(([{ powers }, coefficient]) => {
        let { value, error } = rounded(floatOfRatio(coefficient, scale));
        powers.forEach((power, i) => {
          const factor = this.#variables[i];
          for (let left = power; left > 0; left--)
            ({ value, error } = rounded(
              value * factor.value,
              Math.abs(value) * factor.error + error * (Math.abs(factor.value) + factor.error),
            ));
        });
        return { value, error };
      }),
    );
  }
}
