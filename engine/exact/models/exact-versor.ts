import { gradeOf } from '../../algebra/blades';
import type { Model } from '../../models/shared/model';
import { NotExact, type Exact } from '../numbers/exact';
import { exactRoot } from '../numbers/exact-roots';
import type { ExactAlgebra, ExactBlades } from './exact-blades';

/** A small versor, or the factor of a dilation about the origin. An odd `mirror` reflects truly, with no change of sign. */
export type ExactStep = { readonly element: ExactBlades; readonly isMirror?: boolean } | { readonly dilation: Exact };

/** A versor as the steps that act in turn. */
export class ExactVersor {
  /** The same motion, a number of times over. Absent where it was composed. */
  raised?: (exponent: Exact) => ExactVersor;
  #inverse?: ExactVersor;

  constructor(
    readonly model: Model,
    private readonly exact: ExactAlgebra,
    readonly steps: readonly ExactStep[],
    /** Its reverse is its inverse. */
    readonly isMotion = false,
  ) {}

  followedBy(next: ExactVersor): ExactVersor {
    return new ExactVersor(this.model, this.exact, [...this.steps, ...next.steps], this.isMotion && next.isMotion);
  }

  /** It is always the same object, by which a formula's sandwich is known. */
  inverse(): ExactVersor {
    if (this.#inverse) return this.#inverse;
    const steps = this.steps
      .toReversed()
      .map((step) =>
        'dilation' in step ? { dilation: step.dilation.inverse() } : { ...step, element: this.#undone(step.element) },
      );
    const inverse = (this.#inverse = new ExactVersor(this.model, this.exact, steps, this.isMotion));
    inverse.#inverse = this;
    inverse.raised = this.raised && ((exponent) => this.raised!(exponent.negated()));
    return inverse;
  }

  power(exponent: Exact): ExactVersor {
    if (this.raised) return this.raised(exponent);
    const count = exponent.whole;
    if (count === undefined || Math.abs(count) > 64) throw new NotExact('Its logarithm is found numerically.');
    return new ExactVersor(
      this.model,
      this.exact,
      new Array(Math.abs(count)).fill((count < 0 ? this.inverse() : this).steps).flat(),
      this.isMotion,
    );
  }

  /** V X V⁻¹, one step at a time, each on the few vectors that it has. */
  applyTo(x: ExactBlades): ExactBlades {
    const { exact } = this;
    return this.steps.reduce((moved, step) => {
      if ('dilation' in step)
        return exact.gathered((add) =>
          moved.forEach((value, blade) => add(blade, 1n, value, step.dilation.power(exact.algebra.weightOf(blade)))),
        );
      const { element, isMirror } = step;
      const vectors = exact.vectorsIn(element.keys());
      const isOdd = [...element.keys()].some((blade) => gradeOf(blade) % 2);
      const inverse = this.#undone(element);
      const reflected = exact.mappedWithin(moved, vectors, (part) => {
        const sign = isOdd && gradeOf(part) % 2 ? exact.symbols.one.negated() : exact.symbols.one;
        const half = exact.product('geometric', element, new Map([[part, sign]]));
        return exact.product('geometric', half, inverse, (blade) => gradeOf(blade) === gradeOf(part));
      });
      return isOdd && !isMirror
        ? new Map([...reflected].map(([blade, value]) => [blade, gradeOf(blade) % 2 ? value.negated() : value]))
        : reflected;
    }, x);
  }

  /** The steps multiplied out. */
  expanded(): ExactBlades {
    const { exact } = this;
    const elements = this.steps.flatMap((step) => ('element' in step ? step.element : this.#dilators(step.dilation)));
    return elements.reduce((product, element) => exact.product('geometric', element, product), exact.unit(0));
  }

  /** For each null pair, cosh and sinh of half the factor's logarithm. */
  #dilators(factor: Exact): ExactBlades[] {
    const { algebra, symbols } = this.exact;
    if (factor.whole === 1) return [];
    const [cosh, sinh] = [1n, -1n].map((sign) => factor.plus(symbols.one, sign).over(exactRoot(factor)).over(2));
    return algebra.names.flatMap((_, i) =>
      algebra.origins & (1 << i)
        ? new Map([
            [0, cosh],
            [3 << i, sinh],
          ])
        : [],
    );
  }

  #undone(element: ExactBlades): ExactBlades {
    const { exact } = this;
    const reverse = exact.reversed(element);
    const norm = exact.scalarOf(exact.product('geometric', element, reverse, (blade) => !blade))!;
    return exact.combination([[norm.inverse(), reverse]]);
  }
}
