import { CyclideError } from '../error';
import { evaluateExpression, freeLetters } from '../language/domains/equation-values';
import { DEGREE } from '../language/domains/polynomials';
import { isInRadians } from '../language/equations/angle';
import { parseExpression } from '../language/equations/expression';
import { withoutNoise } from '../numeric/noise';
import { numeralOf } from './numeral';
import { quoted } from './quoting';

export interface Entry {
  readonly value: number;
  /** How it was read, where it could have been meant otherwise. */
  readonly remark?: string;
}

/** Reads `1,5`, `−2`, `1e-3` or `pi/2`. Every angle of a graph is in degrees, so `30°` is 30. */
export function readNumber(typed: string): number {
  const text = typed.trim();
  if (!text) throw new CyclideError('Type a number.');
  const numeral = numeralOf(text);
  // 1.234,5 is one number, where 100 200 and 1,200,300 may be several.
  const grouped =
    numeral?.isGrouped && !/^[^.]*,[^.]*,[^.]*$| /.test(text) ? (numeral.point ?? numeral.comma) : undefined;
  if (grouped !== undefined && Number.isFinite(grouped)) return grouped;
  if (freeLetters(text, [], 0).length) throw new CyclideError(`${quoted(text)} is not a number.`);
  return evaluateExpression(text, new Map(), 1);
}

/** Reads a number field. One that `isAngle` holds degrees, and converts what is plainly in radians. */
export function readEntry(typed: string, isAngle: boolean): Entry {
  const marked = typed.trim().replace(/deg(rees?)?$/i, '°');
  const text = isAngle ? marked.replace(/rad(ians?)?$/i, '') : marked;
  const value = readNumber(text);
  const said = quoted(typed.trim());
  if (isAngle && !numeralOf(marked) && (text !== marked || isInRadians(parseExpression(text)))) {
    // Fifteen digits drop the noise of the division, so that pi/6 is 30.
    const degrees = Number((evaluateExpression(text, new Map()) / DEGREE).toPrecision(15));
    if (!Number.isFinite(degrees)) throw new CyclideError(`${said} is too large.`);
    return { value: degrees, remark: `Read ${said} as radians, which is ${formatNumber(degrees)}°.` };
  }
  const [call, name, argument] = /(?<!a)(sin|cos|tan)\(([-\d.,]+)\)/i.exec(text) ?? [];
  if (call) return { value, remark: `Read ${call} in radians. For degrees, write ${name}(${argument}°).` };
  const radians = isAngle || numeralOf(text.trim()) ? value : evaluateExpression(text, new Map());
  if (radians === value) return { value };
  return { value, remark: `Read ${said} as ${formatNumber(value)}. In radians it would be ${formatNumber(radians)}.` };
}

export function formatNumber(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const text = size && (size < 1e-4 || size >= 1e9) ? rounded.toExponential().replace('e+', 'e') : String(rounded);
  return text.replaceAll('-', '−');
}

/** Four digits, but a survey coordinate keeps its thousandths, since its first digits are the same all over the site. */
export function formatPlace(vector: readonly number[]): string {
  const digitsOf = (size: number): number => (size >= 1e4 && size < 1e9 ? 4 + Math.floor(Math.log10(size)) : 4);
  const shown = vector.map((value) => withoutNoise(value, Math.max(...vector.map(Math.abs))));
  return `(${shown.map((value) => formatNumber(value, digitsOf(Math.abs(value)))).join(', ')})`;
}

export function formatVector(vector: readonly number[], digits = 6): string {
  return `(${vector.map((value) => formatNumber(value, digits)).join(', ')})`;
}
