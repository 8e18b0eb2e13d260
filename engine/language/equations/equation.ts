import { CyclideError } from '../../error';
import { AXES } from '../../numeric/vector';
import { powerIn, type SyntaxTree } from '../tree';
import { withoutHeading } from './equation-heading';
import { checkLength, parseSides } from './expression';
import { tokenize, type Token } from './tokens';

/** An equation as it was understood. Its coordinates are called x, y and z, or r and θ, whatever was typed. */
export interface Equation {
  /** With only one, the other is 0. */
  readonly sides: readonly SyntaxTree[];
  readonly isPolar: boolean;
  /** How it was read, where that is not plain from the text. */
  readonly remark?: string;
}

export const [POLAR_RADIUS, POLAR_ANGLE] = ['r', 'θ'];
const RADII = ['r', 'ρ', 'rho'];
const ANGLES = ['θ', 'theta', 'vartheta', 'φ', 'phi', 'varphi'];
const NUMBERED = ['x1', 'x2', 'x3'];

export function parseEquation(source: string, known: readonly string[], dimension: number): Equation {
  checkLength(source);
  const { body, name, variables = [] } = withoutHeading(source, known);
  const tokens = tokenize(body, known);
  // A name that has a value is a parameter, whatever else it might have been.
  const free = new Set(
    tokens.flatMap(({ kind, text }) =>
      kind === 'name' && (!known.includes(text) || /^[xyz]$/.test(text)) ? text : [],
    ),
  );
  const isRadial = (i: number): boolean =>
    tokens[i + 1].text === '^' && /^\d*[2468]$/.test(tokens[i + 2 + Number(tokens[i + 2].text === '(')].text);
  const senses = new Set(
    tokens.flatMap(({ kind, text }, i) =>
      kind === 'name' && text === 't' && free.has('t') && !variables.includes('t') ? isRadial(i) : [],
    ),
  );
  if (senses.size > 1) {
    throw new CyclideError(
      `t has two senses here: t^2 is ${dimension > 2 ? 'x² + y² + z²' : 'x² + y²'}, and t alone is a parameter. Give the parameter another letter`,
    );
  }

  const hasCoordinate = senses.has(true) || [...free].some((letter) => /^[xyz]$/i.test(letter));
  const radius = RADII.find((letter) => free.has(letter) || letter === name);
  const angle = ANGLES.find((letter) => free.has(letter) || variables.includes(letter));
  if (!hasCoordinate && radius && (angle || dimension === 2)) {
    const sides = parseSides(
      renamed(
        tokens,
        new Map([
          [radius, POLAR_RADIUS],
          [angle, POLAR_ANGLE],
        ]),
      ),
    );
    return {
      sides: name === radius && sides.length < 2 ? [letterAt(POLAR_RADIUS), ...sides] : sides,
      isPolar: true,
      remark: 'Read in polar coordinates.',
    };
  }

  const standIns = hasCoordinate || variables.includes('x') ? [] : variables.length ? variables.slice(0, 3) : NUMBERED;
  const renames = new Map(
    standIns.flatMap((letter, axis) =>
      free.has(letter) && !/^[xyz]$/.test(letter) ? [[letter, AXES[axis]] as const] : [],
    ),
  );
  const sides = parseSides(renamed(tokens, renames));
  const axes = variables
    .map((letter, axis) => (standIns.length && !/^[xyz]$/.test(letter) ? AXES[axis] : letter))
    .filter((letter) => /^[xyz]$/.test(letter));
  const height =
    sides.length < 2 &&
    axes.length > 0 &&
    axes.length < dimension &&
    AXES.slice(0, dimension).find((axis) => !axes.includes(axis));
  const heightName = height && /^[xyz]$/.test(name ?? '') ? name! : height;
  if (heightName && !free.has(heightName))
    return {
      sides: [letterAt(heightName), ...sides],
      isPolar: false,
      remark: `Read as the graph of a function, with ${heightName} for its value.`,
    };
  if (!hasCoordinate && !renames.size)
    throw new CyclideError(
      `there is no ${dimension > 2 ? 'x, y or z' : 'x or y'} in it, so it has no figure. Write the coordinates with those letters`,
    );
  const remark = renames.size
    ? `Read ${[...renames.keys()].join(', ')} as ${[...renames.values()].join(', ')}.`
    : undefined;
  return { sides, isPolar: false, remark };
}

/** The n of t^(2n), which the papers write for (x² + y² + z²)^n; else 0. */
export function radialPower(tree: SyntaxTree): number {
  const [base, exponent] = powerIn(tree);
  const isEven = exponent?.kind === 'number' && exponent.value > 0 && exponent.value % 2 === 0;
  return isEven && base.kind === 'name' && base.name === 't' ? exponent.value / 2 : 0;
}

/** The axis that a name stands for, or −1. A capital X is a coordinate too, unless it has been given a value. */
export function axisOfLetter(name: string, parameters: ReadonlyMap<string, unknown>): number {
  return AXES.findIndex((letter) => letter === name || (letter === name.toLowerCase() && !parameters.has(name)));
}

const letterAt = (name: string): SyntaxTree => ({ kind: 'name', name, position: 1 });

function renamed(tokens: readonly Token[], names: ReadonlyMap<string | undefined, string>): Token[] {
  return tokens.map((token) =>
    token.kind === 'name' && names.has(token.text) ? { ...token, text: names.get(token.text)! } : token,
  );
}
