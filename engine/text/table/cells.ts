import { CyclideError } from '../../error';
import { numeralOf, plainSigns } from '../numeral';
import type { Line } from './lines';
import { SEPARATORS, type Separator } from './options';

export interface TableRow extends Line {
  /** Without the empty ones at the end. */
  readonly cells: readonly string[];
}

/** A first cell such as #DIV/0! or #NV is a spreadsheet's error, and no comment. */
export const COMMENT = /^\s*(?:#(?![^\s,;]*[!?\t,;]|N\/A)|%|\/\/)/;

const MAX_CELLS = 2_000_000;
const MARKS = { tab: '\t', semicolon: ';', bar: '|', comma: ',' } as const;
const cellBefore = (mark: string): RegExp => new RegExp(`(?: *"((?:[^"]|"")*)" *|([^${mark}]*))(?:[${mark}]|$)`, 'gy');
const CELLS = new Map(Object.entries(MARKS).map(([name, mark]) => [name, cellBefore(mark)]));

/** What programs write where a number is missing. */
const NO_VALUE = /^(?:[-+]?(?:nan|inf(?:inity)?|∞)|n\/?a|null|none|#[a-z][a-z/0]*[!?]|#n\/a|#{2,})$/i;
const FORMULA = /^(?:[-+*/^().,°½⅓⅔¼¾²³π√\d]|pi|sqrt|sin|cos|tan|(?<=[-+*/^]) | (?=[-+*/^] ))+$/i;
/** How many lines from each end decide the separator. */
const SAMPLE = 100;

/** A cell that means to be a number, even a faulty one. */
export function isNumeric(cell: string): boolean {
  if (numeralOf(cell) || NO_VALUE.test(cell)) return true;
  return /[\dπ½⅓⅔¼¾]|pi/i.test(cell) && FORMULA.test(plainSigns(cell)) && !/^,|,$|,.*,/.test(cell);
}

export const isPointLike = (cells: readonly string[]): boolean => cells.filter(isNumeric).length >= 2;

export function tableRowsOf(lines: readonly Line[], separator: Separator): TableRow[] {
  let count = 0;
  return lines.map(({ line, text }) => {
    const cells = cellsOf(text, separator);
    count += cells.length;
    if (count > MAX_CELLS)
      throw new CyclideError(`The table has more than the limit of ${MAX_CELLS} cells. Leave out the other columns.`);
    return { line, text, cells };
  });
}

export function cellsOf(text: string, separator: Separator): string[] {
  const cells = separator === 'space' ? wordsOf(text) : fieldsOf(text, separator);
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

function fieldsOf(text: string, separator: keyof typeof MARKS): string[] {
  // The Tab key leaves a text box, so a row that is added by hand to pasted ones has other separators.
  if (separator === 'tab' && !text.includes('\t') && isPointLike(text.split(/;|, /)))
    return text.split(/;|, /).map((cell) => cell.trim());
  if (!text.includes('"')) return text.split(MARKS[separator]).map((cell) => cell.trim());
  return Array.from(text.matchAll(CELLS.get(separator)!), ([, inQuotes, bare]) =>
    (inQuotes?.replaceAll('""', '"') ?? bare).trim(),
  );
}

function wordsOf(text: string): string[] {
  // Beside ordinary spaces, a no-break space between digits stands between thousands.
  const word = /[ \t]/.test(text.trim())
    ? /"([^"]*)"|(?:\S|(?<=\d)[\u00a0\u202f\u2009](?=\d{3})|(?<=\p{L}) (?=[([]\p{L}))+/gu
    : /"([^"]*)"|\S+/g;
  return Array.from(text.matchAll(word), ([bare, inQuotes]) => inQuotes ?? bare);
}

/** The separator that Excel's `sep=;` line declares. */
export function declaredSeparator({ text }: Line): Separator | undefined {
  const mark = /^"?sep=(.)"?[\s,;]*$/i.exec(text)?.[1];
  return SEPARATORS.find((name) => mark === (name === 'space' ? ' ' : MARKS[name]));
}

/** The separator under which most lines hold a point. Failing that, the first that splits the last line. */
export function likeliestSeparator(lines: readonly Line[]): Separator {
  const sample = lines.length > 2 * SAMPLE ? [...lines.slice(0, SAMPLE), ...lines.slice(-SAMPLE)] : lines;
  const scores = SEPARATORS.map((separator) => {
    const fitting = separator === 'space' ? sample.filter(({ text }) => !/\s,|,\s|;/.test(text)) : sample;
    const marked = separator === 'tab' && !sample.some(({ text }) => /\S\t/.test(text)) ? [] : fitting;
    return marked.filter(({ text }) => isPointLike(cellsOf(text, separator))).length;
  });
  const best = Math.max(...scores);
  if (best) return SEPARATORS[scores.indexOf(best)];
  const last = lines.at(-1)?.text.trim() ?? '';
  return (['tab', 'semicolon', 'bar', 'comma'] as const).find((name) => last.includes(MARKS[name])) ?? 'space';
}
