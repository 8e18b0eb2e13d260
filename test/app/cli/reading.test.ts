import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, inject, it } from 'vitest';
import { graphNaming } from '../../support/object-names';

const cyclide = (args, input = '') =>
  spawnSync(process.execPath, [inject('cli'), ...args], { encoding: 'utf8', input });

const scratch = mkdtempSync(join(tmpdir(), 'cyclide-'));
afterAll(() => rmSync(scratch, { recursive: true }));
function fileWith(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

describe('cyclide points', () => {
  it('prints only the points on standard output, and its notes on standard error', () => {
    const file = fileWith('scan.csv', Buffer.from('Ma\xdfe\r\nY;X\r\n1,5;\x962\r\n\r\n3;4\r\n', 'latin1'));
    expect(cyclide(['points', file])).toMatchObject({
      status: 0,
      stdout: '-2,1.5\n4,3\n',
      stderr: expect.stringContaining('1 ("Maße")'),
    });
  });

  it('refuses what can be read in two ways, and names the option that settles it', () => {
    expect(cyclide(['points', '-'], '1,234;2')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/Line 1, x: "1,234"[^]*Read it as 1.234: --decimal comma/),
    });
    const { stdout } = cyclide(['points', '-', '--decimal', 'comma', '--columns', '2,1', '--json'], '1,234;2');
    expect(JSON.parse(stdout)).toMatchObject({ points: [[2, 1.234]], separator: 'semicolon', notes: [] });
  });
});

describe('the command line', () => {
  it.each([
    ['eval', 20],
    ['points', 100],
  ])('refuses to %s a file that is too large to read whole', (command, limit) => {
    const file = fileWith('huge', '');
    truncateSync(file, 5e9);
    expect(cyclide([command, file])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`limit of ${limit} MB`),
    });
  });

  it('names the letters that are unset, in the nodes that a result needs', () => {
    const nodes = [
      { id: 'sum', type: 'input.expression' },
      { id: 'other', type: 'extract.equation', inputs: { equation: 'x = q' } },
      { id: 'product', type: 'algebra.formula', inputs: { formula: '2 s c', parameters: { s: { from: 'sum' } } } },
    ];
    const file = fileWith('unset.json', JSON.stringify({ format: 'cyclide-graph', version: 1, nodes }));
    expect(cyclide(['eval', file, '--node', 'product'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('product.number: 4'),
      stderr: 'cyclide: sum: a, b have no value, so each is 1.\ncyclide: product: c has no value, so it is 1.\n',
    });
  });

  it('evaluates and exports a graph that calls everything __proto__', () => {
    const file = fileWith('proto.json', JSON.stringify(graphNaming('__proto__')));
    const { stdout } = cyclide(['eval', file, '--json']);
    expect(stdout).toContain('"call":{"outputs":{"__proto__":6}}');
    expect(stdout).toMatch(/"__proto__":\{"outputs":\{"out":\{[^{]*"shape":"circle"/);
    expect(cyclide(['export', file, '--node', '__proto__', '--out', `${file}.svg`]).status).toBe(0);
    expect(readFileSync(`${file}.svg`, 'utf8')).toContain('__proto__');
  });

  it('prints its version', () =>
    expect(cyclide(['--version']).stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version));
});
