import { gradeOf, type Blade } from '../../algebra/blades';
import { NotExact } from '../numbers/exact';
import type { ExactFunctions } from '../numbers/exact-functions';
import { exactRoot, powerParts } from '../numbers/exact-roots';
import type { ExactAlgebra, ExactBlades } from './exact-blades';

/** exp X, where X squares to a number, or is a sum of such parts that commute. */
export function exactExponential(exact: ExactAlgebra, functions: ExactFunctions, x: ExactBlades): ExactBlades {
  const { symbols } = exact;
  const square = exact.scalarOf(exact.product('geometric', x, x));
  if (square?.isZero)
    return exact.combination([
      [symbols.one, exact.unit(0)],
      [symbols.one, x],
    ]);
  if (square) {
    // Both parts are even in the size, so its sign is no branch.
    const { outside, inside } = powerParts(square, 2);
    const positive = symbols.absolute(inside);
    const size = outside.times(exactRoot(positive));
    const [even, odd] = (positive === inside ? ['cosh', 'sinh'] : ['cos', 'sin']).map((name) =>
      functions.call(name, size),
    );
    return exact.combination([
      [even, exact.unit(0)],
      [odd.over(size), x],
    ]);
  }
  const parts = commutingParts(exact, x);
  if (parts.length < 2) throw new NotExact('Its exponential is found by a series.');
  return parts
    .map((part) => exactExponential(exact, functions, part))
    .reduce((a, b) => exact.product('geometric', a, b));
}

/** The smallest sums of its blades such that blades of different sums commute. */
function commutingParts(exact: ExactAlgebra, x: ExactBlades): ExactBlades[] {
  const commute = (a: Blade, b: Blade): boolean =>
    !gradeOf(a) || !exact.product('commutator', exact.unit(a), exact.unit(b)).size;
  let groups: Blade[][] = [];
  for (const blade of x.keys()) {
    const joined = groups.filter((group) => !group.every((other) => commute(blade, other)));
    groups = [...groups.filter((group) => !joined.includes(group)), [blade, ...joined.flat()]];
  }
  return groups.map((group) => new Map(group.map((blade) => [blade, x.get(blade)!])));
}
