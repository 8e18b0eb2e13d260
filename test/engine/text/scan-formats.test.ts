import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { CyclideError } from '../../../engine/error';
import { readPointFile } from '../../../engine/text/clouds/point-file';

const POINTS = [
  [3, 0, 0],
  [0, 3.5, 0],
  [0, 0, 3],
  [2, 2, -1],
];
const FACES = [
  [0, 1, 2],
  [0, 1, 3],
  [1, 2, 3],
];
const file = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));
const floats = (values) => Buffer.from(new Float32Array(values).buffer);
const whole = (...values) => Buffer.from(new Int32Array(values).buffer);
const rows = (format, points = POINTS) => points.map((point, i) => `${format(point, i)}\n`).join('');
const plain = rows((point) => point.join(' '));
const read = (content, name = '-', options = {}) => readPointFile(file(content), name, options);

function las(points, { minor = 2, format = 1, length = 28, offset = [0, 0, 0] } = {}) {
  const header = Buffer.alloc(minor === 4 ? 375 + 54 : 227);
  header.write('LASF');
  header.set([1, minor], 24);
  header.writeUInt32LE(header.length, 96);
  header[104] = format;
  header.writeUInt16LE(length, 105);
  header.writeUInt32LE(points.length, minor === 4 ? 247 : 107);
  [0.001, 0.001, 0.001, ...offset].forEach((value, i) => header.writeDoubleLE(value, 131 + 8 * i));
  const body = Buffer.alloc(length * points.length);
  points.forEach((point, i) =>
    point.forEach((value, axis) => body.writeInt32LE(Math.round(1000 * (value - offset[axis])), length * i + 4 * axis)),
  );
  return file(header, body);
}

const binaryStl = (title) =>
  file(
    title.padEnd(80),
    whole(3),
    ...FACES.flatMap((face) => [floats([0, 0, 1, ...face.flatMap((i) => POINTS[i])]), [0, 0]]),
  );
const facet = (face) =>
  `facet normal 0 0 1\n outer loop\n${rows((i) => `  vertex ${POINTS[i].join(' ')}`, face)} endloop\nendfacet`;
const pcd = (fields, sizes, types, counts, data, points = 4) =>
  `VERSION 0.7\nFIELDS ${fields}\nSIZE ${sizes}\nTYPE ${types}\nCOUNT ${counts}\nWIDTH ${points}\nHEIGHT 1\nPOINTS ${points}\nDATA ${data}\n`;
const column = (axis) => floats(POINTS.map((point) => point[axis]));
/** LZF of literal runs only. */
const compressed = (...columns) =>
  file(
    pcd('x _ y z seen', '4 1 4 4 1', 'F U F F B', '1 4 1 1 1', 'binary_compressed'),
    whole(file(...columns).length + columns.length, file(...columns).length),
    ...columns.flatMap((bytes) => [[bytes.length - 1], bytes]),
  );
const ply = (count) =>
  `ply\nformat ascii 1.0\nelement vertex ${count}\nproperty float x\nproperty float y\nproperty float z\nend_header\n`;

const SCANS = {
  'mesh.off': file('# made up\nOFF\n4 3 0\n\n', plain, rows((face) => `3 ${face.join(' ')}`, FACES).trim()),
  'text.stl': file('solid vertex of a part\n', rows(facet, FACES), 'endsolid'),
  'binary.stl': binaryStl('made up'),
  'solid.stl': binaryStl('solid part'),
  'old.las': las(POINTS),
  'new.las': las(POINTS, { minor: 4, format: 6, length: 34, offset: [-7, 100, 0.5] }),
  'unpadded.pcd': compressed(column(0), column(1), column(2), [1, 0, 1, 1]),
  'padded.pcd': compressed(column(0), Buffer.alloc(16), column(1), column(2), [1, 0, 1, 1]),
};

