import Papa from 'papaparse';
import { about, CyclideError } from '../error';
import { AXES, type Vector } from '../geometry/vector';
import { decodeText } from './decode';
import { readNumber } from './number';

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** A cell that means to be a number, even a faulty one. Rows without any are titles or headers. */
const NUMERIC = /^[-+−–]?\s*(?:[.,]?\d[\d.,]*(?:e[-+−]?\d+)?$|pi\b|π|sqrt|√|\d+\s*\/)/i;

/** Reads one point to a row, with two or three coordinates. A header may name the columns x, y and z in any order. */
export function readPointTable(source: string | Uint8Array): Vector[] {
  const rows = splitRows(decodeText(source));
  const headerAt = rows.findIndex(({ cells }) => axisColumns(cells).length >= 2);
  const start = headerAt >= 0 ? headerAt + 1 : rows.findIndex(({ cells }) => cells.some((cell) => NUMERIC.test(cell)));
  const body = start < 0 ? [] : rows.slice(start);
  if (!body.length) throw new CyclideError('The table has no points. Put one on each line, such as 1, 2, 3.');

  const header = headerAt >= 0 ? rows[headerAt].cells : undefined;
  const width = (header ?? body[0].cells).length;
  if (!header && (width < 2 || width > 3)) {
    throw new CyclideError(
      `Line ${body[0].line} has ${width} ${width === 1 ? 'column' : 'columns'}, and a point needs 2 or 3. ` +
        'Name the columns x, y and z in a header, and put semicolons between numbers with decimal commas.',
    );
  }
  const columns = header ? axisColumns(header) : body[0].cells.map((_, i) => i);
  return body.map(({ line, cells }) => {
    if (cells.length > width || cells.length <= Math.max(...columns)) {
      throw new CyclideError(`Line ${line} has ${cells.length} columns, where the table has ${width}.`);
    }
    return columns.map((column, axis) => about(`Line ${line}, ${AXES[axis]}`, () => readCell(cells[column])));
  });
}

function readCell(cell: string): number {
  if (/^\([\d.,]+\)$/.test(cell))
    throw new CyclideError(
      `a spreadsheet may mean a negative number by ${cell}. Write it with or without a minus sign.`,
    );
  return readNumber(cell);
}

function axisColumns(cells: readonly string[]): number[] {
  const columns = AXES.map((axis) => cells.findIndex((cell) => cell.toLowerCase().replace(/\s*[([].*/, '') === axis));
  return columns[0] < 0 || columns[1] < 0 ? [] : columns.filter((column) => column >= 0);
}

function splitRows(text: string): Row[] {
  const lines = text
    .split(/\r\n|\r|\n/)
    .map((content, i) => ({ line: i + 1, content: content.replace(/^\s*[([](.*)[)\]],?\s*$/, '$1') }))
    .filter(({ content }) => /[^\s,;"]/.test(content) && !/^\s*(#\s|```|"?sep=)/.test(content));
  // The last line is surely data, whatever titles stand above. Commas come last, since they may be decimal.
  const sample = lines.at(-1)?.content.trim() ?? '';
  const spaced = /^[^\s,]+(,\d+)?( +[^\s,]+(,\d+)?)+$/.test(sample);
  const delimiter = ['\t', ';', '|'].find((mark) => sample.includes(mark)) ?? (spaced ? undefined : ',');
  return lines.map(({ line, content }) => {
    const split = delimiter ? Papa.parse<string[]>(content, { delimiter }).data[0] : content.trim().split(/\s+/);
    const cells = split.map((cell) => cell.trim());
    return { line, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) };
  });
}
