import { withBetterModel } from '../../error';
import { HIGHEST_DEGREE, MAX_DEGREE } from '../../polynomial/monomials';
import { Polynomial } from '../../polynomial/polynomial';
import { axisOfLetter, POLAR_ANGLE, POLAR_RADIUS, radialPower } from '../equations/equation';
import { mistake } from '../equations/tokens';
import { interpret, type ValueDomain } from '../interpret';
import { branchesOf, type SyntaxTree } from '../tree';
import { CONSTANTS, DEFAULT_PARAMETER, FUNCTIONS, TRIGONOMETRIC } from '../vocabulary';
import { harmonics, RADIUS_VARIABLE } from './polar';

export type ParameterValues = ReadonlyMap<string, number>;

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

/** Equations and expressions, multiplied out as ratios of polynomials whose coefficients know their errors. */
const ratiosIn = (scope: Scope): ValueDomain<Ratio> => ({
  number: (value, { position }) => number(value, position),
  name: (name, { position }) => ({ top: lookUp(name, position, scope) }),
  call: (name, [x, y], at) => (name === 'pow' ? raised(x, y, at, scope) : called(name, x, at, scope)),
  chain: (kind, links, at) =>
    links.reduce<Ratio>(
      (all, { inverted, operand }, i) => {
        if (kind === 'sum') return i || inverted ? sumOf(all, operand, inverted ? -1 : 1, at.position) : operand;
        if (!inverted) return productOf(all, operand, at.position);
        return quotientOf(all, operand, (at as Chain).links[i].operand.position, scope);
      },
      { top: kind === 'sum' ? Polynomial.ZERO : Polynomial.ONE },
    ),
  step(tree, work) {
    if (tree.kind !== 'call') return work();
    const radial = scope.dimension && !scope.parameters.has('t') && radialPower(tree);
    if (radial)
      return raised({ top: Polynomial.radiusSquared(scope.dimension) }, number(radial, tree.position), tree, scope);
    if (!TRIGONOMETRIC.test(tree.name)) return work();
    const angle = expand(tree.operands[0], { ...scope, degree: DEGREE, isAngle: scope.isPolar });
    if (scope.isPolar && !isConstant(angle)) return ofPolarAngle(tree.name, angle, tree.position, scope);
    return called(tree.name, angle, tree, scope);
  },
});

type Chain = Extract<SyntaxTree, { links: unknown }>;

export const expand = (tree: SyntaxTree, scope: Scope): Ratio => interpret(tree, ratiosIn(scope));

function raised(base: Ratio, power: Ratio, at: SyntaxTree, scope: Scope): Ratio {
  const [{ position }, above] = [at, branchesOf(at)[1].position];
  const exponent = constant(power, 'in an exponent', above, scope);
  if (isConstant(base)) return number(base.top.constant ** exponent, position);
  if (!Number.isInteger(exponent)) {
    throw mistake(
      `powers of x, y and z must be whole, so multiply the roots out, or search for the figure by name. There is ${Number(exponent.toPrecision(4))}`,
      above,
    );
  }
  const count = Math.abs(exponent);
  checkDegree(Math.max(base.top.degree, base.bottom?.degree ?? 0) * count, position);
  const { top, bottom } = exponent < 0 ? quotientOf({ top: Polynomial.ONE }, base, position, scope) : base;
  return { top: top.power(count), bottom: bottom?.power(count) };
}

function called(name: string, value: Ratio, at: SyntaxTree, scope: Scope): Ratio {
  const plain = constant(value, `inside ${name}`, branchesOf(at)[0].position, scope);
  return number(name === '°' ? plain * scope.degree : FUNCTIONS[name](plain), at.position);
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
  const axis = dimension ? axisOfLetter(name, parameters) : -1;
  if (axis >= 0) {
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
