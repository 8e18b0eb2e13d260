import { floatOfRatio } from '../numbers/symbols';
import type { Written, WrittenFactor, WrittenProduct } from './written';

/** One operation of straight-line code. Equal ones are one object, which is how subexpressions are shared. */
export interface CodeStep {
  readonly id: number;
  /** `+`, `-`, `*`, `/`, `negate`, a function's name, `name` or `number`. */
  readonly kind: string;
  readonly operands: readonly CodeStep[];
  readonly text?: string;
  readonly value?: number;
}

interface Term {
  readonly coefficient: number;
  readonly factors: readonly CodeStep[];
}

/** A step, or its negative. Signs go into sums, so that −a and a share their steps. */
type Signed = readonly [step: CodeStep, isNegative: boolean];

const RECIPROCALS: Readonly<Record<string, string>> = { sec: 'cos', csc: 'sin', cot: 'tan' };
/** A whole power up to this is quicker as a product. */
const MOST_MULTIPLIED = 8;

export class CodeSteps {
  readonly #known = new Map<string, CodeStep>();
  readonly #factors = new Map<WrittenFactor, Signed>();

  step(kind: string, operands: readonly CodeStep[], more: Pick<CodeStep, 'text' | 'value'> = {}): CodeStep {
    const ordered = kind === '+' || kind === '*' ? operands.toSorted((a, b) => a.id - b.id) : operands;
    const key = [kind, more.text, more.value, ...ordered.map(({ id }) => id)].join();
    return (
      this.#known.get(key) ?? this.#known.set(key, { id: this.#known.size, kind, operands: ordered, ...more }).get(key)!
    );
  }

  number(value: number): CodeStep {
    return this.step('number', [], { value });
  }

  of(sum: Written): CodeStep {
    return this.#unsigned(this.#signed(sum));
  }

  #unsigned([step, isNegative]: Signed): CodeStep {
    return !isNegative ? step : step.kind === 'number' ? this.number(-step.value!) : this.step('negate', [step]);
  }

  #signed(sum: Written): Signed {
    return sum.length ? this.#nested(sum.map((part) => this.#term(part))) : [this.number(0), false];
  }

  #term({ top, bottom, factors }: WrittenProduct): Term {
    let coefficient = floatOfRatio(top, bottom);
    const steps = factors.flatMap(([factor, power]) => {
      const [step, isNegative] = this.#factor(factor);
      if (isNegative && power % 2) coefficient = -coefficient;
      if (step.kind === 'number') return ((coefficient *= step.value! ** power), []);
      return new Array<CodeStep>(Math.abs(power)).fill(power < 0 ? this.step('/', [this.number(1), step]) : step);
    });
    return { coefficient, factors: steps };
  }

  #factor(factor: WrittenFactor): Signed {
    if (!this.#factors.has(factor)) {
      const ofName = (name: string, operands?: readonly Written[]): CodeStep =>
        operands
          ? this.#call(name, operands)
          : name === 'pi'
            ? this.number(Math.PI)
            : this.step('name', [], { text: name });
      this.#factors.set(
        factor,
        'sum' in factor ? this.#signed(factor.sum) : [ofName(factor.name, factor.operands), false],
      );
    }
    return this.#factors.get(factor)!;
  }

  /** In the operations that the languages have. */
  #call(name: string, given: readonly Written[]): CodeStep {
    if (name === '+') return this.#unsigned(this.#added(given.map((operand) => this.#signed(operand))));
    const operands = given.map((operand) => this.of(operand));
    const inverseOf = (step: CodeStep): CodeStep => this.step('/', [this.number(1), step]);
    if (Object.hasOwn(RECIPROCALS, name)) return inverseOf(this.step(RECIPROCALS[name], operands));
    const exponent = (name === 'pow' && operands[1].value) || 0;
    if (!exponent || !Number.isInteger(exponent) || Math.abs(exponent) > MOST_MULTIPLIED)
      return this.step(name, operands);
    return exponent > 0 ? this.#power(operands[0], exponent) : inverseOf(this.#power(operands[0], -exponent));
  }

  /** Horner's rule in many variables: the factor that most terms have is taken out first, as often as they all have it. */
  #nested(terms: readonly Term[]): Signed {
    const parts: Signed[] = [];
    for (let rest = terms; rest.length;) {
      const counts = new Map<CodeStep, number>();
      for (const { factors } of rest)
        for (const factor of new Set(factors)) counts.set(factor, (counts.get(factor) ?? 0) + 1);
      const [common, count = 0] = [...counts].sort(([a, m], [b, n]) => n - m || a.id - b.id)[0] ?? [];
      if (count < 2) return this.#added([...parts, ...rest.map((term) => this.#multiplied(term))]);
      const having = rest.filter(({ factors }) => factors.includes(common));
      const power = having.reduce(
        (least, { factors }) => Math.min(least, factors.filter((own) => own === common).length),
        Infinity,
      );
      const [inner, isNegative] = this.#nested(
        having.map(({ coefficient, factors }) => {
          let dropped = 0;
          return { coefficient, factors: factors.filter((own) => own !== common || dropped++ >= power) };
        }),
      );
      parts.push([this.step('*', [this.#power(common, power), inner]), isNegative]);
      rest = rest.filter(({ factors }) => !factors.includes(common));
    }
    return this.#added(parts);
  }

  #added(parts: readonly Signed[]): Signed {
    return parts.reduce(([sum, isNegative], [next, isNextNegative]) => [
      this.step(isNegative === isNextNegative ? '+' : '-', [sum, next]),
      isNegative,
    ]);
  }

  #multiplied({ coefficient, factors }: Term): Signed {
    const steps = [...new Set(factors)]
      .sort((a, b) => a.id - b.id)
      .map((factor) => this.#power(factor, factors.filter((own) => own === factor).length));
    if (Math.abs(coefficient) !== 1 || !steps.length) steps.push(this.number(Math.abs(coefficient)));
    return [steps.reduce((a, b) => this.step('*', [a, b])), coefficient < 0];
  }

  #power(base: CodeStep, exponent: number): CodeStep {
    return exponent === 1
      ? base
      : this.step('*', [this.#power(base, exponent >> 1), this.#power(base, exponent - (exponent >> 1))]);
  }
}
