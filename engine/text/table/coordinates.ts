import { about, CyclideError } from '../../error';
import { AXES, type Vector } from '../../numeric/vector';
import { readNumber } from '../number';
import { numeralOf, plainSigns, type DecimalMark, type Numeral } from '../numeral';
import { quoted } from '../quoting';
import type { TableLayout } from './layout';
import { AmbiguousTable, DECIMAL_MARKS, type Separator } from './options';

interface Cell {
  readonly line: number;
  readonly axis: number;
  readonly text: string;
  readonly numeral?: Numeral;
}

/** Formulas are read far more slowly than numerals, so a table has only so many characters of them. */
const MAX_FORMULA_TEXT = 500_000;

/** What a formula would work out, although a spreadsheet means something else by it. */
const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/^\([\d.,' ]+\)$/, 'may be a negative number, as accountants write it. Write it with or without a minus sign.'],
  [/^[\d.,' ]+-$/, 'has its minus sign at the end. Put it first.'],
  [
    /^\d+(?:-\d+|[-/.]\d+[-/.]\d+|\/(?:19|20)\d\d|:\d+)$|^0\d\/\d+$/,
    'looks like a date, a time or a range, not a number.',
  ],
];

const placeOf = ({ line, axis }: Cell): string => `Line ${line}, ${AXES[axis]}`;
const hasTwoValues = ({ numeral }: Cell): boolean =>
  numeral?.point !== undefined && numeral.comma !== undefined && numeral.point !== numeral.comma;

/** The numbers of a table, all read with one decimal mark wherever that matters. */
export function coordinatesOf(
  { body, columns }: TableLayout,
  separator: Separator,
  chosen: DecimalMark | undefined,
  notes: string[],
): { points: Vector[]; decimal: DecimalMark } {
  const rows = body.map(({ line, cells }) =>
    columns.map((column, axis): Cell => ({ line, axis, text: cells[column], numeral: numeralOf(cells[column]) })),
  );
  const cells = rows.flat();
  if (cells.reduce((sum, { numeral, text }) => sum + (numeral ? 0 : text.length), 0) > MAX_FORMULA_TEXT)
    throw new CyclideError(`The table has more than ${MAX_FORMULA_TEXT} characters that are not plain numbers.`);
  const decimal = chosen ?? decimalMarkOf(cells, separator, notes);
  const points = rows.map((row) => row.map((cell) => valueOf(cell, decimal)));

  const unusual = [cells.find(({ numeral }) => numeral?.isGrouped), cells.find(({ text }) => /\d[°º˚]$/.test(text))];
  for (const cell of unusual)
    if (cell) notes.push(`${placeOf(cell)}: read ${quoted(cell.text)} as ${valueOf(cell, decimal)}.`);
  return { points, decimal };
}

/** `1,234` and `1.234` are settled by the table's other numbers, or else refused. */
function decimalMarkOf(cells: readonly Cell[], separator: Separator, notes: string[]): DecimalMark {
  const [point, comma] = DECIMAL_MARKS.map((mark, i) =>
    cells.find(({ numeral }) => numeral?.[mark] !== undefined && numeral[DECIMAL_MARKS[1 - i]] === undefined),
  );
  const mark = comma && !point ? 'comma' : 'point';
  const witness = point && comma ? undefined : (point ?? comma);
  const open = cells.filter(hasTwoValues);
  const asThousands = open.find(({ text }) => text.includes(mark === 'point' ? ',' : '.'));
  const showsThousands = cells.some(({ numeral }) => numeral?.isGrouped) || (separator === 'comma' && mark === 'point');
  const doubtful = point && comma ? open[0] : witness && showsThousands ? undefined : asThousands;
  if (doubtful) throw eitherWay(doubtful);
  const mayBeGrouped = !witness && (separator === 'semicolon' || separator === 'tab');
  const hasWholeNumbers = mayBeGrouped && cells.some(({ text }) => /^[-−]?\d{1,3}$/.test(text));
  // A program that writes 1.200 for 1.2 does not write 5 for 5.000.
  const padded = hasWholeNumbers && open.find(({ text }) => text.endsWith('0'));
  if (padded) throw eitherWay(padded);

  const example = asThousands ?? open[0];
  const reading = example && `${placeOf(example)}: read ${quoted(example.text)} as ${example.numeral![mark]}`;
  if (point && comma) {
    const [first, second] = [point, comma].map(({ text, line }) => `${quoted(text)} on line ${line}`);
    notes.push(`Read both decimal points and decimal commas, as in ${first} and ${second}.`);
  } else if (example && witness && (asThousands || mark === 'comma')) {
    notes.push(`${reading}, since ${quoted(witness.text)} on line ${witness.line} shows a decimal ${mark}.`);
  } else if (example && mayBeGrouped && (hasWholeNumbers || separator === 'semicolon')) {
    notes.push(`${reading}. If it is ${example.numeral!.comma}, choose the decimal comma.`);
  }
  return mark;
}

function eitherWay(cell: Cell): AmbiguousTable {
  const { point, comma } = cell.numeral!;
  return new AmbiguousTable(
    `${placeOf(cell)}: ${quoted(cell.text)} is ${comma} with a decimal comma, and ${point} with a decimal point. Choose the decimal mark.`,
    [
      { label: `Read it as ${comma}`, options: { decimal: 'comma' } },
      { label: `Read it as ${point}`, options: { decimal: 'point' } },
    ],
  );
}

function valueOf(cell: Cell, decimal: DecimalMark): number {
  const { numeral, text } = cell;
  const value = numeral?.[decimal] ?? numeral?.point ?? numeral?.comma;
  if (Number.isFinite(value)) return value!;
  return about(placeOf(cell), () => {
    if (!text) throw new CyclideError('the cell is empty.');
    if (!numeral) return formulaValue(text);
    throw new CyclideError(`${quoted(text)} is too large.`);
  });
}

function formulaValue(text: string): number {
  const plain = plainSigns(text);
  const lookalike = LOOKALIKES.find(([pattern]) => pattern.test(plain));
  if (lookalike) throw new CyclideError(`${quoted(text)} ${lookalike[1]}`);
  // "1 -2" is two numbers that were not told apart.
  if (/\d [-+]\d/.test(plain)) throw new CyclideError(`${quoted(text)} is not one number.`);
  try {
    return readNumber(text);
  } catch (error) {
    throw error instanceof CyclideError ? new CyclideError(`${quoted(text)} is not a number.`) : error;
  }
}
