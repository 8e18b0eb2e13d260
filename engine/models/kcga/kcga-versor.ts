import { dilated } from '../../algebra/dilation';
import type { Multivector } from '../../algebra/multivector';
import { geometric } from '../../algebra/products';
import { checkVersorRange, Versor, type HeldEntity } from '../shared/entity';
import { scaledFlow, type Flow } from '../shared/flow';
import { ConformalModel } from './conformal-model';
import type { KcgaModel } from './kcga-model';

/**
 * One CGA versor, repeated in every copy (Easter and Hitzer 2017, (58)). It is kept as a motor times a dilator about
 * the origin, because the cosh and sinh of a strong dilator cancel, and would cost three digits at a factor of 1,000.
 */
export class KcgaVersor extends Versor {
  readonly multipliesOut: boolean = true;
  readonly factorCount = 1;

  constructor(
    readonly model: ConformalModel,
    private readonly motor: Multivector,
    private readonly dilation: number,
    readonly flow: Flow | undefined,
  ) {
    super();
    checkVersorRange(motor.values, dilation);
  }

  /** The versor of one copy. */
  protected get element(): Multivector {
    return geometric(this.motor, this.model.cga.dilator(this.dilation)).pruned();
  }

  get factors(): Multivector[] {
    const [{ copies }, { element }] = [this.model as KcgaModel, this];
    return copies.indices.map((copy) => copies.place(element, copy));
  }

  applyTo(entity: HeldEntity): HeldEntity {
    return this.model.transformed(entity, this.motor, this.dilation);
  }

  inverse(): Versor {
    const motor = dilated(this.motor.reversed(), 1 / this.dilation);
    return this.model.versor(motor, 1 / this.dilation, this.flow && scaledFlow(this.flow, -1));
  }

  followedBy(next: KcgaVersor): Versor {
    const motor = geometric(next.motor, dilated(this.motor, next.dilation)).pruned();
    return this.model.versor(motor, this.dilation * next.dilation, undefined);
  }

  withFlow(flow: Flow): Versor {
    return this.model.versor(this.motor, this.dilation, flow);
  }
}
