import { CyclideError } from '../error';
import type { Algebra } from './algebra';
import { planKeys, type BladeSet } from './blade-set';
import { gradeOf, reorderingSign, reversionSign, type Blade } from './blades';
import { Tally, type Multivector } from './multivector';
import { schedule } from './schedule';

type Rule = (algebra: Algebra, a: Blade, b: Blade, emit: (blade: Blade, sign: number) => void) => void;

/** Each step is three numbers: the left index, the right index and the sign. */
interface Plan {
  readonly result: BladeSet;
  readonly ends: Int32Array;
  readonly steps: Int32Array;
}

/** Planning a product with more pairs of blades, or more terms, than these would freeze the page. */
const MAX_PAIRS = 8_000_000;
const MAX_TERMS = 1_200_000;

/** How each product takes two blades to its terms. */
export const PRODUCT_RULES = {
  geometric: (algebra, a, b, emit) => algebra.multiplyBlades(a, b, emit),
  wedge: (_, a, b, emit) => {
    if (!(a & b)) emit(a | b, reorderingSign(a, b));
  },
  /** The part of grade |r − s| of the product of an r-vector and an s-vector. */
  inner: (algebra, a, b, emit) => {
    // Every vector of the smaller blade must meet its partner in the larger.
    const partner = algebra.partnerOf(a);
    if (partner & ~b && b & ~partner) return;
    const grade = Math.abs(gradeOf(a) - gradeOf(b));
    algebra.multiplyBlades(a, b, (blade, sign) => gradeOf(blade) === grade && emit(blade, sign));
  },
  /** (ab − ba) / 2. */
  commutator: (algebra, a, b, emit) => {
    // Each grade of ba is that of ab up to the signs of three reversions, and survives where they differ.
    const reversions = reversionSign(gradeOf(a)) * reversionSign(gradeOf(b));
    algebra.multiplyBlades(a, b, (blade, sign) => reversions !== reversionSign(gradeOf(blade)) && emit(blade, sign));
  },
} satisfies Record<string, Rule>;

export const geometric = product(planKeys('geometric'), PRODUCT_RULES.geometric);
export const wedge = product(planKeys('wedge'), PRODUCT_RULES.wedge);
export const inner = product(planKeys('inner'), PRODUCT_RULES.inner);
export const commutator = product(planKeys('commutator'), PRODUCT_RULES.commutator);

function product(keyFor: (operand: number) => number, rule: Rule): (a: Multivector, b: Multivector) => Multivector {
  return (a, b) => {
    if (a.algebra !== b.algebra) throw new Error('The factors belong to different algebras.');
    const key = keyFor(b.set.id);
    return run((a.set.plans.get(key) as Plan | undefined) ?? plan(rule, key, a, b), a, b);
  };
}

function run({ result, ends, steps }: Plan, a: Multivector, b: Multivector): Multivector {
  const { values: left, drifts: leftDrifts } = a;
  const { values: right, drifts: rightDrifts } = b;
  const tally = new Tally(ends.length);
  // Duals, points and the wedges of separate copies have one term for each blade, and need no sums.
  if (steps.length === 3 * ends.length) {
    for (let target = 0, step = 0; target < ends.length; target++, step += 3) {
      const i = steps[step];
      const j = steps[step + 1];
      const sign = steps[step + 2];
      const term = sign * left[i] * right[j];
      tally.put(target, term, Math.abs(term), sign * (leftDrifts[i] * right[j] + left[i] * rightDrifts[j]));
    }
    return tally.settle(a.algebra, result);
  }
  for (let target = 0, step = 0; target < ends.length; target++) {
    let value = 0;
    let size = 0;
    let drift = 0;
    for (const end = ends[target]; step < end; step += 3) {
      const i = steps[step];
      const j = steps[step + 1];
      const sign = steps[step + 2];
      const term = sign * left[i] * right[j];
      value += term;
      size += Math.abs(term);
      drift += sign * (leftDrifts[i] * right[j] + left[i] * rightDrifts[j]);
    }
    tally.put(target, value, size, drift);
  }
  return tally.settle(a.algebra, result);
}

function plan(rule: Rule, key: number, { algebra, set: left }: Multivector, { set: right }: Multivector): Plan {
  const refusal = (): CyclideError =>
    new CyclideError(
      `A product of ${left.blades.length} by ${right.blades.length} blades has too many terms to compute.`,
    );
  if (left.blades.length * right.blades.length > MAX_PAIRS) throw refusal();

  const terms: number[] = [];
  let [i, j] = [0, 0];
  const emit = (blade: Blade, sign: number): void => {
    if (terms.push(blade, i, j, sign) > 4 * MAX_TERMS) throw refusal();
  };
  for (i = 0; i < left.blades.length; i++) {
    for (j = 0; j < right.blades.length; j++) rule(algebra, left.blades[i], right.blades[j], emit);
  }

  const { blades, ends, steps } = schedule(terms, 3);
  const result = algebra.bladeSets.of(blades);
  return algebra.bladeSets.remember(left, key, { result, ends, steps }, steps.length + ends.length);
}
