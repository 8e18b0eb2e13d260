import { validateBytes } from 'gltf-validator';
import katex from 'katex';
import Papa from 'papaparse';
import { Box3, Vector3 } from 'three';
import { GLTFLoader } from 'three/examples/jsm/loaders/GLTFLoader.js';
import { OBJLoader } from 'three/examples/jsm/loaders/OBJLoader.js';
import { describe, expect, it, vi } from 'vitest';
import { Graph } from '../../../../engine/document/graph';
import { runInSlices } from '../../../../engine/numeric/scheduler';
import { EXPORT_FORMATS } from '../../../../nodes/edits/export/formats';
import { circle, equation, meet, node, plane, point, sphere, torus, valueOf } from '../../../support/build';
import { HEAVY_GRAPHS } from '../../../support/heavy-graphs';
import { Evaluation } from '../../../../nodes/runtime/evaluation';
import { exported, SOUND, survey } from '../../../support/solids';

const { PI } = Math;
const SCENE = [torus(4, 1), meet(torus(4, 1), plane([0, 0, 1], 0)), point([1, 2, 3])];

// three's loader reports its progress on a data URI with this browser class.
vi.stubGlobal('ProgressEvent', class extends Event {});

function lengthOfLines(geometry) {
  const { position } = (geometry.index ? geometry.toNonIndexed() : geometry).attributes;
  const at = (i) => new Vector3().fromBufferAttribute(position, i);
  return Array.from({ length: position.count / 2 }, (_, i) => at(2 * i).distanceTo(at(2 * i + 1))).reduce(
    (a, b) => a + b,
  );
}

function expectScene([ring, section, dot], place) {
  expect([ring.type, section.type, dot.type]).toEqual(['Mesh', 'LineSegments', 'Points']);
  const { faults, volume } = survey(ring.geometry);
  expect(faults).toEqual(SOUND);
  expect(volume / (8 * PI ** 2)).toBeCloseTo(1, 2);
  expect(lengthOfLines(section.geometry) / (16 * PI)).toBeCloseTo(1, 2);
  expect([...dot.geometry.attributes.position.array]).toEqual(place);
  const { position, normal } = ring.geometry.attributes;
  const outermost = position.array.indexOf(position.array.reduce((a, b) => Math.max(a, b))) / 3;
  expect(normal.getX(outermost) ** 2 + normal.getY(outermost) ** 2 + normal.getZ(outermost) ** 2).toBeCloseTo(1, 4);
  expect(normal.array[Math.round(3 * outermost)]).toBeCloseTo(1, 2);
}

describe('OBJ', () => {
  it('holds surfaces, curves and points', () => {
    expectScene(new OBJLoader().parse(exported('obj', SCENE).text()).children, [1, 2, 3]);
  });

  it('keeps a label on its own line', () => {
    const text = exported('obj', point([1, 2, 3]), { name: 'a\nmtllib x\r\u2028#\\' }).text();
    const { children, materialLibraries } = new OBJLoader().parse(text);
    expect([children.map(({ name }) => name), materialLibraries]).toEqual([['a mtllib x __'], []]);
  });
});

describe.each(['gltf', 'glb'])('%s', (extension) => {
  async function loaded(calls, order = {}) {
    const { bytes } = exported(extension, calls, order);
    expect((await validateBytes(bytes)).issues).toMatchObject({ numErrors: 0, numWarnings: 0 });
    return (await new GLTFLoader().parseAsync(bytes.buffer, '')).scene;
  }

  it('is valid, with y up, colours and names', async () => {
    const name = 'é"},\\<b>';
    const { children } = await loaded(SCENE, { name });
    expectScene(children, [1, 3, -2]);
    expect(new Box3().setFromObject(children[0]).max.y).toBeCloseTo(1, 5);
    expect(children.map(({ material }) => material.color.getHexString())).toEqual(['0072b2', '0072b2', '0072b2']);
    expect(children[0].userData.name).toBe(name);
  });

  it('places a far figure by its node', async () => {
    const [ball] = (await loaded(sphere([1e6, 0, 0], 1), { model: 'cga-3d' })).children;
    expect(ball.position.x).toBeCloseTo(1e6, 3);
    expect(survey(ball.geometry).volume / ((4 / 3) * PI)).toBeCloseTo(1, 2);
  });
});

// The browser test parses a whole drawing.
describe('SVG', () => {
  const pathsOf = (text) =>
    [...text.matchAll(/ d="M([^"Z]*)Z?"/g)].map(([, steps]) =>
      steps.split('L').map((pair) => pair.split(' ').map(Number)),
    );

  it('keeps the coordinates of the plane, with y up', () => {
    const [path] = pathsOf(exported('svg', sphere([1, 2], 3), { model: 'dcga-2d' }).text());
    for (const [x, y] of path) expect(Math.hypot(x - 1, y + 2)).toBeCloseTo(3, 6);
  });

  it('lays a slanted section flat: two Villarceau circles of the major radius', () => {
    const vertices = pathsOf(exported('svg', meet(torus(5, 3), plane([-3, 0, 4], 0))).text()).flat();
    expect(vertices.length).toBeGreaterThan(100);
    for (const [x, y] of vertices)
      expect(Math.min(...[3, -3].map((centre) => Math.abs(Math.hypot(x - centre, y) - 5)))).toBeLessThan(1e-4);
  });

  it('enlarges a tiny figure by a power of ten', () => {
    const text = exported('svg', sphere([0, 0], 2e-6), { model: 'cga-2d' }).text();
    expect(text).toContain('One unit of the graph is 10000000 ');
    expect(Math.hypot(...pathsOf(text)[0][0])).toBeCloseTo(20, 4);
  });

  it.each([
    [torus(4, 1), /is a torus, and SVG holds only plane curves/],
    [meet(torus(4, 1), sphere([4, 0, 0.5], 1.5)), /Figure does not lie in a plane/],
    [[circle([0, 0, 0], [0, 0, 1], 1), circle([0, 0, 1], [0, 0, 1], 1)], /do not lie in one plane/],
  ])('refuses what is no plane curve: %#', (calls, message) => {
    expect(() => exported('svg', calls)).toThrow(message);
  });
});

