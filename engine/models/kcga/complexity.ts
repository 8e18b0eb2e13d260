import { gradeOf } from '../../algebra/blades';
import type { Multivector } from '../../algebra/multivector';
import { SAME_PRODUCT } from '../../numeric/tolerances';
import type { BladeEntity } from '../shared/entity';
import type { Complexity } from '../shared/model';
import type { Copies } from './copies';

/** Each cut adds k to the grade. Of a term's k letters, each eo stands for t², and each einf for 1. */
export function kcgaComplexity(copies: Copies, entity: BladeEntity): Complexity {
  if (mayBeStandard(copies, entity.multivector)) return { dimension: 0, degree: 1 };
  const { set, values } = entity.ipns;
  let [grade, degree] = [0, 0];
  set.blades.forEach((blade, i) => {
    if (!values[i]) return;
    grade = Math.max(grade, gradeOf(blade));
    degree = Math.max(degree, copies.count - copies.algebra.weightOf(blade));
  });
  return { dimension: Math.max(0, copies.dimension - Math.ceil(grade / copies.count)), degree };
}

/** In a product over the copies, two blades can exchange their first copy's part, and keep the product of their coefficients. */
function mayBeStandard(copies: Copies, x: Multivector): boolean {
  const { blades } = x.set;
  const i = x.values.findIndex(Boolean);
  const exchangeWith = (k: number): number => copies.partOf(blades[i] ^ blades[k], 0);
  const j = x.values.findLastIndex(
    (value, k) => value && exchangeWith(k) && exchangeWith(k) !== (blades[i] ^ blades[k]),
  );
  if (j < 0) return true;
  const ratio = [i, j].reduce((product, k) => (product * x.coefficient(blades[k] ^ exchangeWith(j))) / x.values[k], 1);
  return Math.abs(Math.abs(ratio) - 1) < SAME_PRODUCT;
}
