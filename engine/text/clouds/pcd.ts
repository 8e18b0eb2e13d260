import { CyclideError } from '../../error';
import type { Vector } from '../../numeric/vector';
import { MAX_FILE_BYTES } from '../file-size';
import { quoted } from '../quoting';
import {
  binaryStream,
  coordinateFields,
  countIn,
  cutOff,
  isNumberType,
  splitHeader,
  textStream,
  type NumberStream,
} from './number-stream';

/** Unpacked, a cloud may be this many times the limit of a file, since most of an organised scan is NaN. */
const MOST_UNPACKED = 4 * MAX_FILE_BYTES;

/** The points of a file of the Point Cloud Library: text, binary, or binary and compressed. */
export function* pcdPoints(bytes: Uint8Array): Generator<Vector> {
  const { header, body } = splitHeader(bytes, /^DATA[ \t]+\w+[ \t]*(\r\n|\r|\n)/m);
  const entry = (key: string): string[] | undefined => header.find(([word]) => word === key)?.slice(1);
  const names = entry('FIELDS') ?? entry('COLUMNS') ?? [];
  const wanted = coordinateFields(names);
  const fields = names.map((name, i) => {
    const type = `${entry('TYPE')?.[i] ?? 'F'}${entry('SIZE')?.[i] ?? 4}`;
    if (!isNumberType(type))
      throw new CyclideError(`PCD has no type ${quoted(type)}, which the header gives to ${quoted(name)}.`);
    return { type, repeats: Math.max(1, countIn(entry('COUNT')?.[i] ?? '1', 'COUNT')) };
  });
  const count = entry('POINTS')
    ? countIn(entry('POINTS')![0], 'POINTS')
    : countIn(entry('WIDTH')?.[0], 'WIDTH') * countIn(entry('HEIGHT')?.[0] ?? '1', 'HEIGHT');

  const [format] = entry('DATA')!;
  let streams: NumberStream[];
  if (format === 'binary_compressed') {
    // Each field is stored for all the points, before the next field.
    const sizes = fields.map(({ type, repeats }) => count * repeats * Number(type[1]));
    const unpacked = unpackedBody(
      body,
      sizes.reduce((sum, size) => sum + size),
    );
    let start = 0;
    streams = sizes.map((size) => binaryStream(unpacked.subarray(start, (start += size)), true));
  } else if (format === 'ascii' || format === 'binary') {
    streams = Array(fields.length).fill(format === 'ascii' ? textStream(body) : binaryStream(body, true));
  } else throw new CyclideError(`PCD has no kind of data ${quoted(format)}.`);

  for (let i = 0; i < count; i++) {
    const row = fields.map(({ type, repeats }, field) => {
      const first = streams[field](type);
      for (let left = repeats - 1; left > 0; left--) streams[field](type);
      return first;
    });
    yield wanted.map((field) => row[field]);
  }
}

/** LZF: a byte below 32 announces that many literal bytes and one more, and any other a copy of earlier output. */
function unpackedBody(body: Uint8Array, expected: number): Uint8Array {
  const sizes = binaryStream(body, true);
  const [packedSize, size] = [sizes('U4'), sizes('U4')];
  if (body.length < 8 + packedSize) throw cutOff();
  const damaged = new CyclideError('Its compressed data is damaged, or is not what its header announces.');
  if (size < expected) throw damaged;
  if (size > MOST_UNPACKED)
    throw new CyclideError(`Unpacked, it is larger than the limit of ${MOST_UNPACKED / 1e6} MB.`);
  const [packed, plain] = [body.subarray(8, 8 + packedSize), new Uint8Array(size)];
  let [read, written] = [0, 0];
  while (read < packed.length) {
    const control = packed[read++];
    const isCopy = control >= 32;
    const length = isCopy ? (control >> 5) + 2 + (control >> 5 === 7 ? packed[read++] : 0) : control + 1;
    const back = isCopy ? ((control & 31) << 8) + packed[read++] + 1 : 0;
    if (!(back <= written && written + length <= size) || read + (isCopy ? 0 : length) > packed.length) throw damaged;
    for (const end = written + length; written < end; written++)
      plain[written] = isCopy ? plain[written - back] : packed[read++];
  }
  if (written < size) throw damaged;
  return plain;
}
