import AxeBuilder from '@axe-core/playwright';
import { expect, test as withoutEditor, type Locator, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { seededShares } from '../../engine/geometry/fit/cloud';
import { CODE_SAMPLES, differenceFrom, PLACE } from '../support/code-samples';
import { codeCases, disagreements } from '../support/typed-expressions';
import { test, type EditorPage } from './editor-page';
import { FLAT_START } from './graph-nodes';

test.use({ ...FLAT_START, permissions: ['clipboard-read', 'clipboard-write'] });

const slider = (id: string, value: number) => ({ id, type: 'input.number', inputs: { value } });
const wired = (...ids: string[]) => Object.fromEntries(ids.map((id) => [id, { from: id }]));
const sum = (id: string, expression: string, ...ids: string[]) => ({
  id,
  type: 'input.expression',
  inputs: { expression, parameters: wired(...ids) },
});
const RING = [
  slider('R', 3),
  slider('r', 1.2),
  {
    id: 'ring',
    type: 'cyclide.torus',
    inputs: { major: { from: 'R' }, minor: { from: 'r' } },
    view: { visible: false },
  },
];

const term = (page: Page, key: string): Locator => page.locator(`[data-formula="${key}"] .math .katex-html`);

async function showFormulas(editor: EditorPage, nodes: object[], id: string): Promise<void> {
  await editor.openNodes(nodes);
  await editor.select(id);
  await editor.page.getByRole('switch', { name: 'Formulas' }).click();
}

test('the switch shows formulas, which a slider’s move leaves alone, and an edit renews', async ({ editor, page }) => {
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Object.assign(window, { orders: 0 });
    Worker.prototype.postMessage = function (order) {
      if (order.id === 'ring') window.orders++;
      postMessage.call(this, order);
    };
  });
  await showFormulas(editor, RING, 'ring');
  await expect(term(page, 't^2')).toHaveText('2(R2−r2)');
  expect((await new AxeBuilder({ page }).include('.inspector').analyze()).violations).toEqual([]);

  await editor.node('R').getByRole('slider').fill('5');
  await expect(editor.field('R', 'value')).toHaveValue('5');
  await editor.select('ring');
  await editor.button('Copy the formulas as SymPy').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("'t^2': 2*(R**2 - r**2),");
  expect(await page.evaluate('orders')).toBe(1);

  await editor.inspector.getByRole('checkbox', { name: 'r', exact: true }).uncheck();
  await expect(term(page, 't^2')).toHaveText(/^2(\(R2−1.44\)|R2−2.88)$/);
  await page.getByRole('switch', { name: 'Formulas' }).click();
  await expect(editor.inspector.locator('[data-key="t^2"]')).toContainText('47.12');
});

test('an identity says that it is proved, with no switch, and a chance zero does not', async ({ editor, page }) => {
  await editor.openNodes([
    slider('a', 0.3),
    sum('always', 'sin(2a) - 2 sin(a) cos(a)', 'a'),
    sum('once', 'a - 0.3', 'a'),
  ]);
  await editor.select('always');
  await expect(page.getByTestId('identity')).toHaveText('Proved: it is zero for all values of its sliders.');
  await editor.select('once');
  await expect(page.getByTestId('identity')).toContainText('False as an identity: at a =');
});

test('a proof takes in unwired letters, and is withdrawn when a slider leaves its conditions', async ({
  editor,
  page,
}) => {
  await editor.openNodes([
    slider('a', 3),
    sum('squares', 'a^2 - b^2'),
    sum('undone', 'ln(exp(a)) - a', 'a'),
    sum('gap', 'abs(a - 2) - a + 2', 'a'),
  ]);
  const verdict = page.getByTestId('identity');
  await editor.select('squares');
  await expect(verdict).toContainText(/^False as an identity: at a = .*, b = /);
  await editor.select('undone');
  await expect(verdict).toContainText('Not proved');
  await editor.select('gap');
  await page.getByRole('switch', { name: 'Formulas' }).click();
  await expect(verdict).toContainText('Proved');
  await editor.node('a').getByRole('slider').fill('1');
  await editor.select('gap');
  await expect(verdict).toHaveText('False as an identity: at a = 1 it gives 2, not 0.');

  await editor.select('squares');
  await expect(term(page, 'value')).toHaveText('a2−b2');
  await editor.inspector.getByRole('checkbox', { name: 'b', exact: true }).uncheck();
  await expect(term(page, 'value')).toHaveText('a2−1');
});

test('a branch says where it holds, and offers to follow the sliders', async ({ editor, page }) => {
  await showFormulas(editor, [slider('a', 3), sum('gap', 'abs(a - 2)', 'a')], 'gap');
  await expect(term(page, 'value')).toHaveText('a−2');
  await expect(page.getByTestId('formula-remarks')).toContainText('It holds where');
  await editor.node('a').getByRole('slider').fill('1');
  await editor.select('gap');
  await editor.button('The sliders have moved: update').click();
  await expect(term(page, 'value')).toHaveText(/^(−a\+2|−\(a−2\))$/);
});

