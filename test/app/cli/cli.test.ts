import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, inject, it } from 'vitest';

const EXAMPLE = 'examples/torus-section.graph.json';
const cyclide = (...args) => spawnSync(process.execPath, [inject('cli'), ...args], { encoding: 'utf8' });

const scratch = mkdtempSync(join(tmpdir(), 'cyclide-'));
afterAll(() => rmSync(scratch, { recursive: true }));
function fileWith(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

describe('cyclide eval', () => {
  it('prints the named nodes as JSON', () => {
    const { status, stdout } = cyclide('eval', EXAMPLE, '--node', 'ring', '--node', 'tilt', '--json');
    const ring = {
      model: 'dcga-3d',
      form: 'ipns',
      grades: [2],
      shape: 'torus',
      blades: { 'eo1^eo2': -4 },
      polynomial: { 'x^2*y^2': 2 },
    };
    expect([status, JSON.parse(stdout)]).toMatchObject([
      0,
      { nodes: { ring: { outputs: { out: ring } }, tilt: { outputs: { out: 20 } } } },
    ]);
    expect(Object.keys(JSON.parse(stdout).nodes)).toEqual(['ring', 'tilt']);
  });

  it('prints readable text, with status 1 if a node failed', () => {
    const nodes = [
      { id: '__proto__', type: 'cyclide.torus' },
      { id: 'bad\u001b[2J', type: 'quadric.ellipsoid', inputs: { radii: [1, 0, 1] } },
    ];
    const { status, stdout } = cyclide(
      'eval',
      fileWith('half.json', JSON.stringify({ format: 'cyclide-graph', version: 1, nodes })),
    );
    expect(status).toBe(1);
    expect(stdout).toMatch(/^__proto__: torus[^]*major radius: 4[^]*bad\\u001b\[2J: error: radii: y must not be 0/);
  });

  it.each([
    [['eval', 'absent.json'], /absent.json: There is no such file/],
    [['eval', fileWith('broken.json', '{"format": ')], /not valid JSON.*line 1/],
    [['eval', EXAMPLE, '--node', 'nope'], /no node "nope"/],
    [['eval', EXAMPLE, '--jsn'], /--jsn/],
    [['eval'], /needs a graph file/],
    [['serve', '--port', 'eighty'], /--port/],
  ])('gives status 2 and the reason for a call that cannot be used (%#)', (args, reason) =>
    expect(cyclide(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(reason) }),
  );
});
