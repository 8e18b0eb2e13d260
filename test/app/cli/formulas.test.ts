import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, inject, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'cyclide-'));
afterAll(() => rmSync(folder, { recursive: true }));

const graph = join(folder, 'graph.json');
const nodes = [
  { id: 'r', type: 'input.number', label: 'Tube radius', inputs: { value: 1.2 } },
  { id: 'big', type: 'input.number', label: 'R', inputs: { value: 4 } },
  { id: 'ring', type: 'cyclide.torus', inputs: { major: { from: 'big' }, minor: { from: 'r' } } },
  { id: 'sizes', type: 'input.range', inputs: { start: 1, end: { from: 'big' }, count: 3 } },
  { id: 'squares', type: 'input.expression', inputs: { expression: 'a^2 - b^2' } },
  { id: 'oval', type: 'extract.equation', inputs: { equation: 'x^2 + k y^2 = 4' } },
  { id: 'bad', type: 'cyclide.torus', inputs: { minor: -1 } },
];
writeFileSync(graph, JSON.stringify({ format: 'cyclide-graph', version: 1, nodes }));

const cyclide = (command: string, ...args: string[]) =>
  spawnSync(process.execPath, [inject('cli'), command, graph, ...args], { encoding: 'utf8' });

it('prints formulas as JSON, and for reading', () => {
  expect(JSON.parse(cyclide('formulas', '--node', 'ring', '--json').stdout)).toMatchObject({
    symbols: ['r', 'R'],
    polynomial: { 'x^4': '1', 'x^2*y^2': '2', 'x^2': '-2*(r**2 + R**2)', 1: '(r**2 - R**2)**2' },
    blades: { 'e1^e6': '4*R**2' },
  });
  expect(cyclide('formulas', '--node', 'sizes', '--item', '2').stdout).toBe('symbols: R\nnumber: (R + 1)/2\n');
});

it('gives its verdict on an identity', () =>
  expect(cyclide('formulas', '--node', 'squares').stdout).toMatch(
    /^symbols: a, b\n[^]*\nFalse as an identity: at a = /,
  ));

it('names an unset letter that it takes for 1', () =>
  expect(cyclide('formulas', '--node', 'oval').stderr).toBe('cyclide: oval: k has no value, so it is 1.\n'));

it('exports code, whose arguments are the sliders in the file’s order', () => {
  expect(cyclide('export', '--node', 'ring', '--out', join(folder, 'ring.py')).status).toBe(0);
  expect(readFileSync(join(folder, 'ring.py'), 'utf8')).toMatch(/def value\(x, y, z, r, R\):[^]*def blades\(r, R\):/);
});

it.each([
  [['formulas'], 2, /Name it with --node/],
  [['formulas', '--node', 'sizes'], 1, /list of 3.*Use --item N/],
  [['export', '--node', 'bad', '--out', join(folder, 'bad.c')], 1, /bad: minor/],
  [['export', '--node', 'ring', '--fix', 'r', '--out', join(folder, 'bad.stl')], 2, /--fix applies only to code/],
])('refuses %j, and writes nothing', (args, status, message) => {
  expect(cyclide(...args)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(readdirSync(folder).filter((name) => name.startsWith('bad'))).toEqual([]);
});
