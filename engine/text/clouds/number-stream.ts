import { CyclideError } from '../../error';
import { AXES } from '../../numeric/vector';
import { quoted } from '../quoting';
import { physicalLines } from '../table/lines';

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

/** Whatever else follows a row is a remark. */
const STARTS_AS_NUMBER = /^[-+]?(\.?\d|nan|inf)/i;

/** Numbers that come in rows. In text a row is a line, so one that is too long or too short shifts no other. */
export interface RowStream {
  row<Row>(read: (next: NumberStream) => Row, mayHaveMore?: boolean): Row;
  /** Refuses rows that the header did not announce. */
  finish(): void;
}

export function binaryRows(bytes: Uint8Array, isLittle: boolean): RowStream {
  const next = binaryStream(bytes, isLittle);
  return { row: (read) => read(next), finish() {} };
}

export function textRows(bytes: Uint8Array, linesAbove: number): RowStream {
  const lines = physicalLines(new TextDecoder().decode(bytes));
  function nextLine(): { line: number; words: string[] } | undefined {
    for (let found; (found = lines.next().value);) {
      const words = found.text.match(/\S+/g);
      if (words) return { line: linesAbove + found.line, words };
    }
    return undefined;
  }
  return {
    row(read, mayHaveMore) {
      const found = nextLine();
      if (!found) throw cutOff();
      const { line, words } = found;
      const misfit = (than: string): CyclideError =>
        new CyclideError(`Line ${line} has ${than} numbers than the header declares: ${quoted(words.join(' '))}.`);
      let used = 0;
      const row = read(() => {
        if (used === words.length) throw nextLine() ? misfit('fewer') : cutOff();
        return numberOfWord(words[used++]);
      });
      if (used < words.length && !mayHaveMore && STARTS_AS_NUMBER.test(words[used])) throw misfit('more');
      return row;
    },
    finish() {
      const extra = nextLine();
      if (extra && STARTS_AS_NUMBER.test(extra.words[0]))
        throw new CyclideError(`From line ${extra.line}, the file has more rows than its header announces.`);
    },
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

/** The words of each line up to the one that `last` finds, and the bytes after it. Its one group is the line's end. */
export function splitHeader(bytes: Uint8Array, last: RegExp): { header: string[][]; body: Uint8Array } {
  const text = Array.from(bytes.subarray(0, LONGEST_HEADER), (byte) => String.fromCharCode(byte)).join('');
  const found = last.exec(text);
  if (!found) throw cutOff();
  const end = found.index + found[0].length;
  return {
    header: text
      .slice(0, end)
      .split(/\r\n|\r|\n/)
      .slice(0, found[1] ? -1 : undefined)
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
