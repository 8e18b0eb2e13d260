import type { Algebra } from '../../algebra/algebra';
import { gradeOf, reorderingSign, reversionSign, type Blade } from '../../algebra/blades';
import { Multivector } from '../../algebra/multivector';
import { PRODUCT_RULES } from '../../algebra/products';
import { exactSum, NotExact, type Exact, type Summand } from '../numbers/exact';
import type { Symbols } from '../numbers/symbols';

/** A multivector's coefficients. None of them is 0. */
export type ExactBlades = ReadonlyMap<Blade, Exact>;

/** The kernel's fixed multivectors and maps have only halves and thirds in them, and this clears them all. */
const KERNEL_DENOMINATOR = 2 ** 8 * 3 ** 4;

/** The kernel's operations, on exact coefficients. Its own rules multiply the blades. */
export class ExactAlgebra {
  constructor(
    readonly algebra: Algebra,
    readonly symbols: Symbols,
  ) {}

  /** Each blade's sum is taken at once, over one denominator. */
  gathered(fill: (add: (blade: Blade, ...summand: Summand) => void) => void): ExactBlades {
    const sums = new Map<Blade, Summand[]>();
    fill((blade, ...summand) => (sums.get(blade) ?? sums.set(blade, []).get(blade)!).push(summand));
    const totals = [...sums].map(([blade, summands]) => [blade, exactSum(this.symbols, summands)] as const);
    return new Map(totals.filter(([, total]) => !total.isZero).sort(([a], [b]) => a - b));
  }

  /** A fixed multivector of the model, such as an extraction operator. */
  fixed(x: Multivector): ExactBlades {
    return this.gathered((add) => {
      for (const [blade, value] of x.terms()) {
        const whole = Math.round(value * KERNEL_DENOMINATOR);
        if (Math.abs(whole - value * KERNEL_DENOMINATOR) > 1e-6)
          throw new Error(`${value} is no constant of the kernel.`);
        add(blade, 1n, this.symbols.ratio(BigInt(whole), BigInt(KERNEL_DENOMINATOR)));
      }
    });
  }

  unit(blade: Blade): ExactBlades {
    return new Map([[blade, this.symbols.one]]);
  }

  /** At the variables' present values. */
  present(x: ExactBlades): Multivector {
    return Multivector.of(
      this.algebra,
      [...x].map(([blade, value]) => [blade, value.present.value]),
    );
  }

  combination(parts: readonly (readonly [Exact, ExactBlades])[]): ExactBlades {
    return this.gathered((add) => {
      for (const [factor, x] of parts) for (const [blade, value] of x) add(blade, 1n, factor, value);
    });
  }

  /** `keeps` spares the work of the blades that are known to cancel. */
  product(
    kind: keyof typeof PRODUCT_RULES,
    a: ExactBlades,
    b: ExactBlades,
    keeps?: (blade: Blade) => boolean,
  ): ExactBlades {
    this.symbols.products.spend(a.size * b.size);
    return this.gathered((add) => {
      for (const [left, first] of a)
        for (const [right, second] of b)
          PRODUCT_RULES[kind](
            this.algebra,
            left,
            right,
            (blade, sign) => (keeps?.(blade) ?? true) && add(blade, BigInt(sign), first, second),
          );
    });
  }

  reversed(x: ExactBlades): ExactBlades {
    return new Map(
      [...x].map(([blade, value]) => [blade, reversionSign(gradeOf(blade)) < 0 ? value.negated() : value]),
    );
  }

  scalarOf(x: ExactBlades): Exact | undefined {
    return x.size > 1 ? undefined : x.size ? x.get(0) : this.symbols.zero;
  }

  inverse(x: ExactBlades): ExactBlades {
    for (const partner of [this.reversed(x), x]) {
      const norm = this.scalarOf(this.product('geometric', x, partner));
      if (norm) return this.combination([[norm.inverse(), partner]]);
    }
    throw new NotExact('Its inverse is found by solving equations.');
  }

  /** A linear map of the kernel's, known by what it does to each basis blade. */
  underKernelMap(x: ExactBlades, map: (blade: Multivector) => Multivector): ExactBlades {
    return this.combination(
      [...x].map(([blade, value]) => [value, this.fixed(map(Multivector.of(this.algebra, [[blade, 1]])))]),
    );
  }

  /** A map of the blades within `vectors`, which leaves the other factors of each blade alone. */
  mappedWithin(x: ExactBlades, vectors: Blade, imageOf: (part: Blade) => ExactBlades): ExactBlades {
    const images = new Map([[0, this.unit(0)]]);
    return this.gathered((add) => {
      for (const [blade, value] of x) {
        const [part, rest] = [blade & vectors, blade & ~vectors];
        if (!images.has(part)) images.set(part, imageOf(part));
        for (const [image, factor] of images.get(part)!)
          add(image | rest, BigInt(reorderingSign(part, rest) * reorderingSign(image, rest)), factor, value);
      }
    });
  }

  /** The vectors that a multivector has, and the partners of its null ones. */
  vectorsIn(blades: Iterable<Blade>): Blade {
    const own = [...blades].reduce((all, blade) => all | blade, 0);
    return own | this.algebra.partnerOf(own);
  }
}
