import { CyclideError } from '../../error';
import type { Vector } from '../../numeric/vector';
import { MAX_SCAN_BYTES } from '../file-size';
import { quoted } from '../quoting';
import {
  binaryRows,
  binaryStream,
  coordinateFields,
  countIn,
  cutOff,
  isNumberType,
  splitHeader,
  textRows,
  type NumberStream,
  type NumberType,
} from './number-stream';

/** The name of a field that only fills a record to its length in memory. */
const PADDING = '_';

interface Field {
  readonly name: string;
  readonly type: NumberType;
  readonly repeats: number;
}

/** The points of a file of the Point Cloud Library: text, binary, or binary and compressed. */
export function* pcdPoints(bytes: Uint8Array): Generator<Vector> {
  const { header, body } = splitHeader(bytes, /^DATA[ \t]+\w+[ \t]*(\r\n|\r|\n)/m);
  const entry = (key: string): string[] | undefined => header.find(([word]) => word === key)?.slice(1);
  const names = entry('FIELDS') ?? entry('COLUMNS') ?? [];
  const wanted = coordinateFields(names);
  const fields = names.map((name, i): Field => {
    // B is a truth value, stored as a byte.
    const type = `${entry('TYPE')?.[i]?.toUpperCase().replace('B', 'U') ?? 'F'}${entry('SIZE')?.[i] ?? 4}`;
    if (!isNumberType(type))
      throw new CyclideError(`PCD has no type ${quoted(type)}, which the header gives to ${quoted(name)}.`);
    return { name, type, repeats: Math.max(Number(wanted.includes(i)), countIn(entry('COUNT')?.[i] ?? '1', 'COUNT')) };
  });
  const count = entry('POINTS')
    ? countIn(entry('POINTS')![0], 'POINTS')
    : countIn(entry('WIDTH')?.[0], 'WIDTH') * countIn(entry('HEIGHT')?.[0] ?? '1', 'HEIGHT');

  const [format] = entry('DATA')!;
  if (format === 'binary_compressed') {
    const columns = compressedColumns(body, fields, count);
    for (let i = 0; i < count; i++) yield wanted.map((field) => firstOf(fields[field], columns[field]));
    return;
  }
  if (format !== 'ascii' && format !== 'binary') throw new CyclideError(`PCD has no kind of data ${quoted(format)}.`);
  const rows = format === 'ascii' ? textRows(body, header.length) : binaryRows(body, true);
  for (let i = 0; i < count; i++) {
    const row = rows.row((next) => fields.map((field) => firstOf(field, next)));
    yield wanted.map((field) => row[field]);
  }
  rows.finish();
}

function firstOf({ type, repeats }: Field, next: NumberStream): number {
  const first = repeats && next(type);
  for (let left = repeats - 1; left > 0; left--) next(type);
  return first;
}

const damaged = (): CyclideError =>
  new CyclideError('Its compressed data is damaged, or is not what its header announces.');

/** Each field is stored for all the points, before the next field. PCL stores no padding, and some other writers do. */
function compressedColumns(body: Uint8Array, fields: readonly Field[], count: number): NumberStream[] {
  const unpacked = unpackedBody(body);
  const sizes = [false, true]
    .map((isPadded) =>
      fields.map(({ name, type, repeats }) => (name === PADDING && !isPadded ? 0 : count * repeats * Number(type[1]))),
    )
    .find((each) => each.reduce((sum, size) => sum + size) === unpacked.length);
  if (!sizes) throw damaged();
  let start = 0;
  return sizes.map((size) => binaryStream(unpacked.subarray(start, (start += size)), true));
}

/** LZF: a byte below 32 announces that many literal bytes and one more, and any other a copy of earlier output. */
function unpackedBody(body: Uint8Array): Uint8Array {
  const sizes = binaryStream(body, true);
  const [packedSize, size] = [sizes('U4'), sizes('U4')];
  if (body.length < 8 + packedSize) throw cutOff();
  if (size > MAX_SCAN_BYTES)
    throw new CyclideError(`Unpacked, it is larger than the limit of ${MAX_SCAN_BYTES / 1e6} MB.`);
  const [packed, plain] = [body.subarray(8, 8 + packedSize), new Uint8Array(size)];
  let [read, written] = [0, 0];
  while (read < packed.length) {
    const control = packed[read++];
    const isCopy = control >= 32;
    const length = isCopy ? (control >> 5) + 2 + (control >> 5 === 7 ? packed[read++] : 0) : control + 1;
    const back = isCopy ? ((control & 31) << 8) + packed[read++] + 1 : 0;
    if (!(back <= written && written + length <= size) || read + (isCopy ? 0 : length) > packed.length) throw damaged();
    for (const end = written + length; written < end; written++)
      plain[written] = isCopy ? plain[written - back] : packed[read++];
  }
  if (written < size) throw damaged();
  return plain;
}
