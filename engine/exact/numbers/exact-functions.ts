import type { Scalars } from '../../language/domains/primitives';
import type { ChainLink } from '../../language/tree';
import { FUNCTIONS } from '../../language/vocabulary';
import { Angles } from './angles';
import { Exact, NotExact } from './exact';
import { exactRoot } from './exact-roots';
import type { Symbols } from './symbols';
import { degreesOf, sizeOfWhole } from './whole-terms';

/** A root of a higher degree is taken as a power with no relation. */
const HIGHEST_ROOT = 12n;
const HIGHEST_EXPONENTIAL_POWER = 12n;
/** Past these a power is left as it stands, since (1 + a/365)³⁶⁵ is slow to multiply out, and then of no use. */
const MOST_MULTIPLIED = { exponent: 1000, exponentOfSum: 64, degreeOfSum: 128, digits: 4000 };

function isWorthMultiplying({ top, scale, divisors }: Exact, exponent: number): boolean {
  const sums = [[top, 1] as const, ...divisors].filter(([{ size }]) => size > 1);
  const degree = Math.max(0, ...sums.flatMap(([terms, power]) => degreesOf(terms).map((own) => own * power)));
  return (
    exponent <= 3 ||
    (exponent <= MOST_MULTIPLIED[sums.length ? 'exponentOfSum' : 'exponent'] &&
      exponent * degree <= MOST_MULTIPLIED.degreeOfSum &&
      exponent * String(scale).length <= MOST_MULTIPLIED.digits)
  );
}

/** The functions of Expression, Equation and Formula nodes, on exact values. */
export class ExactFunctions implements Scalars<Exact> {
  readonly angles: Angles;

  constructor(
    readonly symbols: Symbols,
    isForCode = false,
  ) {
    this.angles = new Angles(symbols, isForCode);
  }

  /** One of the vocabulary's constants. */
  constant(name: string): Exact {
    const { one, pi } = this.symbols;
    return name === 'pi'
      ? pi
      : name === 'golden'
        ? one.plus(exactRoot(this.symbols.number(5))).over(2)
        : this.#exponential(one);
  }

  sum(links: readonly ChainLink<Exact>[]): Exact {
    return links.reduce((sum, { inverted, operand }) => sum.plus(operand, inverted ? -1n : 1n), this.symbols.zero);
  }

  product(links: readonly ChainLink<Exact>[]): Exact {
    return links.map(({ inverted, operand }) => (inverted ? operand.inverse() : operand)).reduce((a, b) => a.times(b));
  }

  root(x: Exact, degree: Exact): Exact {
    const { whole = 0 } = degree;
    if (whole > MOST_MULTIPLIED.exponent) throw new NotExact('The degree of the root is too high.');
    return whole > 1 ? exactRoot(x, whole) : this.power(x, degree.inverse());
  }

  power(base: Exact, exponent: Exact): Exact {
    const [top = 0n, bottom = HIGHEST_ROOT + 1n] = exponent.fraction ?? [];
    const isLow = isWorthMultiplying(base, Number(sizeOfWhole(top)));
    if (isLow && bottom === 1n) return base.power(Number(top));
    if (isLow && bottom <= HIGHEST_ROOT) return exactRoot(base, Number(bottom)).power(Number(top));
    return base.whole === 1
      ? base
      : this.symbols.call('pow', [base, exponent], { value: base.present.value ** exponent.present.value });
  }

  call(name: string, x: Exact): Exact {
    const { symbols, angles } = this;
    const { one } = symbols;
    const turn = (): readonly Exact[] => angles.turnOf(x);
    const [rising, falling] = [() => this.#exponential(x), () => this.#exponential(x.negated())];
    const side = (): Exact => exactRoot(one.minus(x.times(x)));
    const logarithm = (of: Exact): Exact =>
      of.whole === 1 ? symbols.zero : symbols.call('log', [of], { value: FUNCTIONS.ln(of.present.value) });
    const ways: Record<string, () => Exact> = {
      '°': () => x.times(symbols.pi).over(180),
      sqrt: () => exactRoot(x),
      cbrt: () => exactRoot(x, 3),
      abs: () => symbols.absolute(x),
      exp: rising,
      ln: () => logarithm(x),
      log10: () => logarithm(x).over(logarithm(symbols.number(10))),
      log2: () => logarithm(x).over(logarithm(symbols.number(2))),
      asin: () => angles.angleOf(x, side()),
      acos: () => angles.angleOf(side(), x),
      atan: () => angles.angleOf(x, one),
      sinh: () => rising().minus(falling()).over(2),
      cosh: () => rising().plus(falling()).over(2),
      tanh: () => ways.sinh().over(ways.cosh()),
      cos: () => turn()[0],
      sin: () => turn()[1],
      tan: () => ways.sin().over(ways.cos()),
      sec: () => ways.cos().inverse(),
      csc: () => ways.sin().inverse(),
      cot: () => ways.cos().over(ways.sin()),
    };
    if (!Object.hasOwn(ways, name)) throw new NotExact(`There is no exact ${name}.`);
    return ways[name]();
  }

  /** Each term has its own variable, so that e^(a+b) is e^a e^b. */
  #exponential(x: Exact): Exact {
    const { symbols } = this;
    return [...x.top].reduce((product, [own, coefficient]) => {
      const [top, bottom] = symbols.ratio(coefficient, x.scale).fraction!;
      const unit = new Exact(symbols, new Map([[own, 1n]]), 1n, x.divisors);
      const [variable] = unit.variables.map((i) => symbols.variables[i]);
      const share = symbols.ratio(top, bottom);
      if (own.degree === 1 && !x.divisors.size && variable.name === 'log' && variable.operands)
        return product.times(this.power(variable.operands[0], share));
      const isSmall = sizeOfWhole(top) <= HIGHEST_EXPONENTIAL_POWER && bottom <= 2n;
      const exponent = isSmall ? unit : unit.times(symbols.ratio(sizeOfWhole(top), bottom));
      const base = symbols.call('exp', [exponent], { value: Math.exp(exponent.present.value), isPositive: true });
      return product.times(isSmall ? this.power(base, share) : base.power(top < 0n ? -1 : 1));
    }, symbols.one);
  }
}
