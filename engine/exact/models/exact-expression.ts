import { axisOfLetter, POLAR_ANGLE, POLAR_RADIUS, radialPower, type Equation } from '../../language/equations/equation';
import { interpret } from '../../language/interpret';
import { linked, type SyntaxTree } from '../../language/tree';
import { CONSTANTS, DEFAULT_PARAMETER } from '../../language/vocabulary';
import { Exact } from '../numbers/exact';
import type { ExactFunctions } from '../numbers/exact-functions';
import { exactDot, exactRoot } from '../numbers/exact-roots';
import { addTerms, byPowersOf, degreesOf, termsQuotient, type WholeTerms } from '../numbers/whole-terms';

/** `typed` works out what the user typed. For code it keeps the operations, and otherwise it is `functions` itself. */
export interface Arithmetics {
  readonly functions: ExactFunctions;
  readonly typed: ExactFunctions;
}

/** An Expression node's value, or one side of an equation, which has the coordinates of its `dimension`. */
export function exactExpression(
  { functions, typed }: Arithmetics,
  whole: SyntaxTree,
  parameters: ReadonlyMap<string, Exact>,
  dimension?: number,
): Exact {
  const { symbols } = functions;
  const isEquation = dimension !== undefined;
  const isCoefficient = ({ variables }: Exact): boolean => variables.every((i) => !symbols.variables[i].isOfPlace);
  const place = symbols.coordinates.slice(0, dimension ?? 0);

  return interpret<Exact>(whole, {
    number: (value) => symbols.number(value),
    name: (name) =>
      place[axisOfLetter(name, parameters)] ??
      parameters.get(name) ??
      (Object.hasOwn(CONSTANTS, name) ? functions.constant(name) : symbols.number(DEFAULT_PARAMETER)),
    call(name, [x, y]) {
      const scalars = isCoefficient(x) && !(isEquation && y?.whole === 2) ? typed : functions;
      return name === 'pow' ? scalars.power(x, y) : scalars.call(name, x);
    },
    chain(kind: 'sum' | 'product', links) {
      if (!isEquation) return typed[kind](links);
      // An equation's coefficients are multiplied out, to find the powers of x² + y² + z² in it.
      if (kind === 'sum') return functions.sum(links);
      return functions.product(
        links.map((link) => (link.inverted && isCoefficient(link.operand) ? linked(typed.product([link])) : link)),
      );
    },
    step(tree, work) {
      const radial = dimension && !parameters.has('t') && radialPower(tree);
      return radial ? exactDot(place, place).power(radial) : work();
    },
  });
}

const hasCoordinates = (terms: WholeTerms): boolean => degreesOf(terms).slice(0, 3).some(Boolean);

const cleared = ({ symbols, top, scale, divisors }: Exact): Exact =>
  new Exact(symbols, top, scale, new Map([...divisors].filter(([terms]) => !hasCoordinates(terms))));

/** The left side minus the right, with its denominators cleared. */
export function exactEquation(
  arithmetics: Arithmetics,
  { sides, isPolar }: Equation,
  given: ReadonlyMap<string, Exact>,
  dimension: number,
): Exact {
  const { symbols, angles } = arithmetics.functions;
  const [x, y] = symbols.coordinates;
  const squared = exactDot([x, y], [x, y]);
  const parameters = isPolar
    ? new Map([...given, [POLAR_RADIUS, exactRoot(squared)], [POLAR_ANGLE, angles.angleOf(y, x)]])
    : given;
  const [left, right = symbols.zero] = sides.map((side) =>
    exactExpression(arithmetics, side, parameters, isPolar ? 0 : dimension),
  );
  const difference = cleared(left.minus(right));
  if (!isPolar) return difference;

  // A + B r = 0 becomes A² = B² r², without its factors of r².
  const [even, odd = new Map()] = byPowersOf(difference.top, parameters.get(POLAR_RADIUS)!.variables[0]).map((terms) =>
    addTerms(new Map(), terms, 1n),
  );
  const [a, b] = [even, odd].map((terms) => new Exact(symbols, terms, difference.scale, difference.divisors));
  const whole = a.isZero || b.isZero ? a.plus(b) : a.times(a).minus(b.times(b).times(squared));
  let { top } = whole;
  for (let next; (next = termsQuotient(top, squared.top)) && hasCoordinates(next);) top = next;
  return new Exact(symbols, top, whole.scale, whole.divisors);
}
