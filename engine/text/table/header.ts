import { CyclideError } from '../../error';
import { AXES } from '../../numeric/vector';
import { quoted } from '../quoting';
import { cellsOf, isNumeric, isPointLike, type TableRow } from './cells';
import { AmbiguousTable, SEPARATORS } from './options';

interface Naming {
  readonly column: number;
  readonly axis: number;
  /** The other words of the name, without its unit: "pos" for `Pos X (mm)`. */
  readonly rest: string;
}

const UNIT =
  /^(?:[([].{1,12}[)\]]|[nµμumcdk]?m|in|inch(?:es)?|ft|px|pt|deg|°|Å|units?|(?:milli|centi)?met(?:er|re)s?|-)$/i;
const MAX_NAME_LENGTH = 60;

export const isUnit = (cell: string): boolean => UNIT.test(cell) && !isNumeric(cell);
export const unitIn = (name: string): string | undefined => /[([]([^()[\]]+)[)\]]$/.exec(name)?.[1];

function namingsIn(cells: readonly string[]): Naming[] {
  return cells.flatMap((cell, column) => {
    if (cell.length > MAX_NAME_LENGTH || !/[xyzｘｙｚ]/i.test(cell)) return [];
    const name = cell.normalize('NFKC').replace(/(?<=.)[([].*[)\]]/, '');
    const words = name.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=[XYZ])(?=\p{Lu}\p{Ll})/gu, ' ').toLowerCase();
    const parts: string[] = words.match(/\p{L}+|\d+/gu) ?? [];
    const axes = AXES.flatMap((axis, i) => (parts.includes(axis) ? i : []));
    const rest = parts.filter((word) => word !== AXES[axes[0]] && !isUnit(word)).join(' ');
    return axes.length === 1 ? { column, axis: axes[0], rest } : [];
  });
}

/** Two axes must be named alike, so that a title such as "Plot of y, against x" is no header. */
function namedAlike(cells: readonly string[]): Naming[] {
  const namings = namingsIn(cells);
  const firstAxes = new Map(namings.toReversed().map(({ rest, axis }) => [rest, axis]));
  const shared = new Set(namings.flatMap(({ rest, axis }) => (firstAxes.get(rest) === axis ? [] : rest)));
  return namings.filter(({ rest }) => (shared.has('') ? rest === '' : shared.has(rest)));
}

/** The row as a header that names the axes, if it is one. It may be a comment, or have separators of its own. */
export function asHeader(row: TableRow, width: number): TableRow | undefined {
  if (!/[xyzｘｙｚ]/i.test(row.text) || isPointLike(row.cells)) return undefined;
  const bare = row.text.replace(/^\s*(?:#|%|\/\/)\s*(?:\w+:\s)?/, '');
  const marked = SEPARATORS.flatMap((separator) => (separator === 'space' ? [] : [cellsOf(bare, separator)]));
  const headers = [row.cells, ...marked].filter((cells) => namedAlike(cells).length);
  const words = cellsOf(bare, 'space');
  // Any sentence about x and y splits into words, so these must fit the table or be little else than the axes.
  const inWords = [words, words.slice(-width)].filter((cells, i) => {
    const { length } = namedAlike(cells);
    return length && (i ? length === width : cells.length === width || cells.length - length <= 1);
  });
  const cells =
    [...headers, ...inWords].find((cells) => cells.length === width) ??
    (/[\t,;|]/.test(bare) ? headers[0] : inWords[0]);
  return cells && { ...row, cells };
}

/** The columns of x, y and perhaps z. */
export function namedColumns({ line, cells }: TableRow): number[] {
  const alike = namedAlike(cells);
  const [xs, ys, zs] = AXES.map((_, i) => {
    const exact = alike.filter(({ axis }) => axis === i);
    return (exact.length ? exact : namingsIn(cells).filter(({ axis }) => axis === i)).map(({ column }) => column);
  });
  if (!xs.length || !ys.length) {
    const missing = xs.length ? 'y' : 'x';
    throw new CyclideError(`The header on line ${line} has no column ${missing}. Name one, or choose the columns.`);
  }
  const repeated = [xs, ys, zs].findIndex(({ length }) => length > 1);
  if (repeated < 0) return [...xs, ...ys, ...zs];
  const [first, second] = [xs, ys, zs][repeated].map((column) => quoted(cells[column]));
  const ways = [0, 1].map((i) => {
    const columns = [xs, ys, zs].flatMap((found) => found[i] ?? found[0] ?? []);
    return wayWith(columns);
  });
  throw new AmbiguousTable(
    `On line ${line}, both ${first} and ${second} could be ${AXES[repeated]}. Rename one, or choose the columns.`,
    ways,
  );
}

export function wayWith(columns: readonly number[]): AmbiguousTable['ways'][number] {
  const numbers = columns.map((column) => column + 1);
  return { label: `Use columns ${numbers.join(', ')}`, options: { columns: numbers.join(',') } };
}

/** The axis that a name is, with at most a unit beside it. */
export function axisNamed(cell: string): number | undefined {
  return namingsIn([cell]).find(({ rest }) => !rest)?.axis;
}
