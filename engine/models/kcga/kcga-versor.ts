import type { Multivector } from '../../algebra/multivector';
import { geometric } from '../../algebra/products';
import { Sandwich } from '../../algebra/sandwich';
import { Versor, type Entity } from '../entity';
import { scaledFlow, type Flow } from '../flow';
import type { KcgaModel } from './kcga-model';

/** One CGA versor, repeated in every copy. Easter and Hitzer 2017, (58). */
export class KcgaVersor extends Versor {
  #sandwich?: Sandwich;

  constructor(
    readonly model: KcgaModel,
    readonly element: Multivector,
    readonly flow: Flow | undefined,
  ) {
    super();
  }

  get factors(): Multivector[] {
    const { copies } = this.model;
    return copies.indices.map((copy) => copies.place(this.element, copy));
  }

  applyTo(entity: Entity): Entity {
    return entity.with((this.#sandwich ??= new Sandwich(this.element)).applyToBlocks(entity.multivector));
  }

  /** Translators, rotors and dilators have unit norm, so the inverse is the reverse. */
  inverse(): Versor {
    return new KcgaVersor(this.model, this.element.reversed(), this.flow && scaledFlow(this.flow, -1));
  }

  followedBy(next: KcgaVersor): Versor {
    return new KcgaVersor(this.model, geometric(next.element, this.element).pruned(), undefined);
  }

  withFlow(flow: Flow): Versor {
    return new KcgaVersor(this.model, this.element, flow);
  }
}
