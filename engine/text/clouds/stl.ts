import { CyclideError } from '../../error';
import type { Vector } from '../../numeric/vector';
import { decodeStart, decodeText } from '../decode';
import { quoted } from '../quoting';
import { binaryStream, cutOff, numberOfWord } from './number-stream';

/** A title of 80 bytes, and the number of triangles. */
const HEADER_BYTES = 84;
/** A normal, three corners, and two spare bytes. */
const TRIANGLE_BYTES = 50;

const announcedLength = (bytes: Uint8Array): number =>
  bytes.length < HEADER_BYTES ? Infinity : HEADER_BYTES + TRIANGLE_BYTES * binaryStream(bytes.subarray(80), true)('U4');

/** A binary file's title may start with "solid" too, so its length is what tells. */
const isBinary = (bytes: Uint8Array): boolean => announcedLength(bytes) === bytes.length;
const isText = (start: string): boolean => /^\s*solid\b[^\0]*\b(facet\s+normal|endsolid)\b/i.test(start);

export const startsAsStl = (start: string, bytes: Uint8Array): boolean => isText(start) || isBinary(bytes);

function* binaryCorners(bytes: Uint8Array): Generator<Vector> {
  const end = announcedLength(bytes);
  if (end > bytes.length) throw cutOff();
  for (let at = HEADER_BYTES; at < end; at += TRIANGLE_BYTES) {
    const next = binaryStream(bytes.subarray(at + 12), true);
    for (let corner = 0; corner < 3; corner++) yield [next('F4'), next('F4'), next('F4')];
  }
}

function* textCorners(text: string): Generator<Vector> {
  const marks = text.matchAll(/^[ \t]*solid\b.*|\b(endsolid)\b.*|\bvertex\s+(\S+)\s+(\S+)\s+(\S+)(\s+[-+.\d]\S*)?/gim);
  let isClosed = false;
  for (const [whole, end, x, y, z, extra] of marks) {
    isClosed = Boolean(end);
    if (extra) throw new CyclideError(`The vertex ${quoted(whole)} has more than three numbers.`);
    if (x) yield [x, y, z].map(numberOfWord);
  }
  if (!isClosed) throw new CyclideError('The file is cut off: it ends before "endsolid". Copy or export it again.');
}

/** The corners of an STL file's triangles, each once, although the file repeats it for every triangle that has it. */
export function* stlPoints(bytes: Uint8Array): Generator<Vector> {
  const asText = !isBinary(bytes) && isText(decodeStart(bytes));
  const seen = new Set<string>();
  for (const corner of asText ? textCorners(decodeText(bytes)) : binaryCorners(bytes))
    if (seen.size < seen.add(corner.join()).size) yield corner;
}
