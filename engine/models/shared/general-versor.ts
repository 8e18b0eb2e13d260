import { gradeOf } from '../../algebra/blades';
import { inverse } from '../../algebra/inverse';
import { Multivector } from '../../algebra/multivector';
import { geometric } from '../../algebra/products';
import { CyclideError } from '../../error';
import { asBlades, Versor, type BladeEntity, type Entity, type HeldEntity } from './entity';
import type { Flow } from './flow';
import type { Model } from './model';
import type { Tariff } from './tariff';

/** Checking a larger multivector would cost more than most formulas do. */
const MOST_BLADES = 1024;

/** Versors and plain multivectors that act in turn. It need be no motion: an inversion is one. */
export class GeneralVersor extends Versor {
  readonly multipliesOut: boolean;

  constructor(
    readonly model: Model,
    private readonly steps: readonly (Versor | Multivector)[],
    readonly flow: Flow | undefined = undefined,
  ) {
    super();
    this.multipliesOut = steps.length === 1;
  }

  get factors(): Multivector[] {
    return this.steps.toReversed().flatMap((step) => (step instanceof Versor ? step.factors : step));
  }

  get factorCount(): number {
    return this.steps.reduce(
      (count, step) => count + (step instanceof Versor ? step.factorCount : step.values.length),
      0,
    );
  }

  applyTo(entity: HeldEntity): HeldEntity {
    return this.steps.reduce(
      (x, step) => (step instanceof Versor ? step.applyTo(x) : conjugated(step, asBlades(x))),
      entity,
    );
  }

  inverse(): Versor {
    return new GeneralVersor(
      this.model,
      this.steps.toReversed().map((step) => (step instanceof Versor ? step.inverse() : inverse(step))),
    );
  }

  followedBy(next: Versor): Versor {
    return new GeneralVersor(this.model, [...this.steps, ...(next instanceof GeneralVersor ? next.steps : [next])]);
  }

  withFlow(flow: Flow): Versor {
    return new GeneralVersor(this.model, this.steps, flow);
  }
}

/** The versor that does one and then the other, of whatever kinds they are. */
export const composed = (first: Versor, next: Versor): Versor =>
  (next instanceof GeneralVersor && !(first instanceof GeneralVersor)
    ? new GeneralVersor(first.model, [first])
    : first
  ).followedBy(next);

/** V X V⁻¹. A versor keeps grades, so what is left in others is rounding. */
function conjugated(versor: Multivector, x: BladeEntity): BladeEntity {
  const grades = x.grades();
  const image = geometric(geometric(versor, x.multivector), inverse(versor));
  return x.with(image.filtered((blade) => grades.includes(gradeOf(blade))));
}

/** A multivector is a versor if it is even or odd, V Ṽ is a number other than 0, and V a Ṽ is a vector for every vector a. */
export function versorFrom(entity: Entity, tariff: Tariff): Versor {
  const refusal = (reason: string): CyclideError => new CyclideError(`The result is no versor: ${reason}.`);
  if (entity.kind !== 'blades' || entity.size > MOST_BLADES) throw refusal('it has too many blades to be used as one');
  if (new Set(entity.grades().map((grade) => grade % 2)).size > 1) throw refusal('it has both even and odd grades');
  const versor = entity.multivector.pruned();
  const times = (a: Multivector, b: Multivector): Multivector => (tariff.product(a, b), geometric(a, b));
  if (!times(versor, versor.reversed()).asScalar()) throw refusal('its product with its reverse is zero, or no number');
  // The condition is linear in a, so one vector in no special direction stands for all.
  const probe = Multivector.of(
    versor.algebra,
    versor.algebra.names.map((_, i) => [1 << i, Math.sqrt(2 + i)]),
  );
  if (
    times(times(versor, probe), versor.reversed())
      .grades()
      .some((grade) => grade !== 1)
  )
    throw refusal('it does not take vectors to vectors');
  return new GeneralVersor(entity.model, [versor]);
}
