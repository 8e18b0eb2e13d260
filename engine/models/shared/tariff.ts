import { Multivector } from '../../algebra/multivector';
import { Entity, Versor } from './entity';

/** Is told of each costly step before it is taken, and throws if that cannot be afforded. */
export interface Tariff {
  product(a: Multivector, b: Multivector): void;
  inverse(x: Multivector): void;
  expansion(versor: Versor): void;
  /** Copying this many factors of versors. */
  steps(count: number): void;
  /** One pass over an entity's coefficients, this many times. */
  use(entity: Entity, times?: number): void;
}
