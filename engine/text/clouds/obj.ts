import { CyclideError } from '../../error';
import type { Vector } from '../../numeric/vector';
import { decodeText } from '../decode';
import { quoted } from '../quoting';
import { numberOfWord } from './number-stream';

export const startsAsObj = (start: string): boolean =>
  /^(mtllib|[ogv]) /.test(start.replace(/^#.*$/gm, '').trimStart()) && /^v +-?[\d.]/m.test(start);

/** The vertices of an OBJ file. A fourth number is a weight, and more are a colour. A backslash continues a line. */
export function* objPoints(bytes: Uint8Array): Generator<Vector> {
  const text = decodeText(bytes)
    .replace(/#.*/g, '')
    .replace(/\\[ \t]*(\r\n?|\n)(?![ \t]*v[ \t])/g, ' ');
  for (const [line, numbers] of text.matchAll(/^[ \t]*v(?:[ \t]+(.*))?$/gm)) {
    const words = (numbers ?? '').trim().split(/\s+/).slice(0, 3);
    if (words.length < 3)
      throw new CyclideError(`The vertex ${quoted(line)} lacks a coordinate. The file may be cut off.`);
    yield words.map(numberOfWord);
  }
}
