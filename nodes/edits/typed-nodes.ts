import type { GraphNode } from '../../engine/document/types';
import { unlessRefused } from '../../engine/error';
import { AXES } from '../../engine/numeric/vector';
import { freeLetters } from '../../engine/text/formula';
import { parseFormula } from '../../engine/text/language/formula-syntax';
import { formatNumber, formatVector, readNumber } from '../../engine/text/number';
import { NOTE } from '../families/structure';

/** A node to be added, before it has an id and a place. */
export type Blueprint = Pick<GraphNode, 'type' | 'inputs' | 'label'>;

export interface TypedNode extends Blueprint {
  /** How the text was read. */
  readonly reading: string;
}

const numberIn = (text: string): number | undefined => unlessRefused(() => readNumber(text), undefined);

function numbersIn(parts: readonly string[]): number[] | undefined {
  const numbers = parts.map(numberIn);
  return numbers.includes(undefined) ? undefined : (numbers as number[]);
}

/** The inputs of a Number node whose slider has room on both sides of the value, and a step that reaches it. */
export function sliderFor(value: number, range?: { min: number; max: number; step?: number }): Record<string, number> {
  const reach = value ? Number(`1e${Math.floor(Math.log10(Math.abs(value))) + 1}`) : 10;
  const { min, max, step } =
    range && value >= range.min && value <= range.max
      ? range
      : { min: value > 0 ? 0 : -reach, max: reach, step: undefined };
  return { value, min, max, step: step ?? Number(`1e${Math.floor(Math.log10(max - min)) - 2}`) };
}

function slider(text: string, label?: string): TypedNode[] {
  const value = numberIn(text);
  const name = label ? `${label} = ` : '';
  if (value !== undefined)
    return [{ type: 'input.number', label, inputs: sliderFor(value), reading: name + formatNumber(value) }];
  const [min, middle, max, extra] = numbersIn(text.split('<')) ?? [];
  if (extra !== undefined || !(min <= middle && middle <= max && min < max)) return [];
  const reading = `${name}${formatNumber(middle)}, from ${formatNumber(min)} to ${formatNumber(max)}`;
  return [{ type: 'input.number', label, inputs: sliderFor(middle, { min, max }), reading }];
}

function place(text: string, label?: string): TypedNode[] {
  const bare = text.replace(/^[([{](.*)[)\]}]$/, '$1');
  const split = (inner: string): number[] | undefined =>
    numbersIn(inner.trim().split(inner.includes(';') ? ';' : inner.includes(',') ? ',' : /\s+/));
  const position = split(text) ?? split(bare) ?? [];
  if (position.length < 2 || position.length > 3) return [];
  const reading = formatVector(position);
  return [
    { type: 'input.vector', label, inputs: Object.fromEntries(position.map((value, i) => [AXES[i], value])), reading },
    { type: 'point.embed', label, inputs: { position }, reading },
  ];
}

/** What no equation or expression has. */
const OF_THE_ALGEBRA =
  /[~∧𝐞]|\^\s*ni\b|^[^|]*\|[^|]*$|\bT_|\be(o|inf)\d*\b|\be\d+\s*\^\s*e|\^\s*\p{Lu}|\b(up|dual|undual|inverse|grade|commutator)\(/u;

function formula(text: string): TypedNode[] {
  if (OF_THE_ALGEBRA.test(text) && unlessRefused(() => parseFormula(text, []).kind !== 'name', false))
    return [{ type: 'algebra.formula', inputs: { formula: text }, reading: text }];
  // A word, or several, is a search.
  if (!/[=+*/^²³⁴(\\]|\s[-−]\s|\d[-−]/.test(text)) return [];
  const letters = unlessRefused(() => freeLetters(text, [], 0), undefined);
  if (letters && !letters.some((letter) => /^[xyz]$/i.test(letter)))
    return letters.length ? [{ type: 'input.expression', inputs: { expression: text }, reading: text }] : [];
  // An equation with a slip in it is still made, so that its node can say where the slip is.
  const isEquation = text.includes('=') || unlessRefused(() => freeLetters(text, [], 3), undefined) !== undefined;
  return isEquation ? [{ type: 'extract.equation', inputs: { equation: text }, reading: text }] : [];
}

/** The nodes that a text spells out, the likeliest first. `1,5` is a vector and a number, so it gives both. */
export function typedNodes(typed: string): TypedNode[] {
  const text = typed.trim();
  if (text.startsWith('//')) return [{ type: NOTE, inputs: { text: text.slice(2).trim() }, reading: text.slice(2) }];
  // A name with a coordinate in it starts an equation.
  const [, label, value] = /^([^\P{L}xyzXYZ]+_?\d*)\s*=(.+)$/u.exec(text) ?? [];
  const named = label ? [...place(value.trim(), label), ...slider(value, label)] : [];
  if (named.length || !text) return named;
  const [places, sliders] = [place(text), slider(text)];
  return [...(text.includes(',') ? [...places, ...sliders] : [...sliders, ...places]), ...formula(text)];
}
