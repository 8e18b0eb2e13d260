import { CyclideError } from '../error';
import { evaluateExpression, freeLetters } from './formula';

/** Reads a number field: `1,5`, `−2`, `1e-3`, `pi/2`. Angles are in degrees there, so `30°` is 30. */
export function readNumber(text: string): number {
  if (!text.trim()) throw new CyclideError('Type a number.');
  if (freeLetters(text, [], 0).length) throw new CyclideError(`"${text.trim()}" is not a number.`);
  const insideFunction = /(sin|cos|tan)/i.test(text);
  return evaluateExpression(text, new Map(), insideFunction ? Math.PI / 180 : 1);
}

export function formatNumber(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const text = size && (size < 1e-4 || size >= 1e9) ? rounded.toExponential().replace('e+', 'e') : String(rounded);
  return text.replaceAll('-', '−');
}

export function formatVector(vector: readonly number[], digits = 6): string {
  return `(${vector.map((value) => formatNumber(value, digits)).join(', ')})`;
}
