import { CyclideError } from '../../error';
import { AXES } from '../../numeric/vector';
import { quoted } from '../quoting';

/** Such as `F4` or `U1`: a float, or a signed or unsigned integer, and its bytes. */
export type NumberType = `${'F' | 'I' | 'U'}${number}`;

/** The numbers of a file, one after another. */
export type NumberStream = (type: NumberType) => number;

export const cutOff = (): CyclideError =>
  new CyclideError('The file is cut off: it ends before all that its header announces. Copy or export it again.');

const GETTERS: Readonly<Record<string, (view: DataView, at: number, isLittle: boolean) => number>> = {
  F4: (view, at, isLittle) => shortestFloat(view.getFloat32(at, isLittle)),
  F8: (view, at, isLittle) => view.getFloat64(at, isLittle),
  I1: (view, at) => view.getInt8(at),
  U1: (view, at) => view.getUint8(at),
  I2: (view, at, isLittle) => view.getInt16(at, isLittle),
  U2: (view, at, isLittle) => view.getUint16(at, isLittle),
  I4: (view, at, isLittle) => view.getInt32(at, isLittle),
  U4: (view, at, isLittle) => view.getUint32(at, isLittle),
  I8: (view, at, isLittle) => Number(view.getBigInt64(at, isLittle)),
  U8: (view, at, isLittle) => Number(view.getBigUint64(at, isLittle)),
};

export const isNumberType = (name: string): name is NumberType => Object.hasOwn(GETTERS, name);

/** The 0.1 that was stored, and not 0.10000000149, which would double the size of a saved graph. */
function shortestFloat(value: number): number {
  for (let digits = 7; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

export function binaryStream(bytes: Uint8Array, isLittle: boolean): NumberStream {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  return (type) => {
    const start = at;
    if ((at += Number(type[1])) > bytes.length) throw cutOff();
    return GETTERS[type](view, start, isLittle);
  };
}

export function textStream(bytes: Uint8Array): NumberStream {
  const words = new TextDecoder().decode(bytes).matchAll(/\S+/g);
  return () => {
    const word = words.next().value?.[0];
    if (word === undefined) throw cutOff();
    return numberOfWord(word);
  };
}

export function numberOfWord(word: string): number {
  const value = Number(word);
  if (Number.isNaN(value) && !/nan|inf|#ind/i.test(word))
    throw new CyclideError(`The file has ${quoted(word)} where a number should be.`);
  return value;
}

/** No header is longer, but for one with a novel in its comments. */
const LONGEST_HEADER = 65_536;

/** The words of each line up to the one that `last` finds, and the bytes after it. */
export function splitHeader(bytes: Uint8Array, last: RegExp): { header: string[][]; body: Uint8Array } {
  const text = Array.from(bytes.subarray(0, LONGEST_HEADER), (byte) => String.fromCharCode(byte)).join('');
  const found = last.exec(text);
  if (!found) throw cutOff();
  const end = found.index + found[0].length;
  return {
    header: text
      .slice(0, end)
      .split(/[\r\n]+/)
      .map((line) => line.trim().split(/\s+/)),
    body: bytes.subarray(end),
  };
}

export function countIn(word: string | undefined, subject: string): number {
  if (!/^\d+$/.test(word ?? '')) throw new CyclideError(`The header gives no whole number for ${subject}.`);
  return Number(word);
}

/** Where x, y and perhaps z are among the names. */
export function coordinateFields(names: readonly string[]): number[] {
  const fields = AXES.map((axis) => names.findIndex((name) => name.toLowerCase() === axis));
  if (fields[0] < 0 || fields[1] < 0)
    throw new CyclideError(`Its points have no x and y, but only ${quoted(names.join(' '))}.`);
  return fields.filter((field) => field >= 0);
}
