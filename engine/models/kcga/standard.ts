import { planKeys, type BladeSet } from '../../algebra/blade-set';
import { gradeOf } from '../../algebra/blades';
import { Multivector } from '../../algebra/multivector';
import { PRODUCT_ROUNDING } from '../../numeric/tolerances';
import type { Copies } from './copies';
import { signOfStandard, singleCopy, structureOf } from './factors';

/** A standard entity is `sign` times the product of one CGA blade in every copy. */
export interface Standard {
  readonly blade: Multivector;
  readonly sign: number;
}

const ROOT_KEY = planKeys('root')(0);

/** Undefined for an entity that is not standard. */
export function standardOf(copies: Copies, x: Multivector): Standard | undefined {
  const exact = exactStandard(copies, x);
  if (exact || structureOf(copies, x)?.kind !== 'standard') return exact;
  const blade = singleCopy(copies, x);
  return { blade, sign: signOfStandard(copies, x, blade) };
}

/**
 * Knows a sphere, plane or point whose coefficients are still exact products, as they are until a versor rounds them.
 * That takes one pass over them, where taking an entity apart takes an elimination.
 */
export function exactStandard(copies: Copies, x: Multivector): Standard | undefined {
  const vectors = rootOf(copies, x.set);
  if (!vectors) return undefined;
  const { cga, count } = copies;
  const { values, drifts } = x;
  const { length } = vectors.blades;
  // With a digit for each copy, the coefficient that has vector i in all of them is at i times this.
  const diagonal = length === 1 ? count : (values.length - 1) / (length - 1);

  // A sphere's weight or a plane's normal is known better than the coefficients that its position adds.
  let pivot = -1;
  for (let i = 0; i < length; i++) {
    if (!values[i * diagonal] || (vectors.blades[i] === cga.infinity && pivot >= 0)) continue;
    const isLarger = pivot < 0 || Math.abs(values[i * diagonal]) > Math.abs(values[pivot * diagonal]);
    if (isLarger || vectors.blades[i] === cga.origin) pivot = i;
  }
  if (pivot < 0) return undefined;

  const corner = values[pivot * diagonal];
  const start = pivot * (diagonal - 1);
  const fibre = new Multivector(
    cga.algebra,
    vectors,
    values.slice(start, start + length),
    drifts.slice(start, start + length),
  );
  // A third is no float, and a power with a rounded exponent is off by more than its last digit.
  const root =
    count === 2
      ? Math.sqrt(Math.abs(corner))
      : count === 3
        ? Math.cbrt(Math.abs(corner))
        : Math.abs(corner) ** (1 / count);
  const blade = fibre.scaled(root / Math.abs(corner));
  const sign = count % 2 ? 1 : Math.sign(corner);
  const factors = blade.values;
  for (let row = 0, index = 0; index < values.length; row++) {
    // Along a row only the first copy's vector changes.
    let others = sign;
    for (let copy = 1, rest = row; copy < count; copy++, rest = (rest / length) | 0) others *= factors[rest % length];
    for (let i = 0; i < length; i++, index++) {
      const product = others * factors[i];
      if (!(Math.abs(product - values[index]) <= count * PRODUCT_ROUNDING * Math.abs(product))) return undefined;
    }
  }
  return { blade, sign };
}

/** The CGA vectors whose products over the copies are exactly this set. */
function rootOf(copies: Copies, set: BladeSet): BladeSet | null {
  const known = set.plans.get(ROOT_KEY) as BladeSet | null | undefined;
  if (known !== undefined) return known;
  const parts = [...new Set(set.blades.map((blade) => copies.partOf(blade, 0)))];
  const isPower =
    parts.every((part) => gradeOf(part) === 1) &&
    set.blades.length === parts.length ** copies.count &&
    set.blades.every((blade) => copies.indices.every((copy) => parts.includes(copies.partOf(blade, copy))));
  return copies.algebra.bladeSets.remember(set, ROOT_KEY, isPower ? copies.cga.algebra.bladeSets.of(parts) : null, 0);
}
