import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OBJLoader } from 'three/examples/jsm/loaders/OBJLoader.js';
import { afterEach, beforeEach, expect, inject, it, vi } from 'vitest';
import { PLAYER_FILE } from '../../../app/build/built-files';
import { exportGraph } from '../../../app/cli/export';
import { graphInPage } from '../../../engine/document/html-page';
import { readStl, SOUND, survey } from '../../support/solids';

const NODES = [
  { id: 'ring', type: 'cyclide.torus', inputs: { major: 4, minor: 1 }, view: { visible: true } },
  { id: 'cut', type: 'standard.plane', inputs: { normal: [0, 0, 1], distance: 0 } },
  { id: 'section', type: 'meet.intersect', inputs: { entities: [{ from: 'ring' }, { from: 'cut' }] } },
  { id: 'horns', type: 'cyclide.horned', view: { visible: false } },
  { id: 'bad', type: 'quadric.ellipsoid', inputs: { radii: [1, 0, 1] }, view: { visible: false } },
];

let [folder, graph, messages] = ['', '', ''];
const at = (name: string) => join(folder, name);

// The real player takes a whole build, and the browser tests run it.
vi.mock('../../../app/build/built-app', () => ({ builtApp: async () => folder }));

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'cyclide-'));
  [graph, messages] = [at('graph.json'), ''];
  writeFileSync(graph, JSON.stringify({ format: 'cyclide-graph', version: 1, nodes: NODES }));
  vi.spyOn(console, 'error').mockImplementation((line) => void (messages += line));
});
afterEach(() => rmSync(folder, { recursive: true }));

it('writes a node in the format of the extension', () => {
  const args = ['export', graph, '--node', 'ring', '--out', at('ring.STL')];
  const { status, stderr } = spawnSync(process.execPath, [inject('cli'), ...args], {
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([0, '']);
  const { faults, volume } = survey(readStl(readFileSync(at('ring.STL'))));
  expect(faults).toEqual(SOUND);
  expect(volume / (8 * Math.PI ** 2)).toBeCloseTo(1, 2);
});

it('writes what the graph shows, and says what the format leaves out', async () => {
  expect(await exportGraph(graph, { out: at('all.obj'), quality: 'draft' })).toBe(0);
  expect(await exportGraph(graph, { out: at('coarse.obj'), quality: 'coarse' })).toBe(0);
  expect(readFileSync(at('coarse.obj'), 'utf8')).toBe(readFileSync(at('all.obj'), 'utf8'));
  const { children } = new OBJLoader().parse(readFileSync(at('all.obj'), 'utf8'));
  expect(children.map(({ name }) => name)).toEqual(['ring', 'section']);
  expect(await exportGraph(graph, { out: at('all.svg') })).toBe(0);
  expect(messages).toContain('Left out: ring is a torus');
});

it('puts the whole graph into the built player', async () => {
  writeFileSync(at(PLAYER_FILE), '<script type="application/json" id="cyclide-graph"></script>');
  expect(await exportGraph(graph, { out: at('page.html') })).toBe(0);
  expect(JSON.parse(graphInPage(readFileSync(at('page.html'), 'utf8'))!).nodes).toEqual(NODES);
});

it('cuts to the ball that is asked for', async () => {
  await exportGraph(graph, { node: ['cut'], out: at('cut.stl'), radius: '5', center: '7,0,3' });
  for (const [x, y] of survey(readStl(readFileSync(at('cut.stl')))).rim) expect(Math.hypot(x - 7, y)).toBeCloseTo(4, 5);
  expect(messages).toContain('radius 5');
});

it('has status 1 if a node failed, and still writes the others', async () => {
  expect(await exportGraph(graph, { node: ['bad'], out: at('none.csv') })).toBe(1);
  expect(await exportGraph(graph, { node: ['bad', 'ring'], out: at('some.csv') })).toBe(1);
  expect(messages).toContain('bad: error: radii');
  expect(readdirSync(folder).sort()).toEqual(['graph.json', 'some.csv']);
});

it.each([
  [{ out: 'a.png' }, /must be one of .stl.*in the app/],
  [{ out: 'missing/a.stl' }, /folder does not exist/],
  [{ out: 'a.stl', node: ['nobody'] }, /has no node "nobody"/],
  [{ out: 'a.stl', node: ['ring', 'section'] }, /section is .*STL holds only surfaces/],
  [{ out: 'a.html', node: ['ring'] }, /--node does not apply/],
  [{ out: 'a.stl', quality: 'best' }, /draft, normal, fine/],
  [{ out: 'a.stl', radius: 'wide' }, /radius must be a number/],
  [{ out: 'a.stl', radius: '1', center: '1,,2' }, /two or three numbers/],
])('refuses %j, and writes nothing', async (options, message) => {
  await expect(exportGraph(graph, { ...options, out: at(options.out) })).rejects.toThrow(message);
  expect(readdirSync(folder)).toEqual(['graph.json']);
});

it('leaves the old file as it was when it is interrupted', async () => {
  writeFileSync(at('horns.stl'), 'old');
  const others = process.listeners('SIGINT');
  const running = exportGraph(graph, { node: ['horns'], out: at('horns.stl'), quality: 'fine' });
  const interrupt = process.listeners('SIGINT').find((listener) => !others.includes(listener))!;
  setTimeout(() => interrupt('SIGINT'), 100);
  expect(await running).toBe(130);
  expect([readdirSync(folder).sort(), readFileSync(at('horns.stl'), 'utf8')]).toEqual([
    ['graph.json', 'horns.stl'],
    'old',
  ]);
});
