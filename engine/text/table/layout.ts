import { CyclideError } from '../../error';
import { counted, quoted } from '../quoting';
import { COMMENT, isNumeric, isPointLike, type TableRow } from './cells';
import { chosenColumns, numberColumns, unnamedColumns } from './columns';
import { asHeader, axisNamed, isUnit, namedColumns, unitIn } from './header';

/** Which rows are points, and which columns are their coordinates. */
export interface TableLayout {
  readonly header?: TableRow;
  readonly body: readonly TableRow[];
  readonly columns: readonly number[];
  readonly width: number;
}

const TOTAL =
  /^(?:(?:grand |sub)?totals?|sum|mean|average|summe|gesamt|mittelwert|somme|moyenne|totale|suma|итого|合计|合計):?$/i;
/** Such as "Table 1" or "Survey, 2024". */
const NUMBERED_TITLE = /^\p{L}{3}[^\t,;|]*(?: \d+|, (?:19|20)\d\d)$/u;
/** How many rows are searched for a header, and how many points tell the shape of the table. */
const SAMPLE = 100;
/** How many lines or columns a note names. */
const NAMED = 3;

const noPoints = (): CyclideError =>
  new CyclideError('The table has no points. Put one on each line, such as 1, 2, 3.');

/** `unseen` rows were taken out before. */
export function tableLayoutOf(
  all: readonly TableRow[],
  unseen: number,
  choice: string | undefined,
  notes: string[],
): TableLayout {
  const rows = all.filter(({ text }) => !COMMENT.test(text));
  // Point clouds start with their number of points, which a title or a header may follow.
  const count = rows.slice(0, SAMPLE).find(({ cells }, i) => {
    const announced = cells.length === 1 ? Number(cells[0]) : 0;
    const below = rows.length - i - 1;
    return (
      announced > 1 &&
      [below, below + unseen].some((total) => total === announced || total === announced + 1) &&
      !rows.slice(0, i).some((row) => row.cells.every(isNumeric))
    );
  });
  const uncounted = rows.filter((row) => row !== count);
  const first = Math.max(
    0,
    rows.findIndex(({ cells }) => isPointLike(cells)),
  );
  const pointLike = rows.slice(first, first + SAMPLE).filter(({ cells }) => isPointLike(cells));
  const usual = usualWidth(pointLike.length ? pointLike : rows.slice(-1));
  const named = namingHeader(all.slice(Math.max(0, all.indexOf(rows[first]) - SAMPLE / 2)), usual);
  const { header, below } = named ? belowHeader(named, uncounted) : belowTitles(uncounted, pointLike, usual);
  const body = withoutFooter(below, usual);
  if (!body.length) throw noPoints();
  refuseIfTransposed(body);

  const labelled = header && withLabelColumn(header, body);
  const width = labelled && !choice ? labelled.cells.length : Math.max(usual, labelled?.cells.length ?? 0);
  const columns = choice
    ? chosenColumns(choice, labelled, width)
    : named
      ? namedColumns(labelled!)
      : unnamedColumns(numberColumns(body, width), body, labelled, notes);
  if (named) refusePointsAbove(named, rows, columns);
  // Series side by side may differ in length.
  const filled = choice ? body.filter(({ cells }) => columns.some((column) => cells[column])) : body;
  if (!filled.length) throw noPoints();
  const layout = { header: labelled, body: filled, columns, width: labelled ? width : widthWithLabels(body, width) };
  notes.push(...omissions(layout, rows));
  return layout;
}

/** The commonest number of cells. Of two that are equally common, the first. */
function usualWidth(rows: readonly TableRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  // A title with numbers in it may be as common as the only point.
  const isPlain = (width: number): number =>
    Number(rows.some(({ cells }) => cells.length === width && cells.every(isNumeric)));
  return [...counts].sort((a, b) => b[1] - a[1] || isPlain(b[0]) - isPlain(a[0]))[0]?.[0] ?? 0;
}

/** Only some rows may have a remark after their numbers. */
function widthWithLabels(body: readonly TableRow[], width: number): number {
  const remarks = body.filter(({ cells }) => cells.length > width).map(({ cells }) => cells.slice(width));
  return remarks.length &&
    remarks.every((cells) => cells.length === 1 && /^\p{L}/u.test(cells[0]) && !isNumeric(cells[0]))
    ? width + 1
    : width;
}

/** The last of the first run of headers, since a title may name the axes too. */
function namingHeader(rows: readonly TableRow[], width: number): TableRow | undefined {
  let found: TableRow | undefined;
  for (const row of rows.slice(0, SAMPLE)) {
    if (found && isPointLike(row.cells)) break;
    if (!(found && COMMENT.test(row.text) && !COMMENT.test(found.text))) found = asHeader(row, width) ?? found;
  }
  return found;
}

