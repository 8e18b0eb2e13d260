import { withBetterModel } from '../error';
import { AXES } from '../numeric/vector';
import { HIGHEST_DEGREE, MAX_DEGREE } from '../polynomial/monomials';
import { Polynomial } from '../polynomial/polynomial';
import { POLAR_ANGLE, POLAR_RADIUS } from './equation';
import type { Expression } from './expression';
import { harmonics, RADIUS_VARIABLE } from './polar';
import { mistake } from './tokens';
import { CONSTANTS, FUNCTIONS, TRIGONOMETRIC } from './vocabulary';

export type ParameterValues = ReadonlyMap<string, number>;

/** The value of a free letter that has been given none. */
export const DEFAULT_PARAMETER = 1;

export const DEGREE = Math.PI / 180;

interface Scope {
  readonly parameters: ParameterValues;
  /** How many of x, y and z are coordinates: none in a plain expression. */
  readonly dimension: number;
  /** The value of 1° outside sin, cos and tan, which always take radians. */
  readonly degree: number;
  readonly isPolar?: boolean;
  /** In the argument of a sine or cosine, the polar angle may stand bare. It takes the place of x. */
  readonly isAngle?: boolean;
  /** Collects every divisor that has a coordinate in it. */
  readonly divisors: Polynomial[];
}

interface Ratio {
  readonly top: Polynomial;
  readonly bottom?: Polynomial;
}

/** The n of t^(2n), which the papers write for (x² + y² + z²)^n; else 0. */
export function radialPower({ base, exponent }: Expression & { kind: 'power' }): number {
  const even = exponent.kind === 'number' && exponent.value > 0 && exponent.value % 2 === 0;
  return even && base.kind === 'name' && base.name === 't' ? exponent.value / 2 : 0;
}

function number(value: number, position: number): Ratio {
  if (!Number.isFinite(value)) throw mistake('there is no finite real value', position);
  return { top: Polynomial.constant(value) };
}

const isConstant = ({ top, bottom }: Ratio): boolean => top.degree <= 0 && !bottom;

function constant(value: Ratio, role: string, position: number, { isPolar }: Scope): number {
  if (!isConstant(value))
    throw mistake(
      `${role === 'inside sqrt' ? 'put the root alone on one side, and square both. A' : 'a'} polynomial cannot have ${isPolar ? 'r or θ' : 'x, y or z'} ${role}, as there is`,
      position,
    );
  return value.top.constant;
}

function checkDegree(degree: number, position: number): void {
  if (degree > MAX_DEGREE)
    throw mistake(`the limit is degree ${HIGHEST_DEGREE}, and there is degree ${degree}`, position);
}

function times(a: Polynomial, b: Polynomial | undefined, position: number): Polynomial {
  if (!b) return a;
  checkDegree(a.degree + b.degree, position);
  return a.times(b);
}

function productOf(a: Ratio, b: Ratio, position: number): Ratio {
  return { top: times(a.top, b.top, position), bottom: a.bottom ? times(a.bottom, b.bottom, position) : b.bottom };
}

function quotientOf(a: Ratio, b: Ratio, position: number, { divisors }: Scope): Ratio {
  if (b.top.degree < 0) throw mistake('there is a division by zero', position);
  const top = times(a.top, b.bottom, position);
  if (!b.top.degree) return { top: top.over(b.top.constant), bottom: a.bottom };
  if (divisors.every((divisor) => divisor.minus(b.top).degree >= 0)) divisors.push(b.top.trimmed());
  if (divisors.length > MAX_DEGREE) throw mistake(`there are over ${MAX_DEGREE} denominators to clear`, position);
  return { top, bottom: times(b.top, a.bottom, position) };
}

function sumOf(a: Ratio, b: Ratio, sign: number, position: number): Ratio {
  if (a.bottom && b.bottom && a.bottom.minus(b.bottom).degree < 0)
    return { top: a.top.plus(b.top, sign), bottom: a.bottom };
  return {
    top: times(a.top, b.bottom, position).plus(times(b.top, a.bottom, position), sign),
    bottom: a.bottom ? times(a.bottom, b.bottom, position) : b.bottom,
  };
}

