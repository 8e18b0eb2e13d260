import { dilated } from '../../algebra/dilation';
import type { Multivector } from '../../algebra/multivector';
import { geometric } from '../../algebra/products';
import { sandwich } from '../../algebra/sandwich';
import { checkVersorRange, Versor, type Entity } from '../shared/entity';
import { scaledFlow, type Flow } from '../shared/flow';
import type { KcgaModel } from './kcga-model';

/**
 * One CGA versor, repeated in every copy (Easter and Hitzer 2017, (58)). It is kept as a motor times a dilator about
 * the origin, because the cosh and sinh of a strong dilator cancel, and would cost three digits at a factor of 1,000.
 */
export class KcgaVersor extends Versor {
  readonly multipliesOut = true;
  readonly factorCount = 1;

  constructor(
    readonly model: KcgaModel,
    private readonly motor: Multivector,
    private readonly dilation: number,
    readonly flow: Flow | undefined,
  ) {
    super();
    checkVersorRange(motor.values, dilation);
  }

  get factors(): Multivector[] {
    const { copies } = this.model;
    const element = geometric(this.motor, copies.cga.dilator(this.dilation)).pruned();
    return copies.indices.map((copy) => copies.place(element, copy));
  }

  applyTo(entity: Entity): Entity {
    return entity.with(sandwich(this.motor, dilated(entity.multivector, this.dilation)));
  }

  inverse(): Versor {
    const motor = dilated(this.motor.reversed(), 1 / this.dilation);
    return new KcgaVersor(this.model, motor, 1 / this.dilation, this.flow && scaledFlow(this.flow, -1));
  }

  followedBy(next: KcgaVersor): Versor {
    const motor = geometric(next.motor, dilated(this.motor, next.dilation)).pruned();
    return new KcgaVersor(this.model, motor, this.dilation * next.dilation, undefined);
  }

  withFlow(flow: Flow): Versor {
    return new KcgaVersor(this.model, this.motor, this.dilation, flow);
  }
}
