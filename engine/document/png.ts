import { strFromU8, strToU8, Unzlib, zlibSync } from 'fflate';
import { CyclideError } from '../error';
import { checkFileSize, MAX_FILE_BYTES } from '../text/file-size';

// A graph file inside a PNG picture, as a compressed iTXt chunk. PNG specification, sections 5 and 11.3.

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** The keyword and its end, "compressed", method 0, no language and no translated keyword. */
const HEADING = strToU8('cyclide-graph\0\x01\0\0\0');
/** A chunk's length, type and checksum take four bytes each. */
const FRAMING = 12;
/** Deflate expands at most 1,032 times, so one slice overshoots the limit by a megabyte at most. */
const SLICE_BYTES = 1024;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

const crcOf = (bytes: Uint8Array): number =>
  ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 255] ^ (crc >>> 8), -1) >>> 0;
const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const startsWith = (bytes: Uint8Array, start: ArrayLike<number>): boolean =>
  Array.from(start).every((byte, i) => bytes[i] === byte);
const typeOf = (chunk: Uint8Array): string => strFromU8(chunk.subarray(4, 8), true);
const holdsGraph = (chunk: Uint8Array): boolean => typeOf(chunk) === 'iTXt' && startsWith(chunk.subarray(8), HEADING);
const damaged = (): CyclideError => new CyclideError('The graph in this picture is damaged.');

export function joinedBytes(parts: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function isPng(bytes: Uint8Array): boolean {
  return startsWith(bytes, SIGNATURE);
}

/** Each with its framing, up to and including the last. */
function* chunksOf(png: Uint8Array): Generator<Uint8Array> {
  if (!isPng(png)) throw new CyclideError('The file is not a PNG picture.');
  const view = viewOf(png);
  for (let at = SIGNATURE.length; ;) {
    const end = at + FRAMING + (at + FRAMING <= png.length ? view.getUint32(at) : 0);
    if (end > png.length) throw new CyclideError('The picture is incomplete: its file has been cut off.');
    const chunk = png.subarray(at, end);
    yield chunk;
    if (typeOf(chunk) === 'IEND') return;
    at = end;
  }
}

function graphChunk(text: string): Uint8Array {
  const word = [0, 0, 0, 0];
  const chunk = joinedBytes([word, strToU8('iTXt'), HEADING, zlibSync(strToU8(text)), word]);
  viewOf(chunk).setUint32(0, chunk.length - FRAMING);
  viewOf(chunk).setUint32(chunk.length - 4, crcOf(chunk.subarray(4, -4)));
  return chunk;
}

/** The same picture, holding this graph file in place of any that it had. */
export function withGraph(png: Uint8Array, text: string): Uint8Array<ArrayBuffer> {
  const [header, ...rest] = [...chunksOf(png)].filter((chunk) => !holdsGraph(chunk));
  return joinedBytes([SIGNATURE, header, graphChunk(text), ...rest]);
}

function inflated(packed: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((part) => {
    size += part.length;
    parts.push(part);
  });
  for (let at = 0; at < packed.length && size <= MAX_FILE_BYTES; at += SLICE_BYTES) {
    try {
      stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
    } catch {
      throw damaged();
    }
  }
  checkFileSize(size, 'The graph in this picture');
  return joinedBytes(parts);
}

/** The graph file that a picture holds. Absent if it holds none, or if the bytes are not a PNG at all. */
export function graphInPng(bytes: Uint8Array): Uint8Array | undefined {
  if (!isPng(bytes)) return undefined;
  for (const chunk of chunksOf(bytes)) {
    if (!holdsGraph(chunk)) continue;
    if (viewOf(chunk).getUint32(chunk.length - 4) !== crcOf(chunk.subarray(4, -4))) throw damaged();
    return inflated(chunk.subarray(8 + HEADING.length, -4));
  }
  return undefined;
}
