import { Algebra } from '../../algebra/algebra';
import { planKeys, type BladeSet } from '../../algebra/blade-set';
import { gradeOf, type Blade } from '../../algebra/blades';
import { Multivector } from '../../algebra/multivector';
import { wedge } from '../../algebra/products';
import { Cga, copyBasis } from './cga';

const shiftKey = planKeys('shift');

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
  place({ algebra, set, values, drifts }: Multivector, copy: number): Multivector {
    let placed = set.plans.get(shiftKey(copy)) as BladeSet | undefined;
    if (!placed) {
      placed = this.algebra.bladeSets.of(set.blades.map((blade) => blade << (copy * this.width)));
      algebra.bladeSets.remember(set, shiftKey(copy), placed, set.blades.length);
    }
    return new Multivector(this.algebra, placed, values, drifts);
  }

  /** The product of the same CGA element in every copy: a standard entity or versor. */
  standard(element: Multivector): Multivector {
    let product = this.place(element, 0);
    for (let copy = 1; copy < this.count; copy++) product = wedge(product, this.place(element, copy));
    return product;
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

  /** The sum of each copy's. */
  differential(direction: readonly number[]): Multivector {
    const element = this.cga.differential(direction);
    return this.indices.map((copy) => this.place(element, copy)).reduce((sum, part) => sum.plus(part));
  }
}
