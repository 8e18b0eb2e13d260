import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readPointTable, readTable } from '../../../../engine/text/table/point-table';
import { between, forAll } from '../../../support/random';

function refusalOf(text) {
  try {
    return readTable(text);
  } catch (error) {
    return error;
  }
}

describe('a point table', () => {
  it.each([
    '1.5,2,3\n4,-5,6',
    '1.5 2 3\r\n\r\n4  -5 6\r\n',
    '1,5 2 3\r4 -5 6',
    '1.5\u00a02\u00a03\n4\u00a0-5\u00a06',
    '1.5 , 2 , 3;\n4 , -5 , 6; ',
    '1.5\t2\t3\n4, -5, 6',
    '1.5，2，3\n４，－5，6',
    '(1.5, 2, 3)\n(4, −5, 6)',
    'A = (1,5; 2; 3)\nB(4; –5; 6)',
    '[[1.5, 2, 3], [4, -5, 6]]',
    '[[ 1.5  2.  3. ]\n [ 4.  -5.  6. ]]',
    '3/2,sqrt(4),0.3D+01\n4e0,-5,+6 # the top',
    'My points\nX;Y;Z\n1,5;2;3\n;;\n4;-5;6',
    'name\tz\ty\tx\nA\t3\t2\t1,5\nB\t6\t-5\t4',
    'x,y,z\n"1,5",2,3\n4,-5,6',
    '"x,y,z"\n"1.5,2,3"\n"4,-5,6"',
    'sep=;\nz;x;y;\n3;1,5;2;\n6;4;-5;',
    'Y (mm) X (mm) Z (mm)\n2 1.5 3\n-5 4 6',
    'posZ,posY,posX\n3,2,1.5\n6,-5,4',
    'Y-Koordinate;X-Koordinate;Z-Koordinate\nmm;mm;mm\n2;1,5;3\n-5;4;6\nSumme;5,5;9',
    'x_err,x,y,z,note\n0.1,1.5,2,3,"two\nlines, ""quoted"""\n0.2,4,-5,6',
    '#,x,y,z\n1,1.5,2,3\n2,4,-5,6',
    '#z,y,x\n3,2,1.5\n6,-5,4',
    '# z y x\n# by hand\n3 2 1.5\n6 -5 4',
    '"x" "y" "z"\n"a b" 1.5 2 3\n"c" 4 -5 6',
    'id,east,north,up\n1,1.5,2,3\n2,4,-5,6',
    '```\n| x | y | z |\n|---|--:|:-:|\n| 1.5 | 2 | 3 |\n| 4 | -5 | 6 |\n```',
    'x,y,z\n1.5,2,3\n\uFEFFx,y,z\n4,-5,6',
    'Survey 3 of 2024\n1.5 2 3\n4 -5 6\nSource: the lab',
    'Plot of y against x\n1.5 2 3\n4 -5 6',
    'Columns x y z\n1.5 2 3\n4 -5 6',
    'Points (x, y, z)\n1.5,2,3\n4,-5,6',
    'Points in x, y and z\n1.5,2,3\n4,-5,6',
    'Scan; 12.03.2024\nRows: 2\n\nP1,1.5,2,3\nP2,4,-5,6,top',
    '2\nwater\nO 1.5 2 3\nH 4 -5 6',
    Buffer.from('Ma\xdfe\nx;y;z\n1,5;2;3\n4;\x965;6', 'latin1'),
    Buffer.from('\uFEFFx\ty\tz\r\n1,5\t2\t3\r\n4\t−5\t6\r\n', 'utf16le'),
  ])('is read from form %#', (text) =>
    expect(readPointTable(text)).toEqual([
      [1.5, 2, 3],
      [4, -5, 6],
    ]),
  );

  it.each([
    ['1,234;2,5', [1.234, 2.5], /read "1,234" as 1.234, since "2,5" on line 1 shows a decimal comma/],
    ['1.234,5;2.000', [1234.5, 2000], /read "2.000" as 2000/],
    ['"8,000",9.75', [8000, 9.75], /read "8,000" as 8000/],
    ['1\u00a0234,5 2', [1234.5, 2], /as 1234.5/],
    ["1'234.5;2", [1234.5, 2], /as 1234.5/],
    ['1.414;2', [1.414, 2], /If it is 1414, choose the decimal comma/],
    ['1.234,5', [1.234, 5], /could be one number/],
    ['1,5;2.5', [1.5, 2.5], /both decimal points and decimal commas/],
    ['x,y,height\n1,2,3', [1, 2], /Left out column 3 \("height"\)/],
    ['lat,lon\n48°,16°', [48, 16], /Read "lat" as x, "lon" as y.*read "48°" as 48/],
    ['x (mm),y (cm)\n1,2', [1, 2], /different units/],
    ['Table 1\n1 2', [1, 2], /Left out 1 line with no point: 1 \("Table 1"\)/],
    ['name,x,y\nA,1,2\nTotal,1,2', [1, 2], /Left out 1 line with no point: 3/],
  ])('says how it read %j', (text, point, note) => {
    const { points, notes } = readTable(text);
    expect(points).toEqual([point]);
    expect(notes.join(' ')).toMatch(note);
  });

  it('says when its first coordinate may only number the rows', () => {
    const text = '1,5,6\n2,7,8\n3,0,1';
    expect(readTable(text).notes).toEqual([expect.stringContaining('Column 1 counts upward')]);
    expect(readTable(text, { columns: '2,3' }).points[0]).toEqual([5, 6]);
  });

  it('tells where each point and coordinate came from, with no note on a clean table', () =>
    expect(readTable('\nY;X\n\n1,5;2\n3;4')).toEqual({
      points: [
        [2, 1.5],
        [4, 3],
      ],
      lines: [4, 5],
      separator: 'semicolon',
      decimal: 'comma',
      columns: [2, 1],
      notes: [],
    }));

  it.each([
    [
      '1,234;2',
      /Line 1, x: "1,234"/,
      [
        [1.234, 2],
        [1234, 2],
      ],
    ],
    [
      '2,5\t1.234',
      /Line 1, y: "1.234"/,
      [
        [2.5, 1234],
        [2.5, 1.234],
      ],
    ],
    [
      'x;y\n1.200;5',
      /Line 2, x: "1.200"/,
      [
        [1200, 5],
        [1.2, 5],
      ],
    ],
    [
      '1,5,2,5',
      /4 columns.*decimal commas/,
      [
        [1, 5, 2],
        [5, 2, 5],
      ],
    ],
    [
      '1 7 8 9\n2 0 0 0\n3 0 0 0',
      /first may number the rows/,
      [
        [7, 8, 9],
        [1, 7, 8],
      ],
    ],
    [
      'x1,y1,x2,y2\n1,2,3,4',
      /"x1" and "x2"/,
      [
        [1, 2],
        [3, 4],
      ],
    ],
    ['1,5, 2', /may have decimal commas/, [[1, 5, 2]]],
    ['1,050,2', /thousands commas/, [[1, 50, 2]]],
  ])('refuses %j, and offers the ways to read it', (text, reason, firstPoints) => {
    const { message, ways } = refusalOf(text);
    expect(message).toMatch(reason);
    expect(ways.map(({ options }) => readTable(text, options).points[0])).toEqual(firstPoints);
  });

  it.each([
    ['1,2,3\n4,5', /Line 2 has 2 columns/],
    ['1,2,3\n4,five,6', /Line 2, y: "five"/],
    ['4,five,6', /Line 1, y/],
    ['a,2\n3,4', /Line 1, x/],
    ['NaN,2\n3,4', /Line 1, x/],
    ['A\tabout 1.5\t2\nB\t3\t4\nC\t5\t6', /Line 1/],
    ['1,2,3mm', /Line 1, z: "3mm"/],
    ['1,,3', /Line 1, y: the cell is empty/],
    ['1\t2\t3\n4\t\t6', /Line 2, y: the cell is empty/],
    ['x y z w\n1 2 3 4\n5 7 8', /Line 3 has 3 columns/],
    ['1,2\nEND\n3,4', /Line 2/],
    ['x,y,z\n#DIV/0!,2,3\n4,5,6', /Line 2, x/],
    ['x;y\n1;2\n#NV;3', /Line 3, x: "#NV"/],
    ['x,y,z\n(4),2,3', /negative/],
    ['(1,5);(2,5)', /negative/],
    ['x,y\n2-,1', /minus sign at the end/],
    ['x,y\n2024-01-05,1', /date/],
    ['1e999,2', /too large/],
    ['1,5,2,5,3,5', /decimal commas/],
    ['x,y\n1,5,2,5', /Line 2 has 4 columns.*decimal commas/],
    ['x,z\n1,2', /no column y/],
    ['y,t\n1,2', /"y" where x would be/],
    ['x,y\n1,2\ny,x\n3,4', /Line 3/],
    ['1,2\ny,x\n3,4', /Line 1 is a point above the header/],
    ['x,1,2,3\ny,4,5,6', /Transpose/],
    ['1,2\n"3,4\n5,6', /Line 2 opens a quote/],
    [Buffer.from('PK\x03\x04'), /Save a table as CSV/],
    ['x,y,z', /no points/],
    ['', /no points/],
  ])('says what is wrong with %j', (text, reason) => expect(() => readTable(text)).toThrow(reason));

  it('takes columns by name or number', () => {
    expect(readTable('a,B,c\n1,2,3', { columns: 'b, 1' }).points).toEqual([[2, 1]]);
    expect(() => readTable('1,2,3', { columns: '1,4' })).toThrow('no column "4"');
    expect(() => readTable('1,2,3', { columns: '1,1' })).toThrow('different columns');
  });

  it('may have 100,000 points and 20 MB in a graph', () => {
    expect(readPointTable(`x,y\n${'1,2\n'.repeat(100_000)}`)).toHaveLength(100_000);
    expect(() => readPointTable('1,2\n'.repeat(100_001))).toThrow('limit of 100000 points');
    expect(() => readPointTable(Buffer.alloc(20e6 + 1, '\n'))).toThrow('limit of 20 MB');
    expect(() => readTable(`${'1,'.repeat(99)}1\n`.repeat(20_001), { separator: 'comma' })).toThrow('2000000 cells');
    expect(() => readTable('1,'.repeat(5001))).toThrow('Line 1 is longer than the limit');
  });

  it('gives back the points that were written, however a spreadsheet lays them out', () =>
    forAll(
      {
        points: fc.array(fc.tuple(between(-2000, 2000), between(-9, 9), between(-9, 9)), { minLength: 1 }),
        order: fc.constantFrom([0, 1], [1, 0], [0, 1, 2], [2, 0, 1]),
        mark: fc.constantFrom(',', ';', '\t', ' ', ', '),
        end: fc.constantFrom('\n', '\r\n', '\n\n'),
        title: fc.constantFrom('', 'Scan 7, left wing', '# made 2024'),
        flags: fc.array(fc.boolean(), { minLength: 4, maxLength: 4 }),
      },
      ({ points, order, mark, end, title, flags: [hasHeader, hasLabels, hasCommas, isQuoted] }) => {
        const axes = hasHeader ? order : order.toSorted();
        const cell = (text) => (isQuoted || (hasCommas && mark[0] === ',') ? `"${text}"` : text);
        const row = (label, cells) => [...(hasLabels ? [label] : []), ...cells].map(cell).join(mark);
        const header = row(
          'Name',
          axes.map((axis) => 'XYZ'[axis]),
        );
        const body = points.map((point, i) =>
          row(
            `P${i}`,
            axes.map((axis) => String(point[axis]).replace('.', hasCommas ? ',' : '.')),
          ),
        );
        expect(readPointTable([title, hasHeader ? header : '', ...body].join(end))).toEqual(
          points.map((point) => point.slice(0, order.length)),
        );
      },
      500,
    ));
});