test('work can be cancelled, and past its limit suggests fixing a slider', async ({ editor, page }) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.context().route(/exact-worker/, (route) => held.then(() => route.continue()).catch(() => {}));
  const names = [...'abcdfghk'];
  const nodes = [...names.map((name) => slider(name, 0.1)), sum('large', `(${names.join(' + ')} + 1)^10`, ...names)];
  await showFormulas(editor, nodes, 'large');
  await expect(page.getByRole('progressbar', { name: 'Working out the formulas' })).toBeVisible();
  await editor.button('Cancel').click();
  await expect(page.getByTestId('formula-work')).toContainText('Cancelled');
  release();
  await editor.button('Try again').click();
  await expect(editor.inspector.getByRole('alert')).toContainText('Fix a slider');
  for (const name of names.slice(1)) await editor.inspector.getByRole('checkbox', { name, exact: true }).uncheck();
  await expect(term(page, 'value')).toHaveText('(a+1.7)10');
});

test('Export gives a node as code', async ({ editor, page }) => {
  await editor.openNodes(RING);
  await editor.select('ring');
  await editor.button('Export').click();
  await page.getByRole('tab', { name: 'Code' }).click();
  await page.getByLabel('Language').selectOption('C');
  await page.getByRole('dialog').getByRole('checkbox', { name: 'R', exact: true }).uncheck();
  const download = page.waitForEvent('download');
  await editor.button('Export C').click();
  expect((await download).suggestedFilename()).toMatch(/\.c$/);
  expect(await readFile(await (await download).path(), 'utf8')).toContain(
    'double value(double x, double y, double z, double r) {',
  );
});

test('a lesson shows formulas, in an exported page too', async ({ editor, page }, { outputDir }) => {
  await editor.visit('?example=lesson-11-formulas&edit');
  await editor.button('Share').click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: /HTML/ }).click();
  await (await download).saveAs(`${outputDir}/lesson.html`);
  await page.goto(pathToFileURL(`${outputDir}/lesson.html`).href);
  await expect(term(page, '1')).toHaveText('(R2−r2)2');
  await page.keyboard.press('End');
  await expect(page.getByTestId('identity')).toContainText('Proved');
});

withoutEditor('the exported GLSL compiles, and gives the graph’s numbers', async ({ page }) => {
  for (const sample of CODE_SAMPLES) {
    const code = sample.code('glsl');
    const keys = [...code.matchAll(/^ {4}.* \/\/ (\S+)$/gm)].map(([, key]) => key);
    const given = sample.sliders.map((_, i) => `given[${i + 3}]`);
    const value = sample.value === undefined ? '0.0' : `value(${['given[0], given[1], given[2]', ...given]})`;
    const source = `#version 300 es
      precision highp float;
      precision highp int;
      ${code}
      uniform float given[${given.length + 3}];
            out highp uvec4 found;
      void main() {
        int pixel = int(gl_FragCoord.x);
        found = uvec4(floatBitsToUint(pixel == 0 ? ${value} : blades(${given})[pixel - 1]));
      }`;
    const [first, ...rest] = await page.evaluate(runShader, {
      source,
      numbers: [...PLACE, ...sample.sliders],
      count: keys.length + 1,
    });
    const blades = Object.fromEntries(keys.map((key, i) => [key, rest[i]]));
    // GLSL has single precision, and asks no more than four digits of a sine.
    expect(differenceFrom(sample, { value: first, blades }), sample.name).toBeLessThan(1e-3);
  }
});

withoutEditor('the GLSL of typed expressions gives the graph’s numbers', async ({ page }) => {
  const cases = codeCases(seededShares(Number(process.env.SEED ?? 1)), 40 * Number(process.env.RUNS ?? 1), 1e-7);
  const found = [];
  for (const { graph, places } of cases) {
    const source = `#version 300 es
      precision highp float;
      ${graph.code('glsl')}
      uniform float given[6];
      out highp uvec4 found;
      void main() {
        int pixel = int(gl_FragCoord.x);
        found = uvec4(floatBitsToUint(result(given[2 * pixel], given[2 * pixel + 1])));
      }`;
    const numbers = places.flatMap(([a, b]) => [a, b]);
    found.push(...(await page.evaluate(runShader, { source, numbers, count: places.length })));
  }
  expect(disagreements(cases, found, 5e-3)).toEqual([]);
});

/** The float that a fragment shader gives at each of a row's pixels. */
function runShader({ source, numbers, count }): number[] {
  const gl = document.createElement('canvas').getContext('webgl2')!;
  const program = gl.createProgram();
  const cover =
    '#version 300 es\nvoid main() { gl_Position = vec4(4 * (gl_VertexID & 1) - 1, 2 * (gl_VertexID & 2) - 1, 0, 1); }';
  for (const [type, text] of [
    [gl.VERTEX_SHADER, cover],
    [gl.FRAGMENT_SHADER, source],
  ]) {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, text);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader)!);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.uniform1fv(gl.getUniformLocation(program, 'given'), numbers);
  const row = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, row);
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA32UI, count, 1);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, row);
  gl.viewport(0, 0, count, 1);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const bits = new Uint32Array(4 * count);
  gl.readPixels(0, 0, count, 1, gl.RGBA_INTEGER, gl.UNSIGNED_INT, bits);
  return [...new Float32Array(bits.buffer)].filter((_, i) => i % 4 === 0);
}
