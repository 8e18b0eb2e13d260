import { gradeOf, vectorsOf } from '../../algebra/blades';
import { dilated } from '../../algebra/dilation';
import { Multivector } from '../../algebra/multivector';
import { sandwich } from '../../algebra/sandwich';
import { checkVersorRange, Versor, type BladeEntity } from './entity';
import { scaledFlow, type Flow } from './flow';
import type { Model } from './model';

/** A unit versor of a few terms, or the factor of a scalor, which acts exactly by its eigenvalues. */
export type VersorStep = Multivector | number;

/** A versor as the small versors that act in turn. In Cl(9,6) their product would have thousands of terms. */
export class FactoredVersor extends Versor {
  readonly multipliesOut = false;

  constructor(
    readonly model: Model,
    private readonly steps: readonly VersorStep[],
    readonly flow: Flow | undefined,
  ) {
    super();
    let dilation = 1;
    for (const step of steps) {
      if (typeof step === 'number') checkVersorRange([], (dilation *= step));
      else checkVersorRange(step.values, 1);
    }
  }

  get factors(): Multivector[] {
    const { algebra } = this.model;
    // Hitzer 2019, (95), reversed: one factor for each null pair.
    const scalor = (half: number): Multivector[] =>
      vectorsOf(algebra.origins).map((bit) =>
        Multivector.of(algebra, [
          [0, Math.cosh(half)],
          [3 << bit, Math.sinh(half)],
        ]),
      );
    const factors = this.steps
      .toReversed()
      .flatMap((step) => (typeof step === 'number' ? scalor(Math.log(step) / 2) : step));
    return factors.length ? factors : [Multivector.scalar(algebra, 1)];
  }

  get factorCount(): number {
    const pairs = gradeOf(this.model.algebra.origins);
    return this.steps.reduce<number>((count, step) => count + (typeof step === 'number' ? pairs : 1), 0) || 1;
  }

  applyTo(entity: BladeEntity): BladeEntity {
    let x = entity.multivector;
    for (const step of this.steps) {
      x = typeof step === 'number' ? dilated(x, step) : sandwich(step, x);
      // Above grade 1, the zeros would multiply from step to step.
      if (x.values.includes(0)) x = x.filtered((blade, value) => value !== 0 || gradeOf(blade) === 1);
    }
    return entity.with(x);
  }

  inverse(): Versor {
    const steps = this.steps.toReversed().map((step) => (typeof step === 'number' ? 1 / step : step.reversed()));
    return new FactoredVersor(this.model, steps, this.flow && scaledFlow(this.flow, -1));
  }

  followedBy(next: FactoredVersor): Versor {
    return new FactoredVersor(this.model, [...this.steps, ...next.steps], undefined);
  }

  withFlow(flow: Flow): Versor {
    return new FactoredVersor(this.model, this.steps, flow);
  }
}
