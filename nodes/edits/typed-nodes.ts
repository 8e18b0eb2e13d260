import type { GraphNode } from '../../engine/document/types';
import { unlessRefused } from '../../engine/error';
import { freeLetters } from '../../engine/language/domains/equation-values';
import { tokenize } from '../../engine/language/equations/tokens';
import { parseFormula } from '../../engine/language/formulas/formula-syntax';
import { AXES } from '../../engine/numeric/vector';
import { formatNumber, formatVector, readNumber } from '../../engine/text/number';
import { NOTE } from '../families/structure';

/** A node to be added, before it has an id and a place. */
export type Blueprint = Pick<GraphNode, 'type' | 'inputs' | 'label'>;

export interface TypedNode extends Blueprint {
  /** How the text was read. */
  readonly reading: string;
  /** It is a slider whose ends were typed too. */
  readonly hasEnds?: boolean;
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
  return [{ type: 'input.number', label, inputs: sliderFor(middle, { min, max }), reading, hasEnds: true }];
}

/** A slider that is typed again. It keeps its ends and its step, unless others were typed or the value is beyond them. */
export function withTypedSlider(old: GraphNode, { inputs, hasEnds }: TypedNode): GraphNode {
  const { min, max } = { ...sliderFor(1), ...old.inputs } as Record<string, unknown>;
  const value = inputs!.value as number;
  const isBeyond = typeof min === 'number' && typeof max === 'number' && (value < min || value > max);
  return { ...old, inputs: { ...old.inputs, ...(hasEnds || isBeyond ? inputs : { value }) } };
}

/** Tried in turn. A bare comma comes after the spaces, since the commas of `1,5 −2,5` are decimal. */
const SEPARATORS = [';', /(?<![,\s])\s+(?![,\s])/, ',', /,\s+/];

function positionIn(text: string): number[] | undefined {
  // In `1, 2 −3` the commas separate, so the space does not.
  const separators = /,\s|\s,/.test(text) ? SEPARATORS.toSpliced(1, 1) : SEPARATORS;
  return separators
    .map((separator) => text.trim().split(separator))
    .map((parts) => (parts.length === 2 || parts.length === 3 ? numbersIn(parts) : undefined))
    .find(Boolean);
}

function place(text: string, label?: string): TypedNode[] {
  const position = positionIn(text) ?? positionIn(text.replace(/^[([{](.*)[)\]}]$/, '$1'));
  if (!position) return [];
  const reading = formatVector(position);
  return [
    { type: 'input.vector', label, inputs: Object.fromEntries(position.map((value, i) => [AXES[i], value])), reading },
    { type: 'point.embed', label, inputs: { position }, reading },
  ];
}

/** What no equation or expression has. */
const OF_THE_ALGEBRA =
  /[~∧𝐞]|\^\s*ni\b|^[^|]*\|[^|]*$|\bT_|\be(o|inf)\d*\b|\be\d+\s*\^\s*e|\^\s*\p{Lu}|\b(up|dual|undual|inverse|grade|commutator)\(/u;

const isCoordinate = (letter: string): boolean => /^[xyz]$/i.test(letter);

/** Undefined if the text cannot be read. A word counts as a letter, since its slider may be typed later. */
function lettersIn(text: string, dimension: number): string[] | undefined {
  const runs = /[\d^*²³=]/.test(text) ? (text.match(/(?<![\\\p{L}])\p{L}{3,}\d*(?![\p{L}\d]*[([{.])/gu) ?? []) : [];
  const words = runs.filter((run) => unlessRefused(() => !tokenize(run), true));
  return unlessRefused(() => freeLetters(text, words, dimension), undefined);
}

/** Whether it is an equation with no slip in it. */
export const isEquation = (text: string): boolean => lettersIn(text, 3) !== undefined;

const equation = (text: string): TypedNode => ({ type: 'extract.equation', inputs: { equation: text }, reading: text });
const expression = (text: string): TypedNode => ({
  type: 'input.expression',
  inputs: { expression: text },
  reading: text,
});

function algebraFormula(text: string): TypedNode | undefined {
  return OF_THE_ALGEBRA.test(text) && unlessRefused(() => parseFormula(text, []).kind !== 'name', false)
    ? { type: 'algebra.formula', inputs: { formula: text }, reading: text }
    : undefined;
}

function formula(text: string): TypedNode[] {
  const ofTheAlgebra = algebraFormula(text);
  if (ofTheAlgebra) return [ofTheAlgebra];
  // A word, or several, is a search.
  if (!/[=+*/^²³⁴(\\]|\s[-−]\s|\d[-−]/.test(text)) return [];
  const letters = lettersIn(text, 0);
  if (letters && !letters.some(isCoordinate)) return letters.length ? [expression(text)] : [];
  // An equation with a slip in it is still made, so that its node can say where the slip is.
  return text.includes('=') || isEquation(text) ? [equation(text)] : [];
}

/** The readings of `name = value`. Empty if it can only be an equation. */
function definition(text: string): TypedNode[] {
  const [, label, value] = /^\\?(\p{L}[\p{L}\d_{}₀-₉]*)\s*:?=\s*([^=]+)$/u.exec(text) ?? [];
  if (!label || /^[xyz]+$/i.test(label)) return [];
  const asEquation = isEquation(text) ? [equation(text)] : [];
  const constants = [...place(value, label), ...slider(value, label)];
  if (constants.length) {
    // `ax = 1` has the coordinate x in it, and `x0` and `size` have not.
    const isProduct = !label.includes('_') && unlessRefused(() => freeLetters(label, [], 0), []).some(isCoordinate);
    return isProduct ? [...asEquation, ...constants] : [...constants, ...asEquation];
  }
  const isNumber = lettersIn(`0 + ${value}`, 0)?.every((letter) => !isCoordinate(letter));
  const computed = algebraFormula(value) ?? (isNumber && expression(value));
  return computed ? [...asEquation, { ...computed, label, reading: text }] : [];
}

/** East Asian keyboards type full-width letters, digits and signs. */
const inHalfWidth = (text: string): string => text.replace(/[\u3000\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));

/** The nodes that a text spells out, the likeliest first. `1,5` is a vector and a number, so it gives both. */
export function typedNodes(typed: string): TypedNode[] {
  const text = inHalfWidth(typed.trim());
  const note = typed.trim().slice(2);
  if (text.startsWith('//')) return [{ type: NOTE, inputs: { text: note.trim() }, reading: note }];
  const named = definition(text);
  if (named.length || !text) return named;
  const [places, sliders] = [place(text), slider(text)];
  return [...(/[,\t]/.test(text) ? [...places, ...sliders] : [...sliders, ...places]), ...formula(text)];
}