export function expand(expression: Expression, scope: Scope): Ratio {
  const { position } = expression;
  switch (expression.kind) {
    case 'number':
      return number(expression.value, position);
    case 'name':
      return { top: lookUp(expression.name, position, scope) };
    case 'call':
      return called(expression, scope);
    case 'power':
      return raised(expression, scope);
    case 'sum':
      return expression.parts.reduce<Ratio>(
        (sum, { inverted, expression: part }, i) =>
          i || inverted ? sumOf(sum, expand(part, scope), inverted ? -1 : 1, position) : expand(part, scope),
        { top: Polynomial.ZERO },
      );
    case 'product':
      return expression.parts.reduce<Ratio>(
        (product, { inverted, expression: part }) =>
          inverted
            ? quotientOf(product, expand(part, scope), part.position, scope)
            : productOf(product, expand(part, scope), position),
        { top: Polynomial.ONE },
      );
  }
}

function raised(expression: Expression & { kind: 'power' }, scope: Scope): Ratio {
  const { position } = expression;
  const radial = scope.dimension && !scope.parameters.has('t') ? radialPower(expression) : 0;
  const base = radial ? { top: Polynomial.radiusSquared(scope.dimension) } : expand(expression.base, scope);
  const exponent =
    radial || constant(expand(expression.exponent, scope), 'in an exponent', expression.exponent.position, scope);
  if (isConstant(base)) return number(base.top.constant ** exponent, position);
  if (!Number.isInteger(exponent)) {
    throw mistake(
      `powers of x, y and z must be whole, so multiply the roots out, or search for the figure by name. There is ${Number(exponent.toPrecision(4))}`,
      expression.exponent.position,
    );
  }
  const count = Math.abs(exponent);
  checkDegree(Math.max(base.top.degree, base.bottom?.degree ?? 0) * count, position);
  const { top, bottom } = exponent < 0 ? quotientOf({ top: Polynomial.ONE }, base, position, scope) : base;
  return { top: top.power(count), bottom: bottom?.power(count) };
}

function called({ name, argument, position }: Expression & { kind: 'call' }, scope: Scope): Ratio {
  const isTrigonometric = TRIGONOMETRIC.test(name);
  const value = expand(argument, isTrigonometric ? { ...scope, degree: DEGREE, isAngle: scope.isPolar } : scope);
  if (isTrigonometric && scope.isPolar && !isConstant(value)) return ofPolarAngle(name, value, position, scope);
  const plain = constant(value, `inside ${name}`, argument.position, scope);
  return number(name === '°' ? plain * scope.degree : FUNCTIONS[name](plain), position);
}

function ofPolarAngle(name: string, { top, bottom }: Ratio, position: number, scope: Scope): Ratio {
  const order = top.coefficient(0);
  if (bottom || top.degree > 1 || top.coefficient(2) || !Number.isInteger(order) || scope.isAngle)
    throw mistake(`only a whole multiple of θ gives a polynomial inside ${name},`, position);
  checkDegree(Math.abs(order), position);
  const { cos, sin } = harmonics(order, top.constant);
  const r = RADIUS_VARIABLE.power(Math.abs(order));
  const [over, under] = { sin: [sin, r], cos: [cos, r], tan: [sin, cos], sec: [r, cos], csc: [r, sin] }[name] ?? [
    cos,
    sin,
  ];
  if (under === r && !scope.divisors.includes(RADIUS_VARIABLE)) scope.divisors.push(RADIUS_VARIABLE);
  return under === r ? { top: over, bottom: r } : quotientOf({ top: over }, { top: under }, position, scope);
}

function lookUp(name: string, position: number, { parameters, dimension, isPolar, isAngle }: Scope): Polynomial {
  if (isPolar && name === POLAR_RADIUS) return RADIUS_VARIABLE;
  if (isPolar && name === POLAR_ANGLE) {
    if (!isAngle) throw mistake('outside a sine or cosine, θ gives a spiral and no polynomial,', position);
    return Polynomial.variable(0);
  }
  const axis = dimension ? AXES.findIndex((letter) => letter === name.toLowerCase()) : -1;
  // A capital X is a coordinate too, unless it has been given a value.
  if (axis >= 0 && (name === AXES[axis] || !parameters.has(name))) {
    if (axis >= dimension)
      throw withBetterModel(
        `a model of the plane has no ${name}. Leave it out, or choose a model of space, such as dcga-3d`,
        'dcga-3d',
      );
    return Polynomial.variable(axis);
  }
  return Polynomial.constant(
    parameters.get(name) ?? (Object.hasOwn(CONSTANTS, name) ? CONSTANTS[name] : DEFAULT_PARAMETER),
  );
}
