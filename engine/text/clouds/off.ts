import { CyclideError } from '../../error';
import type { Vector } from '../../numeric/vector';
import { decodeStart, decodeText } from '../decode';
import { physicalLines } from '../table/lines';
import { countIn, cutOff, numberOfWord } from './number-stream';

/** The letters before OFF announce texture coordinates, colours, normals, a weight, and a dimension other than 3. */
const KEYWORD = /^(?:ST)?C?N?C?(4?)(n?)OFF/;

export function startsAsOff(start: string): boolean {
  const bare = start.replace(/#.*/g, '').trimStart();
  return KEYWORD.test(bare) && /^\s*(\d+\s+\d+\s|BINARY)/.test(bare.replace(KEYWORD, ''));
}

function* rowsOf(text: string): Generator<{ line: number; words: string[] }, undefined> {
  for (const { line, text: row } of physicalLines(text)) {
    const words = row.replace(/#.*/, '').replace(KEYWORD, '').match(/\S+/g);
    if (words) yield { line, words };
  }
}

/** The vertices of an Object File Format mesh. Its faces are counted, so that a file that was cut off is refused. */
export function* offPoints(bytes: Uint8Array): Generator<Vector> {
  const start = decodeStart(bytes).replace(/#.*/g, '').trimStart();
  if (/^\w*OFF\s+BINARY/.test(start)) throw new CyclideError('It is a binary OFF file. Save it as text, or as PLY.');
  const [, weighted, ofAnyDimension] = KEYWORD.exec(start) ?? [];
  const rows = rowsOf(decodeText(bytes));
  const nextRow = (): { line: number; words: string[] } => {
    const { value } = rows.next();
    if (!value) throw cutOff();
    return value;
  };

  let { words: counts } = nextRow();
  const dimension = ofAnyDimension ? countIn(counts.shift(), 'the dimension') : 3;
  if (dimension !== 2 && dimension !== 3) throw new CyclideError(`Its points have ${dimension} coordinates.`);
  if (!counts.length) counts = nextRow().words;
  const [vertices, faces] = [countIn(counts[0], 'the vertices'), countIn(counts[1], 'the faces')];

  let width: number | undefined;
  for (let i = 0; i < vertices; i++) {
    const { line, words } = nextRow();
    // Colours may follow, but a row of another length is a face, or has lost a number.
    if (words.length !== (width ??= Math.max(words.length, dimension + (weighted ? 1 : 0))))
      throw new CyclideError(`Line ${line} has ${words.length} numbers, where a vertex has ${width}.`);
    const weight = weighted ? numberOfWord(words[dimension]) : 1;
    yield words.slice(0, dimension).map((word) => numberOfWord(word) / weight);
  }
  for (let i = 0; i < faces; i++) {
    const { line, words } = nextRow();
    if (!/^[1-9]\d*$/.test(words[0]) || words.length <= Number(words[0]))
      throw new CyclideError(`Line ${line} is no face, although the header announces only ${vertices} vertices.`);
  }
  // Only edges, of two numbers each, may follow.
  const extra = rows.next().value;
  if (extra && extra.words.length > 2)
    throw new CyclideError(`From line ${extra.line}, the file has more rows than its header announces.`);
}
