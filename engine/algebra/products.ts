import { CyclideError } from '../error';
import type { Algebra } from './algebra';
import { ascending, type BladeSet } from './blade-set';
import { gradeOf, reorderingSign, reversionSign, type Blade } from './blades';
import { Tally, type Multivector } from './multivector';

type Rule = (algebra: Algebra, a: Blade, b: Blade, emit: (blade: Blade, sign: number) => void) => void;

/** Four numbers for each term of a product: the left index, the right index, the result's index and the sign. */
interface Plan {
  readonly result: BladeSet;
  readonly steps: Int32Array;
}

/** Planning a product with more pairs of blades, or more terms, than these would freeze the page. */
const MAX_PAIRS = 8_000_000;
const MAX_TERMS = 1_200_000;

const RULES: readonly Rule[] = [
  (algebra, a, b, emit) => algebra.multiplyBlades(a, b, emit),
  (_, a, b, emit) => {
    if (!(a & b)) emit(a | b, reorderingSign(a, b));
  },
  (algebra, a, b, emit) => {
    // Every vector of the smaller blade must meet its partner in the larger.
    const partner = algebra.partnerOf(a);
    if (partner & ~b && b & ~partner) return;
    const grade = Math.abs(gradeOf(a) - gradeOf(b));
    algebra.multiplyBlades(a, b, (blade, sign) => gradeOf(blade) === grade && emit(blade, sign));
  },
  (algebra, a, b, emit) => {
    // Each grade of ba is that of ab up to the signs of three reversions, and survives where they differ.
    const reversions = reversionSign(gradeOf(a)) * reversionSign(gradeOf(b));
    algebra.multiplyBlades(a, b, (blade, sign) => reversions !== reversionSign(gradeOf(blade)) && emit(blade, sign));
  },
];

export const geometric = (a: Multivector, b: Multivector): Multivector => product(0, a, b);
export const wedge = (a: Multivector, b: Multivector): Multivector => product(1, a, b);
/** The part of grade |r − s| of the product of an r-vector and an s-vector. */
export const inner = (a: Multivector, b: Multivector): Multivector => product(2, a, b);
/** (ab − ba) / 2. */
export const commutator = (a: Multivector, b: Multivector): Multivector => product(3, a, b);

function product(rule: number, a: Multivector, b: Multivector): Multivector {
  if (a.algebra !== b.algebra) throw new Error('The factors belong to different algebras.');
  const key = b.set.id * RULES.length + rule;
  const { result, steps } = (a.set.plans.get(key) as Plan | undefined) ?? plan(RULES[rule], key, a, b);
  const tally = new Tally(result.blades.length);
  const { values, sizes, drifts } = tally;
  for (let step = 0; step < steps.length; step += 4) {
    const i = steps[step];
    const j = steps[step + 1];
    const target = steps[step + 2];
    const sign = steps[step + 3];
    const term = sign * a.values[i] * b.values[j];
    values[target] += term;
    sizes[target] += Math.abs(term);
    drifts[target] += sign * (a.drifts[i] * b.values[j] + a.values[i] * b.drifts[j]);
  }
  return tally.settle(a.algebra, result);
}

function plan(rule: Rule, key: number, { algebra, set: left }: Multivector, { set: right }: Multivector): Plan {
  const refusal = (): CyclideError =>
    new CyclideError(
      `A product of ${left.blades.length} by ${right.blades.length} blades has too many terms to compute.`,
    );
  if (left.blades.length * right.blades.length > MAX_PAIRS) throw refusal();

  const steps: number[] = [];
  const reached = new Set<Blade>();
  let [i, j] = [0, 0];
  const emit = (blade: Blade, sign: number): void => {
    reached.add(blade);
    if (steps.push(i, j, blade, sign) > 4 * MAX_TERMS) throw refusal();
  };
  for (i = 0; i < left.blades.length; i++) {
    for (j = 0; j < right.blades.length; j++) rule(algebra, left.blades[i], right.blades[j], emit);
  }

  const result = algebra.bladeSets.of(ascending(reached));
  const indexOf = new Map(result.blades.map((blade, index) => [blade, index]));
  for (let step = 2; step < steps.length; step += 4) steps[step] = indexOf.get(steps[step])!;
  return algebra.bladeSets.remember(left, key, { result, steps: Int32Array.from(steps) }, steps.length);
}
