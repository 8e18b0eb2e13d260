import { CyclideError } from '../../error';
import { numeralOf } from '../numeral';
import { MAX_POINTS } from '../thinning';

/** Room for titles, comments and totals. */
export const MAX_LINES = MAX_POINTS + 1000;
const MAX_LINE_LENGTH = 10_000;
/** They are all held at once, before any are thinned. */
const MAX_TUPLES_IN_LINE = 1_000_000;
/** A quote that is still open after this many lines was a slip. */
const MAX_LINES_IN_CELL = 20;

export interface Line {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
}

/** Nothing but separators, the rule under a Markdown header, or a code fence. */
const BLANK = /^(?:[\s,;|"'[\]{}()]*$|\s*(?:```|~~~)|(?=.*(?:--|==|:-))[-=+:|\s]*$)/;
const QUOTED_CELL = /(?<=^|[\s,;|])"(?:[^"]|"")*("|$)/g;
const BETWEEN_TUPLES = /(?<=[)\]}]),? ?(?=[([{])/;
/** `(1, 2)`, `[[1, 2],` or `A = (1, 2)`, with brackets inside only after a word, as in `sqrt(2)`. */
const TUPLE =
  /^(?:\p{L}[\d_']{0,9} ?[=:]? ?)?[([{][([{ ]{0,3}((?:[^()[\]{}]|(?<=[\p{L}√])\([^()]*\))+)[)\]}][)\]}]?[,;]?$/u;

/** The lines that hold something. A quoted cell may run over several, and a line of bracketed points gives one each. */
export function* linesOf(text: string): Generator<Line> {
  const physical = physicalLines(text);
  for (const first of physical) {
    let content = first.text;
    for (let joined = 0; endsInsideQuotes(content); joined++) {
      const { value: next } = physical.next();
      if (!next || joined > MAX_LINES_IN_CELL)
        throw new CyclideError(`Line ${first.line} opens a quote that nothing closes.`);
      content += ` ${next.text}`;
    }
    content = tidied(content);
    for (const part of tuplesIn(content) ?? [content]) {
      if (part.length > MAX_LINE_LENGTH)
        throw new CyclideError(`Line ${first.line} is longer than the limit of ${MAX_LINE_LENGTH} characters.`);
      if (!BLANK.test(part)) yield { line: first.line, text: part };
    }
  }
}

/** Those that are not empty. */
export function* physicalLines(text: string): Generator<Line, undefined> {
  for (let [start, at, line] = [0, 0, 1]; at <= text.length; at++) {
    if (at < text.length && text[at] !== '\n' && text[at] !== '\r') continue;
    if (at > start) yield { line, text: text.slice(start, at) };
    if (text[at] === '\r' && text[at + 1] === '\n') at++;
    [start, line] = [at + 1, line + 1];
  }
}

/** Without marks of no width, a remark or semicolon at the end, or the quotes of a row that sat in one cell. */
function tidied(text: string): string {
  const plain = text
    .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    .replace(/[，；]/g, (mark) => mark.normalize('NFKC'))
    .replace(/(?<=\d) (?:#|\/\/) [^\t,;|"]*$|(?<=\d); *$/, '');
  const inside = /^"([^"]*)"$/.exec(plain)?.[1];
  return inside === undefined || numeralOf(inside) ? plain : inside;
}

function endsInsideQuotes(text: string): boolean {
  if (text.length > MAX_LINE_LENGTH || !text.includes('"') || /^\s*(#|\/\/)/.test(text)) return false;
  const last = [...text.matchAll(QUOTED_CELL)].at(-1);
  return last?.[1] === '' && /(^|[\t,;|] ?)$/.test(text.slice(0, last.index));
}

function tuplesIn(text: string): string[] | undefined {
  if (!/[)\]}]/.test(text.trimEnd().slice(-2))) return undefined;
  const insides: string[] = [];
  const parts = text.trim().split(BETWEEN_TUPLES, MAX_TUPLES_IN_LINE + 1);
  if (parts.length > MAX_TUPLES_IN_LINE) return undefined;
  for (const part of parts) {
    const inside = part.length > MAX_LINE_LENGTH ? undefined : TUPLE.exec(part)?.[1].trim();
    // One number in brackets is an accountant's negative, and no point.
    if (!inside || !/[\s,;|]/.test(inside)) return undefined;
    insides.push(inside);
  }
  return insides;
}