describe('CSV', () => {
  const rowsOf = (calls, order = {}) =>
    Papa.parse(exported('csv', calls, order).text(), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

  it('lists the polynomial, terms and blades, with negative numbers as numbers', () => {
    const values = Object.fromEntries(rowsOf(torus(4, 1)).map(({ part, key, value }) => [`${part}: ${key}`, value]));
    expect(values).toMatchObject({
      'equation 1: x^2*y^2': 2,
      'equation 1: x^2': -34,
      'equation 1: 1': 225,
      'term: t^2': 30,
      'blade: eo1^eo2': -4,
    });
  });

  it('starts with the mark that tells Excel its encoding', () => {
    expect([...exported('csv', torus(4, 1)).bytes.slice(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  });

  it('numbers the items of a list', () => {
    expect(rowsOf(node('input.range', { start: -1, end: 1, count: 2 }))).toMatchObject([
      { item: 1, value: -1 },
      { item: 2, value: 1 },
    ]);
  });

  it.each(['=1+1', '+1', '-a', '@SUM(A1)', '\t=1', '\r\n=1', '"=1'])('makes the label %j harmless', (name) => {
    const rows = rowsOf(node('input.number'), { name });
    expect(rows.map((row) => row.name[0])).toEqual(["'"]);
  });
});

describe('LaTeX', () => {
  const formulasOf = (text) => [...text.matchAll(/\\\((.*?)\\\)/gs)].map(([, tex]) => tex);

  it.each(['dcga-3d', 'qcga-3d', 'parkin-3d'])('holds formulas that KaTeX reads, in %s', (model) => {
    const calls = [equation('x^2 + 2y^2 - 3e-7 z - 5'), node('versor.rotor'), node('input.vector')];
    const formulas = formulasOf(exported('tex', calls, { model }).text());
    expect(formulas.filter((tex) => tex.endsWith(' = 0'))).toHaveLength(1);
    for (const tex of formulas) expect(katex.renderToString(tex, { strict: 'error' })).toContain('<math');
  });

  it('writes the equation of a torus', () => {
    expect(formulasOf(exported('tex', torus(4, 1)).text())[0]).toMatch(/^\(x\^2 \+ y\^2 \+ z\^2\)\^2 .* \+ 225 = 0$/);
  });

  it.each([
    ['₁', '2081', '\\ensuremath{{}_{1}}'],
    ['∧', '2227', '\\ensuremath{\\wedge}'],
    ['θ', '03B8', '\\ensuremath{\\theta}'],
    ['中', '4E2D', '[U+4E2D]'],
  ])('keeps %s in a label, and tells pdfLaTeX how to print it', (character, code, standIn) => {
    const [preamble, body] = exported('tex', torus(4, 1), { name: `P${character}` })
      .text()
      .split('\\begin{document}');
    expect(preamble).toContain(`\\DeclareUnicodeCharacter{${code}}{${standIn}}`);
    expect(body).toContain(`{P${character}}`);
  });

  it('prints a label that looks like commands', () => {
    const name = '}\\input{x}$%^^5c\n\\)';
    const text = exported('tex', node('input.number'), { name }).text();
    const [, heading] = /^\\subsection\*\{(.*)\}$/m.exec(text)!;
    const typeset = katex.renderToString(`\\text{${heading}}`, { output: 'mathml' });
    const shown = [...typeset.matchAll(/<mtext>(.*?)<\/mtext>/g)].map(([, run]) => run).join('');
    expect(shown.replace('\u00a0', ' ')).toBe('}\\input{x}$%^^5c \\)');
    expect(text).not.toMatch(/\\input|\^\^/);
  });
});

it('reports rising progress, and stops when it is cancelled', async () => {
  const subjects = [{ id: 'a', name: 'a', color: '#000000', value: valueOf(node('cyclide.horned')) }];
  const controller = new AbortController();
  const shares: number[] = [];
  const running = runInSlices(
    EXPORT_FORMATS.stl.write({ subjects, title: '', quality: 'fine' }),
    controller.signal,
    (share) => {
      if (shares.push(share) === 5) controller.abort();
    },
  );
  await expect(running).rejects.toMatchObject({ name: 'AbortError' });
  expect(shares).toHaveLength(5);
  expect(shares[4]).toBeGreaterThan(shares[0]);
});

it('refuses 60 octics before it meshes one', () => {
  const octics = HEAVY_GRAPHS['20 octics'](3);
  const { outputs } = new Evaluation(new Graph(octics)).result(octics.nodes.at(-1).id);
  const subjects = [{ id: 'a', name: 'a', color: '#000000', value: outputs.out }];
  expect(() => {
    for (const share of EXPORT_FORMATS.stl.write({ subjects, title: '', quality: 'fine' })) if (share) return;
  }).toThrow(/over 5 million triangles/);
});
