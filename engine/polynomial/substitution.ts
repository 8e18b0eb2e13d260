import {
  addProduct,
  addTerm,
  listOfZeros,
  multipliersOf,
  productLength,
  type CoefficientList,
} from './coefficient-list';
import { monomialIndex, POWERS } from './monomials';

/** Horner's rule makes hundreds of partial sums. Each variable keeps its own in these two lists, by turns. */
const PARTIAL_SUMS = [0, 1, 2].map(() => [listOfZeros(POWERS.length), listOfZeros(POWERS.length)]);

function lengthen(list: CoefficientList, length: number): void {
  for (; list.length < length; list.length++) list.values[list.length] = list.errors[list.length] = 0;
}

/** A polynomial of this degree with others in place of x, y and z, by Horner's rule in each. A missing one is 0. */
export function substitute(
  { values, errors }: CoefficientList,
  degree: number,
  coordinates: readonly CoefficientList[],
): CoefficientList {
  const multipliers = coordinates.map(multipliersOf);
  const powers = [0, 0, 0];
  const horner = (axis: number, room: number): CoefficientList => {
    let sum = PARTIAL_SUMS[axis][0];
    let spare = PARTIAL_SUMS[axis][1];
    sum.length = 0;
    for (let power = axis < coordinates.length ? room : 0; power >= 0; power--) {
      if (sum.length) {
        const product = spare;
        product.length = 0;
        lengthen(product, productLength(sum.length, coordinates[axis].length));
        addProduct(product, sum, multipliers[axis]);
        spare = sum;
        sum = product;
      }
      powers[axis] = power;
      if (axis < 2) {
        const inner = horner(axis + 1, room - power);
        lengthen(sum, inner.length);
        for (let i = 0; i < inner.length; i++) addTerm(sum, i, inner.values[i], inner.errors[i]);
      } else {
        const index = monomialIndex(powers[0], powers[1], power);
        if (!values[index] && !errors[index]) continue;
        lengthen(sum, 1);
        addTerm(sum, 0, values[index], errors[index]);
      }
    }
    return sum;
  };
  const sum = horner(0, degree);
  return { values: sum.values.slice(0, sum.length), errors: sum.errors.slice(0, sum.length), length: sum.length };
}
