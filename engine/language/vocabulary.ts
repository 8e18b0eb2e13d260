/** The cosine of 90° is 0, though that angle is rounded on its way to radians. */
const zeroedAt =
  (wave: (angle: number) => number) =>
  (angle: number): number =>
    Math.abs(wave(angle)) < 2 * Number.EPSILON * Math.min(Math.abs(angle), 1e3) ? 0 : wave(angle);
const [sin, cos] = [Math.sin, Math.cos].map(zeroedAt);
const tan = (angle: number): number => (sin(angle) && cos(angle) ? Math.tan(angle) : sin(angle) / cos(angle));

export const FUNCTIONS: Readonly<Record<string, (value: number) => number>> = {
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  exp: Math.exp,
  ln: Math.log,
  log10: Math.log10,
  log2: Math.log2,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  sin,
  cos,
  tan,
  sec: (angle) => 1 / cos(angle),
  csc: (angle) => 1 / sin(angle),
  cot: (angle) => 1 / tan(angle),
};

/** Other systems' names for those, in lower case. */
export const FUNCTION_SPELLINGS: Readonly<Record<string, string>> = {
  arcsin: 'asin',
  arccos: 'acos',
  arctan: 'atan',
  cosec: 'csc',
  cuberoot: 'cbrt',
  fabs: 'abs',
};

/** These take angles, so a degree sign inside them always converts. */
export const TRIGONOMETRIC = /^(sin|cos|tan|sec|csc|cot)$/;

/** What each call with two arguments builds. */
export const PAIR_CALLS: Readonly<Record<string, 'equation' | 'quotient' | 'power' | 'root'>> = {
  eq: 'equation',
  equal: 'equation',
  rational: 'quotient',
  fraction: 'quotient',
  divide: 'quotient',
  pow: 'power',
  power: 'power',
  root: 'root',
  nroot: 'root',
  nthroot: 'root',
  surd: 'root',
};

/** `e`, `E` and `phi` are not here: they are as often an eccentricity, a coefficient and an angle. */
export const CONSTANTS: Readonly<Record<string, number>> = { pi: Math.PI, ℯ: Math.E, golden: (1 + Math.sqrt(5)) / 2 };

/** The value of a free letter that has been given none. */
export const DEFAULT_PARAMETER = 1;

export const GREEK_NAMES = (
  'alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta kappa lambda mu nu xi rho sigma tau ' +
  'phi varphi chi psi omega'
).split(' ');

const isRising = (letters: string, step?: number): boolean =>
  [...letters.toLowerCase()].every((letter, i, all) => {
    const rise = i && letter.charCodeAt(0) - all[i - 1].charCodeAt(0);
    return !i || (step ? rise === step : rise >= 0);
  });

/**
 * Whether letters side by side are a product, such as `axy`, `Rr` or `abc`, and not a word or a call that is unknown.
 * `isFamiliar` tells the coordinates, and the letters that already have a value.
 */
export function isProductOfLetters(
  letters: string,
  isCalled: boolean,
  isFamiliar: (letter: string) => boolean,
): boolean {
  const fresh = [...letters].filter((letter) => !isFamiliar(letter)).join('');
  if (fresh.length < 2 || isRising(fresh, 1) || new Set(fresh.toLowerCase()).size === 1) return true;
  return fresh.length === 2 && !isCalled && (letters.length === 2 || (letters.startsWith(fresh) && isRising(fresh)));
}
