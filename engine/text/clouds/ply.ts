import { CyclideError } from '../../error';
import type { Vector } from '../../numeric/vector';
import { quoted } from '../quoting';
import {
  binaryRows,
  coordinateFields,
  countIn,
  splitHeader,
  textRows,
  type NumberStream,
  type NumberType,
} from './number-stream';

const TYPES = new Map<string, NumberType>(
  Object.entries({
    I1: 'char int8',
    U1: 'uchar uint8',
    I2: 'short int16',
    U2: 'ushort uint16',
    I4: 'int int32',
    U4: 'uint uint32',
    F4: 'float float32',
    F8: 'double float64',
  }).flatMap(([type, names]) => names.split(' ').map((name) => [name, type as NumberType] as const)),
);

interface Property {
  readonly name: string;
  readonly type: NumberType;
  /** Present for a list, which starts with its length. */
  readonly lengthType?: NumberType;
}

function typeNamed(name: string): NumberType {
  if (!TYPES.has(name)) throw new CyclideError(`PLY has no type ${quoted(name ?? '')}.`);
  return TYPES.get(name)!;
}

/** The vertices of a PLY file. Its other elements are read too, so that a file that was cut off in them is refused. */
export function* plyPoints(bytes: Uint8Array): Generator<Vector> {
  const { header, body } = splitHeader(bytes, /^end_header[ \t]*(\r\n|\r|\n|$)/m);
  const format = header.find(([word]) => word === 'format')?.[1];
  if (!/^(ascii|binary_(little|big)_endian)$/.test(format ?? ''))
    throw new CyclideError('Its header gives no format that PLY has.');
  const rows = format === 'ascii' ? textRows(body, header.length) : binaryRows(body, format === 'binary_little_endian');

  const elements: { name: string; count: number; properties: Property[] }[] = [];
  for (const [word, ...rest] of header) {
    if (word === 'element') elements.push({ name: rest[0], count: countIn(rest[1], rest[0]), properties: [] });
    if (word !== 'property') continue;
    const isList = rest[0] === 'list';
    elements.at(-1)?.properties.push({
      name: rest.at(-1)!,
      type: typeNamed(rest[isList ? 2 : 0]),
      lengthType: isList ? typeNamed(rest[1]) : undefined,
    });
  }
  for (const { name, count, properties } of elements) {
    const fields = name === 'vertex' && coordinateFields(properties.map((property) => property.name));
    const read = (next: NumberStream): number[] =>
      properties.map(({ type, lengthType }) => {
        if (!lengthType) return next(type);
        for (let left = next(lengthType); left > 0; left--) next(type);
        return 0;
      });
    for (let i = 0; properties.length && i < count; i++) {
      const row = rows.row(read, !fields);
      if (fields) yield fields.map((field) => row[field]);
    }
  }
  rows.finish();
}
