import { CyclideError } from '../../error';
import { AXES } from '../../numeric/vector';
import { counted, quoted } from '../quoting';
import { isNumeric, type TableRow } from './cells';
import { axisNamed, wayWith } from './header';
import { AmbiguousTable } from './options';

const INDEX_NAME = /^(?:|#|№|i|n|id|idx|index|n[or]\.?|num(?:ber)?|point|row)$/i;
const NUMBER_IN_LABEL = /(?:(?<!\d)\p{L}\d* ?[:=] *[-+−]?[\d.]+|[\p{L}>\]] +(?:[-+−][\d.]+|\d*\.\d+))$/u;
/** Fewer rows than this count upward by chance. */
const MIN_COUNTING_ROWS = 3;
/** Further down, a long table may have been thinned. */
const MOST_COUNTING_ROWS = 100;

/** The columns that the user asked for, by name or number. */
export function chosenColumns(choice: string, header: TableRow | undefined, width: number): number[] {
  const names = header?.cells.map((cell) => cell.toLowerCase()) ?? [];
  const parts = choice.trim().split(/[,;]/.test(choice) ? /[,;]/ : /\s+/);
  const columns = parts.map((written) => {
    const part = written.trim();
    const column = /^\d+$/.test(part) ? Number(part) - 1 : names.indexOf(part.toLowerCase());
    if (part && column >= 0 && column < width) return column;
    throw new CyclideError(`The table has no column ${quoted(part)}. Give a name, or a number from 1 to ${width}.`);
  });
  if (columns.length < 2 || columns.length > 3 || new Set(columns).size < columns.length)
    throw new CyclideError(`Choose two or three different columns, such as 2,3,4, not ${quoted(choice)}.`);
  return columns;
}

/** From the first column of numbers to the last, without the empty ones. Labels may stand on either side. */
export function numberColumns(rows: readonly TableRow[], width: number): number[] {
  const filled = Array.from({ length: width }, (_, i) => i).filter((i) => rows.some(({ cells }) => cells[i]));
  // 3mm is a faulty coordinate, and no label.
  const holdsNumbers = (i: number): boolean =>
    rows.some(({ cells }) => cells[i] && isNumeric(cells[i])) ||
    rows.every(({ cells }) => /^[-+−]?\.?\d/.test(cells[i] ?? ''));
  const columns = filled.slice(Math.max(0, filled.findIndex(holdsNumbers)), filled.findLastIndex(holdsNumbers) + 1);
  // One empty column between two others may be a missing y.
  return columns.length === 2 && columns[1] - columns[0] === 2 ? columns.toSpliced(1, 0, columns[0] + 1) : columns;
}

/** Which of a table's columns of numbers are x, y and z, when no header says so. */
export function unnamedColumns(
  numbers: readonly number[],
  body: readonly TableRow[],
  header: TableRow | undefined,
  notes: string[],
): number[] {
  const [first] = numbers;
  const { line, text } = body[0];
  const isIndex = header && numbers.length > 2 && INDEX_NAME.test(header.cells[first] ?? '');
  const columns = numbers.slice(isIndex ? 1 : 0);
  const counts = !isIndex && countsRows(body, first);
  if (columns.length < 2 || columns.length > 3) {
    const problem = `Line ${line}, ${quoted(text)}, has ${counted(columns.length, 'column')} of numbers, and a point needs 2 or 3.`;
    if (columns.length < 2) throw new CyclideError(problem);
    const ways = [wayWith(columns.slice(0, 3)), wayWith(columns.slice(1, 4))];
    const commas = /^[-\d\s]+(?:,[-\d\s]+)+$/.test(text)
      ? ' With decimal commas, put semicolons between the numbers.'
      : '';
    throw new AmbiguousTable(
      `${problem}${counts ? ' The first may number the rows.' : ''} Name x, y and z in a header, or choose the columns.${commas}`,
      counts ? ways.reverse() : ways,
    );
  }
  if (!header) refuseNumberInLabel(body, columns);
  if (header) checkOrder(header, columns, notes);
  else if (counts && columns.length === 3)
    notes.push(`Column ${first + 1} counts upward, and was read as x. If it numbers the rows, choose the other two.`);
  return columns;
}

/** `Point 7` is a name, but the number in `Field 3.5` may be x. */
function refuseNumberInLabel(body: readonly TableRow[], columns: readonly number[]): void {
  const labelOf = ({ cells }: TableRow): string | undefined =>
    [cells[columns[0] - 1], cells[columns[1] + 1]].find((cell) => cell && NUMBER_IN_LABEL.test(cell));
  const row = columns.length === 2 && body.find(labelOf);
  if (row)
    throw new AmbiguousTable(
      `On line ${row.line}, the label ${quoted(labelOf(row)!)} ends in a number, which may be a coordinate. If so, put a separator before it. If not, choose the columns.`,
      [wayWith(columns)],
    );
}

function countsRows(body: readonly TableRow[], column: number): boolean {
  const start = body[0].cells[column] === '0' ? 0 : 1;
  return (
    body.length >= MIN_COUNTING_ROWS &&
    body.slice(0, MOST_COUNTING_ROWS).every(({ cells }, i) => cells[column] === String(start + i))
  );
}

function checkOrder({ line, cells }: TableRow, columns: readonly number[], notes: string[]): void {
  const names = columns.map((column) => cells[column] ?? '');
  const misplaced = names.findIndex((name, axis) => (axisNamed(name) ?? axis) !== axis);
  if (misplaced >= 0) {
    throw new AmbiguousTable(
      `The header on line ${line} has ${quoted(names[misplaced])} where ${AXES[misplaced]} would be. Name x and y, or choose the columns.`,
      [wayWith(columns)],
    );
  }
  notes.push(`Read ${names.map((name, axis) => `${quoted(name)} as ${AXES[axis]}`).join(', ')}.`);
}
