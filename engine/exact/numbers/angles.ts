import { Exact } from './exact';
import { exactRoot } from './exact-roots';
import type { Symbols } from './symbols';
import { contentOf, termsOver } from './whole-terms';

/** An angle's cosine and sine. */
export type Turn = readonly [cos: Exact, sin: Exact];

interface KnownAngle {
  readonly angle: Exact;
  readonly turn: Turn;
  /** Its cosine and sine are variables. */
  readonly isFree?: boolean;
  half?: Turn;
}

/**
 * A larger multiple of an angle is an angle of its own, since its cosine would be a polynomial of that degree. In code,
 * such a polynomial loses digits.
 */
const MOST_HALVES = { inFormulas: 24, inCode: 4 };
/** A longer sum is one angle, since each term doubles the length of its cosine. */
const MOST_SUMMED = 5;

const afterTurn = ([a, b]: Turn, [c, d]: Turn): Turn => [a.times(c).minus(b.times(d)), a.times(d).plus(b.times(c))];

/**
 * Cosines and sines, in a form in which equal values are written alike. Sums and multiples of angles are expanded, and
 * sin² is 1 − cos². A versor's half angles are variables too, whose squares and product give the whole angle.
 */
export class Angles {
  readonly #known: KnownAngle[] = [];
  readonly #none: Turn;

  constructor(
    private readonly symbols: Symbols,
    private readonly isForCode = false,
  ) {
    this.#none = [symbols.one, symbols.zero];
  }

  turnOf(angle: Exact): Turn {
    const { symbols, top, scale, divisors } = angle;
    const parts =
      divisors.size || top.size > MOST_SUMMED
        ? [angle]
        : [...top].map((term) => new Exact(symbols, new Map([term]), scale).times(symbols.one));
    return parts.reduce((turn, part) => afterTurn(turn, this.#ofTerm(part)), this.#none);
  }

  /** The angle of the point (x, y), whose cosine and sine are then known. */
  angleOf(y: Exact, x: Exact): Exact {
    const { symbols } = this;
    const isNegative = (value: Exact): boolean => symbols.absolute(value) !== value;
    if (y.isZero) return isNegative(x) ? symbols.pi : symbols.zero;
    if (x.isZero) return symbols.pi.over(isNegative(y) ? -2 : 2);
    const length = exactRoot(x.times(x).plus(y.times(y)));
    const turn = [x.over(length), y.over(length)] as const;
    const value = Math.atan2(y.present.value, x.present.value);
    const twelfths = symbols.pi.times(symbols.number(Math.round((12 * value) / Math.PI))).over(12);
    if (symbols.isFixed(turn[0]) && this.turnOf(twelfths).every((part, i) => part.minus(turn[i]).isZero))
      return twelfths;
    return symbols.call('atan2', [y, x], { value }, (angle) => this.#known.push({ angle, turn }));
  }

  #ofTerm(angle: Exact): Turn {
    const { symbols } = this;
    const halvesOf = (unit: Exact): number | undefined =>
      angle.minus(unit).isZero ? 2 : angle.plus(unit).isZero ? -2 : angle.plus(angle).over(unit).whole;
    const fifteenths = halvesOf(symbols.pi.over(12));
    if (fifteenths !== undefined && fifteenths % 2 === 0) return this.#ofFifteens((((fifteenths / 2) % 24) + 24) % 24);
    const isSmall = (halves = Infinity): boolean =>
      Math.abs(halves) <= MOST_HALVES[this.isForCode ? 'inCode' : 'inFormulas'];
    let known = this.#known.find((other) => isSmall(halvesOf(other.angle)));
    let halves = known && halvesOf(known.angle);
    if (!known || halves === undefined) {
      const content = contentOf(angle.top);
      const plain = new Exact(symbols, termsOver(angle.top, content), 1n, angle.divisors);
      // A slider is in degrees if it comes with π, and else in radians.
      const unit = angle.variables.includes(symbols.pi.variables[0]) ? plain.over(180) : plain;
      const [own, sign] = content < 0n ? [angle.negated(), -1] : [angle, 1];
      // These counts hold by construction. A quotient with sines or roots in it need not cancel, even that of equals.
      if (fifteenths !== undefined)
        [known, halves] = [{ angle: own.plus(own), turn: this.turnOf(own.plus(own)) }, sign];
      else if (!symbols.isFixed(angle) && isSmall(halvesOf(unit)))
        [known, halves] = [this.#free(unit), halvesOf(unit)!];
      else [known, halves] = [this.#free(own), 2 * sign];
      this.#known.push(known);
    }
    let turn = halves % 2 ? this.#halfOf(known) : this.#none;
    for (let left = Math.abs(halves); left > 1; left -= 2) turn = afterTurn(turn, known.turn);
    return halves < 0 ? [turn[0], turn[1].negated()] : turn;
  }

  /** So many times 15°. */
  #ofFifteens(count: number): Turn {
    const { one, zero } = this.symbols;
    if (!count) return this.#none;
    if (count >= 6) return afterTurn(this.#ofFifteens(count - 6), [zero, one]);
    const halfRoot = (whole: number): Exact => exactRoot(this.symbols.number(whole)).over(2);
    if (count === 1 || count === 5)
      return afterTurn(this.#ofFifteens(3), [halfRoot(3), one.over(count === 1 ? -2 : 2)]);
    return [halfRoot(5 - count), halfRoot(count - 1)];
  }

  #variablesOf(angle: Exact): Turn {
    const { value } = angle.present;
    return [
      this.symbols.call('cos', [angle], { value: Math.cos(value) }),
      this.symbols.call('sin', [angle], { value: Math.sin(value) }),
    ];
  }

  #free(angle: Exact): KnownAngle {
    const { symbols } = this;
    const [cos, sin] = this.#variablesOf(angle);
    symbols.relate([sin, sin], symbols.one.minus(cos.times(cos)));
    symbols.circlePairs.push([cos.variables[0], sin.variables[0]]);
    return { angle, turn: [cos, sin], isFree: true };
  }

  #halfOf(known: KnownAngle): Turn {
    if (known.half) return known.half;
    const { symbols } = this;
    const [wholeCos, wholeSin] = known.turn;
    const [more, less] = [symbols.one.plus(wholeCos), symbols.one.minus(wholeCos)];
    const [cos, sin] = (known.half = this.#variablesOf(known.angle.over(2)));
    symbols.relate([cos, cos], more.over(2));
    symbols.relate([sin, sin], less.over(2));
    symbols.relate([cos, sin], wholeSin.over(2));
    if (known.isFree) {
      symbols.relate([wholeSin, cos], sin.times(more));
      symbols.relate([wholeSin, sin], cos.times(less));
    }
    return known.half;
  }
}
