import { CyclideError } from '../error';

export interface Decoded {
  readonly text: string;
  /** The bytes were not Unicode, and no file says which code page it is in. */
  readonly isGuessed: boolean;
}

/** What 0x80 to 0x9f mean in Windows-1252. Node.js 20 decodes them as Latin-1, which loses the dashes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** Enough of a file's start to tell what kind it is. */
const OPENING = 1024;
/** Random bytes have a share of 0.1, and text has at most a stray one. */
const MAX_CONTROL_SHARE = 0.05;

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean => start.every((byte, i) => bytes[i] === byte);

/** The text of a file as people save it: UTF-8, 16 or 32, with or without a byte-order mark, else Windows-1252. */
export function decode(source: string | Uint8Array): Decoded {
  const { text, isGuessed } = typeof source === 'string' ? { text: source, isGuessed: false } : fromBytes(source);
  // Some editors add a mark to a file that has one, and DOS programs end theirs with Ctrl+Z.
  return { text: text.slice(0, text.endsWith('\x1a') ? -1 : undefined).replace(/^\uFEFF+/, ''), isGuessed };
}

export const decodeText = (source: string | Uint8Array): string => decode(source).text;

/** The first lines of a file that may not be text, to tell its kind by. */
export const decodeStart = (bytes: Uint8Array): string =>
  fromUnicode(bytes.subarray(0, 4 * OPENING))?.replace(/^\uFEFF+/, '') ??
  fromWindows1252(bytes.subarray(0, 4 * OPENING));

function fromBytes(bytes: Uint8Array): Decoded {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))
    throw new CyclideError('The file is a workbook or an archive, not text. Save a table as CSV, or copy its cells.');
  const unicode = fromUnicode(bytes);
  const text = unicode ?? fromWindows1252(bytes);
  const opening = text.slice(0, OPENING);
  const controls = opening.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (controls > 2 + MAX_CONTROL_SHARE * opening.length) throw new CyclideError('The file is not text.');
  return { text, isGuessed: unicode === undefined };
}

function fromUnicode(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return fromUtf32(bytes, true);
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return fromUtf32(bytes, false);
  if (startsWith(bytes, 0xff, 0xfe) || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if (startsWith(bytes, 0xfe, 0xff) || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function fromUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = new Uint32Array(bytes.length >> 2).map((_, i) => view.getUint32(4 * i, littleEndian));
  return textOf(points);
}

/** Whatever is valid UTF-8 stays so, since a file that was edited on two systems has both. */
function fromWindows1252(bytes: Uint8Array): string {
  const points = new Uint32Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    const following = byte < 0xc2 || byte > 0xf4 ? 0 : byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
    let [point, found] = [byte & (0x3f >> following), 0];
    while (found < following && bytes[at + found + 1] >> 6 === 2) point = (point << 6) | (bytes[at + ++found] & 0x3f);
    if (found && found === following && point > 0x7f) at += found;
    else point = byte >> 5 === 4 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte;
    points[count++] = point;
  }
  return textOf(points.subarray(0, count));
}

function textOf(codePoints: Uint32Array): string {
  const valid = codePoints.map((point) => (point > 0x10ffff ? 0xfffd : point));
  // In slices, since a call takes only so many arguments.
  const slice = 8192;
  let text = '';
  for (let at = 0; at < valid.length; at += slice)
    text += Reflect.apply(String.fromCodePoint, undefined, valid.subarray(at, at + slice));
  return text;
}
