import { AXES } from '../../numeric/vector';
import { POLAR_ANGLE, POLAR_RADIUS, type Equation } from '../../text/equation';
import type { Expression } from '../../text/expression';
import { DEFAULT_PARAMETER, radialPower } from '../../text/multiplying-out';
import { CONSTANTS } from '../../text/vocabulary';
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
  whole: Expression,
  parameters: ReadonlyMap<string, Exact>,
  dimension?: number,
): Exact {
  const { symbols } = functions;
  const isEquation = dimension !== undefined;
  const isCoefficient = ({ variables }: Exact): boolean => variables.every((i) => !symbols.variables[i].isOfPlace);
  const place = symbols.coordinates.slice(0, dimension ?? 0);

  function named(name: string): Exact {
    const axis = AXES.findIndex((letter) => letter === name.toLowerCase());
    if (place[axis] && (name === AXES[axis] || !parameters.has(name))) return place[axis];
    return (
      parameters.get(name) ??
      (Object.hasOwn(CONSTANTS, name) ? functions.constant(name) : symbols.number(DEFAULT_PARAMETER))
    );
  }

  function valueOf(expression: Expression): Exact {
    switch (expression.kind) {
      case 'number':
        return symbols.number(expression.value);
      case 'name':
        return named(expression.name);
      case 'call': {
        const argument = valueOf(expression.argument);
        return (isCoefficient(argument) ? typed : functions).call(expression.name, argument);
      }
      case 'power': {
        const radial = dimension && !parameters.has('t') ? radialPower(expression) : 0;
        if (radial) return exactDot(place, place).power(radial);
        const [base, exponent] = [valueOf(expression.base), valueOf(expression.exponent)];
        return (isCoefficient(base) && !(isEquation && exponent.whole === 2) ? typed : functions).power(base, exponent);
      }
      case 'sum':
      case 'product': {
        const operands = expression.parts.map(({ expression: part, inverted }) => [valueOf(part), inverted] as const);
        if (!isEquation) return typed[expression.kind](operands);
        // An equation's coefficients are multiplied out, to find the powers of x² + y² + z² in it.
        if (expression.kind === 'sum') return functions.sum(operands);
        return functions.product(
          operands.map(([value, inverted]) =>
            inverted && isCoefficient(value) ? [typed.product([[value, true]]), false] : [value, inverted],
          ),
        );
      }
    }
  }
  return valueOf(whole);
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
