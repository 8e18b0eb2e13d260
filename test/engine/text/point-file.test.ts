import { describe, expect, it } from 'vitest';
import { CyclideError } from '../../../engine/error';
import { readPointFile } from '../../../engine/text/clouds/point-file';

const POINTS = [
  [0.1, -2, 3],
  [4, 5.25, 6],
  [4, 5.25, 6],
];
const ROWS = [POINTS[0], [NaN, NaN, NaN], ...POINTS.slice(1)];
const file = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));
const numbers = (writer, size, values) =>
  Buffer.concat(values.map((value) => ((bytes) => (bytes[writer](value), bytes))(Buffer.alloc(size))));
const floats = (values) => numbers('writeFloatLE', 4, values);
const lines = (format) => ROWS.map(format).join('\n') + '\n';

const ply = (format, type) =>
  `ply\nformat ${format} 1.0\ncomment made up\nelement camera 1\nproperty uchar id\nelement vertex 4\nproperty uchar red\nproperty ${type} x\nproperty ${type} y\nproperty ${type} z\nelement face 1\nproperty list uchar uchar vertex_indices\nend_header\n`;
const binaryPly = (format, type, writer, size) =>
  file(ply(format, type), [7], ...ROWS.flatMap((row) => [[255], numbers(writer, size, row)]), [3, 0, 2, 3]);
const pcd = (data) =>
  `# .PCD v0.7\nVERSION 0.7\nFIELDS h x y z\nSIZE 1 4 4 4\nTYPE U F F F\nCOUNT 2 1 1 1\nWIDTH 2\nHEIGHT 2\nPOINTS 4\nDATA ${data}\n`;
/** Each field's last value repeats the one before, so LZF copies it. */
const packed = file(
  [7, ...Array(8).fill(9)],
  ...[0, 1, 2].flatMap((axis) => [[11], floats(ROWS.slice(0, 3).map((row) => row[axis])), [2 << 5, 3]]),
);

const SCANS = {
  'text.ply': file(
    ply('ascii', 'float').replaceAll('\n', '\r\n'),
    '7\n',
    lines((row) => `255 ${row.join(' ')}`),
    '3 0 2 3',
  ),
  'little.ply': binaryPly('binary_little_endian', 'float', 'writeFloatLE', 4),
  'big.ply': binaryPly('binary_big_endian', 'double', 'writeDoubleBE', 8),
  'text.pcd': file(pcd('ascii'), lines((row) => `9 9 ${row.join(' ').toLowerCase()}`).trim()),
  'binary.pcd': file(pcd('binary'), ...ROWS.flatMap((row) => [[9, 9], floats(row)])),
  'packed.pcd': file(pcd('binary_compressed'), numbers('writeUInt32LE', 4, [packed.length, 56]), packed),
};
const TEXTS = {
  'mesh.obj': file(
    '# a mesh\nmtllib a.mtl\no thing\n',
    lines((row) => `v ${row.join(' ')} 1 0 0\nvn 0 0 1`),
    'f 1 3 4\n',
  ),
  'scan.xyz': file(lines((row) => `${row.join(' ')} 255 0 0`)),
  'scan.csv': file(
    'id,x,y,z\n',
    lines((row, i) => `${i},${row}`),
  ),
};

describe('a file of points', () => {
  it.each(Object.entries({ ...SCANS, ...TEXTS }))('is read from %s, without its NaN', (name, bytes) => {
    const { points, notes } = readPointFile(bytes, name);
    expect(points).toEqual(POINTS);
    expect(notes).toContain('Left out 1 row of NaN.');
    if (name !== 'scan.xyz') expect(readPointFile(bytes, '-').points).toEqual(POINTS);
  });

  it.each(Object.entries(SCANS))('is refused wherever %s is cut off', (name, bytes) => {
    for (let length = 0; length < bytes.length; length++)
      expect(() => readPointFile(bytes.subarray(0, length), name), `${length}`).toThrow(CyclideError);
    expect(() => readPointFile(bytes.subarray(0, -2), name)).toThrow(/cut off/);
  });

  it.each(Object.entries(SCANS))('is read or refused in words with any byte of %s changed', (name, bytes) => {
    for (let at = 0; at < bytes.length; at++) {
      for (const byte of [0, 32, 57, 255]) {
        try {
          expect(readPointFile(bytes.with(at, byte), name).points.flat().every(Number.isFinite)).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(CyclideError);
        }
      }
    }
  });

  it('does not trust a header’s count', () =>
    expect(() => readPointFile(file(pcd('binary').replace('POINTS 4', 'POINTS 99999999999')), 'a.pcd')).toThrow(
      /cut off/,
    ));
});