describe('a scan or a mesh', () => {
  it.each(Object.entries(SCANS))('is read from %s, whatever its name', (name, bytes) => {
    for (const given of [name, '-', 'points.txt']) expect(read(bytes, given)).toEqual({ points: POINTS, notes: [] });
  });

  it.each(Object.entries(SCANS))('is refused wherever %s is cut off', (name, bytes) => {
    for (let length = 0; length < bytes.length; length++)
      expect(() => read(bytes.subarray(0, length), name), `${length}`).toThrow(CyclideError);
  });

  it.each(Object.entries(SCANS))('is read or refused in words with any byte of %s changed', (name, bytes) => {
    for (let at = 0; at < bytes.length; at++) {
      for (const byte of [0, 32, 57, 255]) {
        try {
          expect(read(bytes.with(at, byte), name).points.flat().every(Number.isFinite)).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(CyclideError);
        }
      }
    }
  });

  it.each([
    ['a.off', `OFF4 0 0\n${plain}`],
    ['a.off', `4 0 0\n${plain}`],
    ['-', `COFF\r\n4 0 0\r\n${rows((point) => `${point.join(' ')} 255 0 0 255\r`)}`],
    ['-', `4OFF\n4 0 0\n${rows((point) => `${point.map((value) => 2 * value).join(' ')} 2`)}`],
    ['-', `nOFF\n3\n4 0 0\n${plain}`],
    ['-', `# C:\\meshes\\\n${rows(([x, y, z]) => `v ${x} ${y} \\\n ${z}`)}`],
    ['-', pcd('x y spare z', '4 4 4 4', 'F F F F', '1 1 0 1', 'ascii') + plain],
    ['a.asc', `//X Y Z R G B\n4\n${rows((point) => `${point.join(' ')} 9 9 9`)}`],
  ])('is read in a rarer form (%#)', (name, text) => expect(read(text, name).points).toEqual(POINTS));

  it('keeps the digits of survey coordinates', () => {
    const points = [[512000.123, 5403000.457, 310.009]];
    expect(read(las(points, { offset: [512000, 5403000, 0] })).points).toEqual(points);
  });

  it.each([
    [`${ply(2)}1 2 3 9\n4 5 6 9\n`, /Line 8 has more numbers/],
    [`${ply(3)}1 2 3\n\n4 5\n6 7 8 9\n`.replaceAll('\n', '\r\n'), /Line 10 has fewer numbers/],
    [ply(3) + plain, /line 11.*more rows/],
    [`${pcd('x y z', '4 4 4', 'F F F', '1 1 1', 'ascii', 2)}1 2 3 9\n4 5 6\n`, /Line 10 has more numbers/],
    [`OFF\n5 1 0\n${plain}3 0 1 2\n`, /Line 7 has 4 numbers/],
    [`OFF\n3 1 0\n${plain}3 0 1 2\n`, /line 7.*more rows/],
    [`OFF\n2 1 0\n${plain}3 0 1 2\n`, /Line 5 is no face/],
    [`OFF\n3 0 0\n${plain}`, /line 6.*more rows/],
  ])('is refused where its rows do not fit its header (%#)', (text, message) =>
    expect(() => read(text)).toThrow(message),
  );

  it.each([
    ['-', las(POINTS, { format: 0x81 }), 'LAZ'],
    ['-', 'ASTM-E57\x01\0\0\0', 'E57'],
    ['-', 'glTF\x02\0\0\0', 'glTF'],
    ['a.gltf', '{"accessors": []}', 'glTF'],
    ['a.csv', zipSync({ 'xl/workbook.xml': file('') }), 'XLSX'],
    ['-', zipSync({ 'points.csv': file(plain) }), 'ZIP'],
    ['-', '  0\r\nSECTION\r\n  2\r\nENTITIES\r\n', 'DXF'],
    ['-', file([0x93], 'NUMPY'), 'NPY'],
    ['-', file([0xff, 0xd8, 0xff, 0xe0]), 'JPEG'],
    ['-', file([0x89], 'PNG\r\n'), 'PNG'],
    ['-', 'P2\n3 2\n255\n1 2 3\n4 5 6\n', 'Netpbm'],
    ['-', `# vtk DataFile Version 3.0\npoints\nASCII\nDATASET POLYDATA\nPOINTS 4 float\n${plain}`, 'VTK'],
    ['-', `2\n2\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n1 0 0 0\n0 1 0 0\n0 0 1 0\n0 0 0 1\n${plain}`, 'PTX'],
  ])('of another format is named (%#)', (name, content, format) => expect(() => read(content, name)).toThrow(format));

  it('may be a table with the name of a workbook', () => expect(read(plain, 'a.xls').points).toEqual(POINTS));
});

