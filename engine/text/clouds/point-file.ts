import { CyclideError } from '../../error';
import type { Vector } from '../../numeric/vector';
import { decodeStart } from '../decode';
import { checkScanSize } from '../file-size';
import { AmbiguousTable, type TableOptions } from '../table/options';
import { noteOfMissing, readTable } from '../table/point-table';
import { noteOfThinning, evenSampleOf } from '../thinning';
import { lasPoints } from './las';
import { objPoints, startsAsObj } from './obj';
import { offPoints, startsAsOff } from './off';
import { otherFormatOf } from './other-formats';
import { pcdPoints } from './pcd';
import { plyPoints } from './ply';
import { startsAsStl, stlPoints } from './stl';

export interface PointReading {
  readonly points: Vector[];
  /** What was left out, and how anything that could be meant otherwise was read. */
  readonly notes: readonly string[];
}

type Reader = (bytes: Uint8Array) => Iterable<Vector>;

/** These formats have no signature that every file starts with. */
const READERS_BY_NAME: ReadonlyMap<string, Reader> = new Map([
  ['obj', objPoints],
  ['off', offPoints],
  ['stl', stlPoints],
]);

/** By what the file starts with, and only then by its name. */
function readerFor(bytes: Uint8Array, name: string): Reader | undefined {
  const start = decodeStart(bytes);
  if (/^ply\s*[\r\n]/i.test(start)) return plyPoints;
  if (/^# \.PCD|^(FIELDS|COLUMNS) .*\bx\b[^]*^(WIDTH|POINTS) /m.test(start)) return pcdPoints;
  if (start.startsWith('LASF') && start.includes('\0')) return lasPoints;
  if (startsAsStl(start, bytes)) return stlPoints;
  if (startsAsOff(start)) return offPoints;
  if (startsAsObj(start)) return objPoints;
  const refusal = otherFormatOf(bytes, name);
  if (refusal) throw new CyclideError(refusal);
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  if (/^(ply|pcd|las)$/.test(extension))
    throw new CyclideError(`It does not start as a ${extension.toUpperCase()} file does.`);
  return READERS_BY_NAME.get(extension);
}

/** The points of a scan or a mesh. Undefined for a file that may be a table. */
export function readScan(bytes: Uint8Array, name = ''): PointReading | undefined {
  const reader = readerFor(bytes, name);
  checkScanSize(bytes.length);
  if (!reader) return undefined;
  let missing = 0;
  function* finite(all: Iterable<Vector>): Generator<Vector> {
    for (const point of all) {
      if (point.every(Number.isFinite)) yield point;
      else missing++;
    }
  }
  const { kept: points, total } = evenSampleOf(finite(reader(bytes)));
  if (!total) throw new CyclideError(`The file has no points${missing ? ', but only NaN' : ''}.`);
  const notes = total > points.length ? [noteOfThinning(points.length, total, 'points')] : [];
  return { points, notes: missing ? [...notes, noteOfMissing(missing)] : notes };
}

/** A scan, or else a table. In an XYZ or a PTS file the coordinates come first, and colours or normals may follow. */
export function readPointFile(bytes: Uint8Array, name: string, options: TableOptions = {}): PointReading {
  try {
    return readScan(bytes, name) ?? readTable(bytes, options);
  } catch (error) {
    const leading =
      error instanceof AmbiguousTable &&
      /\.(xyz|pts)\w*$/i.test(name) &&
      error.ways.find((way) => way.options.columns === '1,2,3');
    if (!leading) throw error;
    return readTable(bytes, { ...options, ...leading.options });
  }
}
