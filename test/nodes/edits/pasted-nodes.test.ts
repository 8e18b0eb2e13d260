import { expect, it } from 'vitest';
import { readTable } from '../../../engine/text/table/point-table';
import { pastedNodes } from '../../../nodes/edits/pasted-nodes';
import { typedNodes } from '../../../nodes/edits/typed-nodes';

it.each(['x0', 'y_0', 'z₁', 'x1', 'x2', 'x_{0}', 'size', 'max', 'zoom', 'xmax', 'radius', 'R_max', 'α', 'r2'])(
  'makes a slider of %s = 2',
  (label) => expect(typedNodes(`${label} = 2`)[0]).toMatchObject({ type: 'input.number', label, inputs: { value: 2 } }),
);

it.each(['x = 2', 'Z = 2', 'xyz = 1', 'ax = 1', 'c = x y', 'r = 1 + cos θ', 'f = x^2 + y^2 - 1', 'y = x^N', 'a = x +'])(
  'makes an equation of %s',
  (equation) => expect(typedNodes(equation)[0]).toMatchObject({ type: 'extract.equation', inputs: { equation } }),
);

it.each([
  ['d = 2r', { type: 'input.expression', label: 'd', inputs: { expression: '2r' } }],
  ['half = size', { type: 'input.expression', label: 'half' }],
  ['size/2', { type: 'input.expression' }],
  ['L = P ^ Q', { type: 'algebra.formula', label: 'L', inputs: { formula: 'P ^ Q' } }],
  ['ｒ　＝　３', { type: 'input.number', label: 'r', inputs: { value: 3 } }],
  ['１，２，３', { type: 'input.vector', inputs: { x: 1, y: 2, z: 3 } }],
  ['// ａ，ｂ', { inputs: { text: 'ａ，ｂ' } }],
  ['1, 2 - 3', { inputs: { x: 1, y: -1 } }],
])('reads %s', (text, node) => expect(typedNodes(text)[0]).toMatchObject(node));

it('reads one row as its numbers, whatever its signs, separator and decimal mark', () => {
  const values = [1.5, -2.5, 0.25, -7, 30];
  const rows = values.flatMap((x) => values.flatMap((y) => [[x, y], ...values.map((z) => [x, y, z])]));
  for (const row of rows)
    for (const separator of ['\t', ';', '; ', ' '])
      for (const mark of ',.') {
        // `30 -7` is a difference.
        if (separator === ' ' && row.slice(1).every((value) => value < 0) && !(mark === ',' && `${row}`.includes('.')))
          continue;
        const text = `${row.join(separator).replaceAll('.', mark)}\r\n`;
        expect(Object.values(pastedNodes(text)[0].inputs), text).toEqual(row);
      }
  expect(pastedNodes('1,5, 2,5, 3,5')[0].inputs).toEqual({ x: 1.5, y: 2.5, z: 3.5 });
  expect(pastedNodes('A\t1,5\t2,5')).toBe('table');
});

it('takes rows for a table, whatever its title says', () => {
  const titles = ['radius = 5', 'z = 0', 'x^2 + y^2 = 25', 'Scan (T=20 °C)', '# a = 1', 'n=2', '=== Run ==='];
  const bodies = ['x,y\n3,4\n-4,3', '3\t4\n-4\t3', 'A;3,0;4\nB;-4;3', '(3, 4)\n(-4, 3)', '3e+0 4\n-4 3e+0'];
  for (const text of titles.flatMap((title) => bodies.map((body) => `${title}\n${body}`))) {
    expect(pastedNodes(text), text).toBe('table');
    expect(`${readTable(text).points}`, text).toBe('3,4,-4,3');
  }
  for (const text of ['A = (1, 2)\nB = (3, 4)', 'x=1 y=2\nx=3 y=4', 'X = 3 mm Y = 0 mm\nX = 1 mm Y = 2 mm'])
    expect(pastedNodes(text), text).toBe('table');
});

it.each([
  ['x^2 + y^2\n = 1', ['extract.equation']],
  ['x^2 + 2 y^2 +\n 3 z^2 = 1', ['extract.equation']],
  ['x^2 + + \n y^2 = = 1', ['extract.equation']],
  ['\\begin{equation}\nx^2 + y^2 = 1\n\\end{equation}', ['extract.equation']],
  ['x^2 + y^2 = size^2\n\nsize = 3\nd = 2 size', ['extract.equation', 'input.number', 'input.expression']],
  ['some words', []],
])('makes nodes of the lines %j', (text, types) => expect(pastedNodes(text).map(({ type }) => type)).toEqual(types));
