import type { SyntaxTree } from '../tree';

/** A sum that keeps less than this share of its terms may be an exact zero, which only error bounds can tell. */
const CANCELLED = 1e-3;

/**
 * Works out sums, products and powers of numbers and parameters, which is most of what sliders drive, and allocates nothing.
 * NaN means that the expression needs the full treatment: it has something else in it, a fault, or a sum that cancels.
 */
export function plainValue(expression: SyntaxTree, parameters: ReadonlyMap<string, number>): number {
  if (expression.kind === 'number') return finite(expression.value);
  if (expression.kind === 'name') return finite(parameters.get(expression.name) ?? NaN);
  if (expression.kind === 'call' && expression.name === 'pow') {
    const base = plainValue(expression.operands[0], parameters);
    return Number.isNaN(base) ? NaN : finite(base ** plainValue(expression.operands[1], parameters));
  }
  if (expression.kind !== 'sum' && expression.kind !== 'product') return NaN;

  const isSum = expression.kind === 'sum';
  let result = isSum ? 0 : 1;
  let size = 0;
  for (const part of expression.links) {
    const value = plainValue(part.operand, parameters);
    if (isSum) {
      result += part.inverted ? -value : value;
      size += Math.abs(value);
      if (Math.abs(result) < CANCELLED * size) return NaN;
    } else {
      result = part.inverted ? result / value : result * value;
    }
  }
  return finite(result);
}

/** Adding 0 turns −0 into 0. */
const finite = (value: number): number => (Number.isFinite(value) ? value + 0 : NaN);
