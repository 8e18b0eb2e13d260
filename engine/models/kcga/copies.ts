import { Algebra } from '../../algebra/algebra';
import { gradeOf, type Blade } from '../../algebra/blades';
import type { Multivector } from '../../algebra/multivector';
import { wedge } from '../../algebra/products';
import { Cga, copyBasis } from './cga';

/** The algebra of k orthogonal copies of CGA, and the ways between it and a single copy. */
export class Copies {
  readonly algebra: Algebra;
  readonly cga: Cga;
  /** The number of basis vectors in one copy. */
  readonly width: number;
  readonly indices: readonly number[];

  constructor(
    readonly dimension: number,
    readonly count: number,
  ) {
    this.indices = Array.from({ length: count }, (_, copy) => copy);
    this.algebra = new Algebra(this.indices.flatMap((copy) => copyBasis(dimension, copy)));
    this.cga = new Cga(dimension);
    this.width = dimension + 2;
  }

  /** A CGA element, in one of the copies. */
  place(element: Multivector, copy: number): Multivector {
    return element.relabelled(this.algebra, (blade) => blade << (copy * this.width));
  }

  /** The product of the same CGA element in every copy: a standard entity or versor. */
  standard(element: Multivector): Multivector {
    return this.indices.map((copy) => this.place(element, copy)).reduce(wedge);
  }

  /** A blade's factors in one copy, as a blade of CGA. */
  partOf(blade: Blade, copy: number): Blade {
    return (blade >> (copy * this.width)) & ((1 << this.width) - 1);
  }

  /** A CGA blade, taken in every copy. */
  everywhere(blade: Blade): Blade {
    return this.indices.reduce((all, copy) => all | (blade << (copy * this.width)), 0);
  }

  gradesOf(blade: Blade): number[] {
    return this.indices.map((copy) => gradeOf(this.partOf(blade, copy)));
  }

  /** Σ d∧einf over the copies, whose commutator differentiates along d. Easter and Hitzer 2017, (62) and (63). */
  differential(direction: readonly number[]): Multivector {
    const element = wedge(this.cga.vector(direction), this.cga.vector([], 0, 1));
    return this.indices.map((copy) => this.place(element, copy)).reduce((sum, part) => sum.plus(part));
  }
}
