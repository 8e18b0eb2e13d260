import { CyclideError } from '../../error';
import type { Vector } from '../../numeric/vector';
import { decodeText } from '../decode';
import { checkFileSize } from '../file-size';
import { quoted } from '../quoting';
import { checkPointCount } from '../table/lines';
import { AmbiguousTable, type TableOptions } from '../table/options';
import { noteOfMissing, readTable } from '../table/point-table';
import { numberOfWord } from './number-stream';
import { pcdPoints } from './pcd';
import { plyPoints } from './ply';

export interface PointReading {
  readonly points: Vector[];
  /** What was left out, and how anything that could be meant otherwise was read. */
  readonly notes: readonly string[];
}

/** The vertices of an OBJ file. A fourth number is a weight, and more are a colour. */
function* objPoints(bytes: Uint8Array): Generator<Vector> {
  for (const [line, numbers] of decodeText(bytes).matchAll(/^[ \t]*v(?:[ \t]+(.*))?$/gm)) {
    const words = (numbers ?? '').trim().split(/\s+/).slice(0, 3);
    if (words.length < 3)
      throw new CyclideError(`The vertex ${quoted(line)} lacks a coordinate. The file may be cut off.`);
    yield words.map(numberOfWord);
  }
}

/** By what the file starts with, whatever its name. */
function readerFor(bytes: Uint8Array, name: string): ((bytes: Uint8Array) => Iterable<Vector>) | undefined {
  const start = new TextDecoder().decode(bytes.subarray(0, 4096));
  if (/^ply\s*[\r\n]/i.test(start)) return plyPoints;
  if (/^# \.PCD|^(FIELDS|COLUMNS) .*\bx\b[^]*^(WIDTH|POINTS) /m.test(start)) return pcdPoints;
  if (
    /\.obj$/i.test(name) ||
    (/^(mtllib|[ogv]) /.test(start.replace(/^#.*$/gm, '').trimStart()) && /^v +-?[\d.]/m.test(start))
  )
    return objPoints;
  if (/\.(ply|pcd)$/i.test(name))
    throw new CyclideError(`It does not start as a ${name.slice(-3).toUpperCase()} file does.`);
  return undefined;
}

/** The points of a PLY, PCD or OBJ file. Undefined for a file of another kind. */
export function readScan(bytes: Uint8Array, name = ''): PointReading | undefined {
  checkFileSize(bytes.length);
  const reader = readerFor(bytes, name);
  if (!reader) return undefined;
  const points: Vector[] = [];
  let missing = 0;
  for (const point of reader(bytes)) {
    if (point.every(Number.isFinite)) checkPointCount(points.push(point));
    else missing++;
  }
  if (!points.length) throw new CyclideError(`The file has no points${missing ? ', but only NaN' : ''}.`);
  return { points, notes: missing ? [noteOfMissing(missing)] : [] };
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