function belowHeader(header: TableRow, rows: readonly TableRow[]): { header?: TableRow; below: readonly TableRow[] } {
  // Files that were joined repeat their header.
  const below = rows.filter(({ line, text }) => line >= header.line && text !== header.text);
  const units = below[0]?.cells ?? [];
  const isUnits = units.some(isUnit) && !units.some(isNumeric);
  return { header, below: below.slice(isUnits ? 1 : 0) };
}

/** A row that could be a point with a slip in it is no title, and is left to be refused. */
function belowTitles(
  rows: readonly TableRow[],
  pointLike: readonly TableRow[],
  width: number,
): { header?: TableRow; below: readonly TableRow[] } {
  const typical = pointLike.filter(({ cells }) => cells.length === width).slice(-2);
  const columns = typical.length ? numberColumns(typical, width) : Array.from({ length: width }, (_, i) => i);
  const isTitle = ({ cells, text }: TableRow): boolean => {
    const coordinates = columns.flatMap((column) => cells[column] || []);
    if (!coordinates.some(isNumeric)) return true;
    if (cells.length === 1) return false;
    if (isNumeric(cells[0]) || cells.filter(isNumeric).length >= columns.length || coordinates.every(isNumeric))
      return false;
    return cells.length !== width || (columns[0] === 0 && NUMBERED_TITLE.test(text.trim()));
  };
  const start = rows.findIndex((row) => !isTitle(row));
  if (start < 0) throw noPoints();
  const names = rows.slice(0, start).findLast(({ cells }) => !cells.every((cell) => !cell || isUnit(cell)));
  const isHeader = names?.cells.length === width && !names.cells.some(isNumeric);
  return { header: isHeader ? names : undefined, below: rows.slice(start) };
}

function withoutFooter(rows: readonly TableRow[], width: number): readonly TableRow[] {
  const isTotal = ({ cells }: TableRow): boolean => cells.some((cell) => TOTAL.test(cell));
  const isRemark = ({ cells }: TableRow): boolean =>
    (cells.length !== width || cells[0].endsWith(':')) && !cells.some(isNumeric) && /\p{L}{3}/u.test(cells[0]);
  return rows.slice(0, rows.findLastIndex((row) => !isTotal(row) && !isRemark(row)) + 1);
}

function refuseIfTransposed(body: readonly TableRow[]): void {
  const axes = body.slice(0, 4).map(({ cells }) => axisNamed(cells[0]));
  if (body.length <= 3 && axes.includes(0) && axes.includes(1) && !axes.includes(undefined))
    throw new CyclideError(
      `From line ${body[0].line}, the rows are the axes. Transpose the table, to one point a row.`,
    );
}

function refusePointsAbove(header: TableRow, rows: readonly TableRow[], columns: readonly number[]): void {
  const point = rows.find(({ line, cells }) => line < header.line && columns.every((i) => isNumeric(cells[i] ?? '')));
  if (point)
    throw new CyclideError(
      `Line ${point.line} is a point above the header on line ${header.line}. Put the header first.`,
    );
}

/** R and gnuplot give no name to a first column of labels. */
function withLabelColumn(header: TableRow, body: readonly TableRow[]): TableRow {
  const isShort = body.every(({ cells }) => cells.length === header.cells.length + 1 && !isNumeric(cells[0]));
  return isShort ? { ...header, cells: ['', ...header.cells] } : header;
}

function omissions({ header, body, columns, width }: TableLayout, rows: readonly TableRow[]): string[] {
  const some = (names: readonly string[]): string =>
    names.slice(0, NAMED).join(', ') + (names.length > NAMED ? ` and ${names.length - NAMED} more` : '');
  const kept = new Set(body);
  const lines = rows.filter((row) => !kept.has(row) && row.text !== header?.text);
  const others = Array.from({ length: width }, (_, i) => i).flatMap((i) => {
    const example = columns.includes(i) ? undefined : body.find(({ cells }) => cells[i])?.cells[i];
    return example ? `${i + 1} (${quoted(header?.cells[i] || example)})` : [];
  });
  const units = new Set(columns.flatMap((i) => unitIn(header?.cells[i] ?? '') ?? []));
  return [
    lines.length &&
      `Left out ${counted(lines.length, 'line')} with no point: ${some(lines.map(({ line, text }) => `${line} (${quoted(text)})`))}.`,
    others.length && `Left out ${others.length > 1 ? 'columns' : 'column'} ${some(others)}.`,
    units.size > 1 &&
      `The columns have different units, ${[...units].map(quoted).join(' and ')}. Nothing was converted.`,
  ].filter((note) => typeof note === 'string');
}
