import { LAST_NEWTON_STEP } from './tolerances';

/** Coefficients of a polynomial in one variable, the constant first. The last is not 0. */
export type Coefficients = readonly number[];

/** Halving alone would pin any root in a float64 range within this many steps. */
const MAX_STEPS = 200;

export function horner(coefficients: Coefficients, x: number): number {
  let sum = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) sum = sum * x + coefficients[i];
  return sum;
}

export function differentiate(coefficients: Coefficients): number[] {
  const derivative = [];
  for (let i = 1; i < coefficients.length; i++) derivative.push(i * coefficients[i]);
  return derivative;
}

/** A number beyond every root (Fujiwara's bound, with room to spare). */
export function rootBound(coefficients: Coefficients): number {
  const degree = coefficients.length - 1;
  let bound = 0;
  // Roots are dear, so one is taken only of a ratio that passes the bound so far.
  for (let order = 1, power = 0; order <= degree; order++) {
    const ratio = Math.abs(coefficients[degree - order] / coefficients[degree]);
    power *= bound;
    if (ratio <= power) continue;
    bound = order === 1 ? ratio : order === 2 ? Math.sqrt(ratio) : ratio ** (1 / order);
    power = ratio;
  }
  return 2.5 * bound || 1;
}

/**
 * The root in an interval where the polynomial is monotone and changes sign. Newton's steps, kept inside by halving.
 * They start from `guess` if that is inside.
 */
export function rootBetween(
  coefficients: Coefficients,
  low: number,
  high: number,
  rising: boolean,
  guess = NaN,
): number {
  let x = guess > low && guess < high ? guess : (low + high) / 2;
  for (let step = 0; step < MAX_STEPS; step++) {
    let value = 0;
    let slope = 0;
    for (let i = coefficients.length - 1; i >= 0; i--) {
      slope = slope * x + value;
      value = value * x + coefficients[i];
    }
    if (value === 0) break;
    if (value < 0 === rising) low = x;
    else high = x;
    const newton = x - value / slope;
    if (Math.abs(newton - x) <= LAST_NEWTON_STEP * Math.abs(x)) return newton;
    x = newton > low && newton < high ? newton : (low + high) / 2;
    if (x === low || x === high) break;
  }
  return x;
}

/** Where the polynomial changes sign, in ascending order, given a bound on its roots and perhaps a guess at each. */
export function signChanges(coefficients: Coefficients, bound: number, guesses?: readonly number[]): number[] {
  if (coefficients.length < 3) return coefficients.length === 2 ? [-coefficients[0] / coefficients[1]] : [];
  if (coefficients.length === 3) return quadraticRoots(coefficients[2], coefficients[1], coefficients[0]);
  const turns = signChanges(differentiate(coefficients), bound);
  const roots: number[] = [];
  let low = -bound;
  let wasNegative = horner(coefficients, low) < 0;
  for (let i = 0; i <= turns.length; i++) {
    const high = i < turns.length ? turns[i] : bound;
    const isNegative = horner(coefficients, high) < 0;
    if (isNegative !== wasNegative) {
      const guess = guesses && roots.length < guesses.length ? guesses[roots.length] : NaN;
      roots.push(rootBetween(coefficients, low, high, wasNegative, guess));
    }
    low = high;
    wasNegative = isNegative;
  }
  return roots;
}

function quadraticRoots(a: number, b: number, c: number): number[] {
  const discriminant = b * b - 4 * a * c;
  if (discriminant <= 0) return [];
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  return [Math.min(q / a, c / q), Math.max(q / a, c / q)];
}

/**
 * The real roots in ascending order, each once. The roots of the derivative cut the line into monotone pieces, and
 * one of them is a multiple root where the value there is within `errors`.
 */
export function distinctRoots(coefficients: Coefficients, errors: Coefficients = []): number[] {
  if (coefficients.length < 2) return [];
  if (coefficients.length === 2) return [-coefficients[0] / coefficients[1]];
  const bound = rootBound(coefficients);
  const turns = distinctRoots(differentiate(coefficients), differentiate(errors));
  const roots: number[] = [];
  let low = -bound;
  let before = Math.sign(horner(coefficients, low));
  for (let i = 0; i <= turns.length; i++) {
    const high = i < turns.length ? turns[i] : bound;
    const value = horner(coefficients, high);
    const sign = i < turns.length && Math.abs(value) <= horner(errors, Math.abs(high)) ? 0 : Math.sign(value);
    if (sign * before < 0) roots.push(rootBetween(coefficients, low, high, before < 0));
    else if (sign === 0) roots.push(before === 0 ? (roots.pop()! + high) / 2 : high);
    low = high;
    before = sign;
  }
  return roots;
}

/** How far one of `distinctRoots` may be off. A multiple root is sharp as a root of a derivative. */
export function rootError(coefficients: Coefficients, errors: Coefficients, root: number): number {
  const [slopes, slopeErrors] = [differentiate(coefficients), differentiate(errors)];
  const slope = Math.abs(horner(slopes, root));
  const isSimple = slopes.length < 2 || slope > 16 * horner(slopeErrors, Math.abs(root));
  return isSimple ? horner(errors, Math.abs(root)) / slope : rootError(slopes, slopeErrors, root);
}
