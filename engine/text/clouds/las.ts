import { CyclideError } from '../../error';
import type { Vector } from '../../numeric/vector';
import { binaryStream, cutOff, type NumberType } from './number-stream';

/** Where the header keeps each field, in the ASPRS's LAS 1.0 to 1.4. */
const AT = { minor: 25, start: 96, format: 104, length: 105, count: 107, scale: 131, offset: 155, longCount: 247 };
const SHORTEST_HEADER = 227;
const SHORTEST_RECORD = 20;
/** LASzip sets these in the record's format. */
const COMPRESSED_BITS = 0xc0;
/** All that a double holds, so that 512000.12 is not 512000.12000000005. */
const DIGITS = 15;

const LAZ_REFUSAL = 'It is a LAZ file, which is compressed. Unpack it to LAS, as laszip and CloudCompare do.';

/** The points of a LAS file. Every kind of record starts with x, y and z, as whole numbers to scale and shift. */
export function* lasPoints(bytes: Uint8Array): Generator<Vector> {
  const field = (at: number, type: NumberType): number => binaryStream(bytes.subarray(at), true)(type);
  if (field(AT.format, 'U1') & COMPRESSED_BITS) throw new CyclideError(LAZ_REFUSAL);
  const [start, length] = [field(AT.start, 'U4'), field(AT.length, 'U2')];
  const count = (field(AT.minor, 'U1') >= 4 && field(AT.longCount, 'U8')) || field(AT.count, 'U4');
  const [scale, offset] = [AT.scale, AT.offset].map((at) => [0, 8, 16].map((step) => field(at + step, 'F8')));
  if (start < SHORTEST_HEADER || length < SHORTEST_RECORD || scale.includes(0))
    throw new CyclideError('Its LAS header is damaged.');
  if (start + count * length > bytes.length) throw cutOff();

  const view = new DataView(bytes.buffer, bytes.byteOffset + start, count * length);
  for (let at = 0; at < view.byteLength; at += length)
    yield scale.map((unit, i) => Number((view.getInt32(at + 4 * i, true) * unit + offset[i]).toPrecision(DIGITS)));
}
