import { about, CyclideError } from '../../engine/error';
import { readPointFile, type PointReading } from '../../engine/text/clouds/point-file';
import { MAX_SCAN_BYTES } from '../../engine/text/file-size';
import { AmbiguousTable, DECIMAL_MARKS, SEPARATORS, type TableOptions } from '../../engine/text/table/options';
import { readStart } from './input-file';
import { printable } from './printable';

export interface PointsOptions {
  readonly json?: boolean;
  readonly separator?: string;
  readonly decimal?: string;
  readonly columns?: string;
}

const NAMES_OF_MARKS = new Map(
  Object.entries({ ',': 'comma', '.': 'point', ';': 'semicolon', '|': 'bar', ' ': 'space', '\t': 'tab', '\\t': 'tab' }),
);

/** Prints a table or a scan as a Point table reads it, with the notes on standard error. */
export function printPoints(file: string, { json, separator, decimal, columns }: PointsOptions): void {
  const options = {
    separator: oneOf(SEPARATORS, 'separator', separator),
    decimal: oneOf(DECIMAL_MARKS, 'decimal', decimal),
    columns,
  };
  const reading = about(file, () => readOrSuggest(readStart(file, MAX_SCAN_BYTES + 1), file, options));
  for (const note of reading.notes) console.error(printable(`cyclide: ${file}: ${note}`));
  console.log(json ? JSON.stringify(reading) : reading.points.map((point) => point.join(',')).join('\n'));
}

function oneOf<Name extends string>(names: readonly Name[], option: string, given?: string): Name | undefined {
  if (given === undefined) return undefined;
  const name = names.find((name) => name === (NAMES_OF_MARKS.get(given) ?? given));
  if (!name) throw new CyclideError(`--${option} takes one of ${names.join(', ')}, not "${given}".`);
  return name;
}

function readOrSuggest(bytes: Uint8Array, name: string, options: TableOptions): PointReading {
  try {
    return readPointFile(bytes, name, options);
  } catch (error) {
    if (!(error instanceof AmbiguousTable)) throw error;
    const ways = error.ways.map(({ label, options }) => {
      const flags = Object.entries(options).map(([name, value]) => `--${name} ${value}`);
      return `  ${label}: ${flags.join(' ')}`;
    });
    throw new CyclideError([error.message, ...ways].join('\n'));
  }
}