describe('a depth camera’s frame', () => {
  const [WIDTH, HEIGHT] = [640, 480];
  const frame = Array.from({ length: WIDTH * HEIGHT }, (_, i) => [i % WIDTH, Math.floor(i / WIDTH), 1.5]);
  const normals = ' 0.123456789012345678 0.123456789012345678 0.123456789012345678';

  it.each([
    ['a.pcd', () => file(pcd('x y z', '4 4 4', 'F F F', '1 1 1', 'binary', frame.length), floats(frame.flat()))],
    ['a.las', () => las(frame)],
    ['a.pts', () => `${frame.length}\n${rows((point) => point.join(' ') + normals, frame)}`],
    ['a.csv', () => `z,y,x\n${rows((point) => point.toReversed(), frame)}`],
  ])('is thinned evenly from %s', (name, content) => {
    const { points, notes } = read(content(), name);
    expect(notes.join()).toContain(`Thinned 307200 ${/pts|csv/.test(name) ? 'rows' : 'points'} to ${points.length},`);
    expect(Math.abs(points.length - 90_000)).toBeLessThan(2);
    // No column of pixels is lost, and no patch of the picture.
    for (const [partOf, parts] of [
      [([x]) => x, WIDTH],
      [([x, y]) => `${x >> 5} ${y >> 5}`, 300],
    ]) {
      const counts = new Map();
      for (const point of points) counts.set(partOf(point), (counts.get(partOf(point)) ?? 0) + 1);
      expect(counts.size).toBe(parts);
      expect(Math.min(...counts.values())).toBeGreaterThan((0.9 * points.length) / parts);
    }
  });

  it('is whole up to the limit', () => {
    expect(read(las(frame.slice(0, 100_000)))).toEqual({ points: frame.slice(0, 100_000), notes: [] });
    expect(read(rows(String, frame.slice(0, 100_001))).notes.join()).toContain('Thinned 100001 rows to 90000');
  });
});

describe('a log', () => {
  it.each([
    ([x, y, z]) => `Field: ${x}, ${y}, ${z}`,
    ([x, y, z]) => `Raw:${x},${y},${z}`,
    ([x, y, z]) => `mag=${x} ${y} ${z}`,
    ([x, y, z]) => `Mag (uT): ${x}; ${y}; ${z} uT`,
    ([x, y, z], i) => `P${i}: ${x}, ${y}, ${z}`,
    ([x, y, z], i) => `Sample ${i + 1}: ${x}\t${y}\t${z}`,
    ([x, y, z], i) => `12:00:0${i}.250 -> Field: ${x}, ${y}, ${z}`,
    ([x, y, z], i) => `[INFO] t=0.${i} pos: (${x}, ${y}, ${z})`,
    ([x, y, z]) => `x:${x},y:${y},z:${z}`,
    ([x, y, z]) => `Z: ${z}  X: ${x}  Y: ${y}  m/s^2`,
    ([x, y, z], i) => `Accel t=${i}, x=${x}, y=${y}, z=${z}`,
    ([x, y, z]) => `mx:${x}\tmy:${y}\tmz:${z}`,
    ([x, y, z]) => `X = ${x} mm; Y = ${y} mm; Z = ${z} mm`.replace('.', ','),
    ([x, y, z]) => JSON.stringify({ y, x, z }),
    ([x, y, z], i) => `2024-05-03T1${i >> 1}:30:0${i}Z,${x},${y},${z}`.replace(/^/, i ? '' : 'time,x,y,z\n'),
  ])('keeps all its coordinates (%#)', (format) => {
    expect(read(rows(format)).points).toEqual(POINTS);
    expect(read(`Sensor ready\n${rows(format)}`).points).toEqual(POINTS);
  });

  it.each([
    ['Acc: 1, 2, 3\nMag: 4, 5, 6\nAcc: 1, 2, 3\nMag: 4, 5, 6', /Line 2.*one kind/],
    ['x:1,y:2,z:3\nx:1,y:2\nx:1,y:2,z:3', /Line 2.*one kind/],
    ['.00, 3.00\nField: 1, 2, 3\nField: 4, 5, 6', /Line 1.*one kind/],
    ['Field 3.5, 0, 0\nField 1.5, 2, 2', /"Field 3.5" ends in a number/],
    ['3, 0, z: 1\n1, 2, z: 2', /ends in a number/],
    ['log, Field: 3, 0, 0\nlog, Field: 1, 2, 2', /ends in a number/],
  ])('is refused where it could be misread (%#)', (text, message) => expect(() => read(text)).toThrow(message));

  it('is no table with a labelled title, or with numbered names', () => {
    expect(read('Point 1, 3, 4\nPoint 2, 5, 6').points).toEqual([
      [3, 4],
      [5, 6],
    ]);
    expect(read(`Origin: 7, 7\n${rows(String)}`).points).toEqual(POINTS);
  });
});

it('reads either of two series of different lengths', () => {
  const text = 'X,Y,X,Y\n2,0,1,0\n0,2,0,1\n0,-2,,\n';
  expect(['1,2', '3,4'].map((columns) => read(text, '-', { columns }).points.length)).toEqual([3, 2]);
});
