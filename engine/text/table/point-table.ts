import { CyclideError } from '../../error';
import type { Vector } from '../../numeric/vector';
import { decodeText } from '../decode';
import { checkScanSize, checkSourceSize } from '../file-size';
import { numeralOf, type DecimalMark } from '../numeral';
import { counted, quoted } from '../quoting';
import { MAX_POINTS, noteOfThinning, evenSampleOf } from '../thinning';
import { declaredSeparator, likeliestSeparator, tableRowsOf } from './cells';
import { coordinatesOf } from './coordinates';
import { tableLayoutOf, type TableLayout } from './layout';
import { linesOf, MAX_LINES } from './lines';
import { logAsTable } from './log-lines';
import { AmbiguousTable, type Separator, type TableOptions } from './options';

export interface TableReading {
  readonly points: Vector[];
  /** The line that each point is on. */
  readonly lines: readonly number[];
  readonly separator: Separator;
  readonly decimal: DecimalMark;
  /** Those of x, y and perhaps z, counted from 1. */
  readonly columns: readonly number[];
  /** What was left out, and how anything that could be meant otherwise was read. */
  readonly notes: readonly string[];
}

/** What a scanner writes for a ray that met nothing. */
const MISSING_POINT = /^[ \t]*[-+]?nan[ \t,;]+[-+]?nan\b.*$/gim;

/** Titles and the header are among these. */
const UNTHINNED_LINES = 200;

const tooManyPoints = (): CyclideError =>
  new CyclideError(`The table has more than the limit of ${MAX_POINTS} points.`);

export const noteOfMissing = (count: number): string => `Left out ${counted(count, 'row')} of NaN.`;

/**
 * Reads one point to a row, with two or three coordinates. A header may name the columns x, y and z in any order. Too
 * many rows are thinned, unless `mayThin` is false.
 */
export function readTable(source: string | Uint8Array, options: TableOptions = {}, mayThin = true): TableReading {
  checkScanSize(source.length);
  let missing = 0;
  const text = decodeText(source).replace(MISSING_POINT, () => (missing++, ''));
  const { kept: all, total } = evenSampleOf(linesOf(text), MAX_LINES, UNTHINNED_LINES);
  if (!mayThin && total > all.length) throw tooManyPoints();
  const notes: string[] = [];
  const declared = all.length ? declaredSeparator(all[0]) : undefined;
  const written = all.slice(declared ? 1 : 0);
  const { lines, isTabbed } = logAsTable(written, notes) ?? { lines: written, isTabbed: false };
  const separator = isTabbed ? 'tab' : (options.separator ?? declared ?? likeliestSeparator(lines));
  const rows = tableRowsOf(lines, separator);

  const dropped = total - all.length;
  const whole = tableLayoutOf(rows, missing + dropped, options.columns?.trim(), notes);
  const finite = whole.body.filter(({ cells }) => !whole.columns.every((column) => /^[-+]?nan$/i.test(cells[column])));
  const { kept: body, total: count } = evenSampleOf(finite.length ? finite : whole.body);
  if (!mayThin && count > body.length) throw tooManyPoints();
  if (dropped + count > body.length) notes.push(noteOfThinning(body.length, dropped + whole.body.length, 'rows'));
  if ((missing += whole.body.length - count)) notes.push(noteOfMissing(missing));
  const layout = { ...whole, body };
  checkWidths(layout, separator);
  if (separator === 'comma' && !options.separator && !declared && !layout.header) checkCommas(layout, notes);
  return {
    ...coordinatesOf(layout, separator, options.decimal, notes),
    lines: layout.body.map(({ line }) => line),
    separator,
    columns: layout.columns.map((column) => column + 1),
    notes,
  };
}

/** For text in a graph, which has nowhere to show a note, and so is never thinned. */
export function readPointTable(source: string | Uint8Array): Vector[] {
  checkSourceSize(source);
  return readTable(source, {}, false).points;
}

function checkWidths({ header, body, columns, width }: TableLayout, separator: Separator): void {
  const last = Math.max(...columns);
  // Spaces leave no trace of an empty cell, so the numbers after it would move to other columns.
  const isShifted = separator === 'space' && body.some(({ cells }) => /^[-+.\d]/.test(cells[last + 1] ?? ''));
  const least = isShifted || (separator === 'space' && last >= columns.length) ? width : last + 1;
  const odd = body.find(({ cells }) => cells.length > width || cells.length < least);
  if (!odd) return;
  const { line, text, cells } = odd;
  const advice =
    cells.length > width
      ? separator === 'comma' && 'With decimal commas or thousands commas, put semicolons between the numbers.'
      : `Fill in what is missing${odd === body[0] && !header ? ', or put "# " before a title' : ''}.`;
  const problem = `Line ${line} has ${counted(cells.length, 'column')}, where the table has ${width}: ${quoted(text)}.`;
  throw new CyclideError(advice ? `${problem} ${advice}` : problem);
}

/** In `1,5, 2` and `1,050,2`, one of the commas may be inside a number. */
function checkCommas({ body }: TableLayout, notes: string[]): void {
  const [{ line, text }] = body;
  if (body.every(({ text }) => numeralOf(text.trim())) && /[.,]\d{3}\b/.test(text))
    notes.push(`Read ${quoted(text)} on line ${line} as two coordinates, although it could be one number.`);
  const doubtful = body.find(
    ({ text }) =>
      !/["\p{L}]/u.test(text) &&
      ((/\d,\d/.test(text) && /\d,\s+\S/.test(text) && !text.includes('.')) ||
        (/(?:^|,)\s*-?\d+,0\d/.test(text) && !/^\s*0\d/.test(text))),
  );
  if (!doubtful) return;
  throw new AmbiguousTable(
    `Line ${doubtful.line}, ${quoted(doubtful.text)}, may have decimal commas or thousands commas. ` +
      'If so, put semicolons between the numbers. If not, add a header or choose the separator.',
    [{ label: 'Split at every comma', options: { separator: 'comma' } }],
  );
}

export const textOfPoints = (points: readonly Vector[]): string => points.map((point) => point.join('\t')).join('\n');
