import { CyclideError } from '../../error';
import { counted, quoted } from '../quoting';
import { COMMENT } from './cells';
import type { Line } from './lines';

// A program's log has labels among its numbers: `Field: 3, 0, 0`, or `x:3,y:0,z:0`.

/** As a serial monitor or a logger puts before each line. */
const TIME = /^\s*\[?(?:\d{4}-\d\d-\d\d[ T])?\d\d?:\d\d:\d\d(?:[.,]\d+)?Z?\]?(?: ->)?\s+/;
const NUMBER = String.raw`[-+−]?(?:(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?|nan)`;
const NAMED_NUMBER = new RegExp(
  String.raw`(?<![\p{L}_])(\p{L}[\p{L}\d_.]{0,30})(?: ?\([^()]{1,12}\))?["']? ?[:=]\s*(${NUMBER})`,
  'giu',
);
/** Not the digit of a name or a unit, as in `P1` or `m/s^2`. */
const LOOSE_NUMBER = /(?<![\p{L}\d^.])\.?\d[\d.]*/gu;
const LABEL = /^([^,;\t|"]{0,80}\p{L}[\d_ )\]]{0,12})[:=]( *)(?=[([]?[-+−]?(?:\.?\d|nan))/iu;
/** The colon of `2024-05-03T12:30` or `Mon 12:30` ends no label. */
const ENDS_IN_TIME = /(?:\dT|\s)\d\d?:\d\d[^\d.]$/;
const UNIT_AT_END = /(?<=\d) [\p{L}°][\p{L}/^²2]{0,6}\s*$/u;

interface Entry extends Line {
  /** What stands before the numbers. */
  readonly label: string;
  /** Each number's own name, if it has one. */
  readonly names?: string;
}

const numbersIn = (text: string): number => text.match(LOOSE_NUMBER)?.length ?? 0;

function entryOf({ line, text: whole }: Line): Entry | undefined {
  if (!/[:=]/.test(whole)) return undefined;
  const text = whole.replace(TIME, '');
  const pairs = [...text.matchAll(NAMED_NUMBER)];
  const label = text.slice(0, pairs[0]?.index);
  if (pairs.length > 1 && numbersIn(label) < 2 && !numbersIn(text.slice(label.length).replace(NAMED_NUMBER, ' '))) {
    const [names, values] = [1, 2].map((part) => pairs.map((pair) => pair[part]).join('\t'));
    return { line, text: values, label, names };
  }
  const found = LABEL.exec(text);
  if (!found || /\d\s+[-+−]?\d/.test(found[1]) || ENDS_IN_TIME.test(text.slice(0, found[0].length + 3)))
    return undefined;
  const rest = text.slice(found[0].length).replace(UNIT_AT_END, '');
  // In `A: 1 2 3` the label is a column of its own, which any table may have.
  if (numbersIn(rest) + Number(/nan/i.test(rest)) * 2 < 2 || (found[2] && !/[,;\t|]/.test(rest))) return undefined;
  return { line, text: rest.replace(/^[([](.*)[)\]]\s*$/, '$1'), label: found[1] };
}

/** The lines of a log as those of a table. Undefined unless most have labels. The numbers' own names become a header. */
export function logAsTable(all: readonly Line[], notes: string[]): { lines: Line[]; isTabbed: boolean } | undefined {
  const lines = all.filter(({ text }) => !COMMENT.test(text));
  const entries = lines.map(entryOf);
  const read = entries.filter((entry) => entry !== undefined);
  const others = lines.filter((_, i) => !entries[i]);
  const unlabelled = others.filter(({ text }) => numbersIn(text.replace(TIME, '')) > 1);
  if (read.length <= unlabelled.length) return undefined;

  const [first] = read;
  const odd =
    unlabelled[0] ??
    read.find(({ names }) => names?.toLowerCase() !== first.names?.toLowerCase()) ??
    ofAnotherSeries(read);
  if (odd) {
    const [one, other] = [odd, first].map(
      ({ line }) => `${line}, ${quoted(all.find((row) => row.line === line)!.text)}`,
    );
    throw new CyclideError(`Line ${one}, is not labelled as line ${other}, is. Keep only the lines of one kind.`);
  }
  const label = first.label.trim();
  if (/\p{L}/u.test(label)) notes.push(`Left out the label before each point, such as ${quoted(label)}.`);
  // What stands above a log may be its header.
  const above = first.names ? [{ line: first.line, text: first.names }] : all.filter(({ line }) => line < first.line);
  const remarks = others.filter(({ line }) => first.names || line > first.line);
  if (remarks.length)
    notes.push(
      `Left out ${counted(remarks.length, 'line')} with no point, from line ${remarks[0].line} (${quoted(remarks[0].text)}).`,
    );
  return { lines: [...above, ...read], isTabbed: Boolean(first.names) };
}

/** Labels are all alike, or else name one point each. Some that repeat and some that differ are several sensors'. */
function ofAnotherSeries(entries: readonly Entry[]): Entry | undefined {
  const labels = entries.map(({ label }) => label.trim().toLowerCase());
  // A word that is only numbered, as in `Sample 7`, says nothing of the series.
  const series = labels.map((label) => label.replace(/(?<!\p{L})[-+]?[\d.]+/gu, ''));
  const distinct = new Set(series).size;
  return distinct === entries.length ? undefined : entries.find((_, i) => series[i] !== series[0]);
}
