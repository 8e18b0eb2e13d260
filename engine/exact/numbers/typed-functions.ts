import { linked, type ChainLink } from '../../language/tree';
import { TRIGONOMETRIC } from '../../language/vocabulary';
import type { Exact } from './exact';
import { ExactFunctions } from './exact-functions';
import { estimateOfCall } from './estimates';

/**
 * Keeps each operation as it was typed, as a variable with no relation. Code is written from these, since a normal form
 * may overflow or cancel where the typed text does not: that of tanh(100a) has e^(200a). Only fractions and
 * multiples of π are worked out, so that sin(pi) is 0, as in the graph.
 */
export class TypedFunctions extends ExactFunctions {
  override sum(operands: readonly ChainLink<Exact>[]): Exact {
    if (operands.length === 1 || operands.every(({ operand: value }) => this.#isPlain(value)))
      return super.sum(operands);
    return this.#kept(
      '+',
      operands.map(({ operand: value, inverted }) => (inverted ? value.negated() : value)),
    );
  }

  override product(operands: readonly ChainLink<Exact>[]): Exact {
    return operands.reduce(
      (product, { operand: value, inverted }) =>
        this.#isPlain(value) && this.#isPlain(product)
          ? product.times(inverted ? value.inverse() : value)
          : product.whole === 1 && !inverted
            ? value
            : this.#kept(inverted ? '/' : '*', [product, value]),
      this.symbols.one,
    );
  }

  override power(base: Exact, exponent: Exact): Exact {
    return base.fraction && exponent.whole !== undefined
      ? super.power(base, exponent)
      : this.#kept('pow', [base, exponent]);
  }

  override root(x: Exact, degree: Exact): Exact {
    const { whole = 0 } = degree;
    return whole % 2 === 1 ? this.#kept('root', [x, degree]) : this.power(x, this.product([linked(degree, true)]));
  }

  override call(name: string, x: Exact): Exact {
    if (name === '°') return this.product([linked(x), linked(this.symbols.pi.over(180))]);
    if (this.#isPlain(x) && (TRIGONOMETRIC.test(name) || name === 'sqrt')) return super.call(name, x);
    return this.#kept(name === 'ln' ? 'log' : name, [x]);
  }

  #isPlain({ variables }: Exact): boolean {
    return variables.every((variable) => variable === this.symbols.pi.variables[0]);
  }

  #kept(name: string, operands: readonly Exact[]): Exact {
    const given = operands.map(({ present }) => ({ value: present.value, error: 0 }));
    return this.symbols.call(name, operands, { value: estimateOfCall(name, given).value, isTyped: true });
  }
}
