import { AXES } from '../../numeric/vector';
import { POLAR_ANGLE, POLAR_RADIUS, type Equation } from '../../text/equation';
import type { Expression } from '../../text/expression';
import { DEFAULT_PARAMETER, radialPower } from '../../text/multiplying-out';
import { CONSTANTS } from '../../text/vocabulary';
import { Exact } from '../numbers/exact';
import type { ExactFunctions } from '../numbers/exact-functions';
import { exactDot, exactRoot } from '../numbers/exact-roots';
import { addTerms, byPowersOf, degreesOf, termsQuotient, type WholeTerms } from '../numbers/whole-terms';

/** An Expression node's value, or one side of an equation, which has the coordinates of its `dimension`. */
export function exactExpression(
  functions: ExactFunctions,
  whole: Expression,
  parameters: ReadonlyMap<string, Exact>,
  dimension = 0,
): Exact {
  const { symbols } = functions;
  const place = symbols.coordinates.slice(0, dimension);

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
      case 'call':
        return functions.call(expression.name, valueOf(expression.argument));
      case 'power': {
        const radial = dimension && !parameters.has('t') ? radialPower(expression) : 0;
        return radial
          ? exactDot(place, place).power(radial)
          : functions.power(valueOf(expression.base), valueOf(expression.exponent));
      }
      case 'sum':
        return expression.parts.reduce(
          (sum, part) => sum.plus(valueOf(part.expression), part.inverted ? -1n : 1n),
          symbols.zero,
        );
      case 'product':
        return expression.parts.reduce(
          (product, part) => product.times(valueOf(part.expression).power(part.inverted ? -1 : 1)),
          symbols.one,
        );
    }
  }
  return valueOf(whole);
}

const hasCoordinates = (terms: WholeTerms): boolean => degreesOf(terms).slice(0, 3).some(Boolean);

const cleared = ({ symbols, top, scale, divisors }: Exact): Exact =>
  new Exact(symbols, top, scale, new Map([...divisors].filter(([terms]) => !hasCoordinates(terms))));

/** The left side minus the right, with its denominators cleared. */
export function exactEquation(
  functions: ExactFunctions,
  { sides, isPolar }: Equation,
  given: ReadonlyMap<string, Exact>,
  dimension: number,
): Exact {
  const { symbols, angles } = functions;
  const [x, y] = symbols.coordinates;
  const squared = exactDot([x, y], [x, y]);
  const parameters = isPolar
    ? new Map([...given, [POLAR_RADIUS, exactRoot(squared)], [POLAR_ANGLE, angles.angleOf(y, x)]])
    : given;
  const [left, right = symbols.zero] = sides.map((side) =>
    exactExpression(functions, side, parameters, isPolar ? 0 : dimension),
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
