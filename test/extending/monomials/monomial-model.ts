import { Algebra } from '../../../engine/algebra/algebra';
import { vectorsOf, type Blade } from '../../../engine/algebra/blades';
import { Multivector } from '../../../engine/algebra/multivector';
import { BladeEntity } from '../../../engine/models/shared/entity';
import type { Model } from '../../../engine/models/shared/model';
import { QuadricModel } from '../../../engine/models/shared/quadric-model';
import type { Term } from '../../../engine/models/shared/terms';
import { degreeOf, POWERS, type Powers } from '../../../engine/polynomial/monomials';

/** x, y and z come first, so that e1, e2 and e3 are the axes. */
const MONOMIALS = [1, 2, 0].flatMap((degree) => POWERS.filter((powers) => degreeOf(powers) === degree));
const degreesIn = (blade: Blade): number[] => vectorsOf(blade).map((i) => degreeOf(MONOMIALS[i]));

export class MonomialModel extends QuadricModel implements Model {
  readonly id = 'monomials-3d';
  readonly name = 'Monomials';
  readonly title = 'Monomials, G(10,0)';
  readonly holds = 'quadrics, as vectors';
  readonly algebra = new Algebra(MONOMIALS.map((_, i) => ({ name: `e${i + 1}`, square: 1 })));
  readonly help = { sphere: { summary: 'A sphere, as the vector of its coefficients.' } };
  readonly statements = {
    'sphere(c, r)': 'entity(v|v - r**2); v = x e1 + y e2 + z e3 - c',
    'plane(n, d)': 'entity(n|v - d); v = x e1 + y e2 + z e3',
  };
  protected readonly probes = MONOMIALS.map((powers, i) => ({ blade: 1 << i, factor: 1, powers }));

  reciprocal({ powers }: Term): BladeEntity {
    return new BladeEntity(this, this.operator(powers));
  }

  protected operator(powers: Powers): Multivector {
    return Multivector.of(this.algebra, [[1 << MONOMIALS.findIndex((own) => `${own}` === `${powers}`), 1]]);
  }

  protected weightOf(blade: Blade): number {
    return degreesIn(blade).reduce((sum, degree) => sum + 2 - degree, 0);
  }

  protected curvedIn(blade: Blade): number {
    return degreesIn(blade).filter((degree) => degree === 2).length;
  }
}
